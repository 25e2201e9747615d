package org.ukihashi.engine.extremes;

import java.util.Arrays;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;

/** The distribution exp(−exp(−(x − location)/scale)) of a largest value, in any unit. */
public record Gumbel(double location, double scale) {
    private static final int TRIALS = 40_000;

    /** The fit by probability-weighted moments, which is unbiased, to at least two values. */
    public static Gumbel fit(double[] maxima) {
        double[] rising = maxima.clone();
        Arrays.sort(rising);
        int count = rising.length;
        double spread = 0;
        for (int i = 0; i < count; i++) {
            spread += (rising[i] - rising[0]) * (2.0 * i - (count - 1)) / (count * (count - 1.0));
        }
        double scale = spread / Math.log(2);
        return new Gumbel(StatUtils.mean(rising) - Gamma.GAMMA * scale, scale);
    }

    /** −ln(−ln p): the axis on which the distribution is a straight line. */
    public static double reduced(double probability) {
        return -Math.log(-Math.log(probability));
    }

    /** The value that is not exceeded with the given probability. */
    public double quantile(double probability) {
        return location + scale * reduced(probability);
    }

    /**
     * How far the ends of a two-sided confidence interval lie from a fitted quantile, in fitted scales. That error has
     * the same distribution for every Gumbel law, so it is found by sampling one, with a fixed seed.
     *
     * @param count the number of values in the fit
     * @return the lower end, which is negative, and the upper
     */
    public static double[] margins(int count, double probability, double confidence) {
        var random = new Well19937c(count);
        var standard = new GumbelDistribution(random, 0, 1);
        double[] errors = new double[TRIALS];
        Arrays.setAll(errors, trial -> {
            Gumbel fitted = fit(standard.sample(count));
            return (reduced(probability) - fitted.quantile(probability)) / fitted.scale;
        });
        return new double[] {
            StatUtils.percentile(errors, 50 * (1 - confidence)), StatUtils.percentile(errors, 50 * (1 + confidence))
        };
    }
}
