package org.ukihashi.engine.fatigue;

import org.apache.commons.math3.special.Gamma;

/**
 * An S-N or T-N curve with two slopes that meet at a knee: N = kneeCycles (kneeRange / range)^m. Damage is summed by
 * Palmgren and Miner's rule.
 *
 * @param kneeRange in the unit of the ranges, such as Pa or N
 * @param slope m for ranges above the knee
 * @param secondSlope m for ranges below it
 */
public record FatigueCurve(double kneeRange, double kneeCycles, double slope, double secondSlope) {
    /**
     * The curve log₁₀ N = logIntercept − slope log₁₀(range / unit), bent at a number of cycles.
     *
     * @param unit the range that counts as 1: 10⁶ Pa for stresses in MPa, or a line's breaking load in N
     */
    public static FatigueCurve of(
            double logIntercept, double slope, double secondSlope, double kneeCycles, double unit) {
        return new FatigueCurve(
                unit * Math.pow(10, (logIntercept - Math.log10(kneeCycles)) / slope), kneeCycles, slope, secondSlope);
    }

    /** The cycles that can be borne of a range from trough to peak. */
    public double endurance(double range) {
        return kneeCycles * Math.pow(kneeRange / range, range >= kneeRange ? slope : secondSlope);
    }

    /** The damage that a record does, by rainflow counting. */
    public double damage(double[] record) {
        double[] sum = {0};
        Rainflow.count(record, (range, cycles) -> sum[0] += cycles / endurance(range));
        return sum[0];
    }

    /** The mean damage of a cycle whose range exceeds S with the probability exp(−(S/scale)^shape). */
    double meanDamage(double scale, double shape) {
        if (!(scale > 1e-30 * kneeRange)) {
            return 0;
        }
        double knee = Math.pow(kneeRange / scale, shape);
        double upper = 1 + slope / shape;
        double lower = 1 + secondSlope / shape;
        // Far in the tail the continued fraction overflows, and there is nothing above the knee.
        double above = knee > 700 ? 0 : Gamma.regularizedGammaQ(upper, knee);
        double below = knee > 700 ? 1 : Gamma.regularizedGammaP(lower, knee);
        return (Math.pow(scale / kneeRange, slope) * Gamma.gamma(upper) * above
                        + Math.pow(scale / kneeRange, secondSlope) * Gamma.gamma(lower) * below)
                / kneeCycles;
    }
}
