package org.ukihashi.engine.numerics;

import java.util.Arrays;
import org.ukihashi.engine.numerics.kernel.Kernels;

/** Cholesky's factorisation row by row, which skips the zeros outside the band. */
public final class Cholesky {
    private Cholesky() {}

    /**
     * Overwrites the upper triangle of a symmetric matrix A with U, where Uᵀ U = A. The rest is neither read nor changed.
     *
     * @return false if A is not positive definite, which leaves it half overwritten
     */
    public static boolean factorise(double[][] a) {
        // For each row of U, the column from which it is zero. These never fall.
        int[] ends = new int[a.length];
        int first = 0;
        for (int i = 0; i < a.length; i++) {
            double[] row = a[i];
            while (first < i && ends[first] <= i) {
                first++;
            }
            int reached = i == 0 ? 0 : ends[i - 1];
            double[] weights = new double[i - first];
            for (int k = first; k < i; k++) {
                weights[k - first] = -a[k][i];
            }
            Kernels.BEST.addCombination(weights, Arrays.copyOfRange(a, first, i), row, i, reached);
            if (!(row[i] > 0)) {
                return false;
            }
            ends[i] = a.length;
            while (ends[i] > reached && row[ends[i] - 1] == 0) {
                ends[i]--;
            }
            double factor = 1 / Math.sqrt(row[i]);
            for (int j = i; j < ends[i]; j++) {
                row[j] *= factor;
            }
        }
        return true;
    }
}
