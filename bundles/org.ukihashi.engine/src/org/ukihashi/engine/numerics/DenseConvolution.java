package org.ukihashi.engine.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;

/** A short convolution as one product of the whole history with a matrix, zeros included, which many hulls can share. */
final class DenseConvolution implements Convolution {
    private final PackedMatrix weights;
    private final int size;
    /** A ring of the inputs, one after the other, with older ones at later places. */
    private final double[] history;

    private final double[] sums;
    private int newest;

    private DenseConvolution(PackedMatrix weights, int size, int length) {
        this.weights = weights;
        this.size = size;
        history = new double[size * length];
        sums = new double[weights.width()];
    }

    /** A source of these, or of direct convolutions if the matrix would be nearly all zeros. */
    static Supplier<Convolution> prepare(List<Entry> entries, int size) {
        if (size * Kernels.padded(size) > Kernels.PADDING * entries.size() || entries.isEmpty()) {
            return () -> new DirectConvolution(entries, size, Kernels.BEST);
        }
        int length = entries.get(0).weights().length;
        // Stored twice over, so that some stretch of rows matches the ring however it has turned.
        double[][] rows = new double[2 * length * size][size];
        for (Entry entry : entries) {
            for (int age = 0; age < 2 * length; age++) {
                rows[age * size + entry.column()][entry.row()] += entry.weights()[age % length];
            }
        }
        PackedMatrix weights = PackedMatrix.of(rows, size, Kernels.BEST);
        return () -> new DenseConvolution(weights, size, length);
    }

    @Override
    public void push(double[] input, double[] sum) {
        newest = (newest == 0 ? history.length : newest) - size;
        System.arraycopy(input, 0, history, newest, size);
        Arrays.fill(sums, 0);
        weights.addCombination(history, history.length - newest, history.length, sums);
        for (int i = 0; i < size; i++) {
            sum[i] += sums[i];
        }
    }
}
