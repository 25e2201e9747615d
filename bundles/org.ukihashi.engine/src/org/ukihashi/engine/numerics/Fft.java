package org.ukihashi.engine.numerics;

import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Fourier transforms that stay on the calling thread. */
public final class Fft {
    static {
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private Fft() {}

    public static DoubleFFT_1D of(int length) {
        return new DoubleFFT_1D(length);
    }

    /** The smallest power of two that is at least the given number. */
    public static int powerOfTwo(double least) {
        return Integer.highestOneBit(Math.max(2, (int) Math.ceil(least)) * 2 - 1);
    }
}
