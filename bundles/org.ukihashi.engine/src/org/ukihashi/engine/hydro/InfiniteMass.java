package org.ukihashi.engine.hydro;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.ukihashi.engine.numerics.Matrices;

/** Estimates of the added mass at infinite frequency. All are symmetric, as reciprocity demands. */
public final class InfiniteMass {
    private InfiniteMass() {}

    /** Ogilvie's relation, A(ω) + (1/ω) ∫ L sin ωt dt, at each of the table's frequencies: [frequency][i][j]. */
    public static double[][][] ogilvieEstimates(RadiationTable table, FluidMemory memory) {
        double[][][] estimates = new double[table.omegas().length][][];
        for (int k = 0; k < estimates.length; k++) {
            estimates[k] = Matrices.symmetric(table.addedMass()[k]);
            Matrices.add(estimates[k], -1, memory.addedMassChange(table.omegas()[k]));
        }
        return estimates;
    }

    /**
     * The given percentile of each entry; the median, 50, is the estimate. Only frequencies up to where the damping has died
     * away count: far above that a mesh no longer resolves the waves, and its added mass drifts off by a few percent.
     */
    public static double[][] percentile(RadiationTable table, double[][][] estimates, double percent) {
        int size = estimates[0].length;
        double[][] result = new double[size][size];
        int[] counts =
                IntStream.range(0, size).map(mode -> radiating(table, mode)).toArray();
        double[] values = new double[estimates.length];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                for (int k = 0; k < values.length; k++) {
                    values[k] = estimates[k][i][j];
                }
                result[i][j] = new Percentile().evaluate(values, 0, Math.max(counts[i], counts[j]), percent);
            }
        }
        return result;
    }

    /** How many of the table's frequencies come before a mode's damping first falls to a hundredth of its peak. */
    private static int radiating(RadiationTable table, int mode) {
        double[] damping = Arrays.stream(table.damping())
                .mapToDouble(matrix -> matrix[mode][mode])
                .toArray();
        int peak = Matrices.peakIndex(damping);
        return IntStream.range(peak + 1, damping.length)
                .filter(k -> damping[k] < 0.01 * damping[peak])
                .findFirst()
                .orElse(damping.length);
    }

    /**
     * Eq. 12 of Watanabe et al. (2003): the last added mass plus a midpoint sum over the damping, here on the table's own
     * intervals. It ignores damping above the last frequency.
     */
    public static double[][] watanabe(RadiationTable table) {
        double[] omegas = table.omegas();
        int last = omegas.length - 1;
        double[][] result = Matrices.copy(table.addedMass()[last]);
        for (int k = 0; k <= last; k++) {
            double from = k == 0 ? 0 : omegas[k - 1];
            double middle = (from + omegas[k]) / 2;
            double weight = (omegas[k] - from) / (Math.PI * (omegas[last] * omegas[last] - middle * middle));
            Matrices.add(result, weight, table.damping()[k]);
            if (k > 0) {
                Matrices.add(result, weight, table.damping()[k - 1]);
            }
        }
        return Matrices.symmetric(result);
    }
}
