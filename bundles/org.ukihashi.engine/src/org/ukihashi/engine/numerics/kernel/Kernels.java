package org.ukihashi.engine.numerics.kernel;

/** Dense inner loops. They allocate nothing, and their results do not depend on the number of threads. */
public interface Kernels {
    /** Plain loops, which run on any JVM. */
    Kernels SCALAR = new ScalarKernels();

    /** The Vector API where the JVM was started with its module, or else {@link #SCALAR}. */
    Kernels BEST = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() ? VectorKernels.create() : SCALAR;

    /** Σ a[aFrom + i] b[bFrom + i] over i below the length. */
    double dot(double[] a, int aFrom, double[] b, int bFrom, int length);

    /** Adds Σ weights[r] rows[r][i] over all weights to sum[i], for i from {@code from} up to {@code to}. */
    void addCombination(double[] weights, double[][] rows, double[] sum, int from, int to);

    /** Adds a[i] b[i] to sum[i] for complex vectors that hold their real parts first and imaginary parts after. */
    void addComplexProducts(double[] a, double[] b, double[] sum);
}
