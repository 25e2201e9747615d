package org.ukihashi.engine.aeroelastic;

import org.apache.commons.math3.complex.Complex;

/**
 * A free motion x exp(λt) of a bridge in wind.
 *
 * @param speed of the wind, m/s
 * @param exponent λ, 1/s
 * @param modes the indices of the natural modes in still air that take part
 * @param shape the real and the imaginary part of their amplitudes, with a length of 1; must not be changed
 */
public record Root(double speed, Complex exponent, int[] modes, double[][] shape) {
    /** Growth slower than this share of the frequency is rounding. */
    private static final double NEUTRAL = 1e-6;

    /** The damped frequency, rad/s. */
    public double omega() {
        return exponent.getImaginary();
    }

    /** The share of critical damping. */
    public double damping() {
        return -exponent.getReal() / exponent.abs();
    }

    public boolean grows() {
        return damping() < -NEUTRAL;
    }

    /** The share of the kinetic energy that the mode at a place in {@link #modes} has. */
    public double share(int place) {
        return shape[0][place] * shape[0][place] + shape[1][place] * shape[1][place];
    }

    /** How like another root of the same modes its shape is, from 0 to 1. */
    double likeness(Root other) {
        return Math.pow(CoupledModes.dot(shape, other.shape).abs(), 2);
    }
}
