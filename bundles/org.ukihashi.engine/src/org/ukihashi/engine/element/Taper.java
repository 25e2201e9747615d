package org.ukihashi.engine.element;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidMotion;

/**
 * The matrices of a beam whose properties vary linearly between stations, in the beam's axes. The stiffness is the inverse of the
 * flexibility of a cantilever, which the unit load method gives without any assumed shape.
 *
 * @param stations in order, from 0 to 1
 * @param length m
 */
public record Taper(List<Station> stations, double length) {
    private static final int SIZE = 2 * Dof.COUNT;
    /** The pieces between two stations, each of which is integrated with Gauss's two points. */
    private static final int PIECES = 64;

    /** The properties at a place, from 0 at the first node to 1 at the second. */
    public record Station(double at, BeamElement.Rigidity rigidity, BeamElement.Inertia inertia) {}

    /** The integral of weight(s) times f(property(s)) along the beam, with s from 0 to 1 and the length in m. */
    private double integral(ToDoubleFunction<Station> property, DoubleUnaryOperator f, DoubleUnaryOperator weight) {
        double sum = 0;
        for (int k = 1; k < stations.size(); k++) {
            Station from = stations.get(k - 1);
            Station to = stations.get(k);
            double start = property.applyAsDouble(from);
            double rise = property.applyAsDouble(to) - start;
            double width = to.at() - from.at();
            for (int point = 0; point < 2 * PIECES; point++) {
                int piece = point / 2;
                double t = (piece + 0.5 + (point % 2 == 0 ? -1 : 1) * Math.sqrt(1 / 12.0)) / PIECES;
                sum += width
                        / (2 * PIECES)
                        * weight.applyAsDouble(from.at() + t * width)
                        * f.applyAsDouble(start + t * rise);
            }
        }
        return sum * length;
    }

    /** The integral of (distance to the second end)^power over a rigidity. It is infinite where the rigidity is zero. */
    private double flexibility(ToDoubleFunction<BeamElement.Rigidity> rigidity, int power) {
        return integral(
                station -> rigidity.applyAsDouble(station.rigidity()),
                value -> 1 / value,
                s -> Math.pow((1 - s) * length, power));
    }

    double[][] stiffness() {
        double[][] tip = new double[Dof.COUNT][Dof.COUNT];
        tip[0][0] = 1 / flexibility(BeamElement.Rigidity::axial, 0);
        tip[3][3] = 1 / flexibility(BeamElement.Rigidity::torsional, 0);
        addBending(tip, 0);
        addBending(tip, 1);
        // The beam is strained by the motion of its second end relative to a rigid arm from its first.
        double[][] arm = RigidMotion.shift(new double[] {length, 0, 0});
        double[][] relative = new double[Dof.COUNT][];
        Arrays.setAll(relative, i -> Matrices.joined(Matrices.scaled(-1, arm[i]), Matrices.identity(Dof.COUNT)[i]));
        double[][] stiffness = new double[SIZE][SIZE];
        Matrices.addProjection(stiffness, tip, relative);
        return stiffness;
    }

    private void addBending(double[][] tip, int plane) {
        double turn = flexibility(rigidity -> rigidity.bending()[plane], 0);
        if (Double.isFinite(turn)) {
            double shear = flexibility(rigidity -> rigidity.shear()[plane], 0);
            double deflection =
                    flexibility(rigidity -> rigidity.bending()[plane], 2) + (Double.isFinite(shear) ? shear : 0);
            double cross = (plane == 0 ? 1 : -1) * flexibility(rigidity -> rigidity.bending()[plane], 1);
            double determinant = deflection * turn - cross * cross;
            int along = 1 + plane;
            int about = 5 - plane;
            tip[along][along] = turn / determinant;
            tip[about][about] = deflection / determinant;
            tip[along][about] = -cross / determinant;
            tip[about][along] = -cross / determinant;
        }
    }

    /** Lumped mass is shared between the ends so that the centre of gravity stays in place. Other mass follows NASTRAN's rule for beams. */
    double[][] mass(boolean lumped) {
        double[][] mass = new double[SIZE][SIZE];
        List<DoubleUnaryOperator> linear = List.of(s -> 1 - s, s -> s);
        for (int dof = 0; dof < 4; dof++) {
            ToDoubleFunction<Station> density = dof == 3
                    ? station -> station.inertia().polarMass()
                    : station -> station.inertia().mass();
            double atEnds = lumped ? 1 : dof == 0 ? 0.5 : 0;
            for (int end = 0; end < 2; end++) {
                mass[Dof.COUNT * end + dof][Dof.COUNT * end + dof] +=
                        atEnds * integral(density, value -> value, linear.get(end));
            }
            if (!lumped) {
                boolean bends = dof == 1 || dof == 2;
                double turn = dof == 1 ? length : -length;
                addShaped(
                        mass,
                        1 - atEnds,
                        density,
                        bends ? new int[] {dof, 6 - dof, 6 + dof, 12 - dof} : new int[] {dof, 6 + dof},
                        bends
                                ? List.of(
                                        s -> 1 - s * s * (3 - 2 * s),
                                        s -> turn * s * (1 - s) * (1 - s),
                                        s -> s * s * (3 - 2 * s),
                                        s -> -turn * s * s * (1 - s))
                                : linear);
            }
        }
        return mass;
    }

    private void addShaped(
            double[][] mass,
            double share,
            ToDoubleFunction<Station> density,
            int[] rows,
            List<DoubleUnaryOperator> shapes) {
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                DoubleUnaryOperator left = shapes.get(i);
                DoubleUnaryOperator right = shapes.get(j);
                mass[rows[i]][rows[j]] +=
                        share * integral(density, value -> value, s -> left.applyAsDouble(s) * right.applyAsDouble(s));
            }
        }
    }
}
