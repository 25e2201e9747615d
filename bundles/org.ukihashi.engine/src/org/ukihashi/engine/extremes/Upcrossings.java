package org.ukihashi.engine.extremes;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A quantity that is Gaussian within each of several states. By Rice's formula it crosses a level x upwards
 * Σ cycles exp(−(x − mean)² / 2 std²) times on average; rare crossings are taken to be independent.
 *
 * @param cycles the number of times that each state crosses its own mean upwards within the time in question
 */
public record Upcrossings(double[] means, double[] stds, double[] cycles) {
    /** The natural logarithm of one state's crossings of a level. A level below its mean is crossed as its mean is. */
    private double logCount(int state, double level) {
        double excess = Math.max(0, level - means[state]);
        return Math.log(cycles[state]) - (excess == 0 ? 0 : excess * excess / (2 * stds[state] * stds[state]));
    }

    /** The mean number of upward crossings of a level. */
    public double count(double level) {
        double sum = 0;
        for (int state = 0; state < means.length; state++) {
            sum += Math.exp(logCount(state, level));
        }
        return sum;
    }

    /** The level that is crossed the given number of times on average: once for the most probable largest value. */
    public double level(double crossings) {
        // A state that does not vary crosses nothing, but reaches its mean.
        double low = IntStream.range(0, means.length)
                .filter(state -> stds[state] == 0)
                .mapToDouble(state -> means[state])
                .max()
                .orElse(StatUtils.min(means));
        double high = low;
        for (int state = 0; state < means.length; state++) {
            double cycleShare = Math.max(1, cycles[state] * means.length / crossings);
            high = Math.max(high, means[state] + stds[state] * Math.sqrt(2 * Math.log(cycleShare)));
        }
        double width = high - low;
        if (!(width > 1e-12 * Math.abs(high)) || count(high) >= crossings) {
            return high;
        }
        if (count(low) <= crossings) {
            return low;
        }
        return low
                + width
                        * new BrentSolver(1e-10)
                                .solve(500, x -> Math.log(Math.max(1e-300, count(low + x * width)) / crossings), 0, 1);
    }

    /** The state that crosses a level most often, or one that rests at it. */
    public int governing(double level) {
        return IntStream.range(0, means.length)
                .boxed()
                .max(Comparator.<Integer>comparingDouble(state ->
                                stds[state] == 0 && means[state] >= level ? Double.MAX_VALUE : logCount(state, level))
                        .thenComparingDouble(state -> means[state]))
                .orElseThrow();
    }
}
