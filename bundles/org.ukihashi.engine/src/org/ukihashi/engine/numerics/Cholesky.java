package org.ukihashi.engine.numerics;

import org.ukihashi.engine.numerics.kernel.Kernels;

/** Cholesky's factorisation row by row, which skips the zeros with which each row starts. */
public final class Cholesky {
    private Cholesky() {}

    /**
     * Overwrites the lower triangle of a symmetric matrix A with L, where L Lᵀ = A. The rest is neither read nor changed.
     *
     * @return false if A is not positive definite, which leaves it half overwritten
     */
    public static boolean factorise(double[][] a) {
        for (int i = 0; i < a.length; i++) {
            double[] row = a[i];
            int first = 0;
            while (first < i && row[first] == 0) {
                first++;
            }
            for (int j = first; j < i; j++) {
                row[j] = (row[j] - Kernels.BEST.dot(row, first, a[j], first, j - first)) / a[j][j];
            }
            double square = row[i] - Kernels.BEST.dot(row, first, row, first, i - first);
            if (!(square > 0)) {
                return false;
            }
            row[i] = Math.sqrt(square);
        }
        return true;
    }
}
