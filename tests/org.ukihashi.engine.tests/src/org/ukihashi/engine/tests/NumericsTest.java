package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.numerics.Cholesky;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.ComplexSolver;
import org.ukihashi.engine.numerics.CrossSpectrum;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.MatrixPowers;
import org.ukihashi.engine.numerics.Signals;
import org.ukihashi.engine.numerics.Synthesis;
import org.ukihashi.engine.numerics.Turns;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;
import org.ukihashi.engine.numerics.kernel.RoundedMatrix;

/** Each fast routine against its definition, written out here. */
class NumericsTest {
    private final Random random = new Random(7);
    private final Noise noise = new Noise(8);

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 37, 64, 101})
    void vectorKernelsEqualTheScalarOnes(int length) {
        double[][] rows = noise.matrix(5, 2 * length);
        double[] weights = noise.matrix(1, 5)[0];
        double[][] square = noise.matrix(5, 5);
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

    /** The sizes leave whole and partial strips of columns, and whole and partial blocks of rows. */
    @ParameterizedTest
    @CsvSource({"1,1,1", "6,7,8", "4,9,33", "67,70,75", "530,450,470"})
    void packedProductsEqualEjmls(int rows, int inner, int columns) {
        double[][] a = noise.matrix(rows, inner);
        double[][] b = noise.matrix(inner, columns);
        double[][] expected = CommonOps_DDRM.mult(new DMatrixRMaj(a), new DMatrixRMaj(b), null)
                .get2DData();
        List<double[][]> products = new ArrayList<>();
        products.add(Matrices.times(a, b));
        for (Kernels kernels : List.of(Kernels.SCALAR, Kernels.BEST)) {
            PackedMatrix packed = PackedMatrix.of(b, columns, kernels);
            double[][] together = new double[rows][packed.width()];
            packed.addProduct(a, together);
            double[][] singly = new double[rows][packed.width()];
            IntStream.range(0, rows).forEach(i -> packed.addCombination(a[i], singly[i]));
            products.addAll(List.of(together, singly));
        }
        for (double[][] product : products) {
            for (int i = 0; i < rows; i++) {
                assertArrayEquals(expected[i], Arrays.copyOf(product[i], columns), 1e-12);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1", "6,17", "203,75"})
    void aRoundedMatrixKeepsSevenDigits(int rows, int columns) {
        double[][] matrix = noise.matrix(rows, columns);
        double[] weights = noise.vector(rows);
        var rounded = new RoundedMatrix(matrix, columns);
        double[] sum = new double[rounded.width()];
        Arrays.fill(sum, 1e3);
        double[] expected = sum.clone();
        Kernels.SCALAR.addCombination(weights, matrix, expected, 0, columns);
        rounded.part(0, rounded.middle()).add(weights, sum);
        rounded.part(rounded.middle(), rounded.width()).add(weights, sum);
        assertArrayEquals(expected, sum, 2e-7 * Math.sqrt(rows));
    }

    @Test
    void anUpperProductEqualsTheWholeOne() {
        double[][] upper = noise.matrix(75, 75);
        IntStream.range(0, 75).forEach(i -> Arrays.fill(upper[i], 0, i, 0));
        PackedMatrix packed = PackedMatrix.of(upper, 75, Kernels.BEST);
        double[][] weights = noise.matrix(6, 75);
        double[][] sums = new double[6][packed.width()];
        packed.addUpperProduct(weights, sums);
        for (int i = 0; i < 6; i++) {
            assertArrayEquals(Matrices.times(weights[i], upper), Arrays.copyOf(sums[i], 75), 1e-13);
        }
    }

    @Test
    void phasorsEqualTheJdksCosinesAndSines() {
        double[] turns = noise.vector(5000);
        double[][] found = new double[2][turns.length];
        Turns.phasors(-4, turns, found[0], found[1]);
        for (int k = 0; k < turns.length; k++) {
            double angle = 2 * Math.PI * Math.IEEEremainder(-4 * turns[k], 1);
            assertEquals(Math.cos(angle), found[0][k], 1.5e-15);
            assertEquals(Math.sin(angle), found[1][k], 1.5e-15);
        }
    }

    /** A turn in each plane of a basis that is not orthogonal. All shrink by 1 % but the first, which takes the given factor. */
    @ParameterizedTest
    @CsvSource({
        "10,0.999,true",
        "10,1.001,false",
        "130,0.999,true",
        "130,0.9999999,true",
        "130,1,false",
        "130,1.0000001,false",
        "130,1.1,false"
    })
    void powersVanishOnlyWithEveryEigenvalueInTheUnitCircle(int size, double largest, boolean vanish) {
        double[][] turns = new double[size][size];
        for (int i = 0; i < size; i += 2) {
            double radius = i == 0 ? largest : 0.99;
            turns[i][i] = radius * Math.cos(i + 1);
            turns[i + 1][i + 1] = turns[i][i];
            turns[i + 1][i] = radius * Math.sin(i + 1);
            turns[i][i + 1] = -turns[i + 1][i];
        }
        double[][] basis = Matrices.identity(size);
        Matrices.add(basis, 2.0 / size, noise.matrix(size, size));
        assertEquals(
                vanish, MatrixPowers.vanish(Matrices.times(Matrices.times(basis, turns), Matrices.inverse(basis))));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 40})
    void choleskysFactorEqualsEjmls(int band) {
        double[][] matrix = Matrices.symmetric(noise.matrix(40, 40));
        for (int i = 0; i < 40; i++) {
            for (int j = 0; j < 40; j++) {
                matrix[i][j] = i == j ? 40 : Math.abs(i - j) < band && (i + j) % 7 > 0 ? matrix[i][j] : 0;
            }
        }
        double[][] expected = Matrices.transpose(Matrices.cholesky(matrix).orElseThrow(), 40);
        assertTrue(Cholesky.factorise(matrix));
        for (int i = 0; i < 40; i++) {
            assertArrayEquals(Arrays.copyOfRange(expected[i], i, 40), Arrays.copyOfRange(matrix[i], i, 40), 1e-13);
        }
        assertFalse(Cholesky.factorise(new double[][] {{1, 2}, {2, 1}}));
    }

    @Test
    void aLeanSynthesisFollowsTheSumOfCosinesAndForgetsItsPast() {
        double[] omegas = random.doubles(200, 0.001, 3).toArray();
        double[][] real = noise.matrix(43, 200);
        double[][] imaginary = noise.matrix(43, 200);
        Signals plain = Synthesis.of(omegas, 1500, CodePath.PLAIN).signals(real, imaginary);
        Signals lean = Synthesis.lean(omegas, 1500).signals(real, imaginary);
        double[][] values = new double[2][43];
        for (int step = 0; step <= 5000; step++) {
            plain.at(0.3 * step, values[0]);
            lean.advance(0.3 * step, values[1]);
            assertArrayEquals(values[0], values[1], 1e-9);
        }
        assertThrows(IllegalStateException.class, () -> lean.at(0, values[1]));
    }

    @ParameterizedTest
    @EnumSource(CodePath.class)
    void synthesisEqualsTheSumOfCosines(CodePath path) {
        double[] omegas = random.doubles(300, 0.001, 1).toArray();
        omegas[0] = 3;
        double[][] real = noise.matrix(2, 300);
        double[][] imaginary = noise.matrix(2, 300);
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
    @ValueSource(ints = {1, 2, 9, 50})
    void complexSolutionsEqualEjmls(int size) {
        double[][][] z = {noise.matrix(size, size), noise.matrix(size, size)};
        double[][][] loads = {noise.matrix(3, size), noise.matrix(3, size)};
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

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 16, 17, 53})
    void realSolutionsAndInversesEqualEjmls(int size) {
        double[][] a = new Noise(size).matrix(size, size);
        // Elimination without pivoting would stop here.
        a[0][0] = size == 1 ? 3 : 0;
        double[] load = new Noise(1).matrix(1, size)[0];
        var expected = new DMatrixRMaj(a);
        assertTrue(CommonOps_DDRM.invert(expected));

        assertArrayEquals(expected.data, new DMatrixRMaj(Matrices.inverse(a)).data, 1e-10);
        assertArrayEquals(
                CommonOps_DDRM.mult(expected, new DMatrixRMaj(load), null).data,
                Matrices.solve(a, load).orElseThrow(),
                1e-10);
    }

    @Test
    void aSingularRealSystemIsRefused() {
        double[][] singular = {{1, 2}, {2, 4}};
        assertTrue(Matrices.solve(singular, new double[] {1, 2}).isEmpty());
        assertThrows(AnalysisException.class, () -> Matrices.inverse(singular));
    }

    @Test
    void aSingularComplexSystemIsRefused() {
        assertFalse(ComplexSolver.solve(new double[2][2], new double[2][2], noise.matrix(1, 2), noise.matrix(1, 2)));
    }

    @ParameterizedTest
    @CsvSource({"6,20", "70,100", "70,40"})
    void factorsOfACrossSpectrumGiveEveryCombinationItsVariance(int size, int count) {
        List<double[][]> parts =
                Stream.generate(() -> noise.matrix(2, size)).limit(count).toList();
        List<double[][]> factors = CrossSpectrum.of(parts).factors();
        double[][] w = noise.matrix(2, size);
        ToDoubleFunction<double[][]> square = f -> Math.pow(Matrices.dot(w[0], f[0]) - Matrices.dot(w[1], f[1]), 2)
                + Math.pow(Matrices.dot(w[0], f[1]) + Matrices.dot(w[1], f[0]), 2);
        assertEquals(Math.min(size, count), factors.size());
        assertEquals(
                parts.stream().mapToDouble(square).sum(),
                factors.stream().mapToDouble(square).sum(),
                1e-9);
    }
}
