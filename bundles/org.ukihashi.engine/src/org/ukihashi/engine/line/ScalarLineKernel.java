package org.ukihashi.engine.line;

import static org.ukihashi.engine.line.NodeTable.AXIAL_MOBILITY;
import static org.ukihashi.engine.line.NodeTable.FLOW;
import static org.ukihashi.engine.line.NodeTable.GIVEN;
import static org.ukihashi.engine.line.NodeTable.MOBILITY;
import static org.ukihashi.engine.line.NodeTable.POSITION;
import static org.ukihashi.engine.line.NodeTable.TANGENT;
import static org.ukihashi.engine.line.NodeTable.TENSION;
import static org.ukihashi.engine.line.NodeTable.VELOCITY;

/** The sub-step in plain loops, which run on any JVM. */
final class ScalarLineKernel implements LineKernel {
    private final double[] along = new double[3];
    private final double[] relative = new double[3];
    private final double[] force = new double[3];

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void pull(LineState line) {
        for (int j = 0; j < line.mesh.count; j++) {
            double square = TINY;
            double rate = 0;
            for (int axis = 0; axis < 3; axis++) {
                along[axis] = line.nodes.get(POSITION + axis, j + 1) - line.nodes.get(POSITION + axis, j);
                square += along[axis] * along[axis];
                rate += along[axis] * (line.nodes.get(VELOCITY + axis, j + 1) - line.nodes.get(VELOCITY + axis, j));
            }
            double length = Math.sqrt(square);
            line.nodes.set(
                    TENSION,
                    j,
                    line.mesh.stiffness[j] * Math.max(0, length - line.mesh.length[j])
                            + line.mesh.damping[j] * rate / length);
            for (int axis = 0; axis < 3; axis++) {
                line.nodes.set(TANGENT + axis, j, along[axis] / length);
            }
        }
    }

    @Override
    public void move(LineState line, double step) {
        LineMesh mesh = line.mesh;
        for (int i = 1; i < mesh.count; i++) {
            for (int axis = 0; axis < 3; axis++) {
                along[axis] = (line.nodes.get(TANGENT + axis, i) + line.nodes.get(TANGENT + axis, i - 1)) / 2;
                relative[axis] = line.nodes.get(FLOW + axis, i) - line.nodes.get(VELOCITY + axis, i);
            }
            double axial = dot(relative, along);
            for (int axis = 0; axis < 3; axis++) {
                relative[axis] -= axial * along[axis];
            }
            double across = mesh.drag[0][i] * Math.sqrt(dot(relative, relative));
            for (int axis = 0; axis < 3; axis++) {
                force[axis] = line.nodes.get(GIVEN + axis, i)
                        + line.nodes.get(TENSION, i) * line.nodes.get(TANGENT + axis, i)
                        - line.nodes.get(TENSION, i - 1) * line.nodes.get(TANGENT + axis, i - 1)
                        + across * relative[axis]
                        + mesh.drag[1][i] * Math.abs(axial) * axial * along[axis];
            }
            double spring = mesh.bedStiffness[i] * (line.bed - line.nodes.get(POSITION + 2, i));
            force[2] += Math.max(
                    0, Math.min(ONSET * spring, spring - mesh.bedDamping[i] * line.nodes.get(VELOCITY + 2, i)));
            double more = line.nodes.get(AXIAL_MOBILITY, i) * dot(force, along);
            for (int axis = 0; axis < 3; axis++) {
                line.nodes.set(
                        VELOCITY + axis,
                        i,
                        line.nodes.get(VELOCITY + axis, i)
                                + step * (line.nodes.get(MOBILITY, i) * force[axis] + more * along[axis]));
                line.nodes.set(
                        POSITION + axis,
                        i,
                        line.nodes.get(POSITION + axis, i) + step * line.nodes.get(VELOCITY + axis, i));
            }
        }
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
