package org.ukihashi.engine.mooring;

import org.ukihashi.engine.effect.ForceLaw;
import org.ukihashi.engine.numerics.Polyline;

/**
 * A fender on one degree of freedom, whose positive direction compresses it. It reports its compressive force.
 *
 * @param curve force in N against compression in m, from 0 0
 * @param gap free travel before contact, m
 */
public record FenderLaw(Polyline curve, double gap) implements ForceLaw {
    @Override
    public double addForce(double time, double[] displacement, double[] velocity, double[] force) {
        double compression = displacement[0] - gap;
        double reaction = compression > 0 ? Math.max(0, curve.extended(compression)) : 0;
        force[0] -= reaction;
        return reaction;
    }
}
