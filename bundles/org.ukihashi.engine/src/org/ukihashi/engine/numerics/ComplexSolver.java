package org.ukihashi.engine.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;

/**
 * Solves Z x = f for a dense complex Z by blocked LU decomposition with row pivoting. It keeps real and imaginary parts in
 * separate rows, so that nearly all the work is real matrix products.
 */
public final class ComplexSolver {
    /** Rows that are updated at a time, so that they stay in the cache. */
    private static final int CHUNK = 32;

    private final int size;
    private final int block;
    /** Rows 2i and 2i + 1 are the real and imaginary parts of row i of [Z f]. */
    private final double[][] rows;

    private ComplexSolver(double[][] rows) {
        this.rows = rows;
        size = rows.length / 2;
        block = size < 200 ? Kernels.PADDING : size < 800 ? 2 * Kernels.PADDING : 4 * Kernels.PADDING;
    }

    /**
     * Replaces the start of each load vector by its solution.
     *
     * @param loadsReal [load][row]
     * @return false if Z is singular
     */
    public static boolean solve(
            double[][] real, double[][] imaginary, double[][] loadsReal, double[][] loadsImaginary) {
        int size = real.length;
        double[][][] loads = {loadsReal, loadsImaginary};
        double[][] rows = new double[2 * size][];
        for (int part = 0; part < 2; part++) {
            double[][] byRow = Matrices.transpose(loads[part], size);
            for (int i = 0; i < size; i++) {
                rows[2 * i + part] =
                        Arrays.copyOf((part == 0 ? real : imaginary)[i], Kernels.padded(size + loadsReal.length));
                System.arraycopy(byRow[i], 0, rows[2 * i + part], size, loadsReal.length);
            }
        }
        Optional<double[][][]> solutions = solveInPlace(rows, loadsReal.length);
        for (int i = 0; solutions.isPresent() && i < 2 * loadsReal.length; i++) {
            System.arraycopy(solutions.get()[i % 2][i / 2], 0, loads[i % 2][i / 2], 0, size);
        }
        return solutions.isPresent();
    }

    /**
     * The solutions, [real, imaginary][load][row], or nothing if Z is singular.
     *
     * @param rows in turn the real and the imaginary part of each row of Z with the loads after it; they are destroyed
     */
    public static Optional<double[][][]> solveInPlace(double[][] rows, int loads) {
        var solver = new ComplexSolver(rows);
        for (int first = 0; first < solver.size; first += solver.block) {
            int end = Math.min(solver.size, first + solver.block);
            if (!solver.factorisePanel(first, end)) {
                return Optional.empty();
            }
            solver.updateRest(first, end);
        }
        return Optional.of(solver.substituteBack(loads));
    }

    /** Eliminates within the columns from the first up to the end, and leaves the multipliers there. */
    private boolean factorisePanel(int first, int end) {
        for (int k = first; k < end; k++) {
            pivot(k);
            double[] topRe = rows[2 * k];
            double[] topIm = rows[2 * k + 1];
            double square = topRe[k] * topRe[k] + topIm[k] * topIm[k];
            if (!(square > 0)) {
                return false;
            }
            double inverseRe = topRe[k] / square;
            double inverseIm = -topIm[k] / square;
            for (int i = k + 1; i < size; i++) {
                double[] re = rows[2 * i];
                double[] im = rows[2 * i + 1];
                double a = re[k] * inverseRe - im[k] * inverseIm;
                double b = re[k] * inverseIm + im[k] * inverseRe;
                re[k] = a;
                im[k] = b;
                for (int j = k + 1; j < end; j++) {
                    re[j] -= a * topRe[j] - b * topIm[j];
                    im[j] -= a * topIm[j] + b * topRe[j];
                }
            }
        }
        return true;
    }

    private void pivot(int k) {
        int best = k;
        double largest = -1;
        for (int i = k; i < size; i++) {
            double magnitude = Math.abs(rows[2 * i][k]) + Math.abs(rows[2 * i + 1][k]);
            if (magnitude > largest) {
                best = i;
                largest = magnitude;
            }
        }
        for (int part = 0; part < 2; part++) {
            double[] row = rows[2 * k + part];
            rows[2 * k + part] = rows[2 * best + part];
            rows[2 * best + part] = row;
        }
    }

    /** The weights on pairs of real and imaginary rows that subtract row i's entries from the first up to the end times them. */
    private void setWeights(int i, int first, int end, double[] forReal, double[] forImaginary) {
        double[] re = rows[2 * i];
        double[] im = rows[2 * i + 1];
        for (int j = first; j < end; j++) {
            forReal[2 * (j - first)] = -re[j];
            forReal[2 * (j - first) + 1] = im[j];
            forImaginary[2 * (j - first)] = -im[j];
            forImaginary[2 * (j - first) + 1] = -re[j];
        }
    }

    private void updateRest(int first, int end) {
        int width = rows[0].length;
        double[][] top = Arrays.copyOfRange(rows, 2 * first, 2 * end);
        for (int i = first + 1; i < end; i++) {
            double[][] weights = new double[2][2 * (i - first)];
            setWeights(i, first, i, weights[0], weights[1]);
            Kernels.BEST.addProduct(weights, top, new double[][] {rows[2 * i], rows[2 * i + 1]}, end, width);
        }
        subtract(end, size, first, end, top, rows, end);
    }

    /**
     * Takes from some targets what a block of rows gives them.
     *
     * @param from the first of the rows to change, which reach up to {@code to}
     * @param first the first row of the block, which reaches up to {@code end}
     * @param column the first column to change
     */
    private void subtract(int from, int to, int first, int end, double[][] source, double[][] targets, int column) {
        if (from == to) {
            return;
        }
        PackedMatrix packed = PackedMatrix.from(source, column, Kernels.BEST);
        double[][] weights = new double[2 * Math.min(CHUNK, to - from)][source.length];
        for (int start = from; start < to; start += CHUNK) {
            int stop = Math.min(to, start + CHUNK);
            for (int i = start; i < stop; i++) {
                setWeights(i, first, end, weights[2 * (i - start)], weights[2 * (i - start) + 1]);
            }
            packed.addProductFrom(
                    Arrays.copyOf(weights, 2 * (stop - start)),
                    Arrays.copyOfRange(targets, 2 * start, 2 * stop),
                    column);
        }
    }

    private double[][][] substituteBack(int loads) {
        int width = Kernels.padded(loads);

        double[][] solved = new double[2 * size][];
        Arrays.setAll(solved, r -> Arrays.copyOfRange(rows[r], size, size + width));
        int end = size;
        for (int i = size - 1; i >= 0; i--) {
            if (end - i > block) {
                subtract(0, i + 1, i + 1, end, Arrays.copyOfRange(solved, 2 * i + 2, 2 * end), solved, 0);
                end = i + 1;
            }
            subtractSolved(i, end, solved);
            double[][] rowParts = {solved[2 * i], solved[2 * i + 1]};
            Complex inverse = new Complex(rows[2 * i][i], rows[2 * i + 1][i]).reciprocal();
            for (int load = 0; load < loads; load++) {
                double real = rowParts[0][load];
                rowParts[0][load] = real * inverse.getReal() - rowParts[1][load] * inverse.getImaginary();
                rowParts[1][load] = real * inverse.getImaginary() + rowParts[1][load] * inverse.getReal();
            }
        }
        double[][][] solutions = new double[2][][];
        Arrays.setAll(
                solutions,
                part -> Matrices.transpose(
                        IntStream.range(0, size)
                                .mapToObj(i -> solved[2 * i + part])
                                .toArray(double[][]::new),
                        loads));
        return solutions;
    }

    /** Takes from a row's loads what the solutions below it, up to the end, give. */
    private void subtractSolved(int row, int end, double[][] solved) {
        double[][] weights = new double[2][2 * (end - row - 1)];
        setWeights(row, row + 1, end, weights[0], weights[1]);
        Kernels.BEST.addProduct(
                weights,
                Arrays.copyOfRange(solved, 2 * row + 2, 2 * end),
                Arrays.copyOfRange(solved, 2 * row, 2 * row + 2),
                0,
                solved[0].length);
    }
}
