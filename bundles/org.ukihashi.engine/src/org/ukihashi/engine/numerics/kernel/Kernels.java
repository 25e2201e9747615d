package org.ukihashi.engine.numerics.kernel;

import java.util.Arrays;

/** Dense inner loops. They allocate nothing, and their results do not depend on the number of threads. */
public interface Kernels {
    /** Plain loops, which run on any JVM. */
    Kernels SCALAR = new ScalarKernels();

    /** The Vector API where the JVM was started with its module, or else {@link #SCALAR}. */
    Kernels BEST = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() ? VectorKernels.create() : SCALAR;

    /** Loops over a multiple of this many numbers leave no scalar remainder on any processor. */
    int PADDING = 8;

    /** The length rounded up to a multiple of {@link #PADDING}. */
    static int padded(int length) {
        return (length + PADDING - 1) / PADDING * PADDING;
    }

    /** Σ a[aFrom + i] b[bFrom + i] over i below the length. */
    double dot(double[] a, int aFrom, double[] b, int bFrom, int length);

    /** Adds Σ weights[r] rows[r][i] over all weights to sum[i], for i from {@code from} up to {@code to}. */
    void addCombination(double[] weights, double[][] rows, double[] sum, int from, int to);

    /** Adds the matrix product of the weights and the rows to the sums, in the columns from {@code from} up to {@code to}. */
    default void addProduct(double[][] weights, double[][] rows, double[][] sums, int from, int to) {
        for (int i = 0; i < weights.length; i++) {
            addCombination(weights[i], rows, sums[i], from, to);
        }
    }

    /** Overwrites the result with Σ weights[r] rows[r] over all weights. */
    default void combine(double[] weights, double[][] rows, double[] result) {
        Arrays.fill(result, 0);
        addCombination(weights, rows, result, 0, result.length);
    }

    /**
     * For a strip of a {@link PackedMatrix}: adds Σ weights[r] strip[from + r width + i] over a count of rows to
     * sum[at + i], for i below the width.
     */
    void addStrip(double[] weights, int count, double[] strip, int from, int width, double[] sum, int at);

    /** The width of strip on which {@link #addStrips} is quickest. */
    default int productStrip() {
        return PackedMatrix.WIDE;
    }

    /** {@link #addStrip} for four rows of weights and of sums, from the first given. */
    default void addStrips(
            double[][] weights, int first, int count, double[] strip, int from, int width, double[][] sums, int at) {
        for (int i = first; i < first + PackedMatrix.TOGETHER; i++) {
            addStrip(weights[i], count, strip, from, width, sums[i], at);
        }
    }

    /** Adds a[i] b[i] to sum[i] for complex vectors that hold their real parts first and imaginary parts after. */
    void addComplexProducts(double[] a, double[] b, double[] sum);
}
