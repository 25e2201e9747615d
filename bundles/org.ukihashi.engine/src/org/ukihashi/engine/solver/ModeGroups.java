package org.ukihashi.engine.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.ukihashi.engine.effect.Linearisation;
import org.ukihashi.engine.numerics.Matrices;

/** The equations of a linear system in small groups of its natural modes, where they are cheap at any frequency. */
public final class ModeGroups {
    private final List<Linearisation> parts = new ArrayList<>();

    /** For each of those, its degrees of freedom in the natural modes. */
    private final List<double[][]> rows = new ArrayList<>();

    private final double[][] stiffness;
    private final double[][] damping;

    /** Takes the natural modes as orthonormal rows of wet coordinates. */
    public ModeGroups(LinearSystem linear, double[][] shapes) {
        WetSystem system = linear.system();
        double[][] columns = Matrices.transpose(shapes, system.size());
        stiffness = Matrices.times(shapes, Matrices.times(system.stiffness(), columns));
        damping = Matrices.times(shapes, Matrices.times(system.damping(), columns));
        for (int e = 0; e < system.effects().size(); e++) {
            if (linear.parts().get(e).hasImpedance() && system.rows(e).length > 0) {
                parts.add(linear.parts().get(e));
                rows.add(Matrices.times(system.rows(e), columns));
            }
        }
    }

    /**
     * The real and the imaginary part of the impedance of the modes with the given indices, as a function of ω in rad/s. The resonances that
     * an effect has of its own are left out.
     */
    public DoubleFunction<double[][][]> impedance(int[] modes) {
        List<double[][]> own = rows.stream().map(all -> columns(all, modes)).toList();
        double[][] transposed =
                Matrices.transpose(own.stream().flatMap(Arrays::stream).toArray(double[][]::new), modes.length);
        return omega -> {
            double[][][] z = new double[2][modes.length][modes.length];
            for (int a = 0; a < modes.length; a++) {
                for (int b = 0; b < modes.length; b++) {
                    z[0][a][b] = stiffness[modes[a]][modes[b]] - (a == b ? omega * omega : 0);
                    z[1][a][b] = omega * damping[modes[a]][modes[b]];
                }
            }
            List<List<double[]>> forces = List.of(new ArrayList<>(), new ArrayList<>());
            for (int e = 0; e < parts.size(); e++) {
                double[][][] local = new double[2][own.get(e).length][own.get(e).length];
                parts.get(e).addModalImpedance(omega, local[0], local[1]);
                for (int part = 0; part < 2; part++) {
                    forces.get(part).addAll(Arrays.asList(Matrices.times(local[part], own.get(e))));
                }
            }
            for (int part = 0; part < 2 && !parts.isEmpty(); part++) {
                Matrices.addProduct(z[part], transposed, forces.get(part).toArray(double[][]::new), modes.length);
            }
            return z;
        };
    }

    private static double[][] columns(double[][] matrix, int[] chosen) {
        double[][] columns = new double[matrix.length][chosen.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < chosen.length; j++) {
                columns[i][j] = matrix[i][chosen[j]];
            }
        }
        return columns;
    }
}
