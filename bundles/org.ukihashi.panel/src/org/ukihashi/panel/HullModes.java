package org.ukihashi.panel;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidMotion;

/** The shapes in which a hull moves. */
public interface HullModes {
    int count();

    /**
     * The displacement of a point of the hull in each mode, in m: x, y and z of the first mode, then of the second.
     *
     * @param panel the index in {@link Mesh#whole} of the panel that the point lies on
     */
    double[] at(int panel, double[] point);

    /**
     * Six rigid modes for each body, about its reference point.
     *
     * @param bodies the index of the body for that of a panel
     */
    static HullModes rigid(List<double[]> references, java.util.function.IntUnaryOperator bodies) {
        return of(Dof.COUNT * references.size(), (panel, point) -> {
            int body = bodies.applyAsInt(panel);
            double[][] motion = RigidMotion.shift(Matrices.plus(point, -1, references.get(body)));
            double[] shapes = new double[3 * Dof.COUNT * references.size()];
            for (int i = 0; i < 3 * Dof.COUNT; i++) {
                shapes[3 * Dof.COUNT * body + i] = motion[i % 3][i / 3];
            }
            return shapes;
        });
    }

    /** The six rigid modes about the origin. */
    static HullModes rigid() {
        return rigid(List.<double[]>of(new double[3]), panel -> 0);
    }

    /** These modes and then the given number of flexible ones, whose displacements a function gives for a point. */
    default HullModes with(int more, UnaryOperator<double[]> flexible) {
        return of(
                count() + more,
                (panel, point) -> DoubleStream.concat(
                                Arrays.stream(at(panel, point)), Arrays.stream(flexible.apply(point)))
                        .toArray());
    }

    private static HullModes of(int count, BiFunction<Integer, double[], double[]> shapes) {
        return new HullModes() {
            @Override
            public int count() {
                return count;
            }

            @Override
            public double[] at(int panel, double[] point) {
                return shapes.apply(panel, point);
            }
        };
    }
}
