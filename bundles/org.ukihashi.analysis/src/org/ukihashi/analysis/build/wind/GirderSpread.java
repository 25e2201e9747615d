package org.ukihashi.analysis.build.wind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.ModalBasis;

/**
 * How the wind at one listed node of a girder is spread along the frame's beams to its neighbours. Its load per metre
 * falls linearly to nothing at each neighbour, and each beam's part is taken at that beam's nodes.
 *
 * @param lumps none where no row of beams leads to a neighbour, as with imported modes
 * @param byNode the share of the whole force that each node takes
 */
record GirderSpread(List<Lump> lumps, Map<Integer, Double> byNode) {
    /** The share of the force that one end of a beam takes. */
    record Lump(int beam, int node, double share) {}

    /** The spread of the load at a node towards its one or two neighbours. */
    static GirderSpread of(int node, List<Integer> neighbours, Optional<BeamSections> frame) {
        List<Lump> lumps = new ArrayList<>();
        frame.ifPresent(sections -> {
            double whole = neighbours.stream()
                    .mapToDouble(neighbour -> sections.distance(node, neighbour))
                    .sum();
            neighbours.forEach(neighbour ->
                    addRow(sections.row(node, neighbour), sections.distance(node, neighbour) / whole, sections, lumps));
        });
        Map<Integer, Double> byNode = new TreeMap<>();
        lumps.stream()
                .filter(lump -> lump.node() != node)
                .forEach(lump -> byNode.merge(lump.node(), lump.share(), Double::sum));
        byNode.put(
                node,
                1 - byNode.values().stream().mapToDouble(Double::doubleValue).sum());
        return new GirderSpread(lumps, byNode);
    }

    private static void addRow(List<Integer> row, double share, BeamSections sections, List<Lump> lumps) {
        double[] lengths = IntStream.range(1, row.size())
                .mapToDouble(i -> sections.distance(row.get(i - 1), row.get(i)))
                .toArray();
        double whole = Arrays.stream(lengths).sum();
        double left = 1;
        for (int i = 0; i < lengths.length; i++) {
            int beam = sections.between(row.get(i), row.get(i + 1)).orElseThrow();
            double part = lengths[i] / whole;
            lumps.add(new Lump(beam, row.get(i), share * part * left));
            left -= part;
            if (i < lengths.length - 1) {
                lumps.add(new Lump(beam, row.get(i + 1), share * part * left));
            }
        }
    }

    /** The six degrees of freedom on which the force works. */
    Attachment attachment(ModalBasis basis) {
        double[][] rows = new double[Dof.COUNT][basis.modeCount()];
        byNode.forEach((node, share) ->
                Matrices.add(rows, share, Attachment.node(basis, node).rows()));
        return new Attachment(rows);
    }
}
