package org.ukihashi.engine.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;

/** Dense matrices as arrays of rows, the form that the kernels take. No argument is changed unless it says so. */
public final class Matrices {
    /** A product with this many rows and columns, and half as many terms, repays the copy into a {@link PackedMatrix}. */
    private static final int WORTH_PACKING = 64;
    /** With more multiply-adds than this, the threads share its rows. */
    private static final double WORTH_SHARING = 1e8;

    private Matrices() {}

    public static double[][] diagonal(double[] values) {
        double[][] matrix = new double[values.length][values.length];
        for (int i = 0; i < values.length; i++) {
            matrix[i][i] = values[i];
        }
        return matrix;
    }

    public static double[][] identity(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return diagonal(ones);
    }

    public static double[][] copy(double[][] a) {
        return Arrays.stream(a).map(double[]::clone).toArray(double[][]::new);
    }

    /** The transpose of a matrix with the given number of columns, which it has even with no rows. */
    public static double[][] transpose(double[][] a, int columns) {
        double[][] result = new double[columns][a.length];
        // A few rows at a time fill whole lines of the cache.
        for (int first = 0; first < a.length; first += 16) {
            int end = Math.min(a.length, first + 16);
            for (int j = 0; j < columns; j++) {
                double[] column = result[j];
                for (int i = first; i < end; i++) {
                    column[i] = a[i][j];
                }
            }
        }
        return result;
    }

    /** (A + Aᵀ)/2. */
    public static double[][] symmetric(double[][] a) {
        double[][] result = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                result[i][j] = (a[i][j] + a[j][i]) / 2;
            }
        }
        return result;
    }

    /** The product A B. */
    public static double[][] times(double[][] a, double[][] b) {
        int columns = b.length == 0 ? 0 : b[0].length;
        double[][] result = new double[a.length][columns];
        addProduct(result, a, b, columns);
        return result;
    }

    /** Adds the first columns of A B to the sum. */
    public static void addProduct(double[][] sum, double[][] a, double[][] b, int columns) {
        if (a.length < WORTH_PACKING || Math.min(2 * a[0].length, columns) < WORTH_PACKING) {
            Kernels.BEST.addProduct(a, b, sum, 0, columns);
            return;
        }
        PackedMatrix packed = PackedMatrix.forProducts(Arrays.copyOf(b, a[0].length), columns, Kernels.BEST);
        IntStream parts = IntStream.range(0, (a.length + WORTH_PACKING - 1) / WORTH_PACKING);
        ((double) a.length * b.length * columns > WORTH_SHARING ? parts.parallel() : parts).forEach(part -> {
            int from = part * WORTH_PACKING;
            double[][] weights = Arrays.copyOfRange(a, from, Math.min(a.length, from + WORTH_PACKING));
            double[][] padded = new double[weights.length][];
            Arrays.setAll(
                    padded,
                    i -> sum[from + i].length < packed.width()
                            ? Arrays.copyOf(sum[from + i], packed.width())
                            : sum[from + i]);
            packed.addProduct(weights, padded);
            for (int i = 0; i < padded.length; i++) {
                if (padded[i] != sum[from + i]) {
                    System.arraycopy(padded[i], 0, sum[from + i], 0, columns);
                }
            }
        });
    }

    /** The product xᵀ B. */
    public static double[] times(double[] x, double[][] b) {
        double[] result = new double[b.length == 0 ? 0 : b[0].length];
        Kernels.BEST.addCombination(x, b, result, 0, result.length);
        return result;
    }

    /** The product A x. */
    public static double[] times(double[][] a, double[] x) {
        double[] result = new double[a.length];
        Arrays.setAll(result, i -> dot(a[i], x));
        return result;
    }

    /** One vector after the other. */
    public static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    public static double[] scaled(double factor, double[] x) {
        double[] result = new double[x.length];
        Arrays.setAll(result, i -> factor * x[i]);
        return result;
    }

    /** x + factor y. */
    public static double[] plus(double[] x, double factor, double[] y) {
        double[] result = new double[x.length];
        Arrays.setAll(result, i -> x[i] + factor * y[i]);
        return result;
    }

    public static double dot(double[] x, double[] y) {
        return Kernels.BEST.dot(x, 0, y, 0, x.length);
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** The largest absolute value. */
    public static double peak(double[] x) {
        double peak = 0;
        for (double value : x) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }

    /** The index of the largest absolute value. */
    public static int peakIndex(double[] x) {
        int index = 0;
        for (int i = 1; i < x.length; i++) {
            index = Math.abs(x[i]) > Math.abs(x[index]) ? i : index;
        }
        return index;
    }

    public static boolean isZero(double[][] a) {
        return Arrays.stream(a).allMatch(row -> peak(row) == 0);
    }

    /** Adds factor × A to the sum. */
    public static void add(double[][] sum, double factor, double[][] a) {
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a[i].length; j++) {
                sum[i][j] += factor * a[i][j];
            }
        }
    }

    /** Adds Tᵀ A T to the sum. */
    public static void addProjection(double[][] sum, double[][] a, double[][] t) {
        if (isZero(a)) {
            return;
        }
        double[][] right = times(a, t);
        double[][] left = transpose(t, sum.length);
        addProduct(sum, left, right, sum.length);
    }

    /** The solution of A x = b, or nothing if A is singular. */
    public static Optional<double[]> solve(double[][] a, double[] b) {
        return Elimination.solve(a, transpose(new double[][] {b}, b.length)).map(x -> transpose(x, 1)[0]);
    }

    /** The inverse of a matrix that is known to be regular. */
    public static double[][] inverse(double[][] a) {
        return Elimination.solve(a, identity(a.length))
                .orElseThrow(() -> new AnalysisException("A matrix of the equations of motion is singular."));
    }

    /** The lower triangle L with L Lᵀ = A, or nothing if A is not positive definite. */
    public static Optional<double[][]> cholesky(double[][] a) {
        var cholesky = DecompositionFactory_DDRM.chol(a.length, true);
        return cholesky.decompose(new DMatrixRMaj(a))
                ? Optional.of(cholesky.getT(null).get2DData())
                : Optional.empty();
    }

    /** The shortest x that brings Σ x[j] columns[j] nearest to the target. */
    public static double[] leastSquares(double[][] columns, double[] target) {
        var inverse = new DMatrixRMaj(columns.length, target.length);
        CommonOps_DDRM.pinv(new DMatrixRMaj(transpose(columns, target.length)), inverse);
        return times(inverse.get2DData(), target);
    }
}
