package org.ukihashi.engine.structure;

import java.util.Arrays;
import org.ukihashi.engine.numerics.Matrices;

/** Small rigid motions as 6 × 6 matrices over the degrees of freedom of {@link Dof}. */
public final class RigidMotion {
    private RigidMotion() {}

    /** From a point's motion to that of a point at the given offset in m: u + θ × r. */
    public static double[][] shift(double[] r) {
        double[][] matrix = Matrices.identity(Dof.COUNT);
        for (int i = 0; i < 3; i++) {
            matrix[i][3 + (i + 1) % 3] = r[(i + 2) % 3];
            matrix[i][3 + (i + 2) % 3] = -r[(i + 1) % 3];
        }
        return matrix;
    }

    /** From global axes to axes turned anticlockwise about Z by the angle in rad. */
    public static double[][] turn(double angle) {
        double[][] matrix = Matrices.identity(Dof.COUNT);
        for (int i = 0; i < Dof.COUNT; i += 3) {
            matrix[i][i] = Math.cos(angle);
            matrix[i][i + 1] = Math.sin(angle);
            matrix[i + 1][i] = -Math.sin(angle);
            matrix[i + 1][i + 1] = Math.cos(angle);
        }
        return matrix;
    }

    /** The global components of a vector given in axes turned anticlockwise about Z by the angle in rad. */
    public static double[] toGlobal(double[] local, double angle) {
        return Arrays.copyOf(Matrices.times(local, turn(angle)), 3);
    }
}
