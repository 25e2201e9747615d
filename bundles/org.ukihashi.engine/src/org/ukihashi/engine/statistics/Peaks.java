package org.ukihashi.engine.statistics;

import org.apache.commons.math3.special.Erf;

/**
 * The peaks of a Gaussian process by its spectral moments (Ito et al. 1972, section 2). A peak is any local maximum,
 * measured from the mean.
 */
public record Peaks(double m0, double m2, double m4) {

    public static Peaks of(Density density) {
        return new Peaks(density.moment(0), density.moment(2), density.moment(4));
    }

    public double std() {
        return Math.sqrt(m0);
    }

    /** ε (eq. 2.5). */
    public double bandwidth() {
        return m0 * m4 > 0 ? Math.sqrt(Math.max(0, 1 - m2 * m2 / (m0 * m4))) : 0;
    }

    /** Eq. 2.8. */
    public double meanPeak() {
        return std() * Math.sqrt(Math.PI * (1 - bandwidth() * bandwidth()) / 2);
    }

    /** The mean time between peaks, s (eq. 2.9). */
    public double peakPeriod() {
        return new Moments(m2, m4).zeroCrossingPeriod();
    }

    /** Tz, s (eq. 2.10). */
    public double zeroCrossingPeriod() {
        return new Moments(m0, m2).zeroCrossingPeriod();
    }

    /** The probability density of a peak of ξ standard deviations (eq. 2.6). */
    public double density(double xi) {
        double epsilon = Math.max(1e-6, bandwidth());
        double narrow = Math.sqrt(1 - epsilon * epsilon);
        return epsilon / Math.sqrt(2 * Math.PI) * Math.exp(-xi * xi / (2 * epsilon * epsilon))
                + narrow * xi * Math.exp(-xi * xi / 2) * Erf.erfc(-xi * narrow / (epsilon * Math.sqrt(2))) / 2;
    }
}
