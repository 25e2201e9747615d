package org.ukihashi.engine.structure;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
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

    /** Unit vectors x, y and z, with x along the first vector and y towards the second; nothing if those span no plane. */
    public static Optional<double[][]> axes(double[] along, double[] towardsY) {
        Vector3D x = new Vector3D(along);
        Vector3D z = x.crossProduct(new Vector3D(towardsY));
        if (!(z.getNorm() > 1e-9 * x.getNorm() * Matrices.norm(towardsY))) {
            return Optional.empty();
        }
        return Optional.of(new double[][] {
            x.normalize().toArray(),
            z.crossProduct(x).normalize().toArray(),
            z.normalize().toArray()
        });
    }

    /** From global axes to the given ones, for that many vectors of three components in a row. */
    public static double[][] toAxes(double[][] axes, int vectors) {
        double[][] rotation = new double[3 * vectors][3 * vectors];
        for (int i = 0; i < rotation.length; i++) {
            System.arraycopy(axes[i % 3], 0, rotation[i], i - i % 3, 3);
        }
        return rotation;
    }

    /** The global components of a vector given in axes turned anticlockwise about Z by the angle in rad. */
    public static double[] toGlobal(double[] local, double angle) {
        return Arrays.copyOf(Matrices.times(local, turn(angle)), 3);
    }
}
