package org.ukihashi.engine.wind;

import org.ukihashi.engine.numerics.Bessel;

/**
 * The aerodynamic admittance χ: the share of the quasi-steady force that a gust really gives a deck, which falls as the gust gets short beside
 * the deck's width. It is real and multiplies the force, so a spectrum takes χ².
 */
@FunctionalInterface
public interface Admittance {
    /** The quasi-steady force at every frequency. */
    Admittance NONE = reduced -> 1;

    /** Davenport's 2 (x − 1 + exp(−x)) / x² with x = 7 f B / U, as the IABSE Task Group 3.1 benchmark uses it. */
    Admittance DAVENPORT = reduced -> {
        double x = 7 * reduced;
        return x < 1e-4 ? 1 - x / 3 : 2 * (x + Math.expm1(-x)) / (x * x);
    };

    /** Liepmann's approximation of Sears's function, (1 + 2π² f B / U)^(−1/2). */
    Admittance LIEPMANN = reduced -> 1 / Math.sqrt(1 + 2 * Math.PI * Math.PI * reduced);

    /** The size of Sears's function for a thin plate, 2 / (π k |H₀⁽²⁾(k) − i H₁⁽²⁾(k)|) with k = π f B / U. */
    Admittance SEARS = reduced -> {
        double k = Math.max(1e-12, Math.PI * reduced);
        double[] zeroth = Bessel.jy(0, k);
        double[] first = Bessel.jy(1, k);
        return 2 / (Math.PI * k * Math.hypot(zeroth[0] - first[1], zeroth[1] + first[0]));
    };

    /** χ at the reduced frequency f B / U. */
    double at(double reduced);
}
