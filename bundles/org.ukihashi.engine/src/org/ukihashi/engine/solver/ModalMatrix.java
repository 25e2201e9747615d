package org.ukihashi.engine.solver;

import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;

/** A square matrix that multiplies quickly whether it is diagonal or full. */
final class ModalMatrix {
    private final double[] diagonal;
    private final boolean full;
    private final PackedMatrix columns;

    ModalMatrix(double[][] matrix, double factor, Kernels kernels) {
        int size = matrix.length;
        double[][] scaled = new double[size][size];
        Matrices.add(scaled, factor, matrix);
        diagonal = IntStream.range(0, size).mapToDouble(i -> scaled[i][i]).toArray();
        full = !isDiagonal(matrix);
        columns = PackedMatrix.of(full ? Matrices.transpose(scaled, size) : new double[0][], full ? size : 0, kernels);
    }

    static boolean isDiagonal(double[][] matrix) {
        return IntStream.range(0, matrix.length)
                .allMatch(i -> IntStream.range(0, matrix.length).allMatch(j -> i == j || matrix[i][j] == 0));
    }

    /** The multiply-adds of one product. */
    long multiplyAdds() {
        return (long) diagonal.length * (full ? diagonal.length : 1);
    }

    /** Adds the product with x to the sum, which is padded. */
    void addProduct(double[] x, double[] sum) {
        if (full) {
            columns.addCombination(x, sum);
        } else {
            for (int i = 0; i < diagonal.length; i++) {
                sum[i] += diagonal[i] * x[i];
            }
        }
    }
}
