package org.ukihashi.engine.hydro;

import java.util.function.DoubleUnaryOperator;
import org.ukihashi.engine.effect.ForceLaw;

/**
 * Quadratic drag in a current, each axis by itself: ½ρ Cd A |r| r, with r the current less the body's velocity.
 *
 * @param factors ½ρ Cd A along each axis of the attachment, kg/m
 * @param current the water's velocity along those axes, m/s
 * @param direction along those axes, of a further current
 * @param speed of that current in m/s, over time in s
 */
public record DragLaw(double[] factors, double[] current, double[] direction, DoubleUnaryOperator speed)
        implements ForceLaw {
    /** Drag in a steady current. */
    public DragLaw(double[] factors, double[] current) {
        this(factors, current, new double[factors.length], time -> 0);
    }

    @Override
    public double addForce(double time, double[] displacement, double[] velocity, double[] force) {
        double further = speed.applyAsDouble(time);
        for (int i = 0; i < factors.length; i++) {
            double relative = current[i] + further * direction[i] - velocity[i];
            force[i] += factors[i] * Math.abs(relative) * relative;
        }
        return 0;
    }
}
