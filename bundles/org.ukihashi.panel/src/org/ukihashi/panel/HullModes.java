package org.ukihashi.panel;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
     * The same less the horizontal displacement of the point that the hull, or its section, turns about. Buoyancy goes along
     * with that point, so only this part changes its moment.
     */
    double[] swing(int panel, double[] point);

    /**
     * Six rigid modes for each body, about its reference point.
     *
     * @param bodies the index of the body for that of a panel
     */
    static HullModes rigid(List<double[]> references, java.util.function.IntUnaryOperator bodies) {
        BiFunction<Integer, double[], double[]> whole = (panel, point) -> {
            int body = bodies.applyAsInt(panel);
            double[][] motion = RigidMotion.shift(Matrices.plus(point, -1, references.get(body)));
            double[] shapes = new double[3 * Dof.COUNT * references.size()];
            for (int i = 0; i < 3 * Dof.COUNT; i++) {
                shapes[3 * Dof.COUNT * body + i] = motion[i % 3][i / 3];
            }
            return shapes;
        };
        return of(
                Dof.COUNT * references.size(),
                whole,
                (panel, point) -> lessHorizontal(
                        whole.apply(panel, point), whole.apply(panel, references.get(bodies.applyAsInt(panel)))));
    }

    /** The six rigid modes about the origin. */
    static HullModes rigid() {
        return rigid(List.<double[]>of(new double[3]), panel -> 0);
    }

    /**
     * These modes and then the given number of flexible ones, whose displacements a function gives for a point.
     *
     * @param axisHeight the z that their sections turn about, m
     */
    default HullModes with(int more, UnaryOperator<double[]> flexible, double axisHeight) {
        return of(
                count() + more,
                (panel, point) -> joined(at(panel, point), flexible.apply(point)),
                (panel, point) ->
                        joined(swing(panel, point), lessHorizontal(flexible.apply(point), flexible.apply(new double[] {
                            point[0], point[1], axisHeight
                        }))));
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    private static double[] lessHorizontal(double[] shapes, double[] pivot) {
        return IntStream.range(0, shapes.length)
                .mapToDouble(i -> i % 3 == 2 ? shapes[i] : shapes[i] - pivot[i])
                .toArray();
    }

    private static HullModes of(
            int count, BiFunction<Integer, double[], double[]> shapes, BiFunction<Integer, double[], double[]> swings) {
        return new HullModes() {
            @Override
            public double[] swing(int panel, double[] point) {
                return swings.apply(panel, point);
            }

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
