package org.ukihashi.panel.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.engine.numerics.Matrices;

/**
 * A flat piece of hull, in m. No array may be changed.
 *
 * @param corners three or four, anticlockwise seen from the water
 * @param normal of unit length, out of the hull into the water
 * @param radius from the centre to the furthest corner
 */
public record Panel(double[][] corners, double[] centre, double[] normal, double area, double radius) {

    /** The panel through the corners, which are flattened onto their mean plane; nothing if they enclose no area. */
    public static Optional<Panel> of(double[][] given) {
        List<Vector3D> points = new ArrayList<>();
        for (double[] corner : given) {
            var point = new Vector3D(corner);
            if (points.stream().noneMatch(other -> other.distance(point) < 1e-9)) {
                points.add(point);
            }
        }
        Vector3D twiceArea = Vector3D.ZERO;
        Vector3D moment = Vector3D.ZERO;
        double weight = 0;
        for (int i = 2; i < points.size(); i++) {
            Vector3D part = points.get(i - 1)
                    .subtract(points.get(0))
                    .crossProduct(points.get(i).subtract(points.get(0)));
            twiceArea = twiceArea.add(part);
            moment = moment.add(
                    part.getNorm() / 3, points.get(0).add(points.get(i - 1)).add(points.get(i)));
            weight += part.getNorm();
        }
        if (twiceArea.getNorm() < 1e-14) {
            return Optional.empty();
        }
        Vector3D normal = twiceArea.normalize();
        Vector3D centre = moment.scalarMultiply(1 / weight);
        return Optional.of(new Panel(
                points.stream()
                        .map(point -> point.subtract(point.subtract(centre).dotProduct(normal), normal)
                                .toArray())
                        .toArray(double[][]::new),
                centre.toArray(),
                normal.toArray(),
                twiceArea.getNorm() / 2,
                points.stream().mapToDouble(centre::distance).max().orElseThrow()));
    }

    /** The mirror image: bit 0 of the number turns x, and bit 1 turns y. */
    public Panel image(int mirror) {
        List<double[]> mirrored = new ArrayList<>(
                Arrays.stream(corners).map(corner -> mirrored(corner, mirror)).toList());
        if (Integer.bitCount(mirror) == 1) {
            Collections.reverse(mirrored);
        }
        return new Panel(
                mirrored.toArray(double[][]::new), mirrored(centre, mirror), mirrored(normal, mirror), area, radius);
    }

    /** A point or vector in the mirror with the given number. */
    public static double[] mirrored(double[] point, int mirror) {
        return new double[] {
            (mirror & 1) == 0 ? point[0] : -point[0], (mirror & 2) == 0 ? point[1] : -point[1], point[2]
        };
    }

    /** The integral over the panel of a function, exact for one of the second degree. */
    public double[] integral(UnaryOperator<double[]> function) {
        double[] sum = {};
        for (int i = 2; i < corners.length; i++) {
            double[][] triangle = {corners[0], corners[i - 1], corners[i]};
            double third = Panel.of(triangle).map(Panel::area).orElse(0.0) / 3;
            for (int edge = 0; edge < 3; edge++) {
                double[] value = function.apply(
                        Matrices.scaled(0.5, Matrices.plus(triangle[edge], 1, triangle[(edge + 1) % 3])));
                sum = Matrices.plus(Arrays.copyOf(sum, value.length), third, value);
            }
        }
        return sum;
    }
}
