package org.ukihashi.engine.effect;

/**
 * The state about which an effect is linearised, in its own degrees of freedom. The arrays must not be changed.
 *
 * @param displacement the mean position
 * @param displacementCovariance of the motion about it; empty for a vanishingly small motion
 * @param velocityCovariance likewise
 */
public record OperatingPoint(double[] displacement, double[][] displacementCovariance, double[][] velocityCovariance) {

    /** At rest in the position. */
    public OperatingPoint(double[] displacement) {
        this(displacement, new double[0][], new double[0][]);
    }
}
