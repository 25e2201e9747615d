package org.ukihashi.engine.mooring;

import org.ukihashi.engine.effect.ForceLaw;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * A weightless tension leg on the three translations of its top. It carries no compression, and reports its tension.
 *
 * @param chord from the top, at zero displacement, to the anchor, m
 * @param axialStiffness EA, N
 * @param pretension at zero displacement, N
 */
public record TendonLaw(double[] chord, double axialStiffness, double pretension) implements ForceLaw {
    @Override
    public double addForce(double time, double[] displacement, double[] velocity, double[] force) {
        double x = chord[0] - displacement[0];
        double y = chord[1] - displacement[1];
        double z = chord[2] - displacement[2];
        double length = Math.sqrt(x * x + y * y + z * z);
        double installed = Math.sqrt(Kernels.SCALAR.dot(chord, 0, chord, 0, 3));
        double tension = Math.max(0, pretension + (axialStiffness + pretension) * (length - installed) / installed);
        force[0] += tension * x / length;
        force[1] += tension * y / length;
        force[2] += tension * z / length;
        return tension;
    }
}
