package org.ukihashi.engine.hydro;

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

    /** The given percentile of each entry over the frequencies; the median, 50, is the estimate. */
    public static double[][] percentile(double[][][] estimates, double percent) {
        int size = estimates[0].length;
        double[][] result = new double[size][size];
        double[] values = new double[estimates.length];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                for (int k = 0; k < values.length; k++) {
                    values[k] = estimates[k][i][j];
                }
                result[i][j] = new Percentile().evaluate(values, percent);
            }
        }
        return result;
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
