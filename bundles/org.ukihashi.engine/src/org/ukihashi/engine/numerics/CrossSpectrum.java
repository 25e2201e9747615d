package org.ukihashi.engine.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ukihashi.engine.numerics.kernel.Kernels;

/** A Hermitian matrix Σ f f* of uncorrelated complex vectors f. */
public record CrossSpectrum(double[][] real, double[][] imaginary) {
    /** Factors stop when this share of every diagonal entry is left. */
    private static final double REMAINDER = 1e-8;

    /** The sum over vectors given as their real and imaginary parts. There must be at least one. */
    public static CrossSpectrum of(List<double[][]> vectors) {
        int size = vectors.get(0)[0].length;
        double[][] rows = vectors.stream().flatMap(Arrays::stream).toArray(double[][]::new);
        double[][] forReal = Matrices.transpose(rows, size);
        double[][] forImaginary = new double[size][rows.length];
        for (int i = 0; i < size; i++) {
            for (int v = 0; v < rows.length; v += 2) {
                forImaginary[i][v] = forReal[i][v + 1];
                forImaginary[i][v + 1] = -forReal[i][v];
            }
        }
        return new CrossSpectrum(Matrices.times(forReal, rows), Matrices.times(forImaginary, rows));
    }

    /** Subtracts Σ f[i] conj(f) over the first vectors, whose real and imaginary parts alternate in the rows. */
    private static void subtractRow(double[][] rows, int count, int i, double[] real, double[] imaginary) {
        double[] forReal = new double[2 * count];
        double[] forImaginary = new double[2 * count];
        for (int v = 0; v < 2 * count; v += 2) {
            forReal[v] = -rows[v][i];
            forReal[v + 1] = -rows[v + 1][i];
            forImaginary[v] = forReal[v + 1];
            forImaginary[v + 1] = -forReal[v];
        }
        Kernels.BEST.addCombination(forReal, rows, real, 0, real.length);
        Kernels.BEST.addCombination(forImaginary, rows, imaginary, 0, real.length);
    }

    /** As few uncorrelated vectors as give this matrix, by Cholesky's method with pivoting. */
    public List<double[][]> factors() {
        int size = real.length;
        double[] left = new double[size];
        Arrays.setAll(left, i -> real[i][i]);
        double floor = 1e-16 * Matrices.peak(left);
        double[][] rows = new double[2 * size][];
        List<double[][]> factors = new ArrayList<>();
        while (factors.size() < size && Matrices.peak(left) > floor) {
            int pivot = Matrices.peakIndex(left);
            double[] re = real[pivot].clone();
            double[] im = imaginary[pivot].clone();
            subtractRow(rows, factors.size(), pivot, re, im);
            double scale = 1 / Math.sqrt(left[pivot]);
            for (int i = 0; i < size; i++) {
                re[i] *= scale;
                im[i] *= -scale;
                left[i] -= re[i] * re[i] + im[i] * im[i];
                left[i] = left[i] > REMAINDER * real[i][i] ? left[i] : 0;
            }
            rows[2 * factors.size()] = re;
            rows[2 * factors.size() + 1] = im;
            factors.add(new double[][] {re, im});
        }
        return factors;
    }
}
