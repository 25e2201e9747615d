package org.ukihashi.engine.line;

import static org.ukihashi.engine.line.NodeTable.FLOW;
import static org.ukihashi.engine.line.NodeTable.GIVEN;
import static org.ukihashi.engine.line.NodeTable.POSITION;
import static org.ukihashi.engine.line.NodeTable.TANGENT;
import static org.ukihashi.engine.line.NodeTable.TENSION;
import static org.ukihashi.engine.line.NodeTable.VELOCITY;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The positions and velocities of a line's nodes, with the forces on them. */
final class LineState {
    /** A line settles for this many radians of its slowest motion. */
    private static final double SETTLING = 30;

    final LineMesh mesh;

    final NodeTable nodes;

    /** The given forces without friction and the surface, N: [X, Y, Z][node]. */
    final double[][] applied;

    /** The height of the bed, m; far below if there is none. */
    final double bed;

    private final double surface;
    private final double[][] grip;
    private final int[] floats;
    private final boolean rough;
    private final LineKernel kernel;

    /** At rest at the given points, with the water's surface at a height in m. */
    LineState(LineMesh mesh, double[][] points, double bed, double surface, LineKernel kernel) {
        this.mesh = mesh;
        this.bed = bed;
        this.surface = surface;
        this.kernel = kernel;
        nodes = new NodeTable(mesh, kernel.lanes());
        applied = new double[3][mesh.count + 1];
        grip = new double[2][mesh.count];
        for (int i = 0; i <= mesh.count; i++) {
            for (int axis = 0; axis < 3; axis++) {
                nodes.set(POSITION + axis, i, points[i][axis]);
            }
            applied[2][i] = -mesh.weight[i];
            nodes.set(GIVEN + 2, i, -mesh.weight[i]);
        }
        floats = IntStream.range(1, mesh.count).filter(i -> mesh.weight[i] < 0).toArray();
        rough = Arrays.stream(mesh.friction).anyMatch(share -> share > 0);
    }

    /** Finds the tensions in the present position. */
    void pull() {
        kernel.pull(this);
    }

    /** Moves the free nodes on by a sub-step in s, with the tensions that {@link #pull} has found. */
    void move(double step) {
        if (rough) {
            rub(step);
        }
        for (int i : floats) {
            double out = nodes.get(POSITION + 2, i) - Math.max(0, surface);
            nodes.set(
                    GIVEN + 2,
                    i,
                    applied[2][i]
                            - (out > 0
                                    ? Math.max(
                                            0,
                                            Math.min(
                                                    -mesh.weight[i],
                                                    mesh.bedStiffness[i] * out
                                                            + mesh.bedDamping[i] * nodes.get(VELOCITY + 2, i)))
                                    : 0));
        }
        kernel.move(this, step);
    }

    /** Coulomb's friction as a spring that slips, so that a line at rest does not creep. */
    private void rub(double step) {
        for (int i = 1; i < mesh.count; i++) {
            double most = mesh.friction[i]
                    * Math.min(mesh.weight[i], mesh.bedStiffness[i] * (bed - nodes.get(POSITION + 2, i)));
            double x = most > 0 ? grip[0][i] - mesh.bedStiffness[i] * step * nodes.get(VELOCITY, i) : 0;
            double y = most > 0 ? grip[1][i] - mesh.bedStiffness[i] * step * nodes.get(VELOCITY + 1, i) : 0;
            double square = x * x + y * y;
            double kept = most > 0 && square > most * most ? most / Math.sqrt(square) : 1;
            grip[0][i] = kept * x;
            grip[1][i] = kept * y;
            nodes.set(GIVEN, i, applied[0][i] + grip[0][i]);
            nodes.set(GIVEN + 1, i, applied[1][i] + grip[1][i]);
        }
    }

    /** Lets the line come to rest in a current in m/s with its ends held, under a damping that is critical for a motion at ω in rad/s. */
    void settle(double omega, double[] current) {
        for (int i = 0; i < mesh.count; i++) {
            nodes.set(FLOW, i, current[0]);
            nodes.set(FLOW + 1, i, current[1]);
        }
        double step = Math.min(mesh.step, 0.1 / omega);
        int batch = 4;
        double kept = Math.exp(-2 * omega * step * batch);
        for (long k = Math.round(SETTLING / omega / step / batch); k > 0; k--) {
            for (int i = 0; i < batch; i++) {
                pull();
                move(step);
            }
            slow(kept);
        }
        slow(0);
        pull();
    }

    private void slow(double kept) {
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < mesh.count; i++) {
                nodes.set(VELOCITY + axis, i, kept * nodes.get(VELOCITY + axis, i));
            }
        }
    }

    /** Writes the line's force on its fairlead, N: the top element's, with the weight and the drag of the top node, less its inertia for an acceleration in m/s². */
    void forceOnFairlead(double[] acceleration, double[] force) {
        double along = 0;
        double axial = 0;
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            double relative = nodes.get(FLOW + axis, 0) - nodes.get(VELOCITY + axis, 0);
            along += relative * nodes.get(TANGENT + axis, 0);
            axial += acceleration[axis] * nodes.get(TANGENT + axis, 0);
            square += relative * relative;
        }
        double across = mesh.drag[0][0] * Math.sqrt(Math.max(0, square - along * along));
        double pulled = nodes.get(TENSION, 0)
                + (mesh.drag[1][0] * Math.abs(along) - across) * along
                - (mesh.mass[1][0] - mesh.mass[0][0]) * axial;
        for (int axis = 0; axis < 3; axis++) {
            force[axis] = pulled * nodes.get(TANGENT + axis, 0)
                    + across * (nodes.get(FLOW + axis, 0) - nodes.get(VELOCITY + axis, 0))
                    + applied[axis][0]
                    - mesh.mass[0][0] * acceleration[axis];
        }
    }

    /** The tension just below a node, N: that of its element, with the part of half that element's weight which acts along it. */
    double tensionBelow(int node) {
        return Math.max(
                0,
                nodes.get(TENSION, node)
                        - nodes.get(TANGENT + 2, node) * mesh.weight[Math.min(node + 1, mesh.count - 1)] / 2);
    }

    /** The unstretched length on the bed, m. A node counts by the share of its weight that the bed carries. */
    double grounded() {
        double sum = 0;
        for (int i = 1; i < mesh.count; i++) {
            double sunk = bed - nodes.get(POSITION + 2, i);
            if (sunk > 0 && mesh.weight[i] > 0) {
                sum += Math.min(1, mesh.bedStiffness[i] * sunk / mesh.weight[i])
                        * (mesh.length[i - 1] + mesh.length[i] * (i == mesh.count - 1 ? 2 : 1))
                        / 2;
            }
        }
        return sum;
    }
}
