package org.ukihashi.engine.fatigue;

import org.ukihashi.engine.statistics.Density;

/**
 * Dirlik's (1985) distribution of the rainflow ranges of a Gaussian process: one exponential and two Rayleigh terms.
 * The moments are ∫ωⁿ S dω of the one-sided density, with ω in rad/s.
 */
public record Dirlik(double m0, double m1, double m2, double m4) {

    /** Within this of 1, the irregularity factor is that of a narrow band, where the weights are 0/0. */
    private static final double NARROW = 1e-5;

    public static Dirlik of(Density density) {
        return new Dirlik(density.moment(0), density.moment(1), density.moment(2), density.moment(4));
    }

    /** The expected damage in one second. */
    public double damageRate(FatigueCurve curve) {
        if (!(m0 * m4 > 0 && m2 > 0)) {
            return 0;
        }
        double peaks = Math.sqrt(m4 / m2) / (2 * Math.PI);
        double gamma = m2 / Math.sqrt(m0 * m4);
        double rayleigh = 2 * Math.sqrt(2 * m0);
        if (gamma > 1 - NARROW) {
            return peaks * curve.meanDamage(rayleigh, 2);
        }
        double mean = m1 / m0 * Math.sqrt(m2 / m4);
        double d1 = Math.max(0, 2 * (mean - gamma * gamma) / (1 + gamma * gamma));
        double rest = 1 - gamma - d1 + d1 * d1;
        double r = (gamma - mean - d1 * d1) / rest;
        double d2 = rest / (1 - r);
        // Dirlik's Q = 1.25 (γ − D3 − D2 R) / D1, which is 1.25 D1 once D3 and D2 are put in.
        double q = 1.25 * d1;
        return peaks
                * (d1 * curve.meanDamage(2 * Math.sqrt(m0) * q, 1)
                        + d2 * curve.meanDamage(rayleigh * Math.abs(r), 2)
                        + (1 - d1 - d2) * curve.meanDamage(rayleigh, 2));
    }
}
