package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.ComplexSolver;
import org.ukihashi.engine.numerics.Convolution;
import org.ukihashi.engine.numerics.CrossSpectrum;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.Signals;
import org.ukihashi.engine.numerics.Synthesis;
import org.ukihashi.engine.numerics.kernel.Kernels;

/** Each fast routine against its definition, written out here. */
class NumericsTest {
    private final Random random = new Random(7);

    private double[][] noise(int rows, int columns) {
        return Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 37, 64, 101})
    void vectorKernelsEqualTheScalarOnes(int length) {
        double[][] rows = noise(5, 2 * length);
        double[] weights = noise(1, 5)[0];
        double[][] square = noise(5, 5);
        List<double[]> results = new ArrayList<>();
        for (Kernels kernels : List.of(Kernels.SCALAR, Kernels.BEST)) {
            double[] sum = rows[0].clone();
            kernels.addCombination(weights, rows, sum, 1, length);
            double[][] sums = new double[5][2 * length];
            kernels.addProduct(square, rows, sums, 0, length);
            Matrices.add(new double[][] {sum}, 1, new double[][] {Matrices.times(weights, sums)});
            kernels.addComplexProducts(rows[1], rows[2], sum);
            sum[0] += kernels.dot(rows[3], 1, rows[4], 0, length);
            results.add(sum);
        }
        assertArrayEquals(results.get(0), results.get(1), 1e-13);
    }

    @ParameterizedTest
    @EnumSource(CodePath.class)
    void synthesisEqualsTheSumOfCosines(CodePath path) {
        double[] omegas = random.doubles(300, 0.001, 1).toArray();
        omegas[0] = 3;
        double[][] real = noise(2, 300);
        double[][] imaginary = noise(2, 300);
        Signals signals = Synthesis.of(omegas, 500, path).signals(real, imaginary);
        double[] values = new double[2];
        for (double time : new double[] {0, 0.013, 77.7, 250.1, 499.99, 500}) {
            signals.at(time, values);
            double expected = IntStream.range(0, 300)
                    .mapToDouble(
                            k -> real[1][k] * Math.cos(omegas[k] * time) - imaginary[1][k] * Math.sin(omegas[k] * time))
                    .sum();
            assertEquals(expected, values[1], 1e-10);
        }
    }

    @ParameterizedTest
    @CsvSource({"TUNED,5", "TUNED,129", "TUNED,192", "TUNED,333", "PLAIN,333"})
    void convolutionEqualsItsDoubleSum(CodePath path, int length) {
        double[][] weights = noise(2, length);
        double[][] inputs = noise(900, 2);
        var entries = List.of(new Convolution.Entry(0, 0, weights[0]), new Convolution.Entry(0, 1, weights[1]));
        Convolution convolution = Convolution.prepare(entries, 2, path).get();
        for (int k = 0; k < inputs.length; k++) {
            double expected = 0;
            for (int j = 0; j < length && j <= k; j++) {
                expected += weights[0][j] * inputs[k - j][0] + weights[1][j] * inputs[k - j][1];
            }
            double[] sum = new double[2];
            convolution.push(inputs[k], sum);
            assertArrayEquals(new double[] {expected, 0}, sum, 1e-11);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9, 50})
    void complexSolutionsEqualEjmls(int size) {
        double[][][] z = {noise(size, size), noise(size, size)};
        double[][][] loads = {noise(3, size), noise(3, size)};
        var matrix = new ZMatrixRMaj(size, size);
        var right = new ZMatrixRMaj(size, 1);
        for (int i = 0; i < size; i++) {
            right.set(i, 0, loads[0][2][i], loads[1][2][i]);
            for (int j = 0; j < size; j++) {
                matrix.set(i, j, z[0][i][j], z[1][i][j]);
            }
        }
        var expected = new ZMatrixRMaj(size, 1);
        CommonOps_ZDRM.solve(matrix, right, expected);
        assertTrue(ComplexSolver.solve(z[0], z[1], loads[0], loads[1]));
        for (int i = 0; i < size; i++) {
            assertEquals(expected.getReal(i, 0), loads[0][2][i], 1e-9);
            assertEquals(expected.getImag(i, 0), loads[1][2][i], 1e-9);
        }
    }

    @Test
    void aSingularComplexSystemIsRefused() {
        assertFalse(ComplexSolver.solve(new double[2][2], new double[2][2], noise(1, 2), noise(1, 2)));
    }

    @Test
    void factorsOfACrossSpectrumGiveEveryCombinationItsVariance() {
        List<double[][]> parts = Stream.generate(() -> noise(2, 6)).limit(20).toList();
        List<double[][]> factors = CrossSpectrum.of(parts).factors();
        double[][] w = noise(2, 6);
        ToDoubleFunction<double[][]> square = f -> Math.pow(Matrices.dot(w[0], f[0]) - Matrices.dot(w[1], f[1]), 2)
                + Math.pow(Matrices.dot(w[0], f[1]) + Matrices.dot(w[1], f[0]), 2);
        assertEquals(6, factors.size());
        assertEquals(
                parts.stream().mapToDouble(square).sum(),
                factors.stream().mapToDouble(square).sum(),
                1e-9);
    }
}
