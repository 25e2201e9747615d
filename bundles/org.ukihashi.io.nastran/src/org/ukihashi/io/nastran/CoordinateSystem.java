package org.ukihashi.io.nastran;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A NASTRAN coordinate system. Cylindrical coordinates are (r, θ, z) and spherical ones (r, θ from z, φ about z), with
 * angles in degrees.
 *
 * @param kind R, C or S, the last letter of its card's name
 */
record CoordinateSystem(char kind, Vector3D origin, Vector3D x, Vector3D y, Vector3D z) {
    static final CoordinateSystem BASIC =
            new CoordinateSystem('R', Vector3D.ZERO, Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

    /** The system with origin a, z towards b and c in its x-z plane; empty if the points lie on one line. */
    static Optional<CoordinateSystem> through(char kind, Vector3D a, Vector3D b, Vector3D c) {
        Vector3D z = b.subtract(a);
        Vector3D y = z.crossProduct(c.subtract(a));
        if (!(y.getNorm() > 1e-12 * z.getNorm() * c.distance(a))) {
            return Optional.empty();
        }
        return Optional.of(
                new CoordinateSystem(kind, a, y.normalize().crossProduct(z.normalize()), y.normalize(), z.normalize()));
    }

    /** The point with these coordinates, in the basic system. */
    Vector3D toBasic(double first, double second, double third) {
        double theta = Math.toRadians(second);
        return origin.add(
                switch (kind) {
                    case 'C' -> new Vector3D(first, radial(theta), third, z);
                    case 'S' ->
                        new Vector3D(
                                first * Math.sin(theta), radial(Math.toRadians(third)), first * Math.cos(theta), z);
                    default -> new Vector3D(first, x, second, y, third, z);
                });
    }

    /** The unit vectors along which components are given at a point, as rows in the basic system. */
    double[][] axesAt(Vector3D point) {
        Vector3D offset = point.subtract(origin);
        double radius = Math.hypot(offset.dotProduct(x), offset.dotProduct(y));
        // On the axis the angle is undefined, and round-off must not choose it.
        double azimuth =
                radius <= 1e-10 * offset.getNorm() ? 0 : Math.atan2(offset.dotProduct(y), offset.dotProduct(x));
        double polar = Math.atan2(radius, offset.dotProduct(z));
        Vector3D outward = radial(azimuth);
        Vector3D around = z.crossProduct(outward);
        List<Vector3D> axes = switch (kind) {
            case 'C' -> List.of(outward, around, z);
            case 'S' ->
                List.of(
                        new Vector3D(Math.sin(polar), outward, Math.cos(polar), z),
                        new Vector3D(Math.cos(polar), outward, -Math.sin(polar), z),
                        around);
            default -> List.of(x, y, z);
        };
        return axes.stream().map(Vector3D::toArray).toArray(double[][]::new);
    }

    private Vector3D radial(double azimuth) {
        return new Vector3D(Math.cos(azimuth), x, Math.sin(azimuth), y);
    }
}
