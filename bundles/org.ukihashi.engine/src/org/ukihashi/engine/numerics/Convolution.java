package org.ukihashi.engine.numerics;

import java.util.List;
import java.util.function.Supplier;
import org.ukihashi.engine.numerics.kernel.Kernels;

/** A running matrix convolution y[k] = Σ w[j] v[k − j] over a history that starts from rest. It allocates only in its first step. */
public interface Convolution {
    /**
     * One entry of the matrix of weights.
     *
     * @param weights w[j] for j from 0; equally long in all entries
     */
    record Entry(int row, int column, double[] weights) {}

    /**
     * A source of convolutions that share the given weights, for vectors of the given size. Those that are taken together must
     * keep in step, on one thread: none is pushed twice before the others that are still in use have been pushed once.
     */
    static Supplier<Convolution> prepare(List<Entry> entries, int size, CodePath path) {
        if (path == CodePath.PLAIN) {
            return () -> new DirectConvolution(entries, size, Kernels.SCALAR);
        }
        return ConvolutionBank.prepare(entries, size);
    }

    /** Takes the next v and adds y to the sum. */
    void push(double[] input, double[] sum);
}
