package org.ukihashi.io.ansys;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.io.ModeCollector;

/** A node as ANSYS lists it: number, x, y, z, and the turns THXY, THYZ and THZX of its axes in degrees. */
final class NodeRotation {
    private NodeRotation() {}

    /** Stores the node. Global = Rz(THXY) Rx(THYZ) Ry(THZX) × nodal, with right-handed rotations. */
    static void put(double[] row, ModeCollector into) {
        double[] node = Arrays.copyOf(row, 7);
        into.putNode((int) node[0], Arrays.copyOfRange(node, 1, 4));
        if (node[4] != 0 || node[5] != 0 || node[6] != 0) {
            var turn = new Rotation(
                    RotationOrder.ZXY,
                    RotationConvention.VECTOR_OPERATOR,
                    Math.toRadians(node[4]),
                    Math.toRadians(node[5]),
                    Math.toRadians(node[6]));
            into.putOutputAxes(
                    (int) node[0],
                    Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                            .map(axis -> turn.applyTo(axis).toArray())
                            .toArray(double[][]::new));
        }
    }
}
