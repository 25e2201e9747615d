package org.ukihashi.engine.line;

import java.util.stream.IntStream;

/**
 * The quantities of a line's nodes in one array, laid out for the sub-step. The line is cut into as many stretches as a vector has lanes, and a
 * row holds one node of each stretch. A node's neighbours are then in the same lane of the next rows, so the processor reads whole vectors
 * just as it wrote them. Element j, which joins nodes j and j + 1, is kept with node j.
 *
 * <p>Each constant numbers a column. One that holds a vector is followed by the columns of its Y and Z.
 */
final class NodeTable {
    /** From the fairlead at zero displacement, m. */
    static final int POSITION = 0;

    /** Of the node and of the water there, m/s. */
    static final int VELOCITY = 3;

    static final int FLOW = 6;

    /** The element's direction towards the anchor, and its tension in N. */
    static final int TANGENT = 9;

    static final int TENSION = 12;

    /** The forces that the kernel takes as given, N: weight, the waves' inertia, friction and the surface. */
    static final int GIVEN = 13;

    /** The line's direction at the node, and the drag on it in N, as they were last found. */
    static final int ALONG = 16;

    static final int DRAG = 19;

    /** One over the mass across the line, and what one over that along it exceeds this by; zero where a node does not move. */
    static final int MOBILITY = 22;

    static final int AXIAL_MOBILITY = 23;

    // The mesh's arrays of the same names.
    static final int LENGTH = 24;
    static final int STIFFNESS = 25;
    static final int DAMPING = 26;
    static final int DRAG_ACROSS = 27;
    static final int DRAG_ALONG = 28;
    static final int BED_STIFFNESS = 29;
    static final int BED_DAMPING = 30;

    static final int COLUMNS = 31;

    /** [row][column][lane]. Places beyond the anchor hold nodes that do nothing. */
    final double[] values;

    private final int lanes;

    /** Where each node's first column is. */
    private final int[] places;

    NodeTable(LineMesh mesh, int lanes) {
        this.lanes = lanes;
        int rows = mesh.count / lanes + 1;
        values = new double[rows * COLUMNS * lanes];
        places = IntStream.rangeClosed(0, mesh.count)
                .map(node -> node % rows * COLUMNS * lanes + node / rows)
                .toArray();
        for (int node = 0; node <= mesh.count; node++) {
            set(LENGTH, node, mesh.length[node]);
            set(STIFFNESS, node, mesh.stiffness[node]);
            set(DAMPING, node, mesh.damping[node]);
            if (node > 0 && node < mesh.count) {
                set(MOBILITY, node, 1 / mesh.mass[0][node]);
                set(AXIAL_MOBILITY, node, 1 / mesh.mass[1][node] - 1 / mesh.mass[0][node]);
                set(DRAG_ACROSS, node, mesh.drag[0][node]);
                set(DRAG_ALONG, node, mesh.drag[1][node]);
                set(BED_STIFFNESS, node, mesh.bedStiffness[node]);
                set(BED_DAMPING, node, mesh.bedDamping[node]);
            }
        }
    }

    double get(int column, int node) {
        return values[places[node] + column * lanes];
    }

    void set(int column, int node, double value) {
        values[places[node] + column * lanes] = value;
    }
}
