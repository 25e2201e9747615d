package org.ukihashi.engine.numerics;

import java.util.Arrays;
import java.util.Optional;
import org.ukihashi.engine.numerics.kernel.Kernels;

/** Gaussian elimination with row pivoting, arranged so that nearly all the work is sums of whole rows. */
final class Elimination {
    /** The columns that are eliminated before the rest of the matrix is brought up to date. */
    private static final int BLOCK = 16;

    private Elimination() {}

    /** The solution X of A X = B, or nothing if A is singular. */
    static Optional<double[][]> solve(double[][] a, double[][] b) {
        int size = a.length;
        int count = size == 0 ? 0 : b[0].length;
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = Arrays.copyOf(a[i], size + count);
            System.arraycopy(b[i], 0, rows[i], size, count);
        }
        for (int first = 0; first < size; first += BLOCK) {
            int end = Math.min(size, first + BLOCK);
            for (int k = first; k < end; k++) {
                eliminate(rows, k, end);
            }
            for (int i = first + 1; i < end; i++) {
                subtract(rows, i, i + 1, first, i, end);
            }
            subtract(rows, end, size, first, end, end);
        }
        for (int end = size; end > 0; end -= BLOCK) {
            int first = Math.max(0, end - BLOCK);
            subtract(rows, first, end, end, size, size);
            for (int i = end - 1; i >= first; i--) {
                subtract(rows, i, i + 1, i + 1, end, size);
                for (int j = size; j < size + count; j++) {
                    rows[i][j] /= rows[i][i];
                }
            }
        }
        Arrays.setAll(rows, i -> Arrays.copyOfRange(rows[i], size, size + count));
        // A pivot of zero has left infinities, or entries that are not numbers.
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                ? Optional.of(rows)
                : Optional.empty();
    }

    /** Clears column k below its pivot, leaving the multipliers there, and updates the columns up to the end. */
    private static void eliminate(double[][] rows, int k, int end) {
        int best = k;
        for (int i = k + 1; i < rows.length; i++) {
            best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
        }
        double[] top = rows[best];
        rows[best] = rows[k];
        rows[k] = top;
        for (int i = k + 1; i < rows.length; i++) {
            double[] row = rows[i];
            row[k] /= top[k];
            for (int j = k + 1; j < end; j++) {
                row[j] -= row[k] * top[j];
            }
        }
    }

    /** Takes from the rows in one range those in another, times their entries in that range, from the given column on. */
    private static void subtract(double[][] rows, int from, int to, int first, int end, int column) {
        double[][] weights = new double[to - from][end - first];
        for (int i = from; i < to; i++) {
            for (int j = first; j < end; j++) {
                weights[i - from][j - first] = -rows[i][j];
            }
        }
        Kernels.BEST.addProduct(
                weights,
                Arrays.copyOfRange(rows, first, end),
                Arrays.copyOfRange(rows, from, to),
                column,
                rows[0].length);
    }
}
