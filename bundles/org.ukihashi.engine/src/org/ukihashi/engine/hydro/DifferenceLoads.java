package org.ukihashi.engine.hydro;

import org.ukihashi.engine.numerics.VectorCurve;
import org.ukihashi.engine.sea.Band;

/**
 * A hull's difference-frequency quadratic transfer function at one heading, in its own axes, bilinear between its
 * frequencies and zero outside them. Entry [mode][m][n] goes with exp(+i(ωm − ωn)t). The arrays must not be changed.
 *
 * @param omegas rad/s, at least two, strictly rising
 */
public record DifferenceLoads(double[] omegas, double[][][] real, double[][][] imaginary) {

    /** The weights of the table's frequencies at ω: the index of the first, and the weights of it and the next. */
    record Hat(int first, double[] weights) {}

    Hat hat(double omega) {
        int i = VectorCurve.interval(omegas, omega);
        double s = Math.max(0, Math.min(1, (omega - omegas[i]) / (omegas[i + 1] - omegas[i])));
        return new Hat(i, Band.of(omegas).contains(omega) ? new double[] {1 - s, s} : new double[2]);
    }

    /** The real parts and then the imaginary parts for a pair of frequencies in rad/s. */
    public double[] at(double first, double second) {
        Hat m = hat(first);
        Hat n = hat(second);
        double[] values = new double[2 * real.length];
        for (int mode = 0; mode < real.length; mode++) {
            for (int corner = 0; corner < 4; corner++) {
                double weight = m.weights()[corner / 2] * n.weights()[corner % 2];
                values[mode] += weight * real[mode][m.first() + corner / 2][n.first() + corner % 2];
                values[real.length + mode] += weight * imaginary[mode][m.first() + corner / 2][n.first() + corner % 2];
            }
        }
        return values;
    }
}
