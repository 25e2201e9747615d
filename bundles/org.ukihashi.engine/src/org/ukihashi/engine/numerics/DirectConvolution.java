package org.ukihashi.engine.numerics;

import java.util.List;
import org.ukihashi.engine.numerics.kernel.Kernels;

/** The plain convolution: every product at every step. */
final class DirectConvolution implements Convolution {
    private final Entry[] entries;
    private final Kernels kernels;
    private final int length;
    /** Each input's history, newest first, stored twice over so that any window of it is contiguous. */
    private final double[][] history;

    private int newest;

    DirectConvolution(List<Entry> entries, int size, Kernels kernels) {
        this.entries = entries.toArray(Entry[]::new);
        this.kernels = kernels;
        length = entries.isEmpty() ? 1 : entries.get(0).weights().length;
        history = new double[size][2 * length];
    }

    @Override
    public void push(double[] input, double[] sum) {
        newest = (newest == 0 ? length : newest) - 1;
        for (int i = 0; i < history.length; i++) {
            history[i][newest] = input[i];
            history[i][newest + length] = input[i];
        }
        for (Entry entry : entries) {
            sum[entry.row()] += kernels.dot(entry.weights(), 0, history[entry.column()], newest, length);
        }
    }
}
