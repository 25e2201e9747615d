package org.ukihashi.engine.frame;

import java.util.List;
import java.util.Map;

/**
 * The parts of a frame that join several nodes in ways that beams, springs and rigid links cannot. All are in global axes.
 */
public record Couplings(List<Constraint> constraints, List<Mass> masses) {
    /** No couplings. */
    public static final Couplings NONE = new Couplings(List.of(), List.of());

    /**
     * Holds a weighted sum of motions at zero, as a support in a skew direction or NASTRAN's RBE3 does.
     *
     * @param follower the node whose motion should follow from that of the others
     * @param weights by node, for its three translations in m and its three rotations in rad
     */
    public record Constraint(int follower, Map<Integer, double[]> weights) {}

    /** A mass matrix in kg and m on several nodes, six rows for each. */
    public record Mass(int[] nodes, double[][] matrix) {}

    /** Whether there is neither a constraint nor a mass. */
    public boolean isEmpty() {
        return constraints.isEmpty() && masses.isEmpty();
    }
}
