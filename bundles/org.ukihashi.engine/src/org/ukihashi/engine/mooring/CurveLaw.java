package org.ukihashi.engine.mooring;

import org.ukihashi.engine.effect.ForceLaw;
import org.ukihashi.engine.numerics.Polyline;

/**
 * A spring with a tabulated curve on one degree of freedom. It reports the curve's value.
 *
 * @param curve resisting force in N against displacement in m
 */
public record CurveLaw(Polyline curve) implements ForceLaw {
    @Override
    public double addForce(double time, double[] displacement, double[] velocity, double[] force) {
        double reaction = curve.extended(displacement[0]);
        force[0] -= reaction;
        return reaction;
    }
}
