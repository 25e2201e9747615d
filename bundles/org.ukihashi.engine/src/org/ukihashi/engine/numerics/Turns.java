package org.ukihashi.engine.numerics;

import java.util.Arrays;

/** Cosines and sines of many angles, to rounding and several times quicker than one by one: a table's nearest, turned a little. */
public final class Turns {
    private static final int STEPS = 512;
    private static final double[] COS = new double[STEPS];
    private static final double[] SIN = new double[STEPS];

    static {
        Arrays.setAll(COS, i -> StrictMath.cos(2 * Math.PI * i / STEPS));
        Arrays.setAll(SIN, i -> StrictMath.sin(2 * Math.PI * i / STEPS));
    }

    private Turns() {}

    /** Overwrites the two parts of exp(2πi × factor × turns[k]) for each k. */
    public static void phasors(double factor, double[] turns, double[] real, double[] imaginary) {
        for (int k = 0; k < turns.length; k++) {
            double steps = factor * turns[k] * STEPS;
            double whole = Math.rint(steps);
            int nearest = (int) ((long) whole & (STEPS - 1));
            double rest = (steps - whole) * (2 * Math.PI / STEPS);
            double square = rest * rest;
            double cos = 1 + square * (square * (1.0 / 24) - 0.5);
            double sin = rest + rest * square * (square * (1.0 / 120) - 1.0 / 6);
            real[k] = COS[nearest] * cos - SIN[nearest] * sin;
            imaginary[k] = SIN[nearest] * cos + COS[nearest] * sin;
        }
    }
}
