package org.ukihashi.engine.drift;

import java.util.Arrays;
import org.ukihashi.engine.numerics.Fft;

/**
 * A filter with no phase lag. Its gain is 1 up to 0.8 of the cut-off, and falls as a cosine through ½ there to 0 at 1.2.
 *
 * @param cutOff Hz
 */
public record LowPass(double cutOff) {
    private static final double HALF_WIDTH = 0.2;
    private static final double SETTLING_PERIODS = 3;

    /** The frequency above which nothing passes, Hz. */
    public double stop() {
        return (1 + HALF_WIDTH) * cutOff;
    }

    /** How far in from each end of a record the end disturbs the result, s. */
    public double settlingTime() {
        return SETTLING_PERIODS / cutOff;
    }

    /** Filters a record with the given step in s. It is continued by its mirror image, which keeps its mean. */
    public double[] apply(double[] record, double step) {
        int n = record.length;
        double[] work = new double[2 * n];
        Arrays.setAll(work, i -> record[i < n ? i : 2 * n - 1 - i]);
        var fft = Fft.of(2 * n);
        fft.realForward(work);
        for (int i = 1; i < work.length; i++) {
            int bin = i == 1 ? n : i / 2;
            double past = (bin / (2 * n * step * cutOff) - 1) / HALF_WIDTH;
            work[i] *= 0.5 - 0.5 * Math.sin(Math.PI / 2 * Math.max(-1, Math.min(1, past)));
        }
        fft.realInverse(work, true);
        return Arrays.copyOf(work, n);
    }
}
