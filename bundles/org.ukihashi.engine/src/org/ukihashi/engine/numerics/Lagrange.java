package org.ukihashi.engine.numerics;

/** Eight-point interpolation of smooth, evenly spaced samples. */
public final class Lagrange {
    /** The number of samples used. */
    private static final int POINTS = 8;
    /** How many of them lie before the last sample at or below the wanted position. */
    private static final int BEFORE = 3;

    private static final double[] SCALES = {
        -1.0 / 5040, 1.0 / 720, -1.0 / 240, 1.0 / 144, -1.0 / 144, 1.0 / 240, -1.0 / 720, 1.0 / 5040
    };

    private Lagrange() {}

    /** Fills in the weights of the samples at −3 to 4 for a position from 0 to 1. */
    private static void weights(double fraction, double[] weights) {
        double product = 1;
        for (int i = 0; i < POINTS; i++) {
            weights[i] = product * SCALES[i];
            product *= fraction + BEFORE - i;
        }
        product = 1;
        for (int i = POINTS - 1; i >= 0; i--) {
            weights[i] *= product;
            product *= fraction + BEFORE - i;
        }
    }

    /** The value at a position, counted in samples, of a function that is even about sample 0 and zero past the last. */
    public static double even(double[] samples, double position) {
        if (position >= samples.length + BEFORE) {
            return 0;
        }
        double[] weights = new double[POINTS];
        int whole = (int) position;
        weights(position - whole, weights);
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            int index = Math.abs(whole - BEFORE + i);
            sum += index < samples.length ? weights[i] * samples[index] : 0;
        }
        return sum;
    }
}
