package org.ukihashi.engine.numerics;

/**
 * A function that is linear between its points. The arrays must not be changed.
 *
 * @param x at least two, strictly rising
 */
public record Polyline(double[] x, double[] y) {

    /** The value, continued along the end slopes. */
    public double extended(double at) {
        int i = VectorCurve.interval(x, at);
        return y[i] + (y[i + 1] - y[i]) * (at - x[i]) / (x[i + 1] - x[i]);
    }

    /** The value, or that of the nearer end outside the points. */
    public double held(double at) {
        return extended(Math.max(x[0], Math.min(x[x.length - 1], at)));
    }

    /** The value, or zero outside the points. */
    public double orZero(double at) {
        return at < x[0] || at > x[x.length - 1] ? 0 : extended(at);
    }
}
