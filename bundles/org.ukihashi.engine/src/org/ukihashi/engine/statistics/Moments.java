package org.ukihashi.engine.statistics;

/**
 * The spectral moments of a Gaussian process (Ito et al. 1972, eq. 2.4).
 *
 * @param zeroth m0, the variance
 * @param second m2, the variance of its rate
 */
public record Moments(double zeroth, double second) {
    private static final double EULER = 0.5772156649;

    public double std() {
        return Math.sqrt(zeroth);
    }

    /** Mean zero-crossing period, s (eq. 2.10); 0 if nothing moves. */
    public double zeroCrossingPeriod() {
        return second > 0 ? 2 * Math.PI * Math.sqrt(zeroth / second) : 0;
    }

    /** The most probable largest excursion from the mean within a duration in s: σ √(2 ln(duration/Tz)) (eq. 2.12). */
    public double mostProbableMaximum(double duration) {
        return std() * factor(duration);
    }

    private double factor(double duration) {
        double period = zeroCrossingPeriod();
        return Math.sqrt(2 * Math.max(1, period > 0 ? Math.log(duration / period) : 1));
    }

    /**
     * The expected largest excursion from the mean within a duration in s: σ (c + 0.5772/c) with c = √(2 ln(duration/Tz)).
     * The formula is asymptotic, so fewer than e cycles count as e.
     */
    public double expectedMaximum(double duration) {
        double c = factor(duration);
        return std() * (c + EULER / c);
    }
}
