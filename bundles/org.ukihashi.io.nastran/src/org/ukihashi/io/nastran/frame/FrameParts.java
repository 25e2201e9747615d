package org.ukihashi.io.nastran.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ukihashi.engine.frame.Couplings;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.nastran.Card;

/** Collects the parts of a frame, in SI units and the basic system, as the cards are read. */
final class FrameParts {
    /** The nodes at the offset ends of beams are numbered on from the next multiple of this above the highest grid. */
    private static final int OFFSET_NODES = 10_000_000;

    final List<Frame.Beam> beams = new ArrayList<>();
    final List<Frame.Spring> springs = new ArrayList<>();
    final List<Frame.Link> links = new ArrayList<>();
    final List<Couplings.Constraint> constraints = new ArrayList<>();
    final List<Couplings.Mass> couplingMasses = new ArrayList<>();

    private final Map<Integer, double[]> nodes;
    private final Map<Integer, double[][]> masses = new TreeMap<>();
    private final Map<Integer, Set<Dof>> supports = new TreeMap<>();
    private long nextNode;

    FrameParts(Grids grids) {
        nodes = new TreeMap<>(grids.positions());
        nextNode = (nodes.keySet().stream().max(Integer::compare).orElse(0) / OFFSET_NODES + 1L) * OFFSET_NODES + 1;
    }

    void hold(int node, Set<Dof> dofs) {
        supports.computeIfAbsent(node, key -> new TreeSet<>()).addAll(dofs);
    }

    void addMass(int node, double[][] matrix) {
        Matrices.add(masses.computeIfAbsent(node, key -> new double[Dof.COUNT][Dof.COUNT]), 1, matrix);
    }

    /** The node at the end of a rigid arm, in m, that a card gives a grid. Without an arm it is the grid itself. */
    int offset(Card card, int grid, double[] arm) {
        if (Matrices.peak(arm) == 0) {
            return grid;
        }
        if (nextNode > Integer.MAX_VALUE - OFFSET_NODES) {
            throw card.error(
                    "has an offset, and no number is left for the node at its end. Number the grids below 100000000.");
        }
        int node = (int) nextNode++;
        nodes.put(node, Matrices.plus(nodes.get(grid), 1, arm));
        links.add(new Frame.Link(grid, node, Set.of(Dof.values())));
        return node;
    }

    Frame frame(boolean lumped) {
        return new Frame(
                nodes, beams, masses, springs, links, supports, lumped, new Couplings(constraints, couplingMasses));
    }
}
