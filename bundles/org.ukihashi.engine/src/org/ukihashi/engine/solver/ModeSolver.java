package org.ukihashi.engine.solver;

import java.util.ArrayList;
import java.util.List;
import org.ukihashi.engine.numerics.Eigenpairs;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.NaturalMode;

/** The natural modes about equilibrium, with A(∞) and the moorings' tangent stiffness. */
public final class ModeSolver {
    private ModeSolver() {}

    /** The modes, longest period first. An unstable one, with negative stiffness, has a negative frequency. */
    public static List<NaturalMode> solve(LinearSystem linear) {
        Eigenpairs pairs = Eigenpairs.of(Matrices.symmetric(linear.stiffness()));
        List<NaturalMode> modes = new ArrayList<>();
        for (int m = 0; m < pairs.values().length; m++) {
            double eigenvalue = pairs.values()[m];
            double omega = Math.abs(eigenvalue) < 100 * WetSystem.RIGID
                    ? 0
                    : Math.copySign(Math.sqrt(Math.abs(eigenvalue)), eigenvalue);
            double[] shape = pairs.vectors()[m];
            double ratio = omega > 0 ? linear.modalImpedance(omega, shape).getImaginary() / (2 * eigenvalue) : 0;
            modes.add(new NaturalMode(omega, ratio, shape));
        }
        return modes;
    }
}
