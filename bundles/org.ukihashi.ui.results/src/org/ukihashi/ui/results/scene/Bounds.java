package org.ukihashi.ui.results.scene;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A box along the global axes, m. */
record Bounds(Vector3D low, Vector3D high) {
    /** The least box around the points, or a point at the origin if there are none. */
    static Bounds around(List<Vector3D> points) {
        var x = points.stream().mapToDouble(Vector3D::getX).summaryStatistics();
        var y = points.stream().mapToDouble(Vector3D::getY).summaryStatistics();
        var z = points.stream().mapToDouble(Vector3D::getZ).summaryStatistics();
        return points.isEmpty()
                ? new Bounds(Vector3D.ZERO, Vector3D.ZERO)
                : new Bounds(
                        new Vector3D(x.getMin(), y.getMin(), z.getMin()),
                        new Vector3D(x.getMax(), y.getMax(), z.getMax()));
    }

    Vector3D centre() {
        return new Vector3D(0.5, low, 0.5, high);
    }

    /** The length of the diagonal, and at least 1 m. */
    double size() {
        return Math.max(1, low.distance(high));
    }

    /** A corner of the plan, anticlockwise from the lowest x and y, at the given level. */
    Vector3D corner(int index, double z) {
        int i = index % 4;
        return new Vector3D((i == 1 || i == 2 ? high : low).getX(), (i >= 2 ? high : low).getY(), z);
    }
}
