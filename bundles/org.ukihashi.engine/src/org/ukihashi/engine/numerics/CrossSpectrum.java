package org.ukihashi.engine.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;

/**
 * A Hermitian matrix Σ f f* of uncorrelated complex vectors f. Its real part is symmetric and its imaginary part
 * antisymmetric, so it is kept as their sum, which one real product gives: Σ (a + b) aᵀ + (b − a) bᵀ for f = a + ib.
 */
public final class CrossSpectrum {
    /** Factors stop when this share of every diagonal entry is left. */
    private static final double REMAINDER = 1e-8;
    /** The factors that are taken off the matrix together. */
    private static final int BLOCK = 32;

    private final double[][] sum;

    private CrossSpectrum(double[][] sum) {
        this.sum = sum;
    }

    /** The sum over vectors given as their real and imaginary parts. There must be at least one. */
    public static CrossSpectrum of(List<double[][]> vectors) {
        int size = vectors.get(0)[0].length;
        double[][] sum = new double[size][PackedMatrix.productWidth(size, Kernels.BEST)];
        add(sum, 1, vectors);
        return new CrossSpectrum(sum);
    }

    private static void add(double[][] sum, double sign, List<double[][]> vectors) {
        double[][] rows = vectors.stream().flatMap(Arrays::stream).toArray(double[][]::new);
        double[][] weights = Matrices.transpose(rows, sum.length);
        for (double[] row : weights) {
            for (int v = 0; v < row.length; v += 2) {
                double a = row[v];
                row[v] = sign * (a + row[v + 1]);
                row[v + 1] = sign * (row[v + 1] - a);
            }
        }
        Matrices.addProduct(sum, weights, rows, sum.length);
    }

    /** The real and the imaginary part of a column, less that of Σ f f* over the given vectors. */
    private static double[][] column(double[][] sum, int j, List<double[][]> vectors) {
        double[][] column = new double[2][sum.length];
        for (int i = 0; i < sum.length; i++) {
            column[0][i] = (sum[i][j] + sum[j][i]) / 2;
            column[1][i] = (sum[i][j] - sum[j][i]) / 2;
        }
        double[][] rows = new double[2 * vectors.size()][];
        double[][] weights = new double[2][rows.length];
        for (int v = 0; v < rows.length; v += 2) {
            System.arraycopy(vectors.get(v / 2), 0, rows, v, 2);
            weights[0][v] = -rows[v][j];
            weights[0][v + 1] = -rows[v + 1][j];
            weights[1][v] = rows[v + 1][j];
            weights[1][v + 1] = -rows[v][j];
        }
        Kernels.BEST.addProduct(weights, rows, column, 0, sum.length);
        return column;
    }

    /** As few uncorrelated vectors as give this matrix, by Cholesky's method with pivoting. */
    public List<double[][]> factors() {
        return factors(REMAINDER);
    }

    /**
     * Fewer vectors with nearly the same cross-spectrum, whatever the units of their entries.
     *
     * @param remainder the greatest share of an entry's variance that may be lost
     */
    public static List<double[][]> fewer(List<double[][]> vectors, double remainder) {
        double[] variances = new double[vectors.get(0)[0].length];
        for (double[][] vector : vectors) {
            for (int i = 0; i < variances.length; i++) {
                variances[i] += vector[0][i] * vector[0][i] + vector[1][i] * vector[1][i];
            }
        }
        int[] used = IntStream.range(0, variances.length)
                .filter(i -> variances[i] > 0)
                .toArray();
        if (used.length == 0) {
            return List.of();
        }
        double[] scales =
                Arrays.stream(used).mapToDouble(i -> Math.sqrt(variances[i])).toArray();
        List<double[][]> scaled = new ArrayList<>();
        for (double[][] vector : vectors) {
            double[][] own = new double[2][used.length];
            for (int i = 0; i < used.length; i++) {
                own[0][i] = vector[0][used[i]] / scales[i];
                own[1][i] = vector[1][used[i]] / scales[i];
            }
            scaled.add(own);
        }
        List<double[][]> fewer = new ArrayList<>();
        for (double[][] factor : of(scaled).factors(remainder)) {
            double[][] whole = new double[2][variances.length];
            for (int i = 0; i < used.length; i++) {
                whole[0][used[i]] = factor[0][i] * scales[i];
                whole[1][used[i]] = factor[1][i] * scales[i];
            }
            fewer.add(whole);
        }
        return fewer;
    }

    private List<double[][]> factors(double remainder) {
        int size = sum.length;
        double[][] rest = Matrices.copy(sum);
        double[] left = new double[size];
        Arrays.setAll(left, i -> sum[i][i]);
        double floor = 1e-16 * Matrices.peak(left);
        List<double[][]> factors = new ArrayList<>();
        List<double[][]> pending = new ArrayList<>();
        while (factors.size() < size && Matrices.peak(left) > floor) {
            if (pending.size() == BLOCK) {
                add(rest, -1, pending);
                pending.clear();
            }
            int pivot = Matrices.peakIndex(left);
            double[][] factor = column(rest, pivot, pending);
            double[] re = factor[0];
            double[] im = factor[1];
            double scale = 1 / Math.sqrt(left[pivot]);
            for (int i = 0; i < size; i++) {
                re[i] *= scale;
                im[i] *= scale;
                left[i] -= re[i] * re[i] + im[i] * im[i];
                left[i] = left[i] > remainder * sum[i][i] ? left[i] : 0;
            }
            factors.add(factor);
            pending.add(factor);
        }
        return factors;
    }
}
