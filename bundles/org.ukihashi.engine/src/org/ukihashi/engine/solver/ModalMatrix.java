package org.ukihashi.engine.solver;

import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;

/** A square matrix that multiplies quickly whether it is diagonal or full. */
final class ModalMatrix {
    private final double[] diagonal;
    /** The columns of a full matrix, or none for a diagonal one. */
    private final double[][] columns;

    private final Kernels kernels;

    ModalMatrix(double[][] matrix, double factor, Kernels kernels) {
        this.kernels = kernels;
        int size = matrix.length;
        double[][] scaled = new double[size][size];
        Matrices.add(scaled, factor, matrix);
        diagonal = IntStream.range(0, size).mapToDouble(i -> scaled[i][i]).toArray();
        columns = isDiagonal(matrix) ? new double[0][] : Matrices.transpose(scaled, size);
    }

    private static boolean isDiagonal(double[][] matrix) {
        return IntStream.range(0, matrix.length)
                .allMatch(i -> IntStream.range(0, matrix.length).allMatch(j -> i == j || matrix[i][j] == 0));
    }

    /** Adds the product with x, which has exactly the matrix's size, to the sum. */
    void addProduct(double[] x, double[] sum) {
        if (columns.length > 0) {
            kernels.addCombination(x, columns, sum, 0, x.length);
        } else {
            for (int i = 0; i < x.length; i++) {
                sum[i] += diagonal[i] * x[i];
            }
        }
    }
}
