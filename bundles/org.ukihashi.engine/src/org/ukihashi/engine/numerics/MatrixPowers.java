package org.ukihashi.engine.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.SingleMatrix;

/** Shows by repeated squaring that all eigenvalues of a matrix are within the unit circle: some power has a norm below 1. */
public final class MatrixPowers {
    /** The highest power that is tried is two to this. */
    private static final int SQUARINGS = 28;
    /** The same in single precision, which is tried first on large matrices. */
    private static final int ROUNDED_SQUARINGS = 17;
    /** How far within the circle single precision must find them: fifty times what its rounding can move one of a normal matrix. */
    private static final double MARGIN = 5e-6;
    /** A power with a larger norm is too far from normal for that margin. */
    private static final double ROUNDED_NORM = 10;
    /** The rows from which single precision is tried, and those of one thread's task. */
    private static final int ROWS = 16 * SingleMatrix.TOGETHER;
    /** Smaller entries count as zero, because their products could be subnormal, which is slow. */
    private static final float NEGLIGIBLE = 1e-15f;

    private MatrixPowers() {}

    /** Whether the powers are shown to vanish. That is quickest if the matrix is scaled to be near to orthogonal. */
    public static boolean vanish(double[][] matrix) {
        if (Kernels.BEST != Kernels.SCALAR && matrix.length >= ROWS && vanishRounded(matrix)) {
            return true;
        }
        double[][] power = matrix;
        for (int i = 0; i < SQUARINGS; i++) {
            power = Matrices.times(power, power);
            double norm =
                    Arrays.stream(power).mapToDouble(MatrixPowers::sizes).max().orElse(0);
            if (!(norm >= 0.5 && norm < 1e30)) {
                return norm < 0.5;
            }
        }
        return false;
    }

    private static double sizes(double[] row) {
        double sum = 0;
        for (double value : row) {
            sum += Math.abs(value);
        }
        return sum;
    }

    private static boolean vanishRounded(double[][] matrix) {
        int size = matrix.length;
        int tasks = (size + ROWS - 1) / ROWS;
        var packed = new SingleMatrix(size, size);
        int padded = (size + SingleMatrix.TOGETHER - 1) / SingleMatrix.TOGETHER * SingleMatrix.TOGETHER;
        float[][][] powers = new float[2][padded][packed.width()];
        for (int r = 0; r < size; r++) {
            for (int c = 0; c < size; c++) {
                powers[0][r][c] = (float) matrix[r][c];
            }
            prune(powers[0][r]);
        }
        for (int i = 1; i <= ROUNDED_SQUARINGS; i++) {
            float[][] root = powers[(i - 1) % 2];
            float[][] square = powers[i % 2];
            for (int r = 0; r < size; r++) {
                packed.setRow(r, root[r]);
            }
            double norm = IntStream.range(0, tasks)
                    .parallel()
                    .mapToDouble(task -> {
                        float[][] rows = Arrays.copyOfRange(square, task * ROWS, Math.min(padded, (task + 1) * ROWS));
                        packed.multiply(root, task * ROWS, rows);
                        return Arrays.stream(rows)
                                .mapToDouble(MatrixPowers::prune)
                                .max()
                                .orElse(0);
                    })
                    .max()
                    .orElse(0);
            if (!(norm < ROUNDED_NORM) || norm < Math.exp(-MARGIN * (1 << i))) {
                return norm < 1;
            }
        }
        return false;
    }

    /** Zeroes a row's negligible entries, and gives the sum of their sizes and the others'. */
    private static double prune(float[] row) {
        double sum = 0;
        for (int c = 0; c < row.length; c++) {
            sum += Math.abs(row[c]);
            row[c] = Math.abs(row[c]) < NEGLIGIBLE ? 0 : row[c];
        }
        return sum;
    }
}
