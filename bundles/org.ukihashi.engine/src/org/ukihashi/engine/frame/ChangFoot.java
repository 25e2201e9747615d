package org.ukihashi.engine.frame;

import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidMotion;

/** A long pile's embedded part as a spring at the seabed: a beam on an elastic foundation (Ito et al. 1972, eqs. 4.2, 4.3). */
public final class ChangFoot {
    /** Along and about its axis the foot is this many times as stiff as a length 1/β of the pile. */
    private static final double FIXED = 1e4;

    private ChangFoot() {}

    /**
     * The stiffness in global axes: 2EIβ [[2β², −β], [−β, 1]] on deflection and slope, with β = (K D / 4EI)^¼.
     *
     * @param up along the pile, out of the ground
     * @param towardsY a vector in the section's x-y plane
     * @param soil the soil's modulus K times the pile's diameter D, N/m²
     */
    public static double[][] stiffness(Frame.Section section, double[] up, double[] towardsY, double soil) {
        double[][] local = new double[Dof.COUNT][Dof.COUNT];
        double beta = 0;
        for (int plane = 0; plane < 2; plane++) {
            double bending = section.elasticModulus() * (plane == 0 ? section.iz() : section.iy());
            beta = Math.pow(soil / (4 * bending), 0.25);
            int deflection = 1 + plane;
            int slope = 5 - plane;
            local[deflection][deflection] = 4 * bending * beta * beta * beta;
            local[slope][slope] = 2 * bending * beta;
            local[deflection][slope] = (plane == 0 ? -2 : 2) * bending * beta * beta;
            local[slope][deflection] = local[deflection][slope];
        }
        local[0][0] = FIXED * section.elasticModulus() * section.area() * beta;
        local[3][3] = FIXED * section.shearModulus() * section.torsion() * beta;
        double[][] axes = RigidMotion.axes(up, towardsY).orElseThrow();

        double[][] global = new double[Dof.COUNT][Dof.COUNT];
        Matrices.addProjection(global, local, RigidMotion.toAxes(axes, 2));
        return global;
    }
}
