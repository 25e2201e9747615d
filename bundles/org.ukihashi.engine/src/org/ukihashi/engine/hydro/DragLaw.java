package org.ukihashi.engine.hydro;

import org.ukihashi.engine.effect.ForceLaw;

/**
 * Quadratic drag in a steady current, each axis by itself: ½ρ Cd A |r| r, with r the current less the body's velocity.
 *
 * @param factors ½ρ Cd A along each axis of the attachment, kg/m
 * @param current the water's velocity along those axes, m/s
 */
public record DragLaw(double[] factors, double[] current) implements ForceLaw {
    @Override
    public double addForce(double time, double[] displacement, double[] velocity, double[] force) {
        for (int i = 0; i < factors.length; i++) {
            double relative = current[i] - velocity[i];
            force[i] += factors[i] * Math.abs(relative) * relative;
        }
        return 0;
    }
}
