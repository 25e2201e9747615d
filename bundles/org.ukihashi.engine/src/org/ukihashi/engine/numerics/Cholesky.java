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
        return factorise(a, new double[0][]);
    }

    /** The same for a Hermitian matrix with Uᴴ U = A. Its imaginary part may have no rows, and is then zero. */
    public static boolean factorise(double[][] a, double[][] imaginary) {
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
            if (imaginary.length > 0) {
                double[] others = new double[i - first];
                for (int k = first; k < i; k++) {
                    others[k - first] = -imaginary[k][i];
                }
                double[][] above = Arrays.copyOfRange(imaginary, first, i);
                Kernels.BEST.addCombination(others, above, row, i, reached);
                Kernels.BEST.addCombination(weights, above, imaginary[i], i, reached);
                Kernels.BEST.addCombination(
                        Matrices.scaled(-1, others), Arrays.copyOfRange(a, first, i), imaginary[i], i, reached);
                imaginary[i][i] = 0;
            }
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
            for (int j = i; imaginary.length > 0 && j < ends[i]; j++) {
                imaginary[i][j] *= factor;
            }
        }
        return true;
    }
}
