package org.ukihashi.engine.response;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * A result quantity as a linear function of the modal coordinates q: offset + d·q + v·q' + a·q''. A nonlinear quantity
 * is linearised so about equilibrium, and has its true history recorded under the same name. The arrays must not be
 * changed; an empty one stands for zeros.
 *
 * @param unit the SI unit, in ASCII: m, rad, m/s2, N, N m, Pa
 * @param ground the weights on the recorded accelerations {@link #GROUND}, which make an acceleration absolute
 * @param direct for a quantity of the waves themselves, its index in the vectors of {@link ModalSpectra}, which is beyond
 *     the modes; or else −1
 * @param loads the weights on the varying loads along beams, which a section force of those beams includes. In the
 *     vectors of {@link ModalSpectra} they follow the modes, and a history records them under {@link #loadName}.
 */
public record Channel(
        String name,
        String unit,
        double offset,
        double[] displacement,
        double[] velocity,
        double[] acceleration,
        double[] ground,
        int direct,
        double[] loads) {
    /** The channels that record the ground's acceleration along X, Y and Z. */
    public static final List<String> GROUND = List.of("ground.ax", "ground.ay", "ground.az");

    private static final double[] NONE = {};

    /** A channel that includes no load on a beam. */
    public Channel(
            String name,
            String unit,
            double offset,
            double[] displacement,
            double[] velocity,
            double[] acceleration,
            double[] ground,
            int direct) {
        this(name, unit, offset, displacement, velocity, acceleration, ground, direct, NONE);
    }

    /** The name under which a history records the load on a beam with the given index. */
    public static String loadName(int index) {
        return "beam-load." + index;
    }

    /** A channel that does not follow the ground. */
    public Channel(
            String name, String unit, double offset, double[] displacement, double[] velocity, double[] acceleration) {
        this(name, unit, offset, displacement, velocity, acceleration, NONE, -1);
    }

    /** This channel plus the ground's acceleration along the axis with the given index. */
    public Channel plusGround(int axis) {
        return new Channel(
                name, unit, offset, displacement, velocity, acceleration, Matrices.identity(3)[axis], direct, loads);
    }

    /** A channel that follows the modal displacements. */
    public static Channel ofDisplacement(String name, String unit, double[] weights) {
        return new Channel(name, unit, 0, weights, NONE, NONE);
    }

    /** A channel that follows the modal accelerations. */
    public static Channel ofAcceleration(String name, String unit, double[] weights) {
        return new Channel(name, unit, 0, NONE, NONE, weights);
    }

    /** A channel that does not follow the structure, and has only a recorded history. */
    public static Channel recorded(String name, String unit) {
        return new Channel(name, unit, 0, NONE, NONE, NONE);
    }

    /** The value at rest in the given modal position. */
    public double at(double[] q) {
        return offset + dot(displacement, q);
    }

    /** The complex amplitude, with exp(+iωt), for the modal amplitudes re + i im at ω in rad/s. */
    public Complex amplitude(double omega, double[] re, double[] im) {
        if (direct >= 0) {
            return direct < re.length ? new Complex(re[direct], im[direct]) : Complex.ZERO;
        }
        double square = omega * omega;
        return new Complex(
                dot(displacement, re) + ofLoads(re) - omega * dot(velocity, im) - square * dot(acceleration, re),
                dot(displacement, im) + ofLoads(im) + omega * dot(velocity, re) - square * dot(acceleration, im));
    }

    private double ofLoads(double[] amplitudes) {
        return loads.length == 0 ? 0 : Kernels.BEST.dot(loads, 0, amplitudes, displacement.length, loads.length);
    }

    private static double dot(double[] weights, double[] q) {
        return weights.length == 0 ? 0 : Kernels.BEST.dot(weights, 0, q, 0, weights.length);
    }
}
