package org.ukihashi.engine.numerics;

import java.util.Arrays;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * Solves Z x = f for a dense complex Z by LU decomposition with row pivoting. It keeps real and imaginary parts in
 * separate rows, so that all the work is done by the kernels.
 */
public final class ComplexSolver {
    private final int size;
    /** Rows 2i and 2i + 1 are the real and imaginary parts of row i of [Z f]. */
    private final double[][] rows;

    private ComplexSolver(double[][] real, double[][] imaginary, double[][] loadsReal, double[][] loadsImaginary) {
        size = real.length;
        rows = new double[2 * size][];
        for (int i = 0; i < size; i++) {
            rows[2 * i] = augmented(real[i], loadsReal, i);
            rows[2 * i + 1] = augmented(imaginary[i], loadsImaginary, i);
        }
    }

    /**
     * Replaces each load vector by its solution.
     *
     * @param loadsReal [load][row]
     * @return false if Z is singular
     */
    public static boolean solve(
            double[][] real, double[][] imaginary, double[][] loadsReal, double[][] loadsImaginary) {
        var solver = new ComplexSolver(real, imaginary, loadsReal, loadsImaginary);
        if (!solver.eliminate()) {
            return false;
        }
        solver.substituteBack(loadsReal, loadsImaginary);
        return true;
    }

    private double[] augmented(double[] row, double[][] loads, int i) {
        double[] result = Arrays.copyOf(row, Kernels.padded(size + loads.length));
        for (int load = 0; load < loads.length; load++) {
            result[size + load] = loads[load][i];
        }
        return result;
    }

    /** Crout's order: column k is brought up to date, its pivot chosen, and then row k finished in one pass. */
    private boolean eliminate() {
        double[][] lower = new double[2 * size][];
        for (int k = 0; k < size; k++) {
            double[] forReal = new double[2 * k];
            double[] forImaginary = new double[2 * k];
            for (int j = 0; j < k; j++) {
                setWeights(forReal, forImaginary, j, rows[2 * j][k], rows[2 * j + 1][k]);
            }
            double[] columnRe = new double[size];
            double[] columnIm = new double[size];
            for (int i = k; i < size; i++) {
                columnRe[i] = rows[2 * i][k];
                columnIm[i] = rows[2 * i + 1][k];
            }
            Kernels.BEST.addCombination(forReal, lower, columnRe, k, size);
            Kernels.BEST.addCombination(forImaginary, lower, columnIm, k, size);
            lower[2 * k] = columnRe;
            lower[2 * k + 1] = columnIm;
            pivot(k, lower);
            double square = columnRe[k] * columnRe[k] + columnIm[k] * columnIm[k];
            if (!(square > 0)) {
                return false;
            }
            for (int j = 0; j < k; j++) {
                setWeights(forReal, forImaginary, j, lower[2 * j][k], lower[2 * j + 1][k]);
            }
            finishRow(k, forReal, forImaginary, columnRe[k] / square, -columnIm[k] / square);
        }
        return true;
    }

    /** The weights that subtract (re + i im) times the j-th pair of real and imaginary rows. */
    private static void setWeights(double[] forReal, double[] forImaginary, int j, double re, double im) {
        forReal[2 * j] = -re;
        forReal[2 * j + 1] = im;
        forImaginary[2 * j] = -im;
        forImaginary[2 * j + 1] = -re;
    }

    private void pivot(int k, double[][] lower) {
        double[] re = lower[2 * k];
        double[] im = lower[2 * k + 1];
        int best = k;
        for (int i = k + 1; i < size; i++) {
            if (Math.abs(re[i]) + Math.abs(im[i]) > Math.abs(re[best]) + Math.abs(im[best])) {
                best = i;
            }
        }
        if (best == k) {
            return;
        }
        for (int part = 0; part < 2; part++) {
            double[] row = rows[2 * k + part];
            rows[2 * k + part] = rows[2 * best + part];
            rows[2 * best + part] = row;
        }
        for (int j = 0; j < 2 * k + 2; j++) {
            double value = lower[j][k];
            lower[j][k] = lower[j][best];
            lower[j][best] = value;
        }
    }

    private void finishRow(int k, double[] forReal, double[] forImaginary, double inverseRe, double inverseIm) {
        double[] re = rows[2 * k];
        double[] im = rows[2 * k + 1];
        // Entries left of the diagonal are never read again, so the pass may start at a whole vector.
        int from = k - k % Kernels.PADDING;
        Kernels.BEST.addCombination(forReal, rows, re, from, re.length);
        Kernels.BEST.addCombination(forImaginary, rows, im, from, re.length);
        for (int j = k; j < re.length; j++) {
            double real = re[j] * inverseRe - im[j] * inverseIm;
            im[j] = re[j] * inverseIm + im[j] * inverseRe;
            re[j] = real;
        }
    }

    private void substituteBack(double[][] loadsReal, double[][] loadsImaginary) {
        int width = Kernels.padded(loadsReal.length);
        double[][] solved = new double[2 * size][];
        for (int done = 0; done < size; done++) {
            int i = size - 1 - done;
            double[] forReal = new double[2 * done];
            double[] forImaginary = new double[2 * done];
            for (int j = 0; j < done; j++) {
                setWeights(forReal, forImaginary, j, rows[2 * i][size - 1 - j], rows[2 * i + 1][size - 1 - j]);
            }
            double[] re = Arrays.copyOfRange(rows[2 * i], size, size + width);
            double[] im = Arrays.copyOfRange(rows[2 * i + 1], size, size + width);
            Kernels.BEST.addCombination(forReal, solved, re, 0, width);
            Kernels.BEST.addCombination(forImaginary, solved, im, 0, width);
            solved[2 * done] = re;
            solved[2 * done + 1] = im;
            for (int load = 0; load < loadsReal.length; load++) {
                loadsReal[load][i] = re[load];
                loadsImaginary[load][i] = im[load];
            }
        }
    }
}
