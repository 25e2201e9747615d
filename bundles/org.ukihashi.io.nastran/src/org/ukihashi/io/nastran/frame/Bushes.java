package org.ukihashi.io.nastran.frame;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidBody;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.io.nastran.Card;

/** The CBUSH cards of a deck. Each is six springs at one point, which rigid arms join to its two grids, or to one grid and the ground. */
record Bushes(Deck deck, Grids grids, DeckUnits units, FrameParts parts) {
    private static final int LINE = 8;

    void read() {
        deck.named("CBUSH").forEach(this::add);
    }

    private void add(Card card) {
        Card property = deck.referred(card, 1, card.id(0), "PBUSH");
        double[] stiffness = values(property, "K");
        Arrays.setAll(stiffness, i -> stiffness[i] * units.stiffness(i, i));
        int first = grids.at(card, 2);
        int[] nodes = card.integer(3, 0) == 0 ? new int[] {first} : new int[] {first, grids.at(card, 3)};
        double[] span = grids.span(first, nodes[nodes.length - 1]);
        double share = nodes.length == 1 ? 0 : card.real(8, 0.5);
        double[] arm = card.integer(9, -1) < 0
                ? Matrices.scaled(share, span)
                : Matrices.scaled(
                        units.metres(),
                        Matrices.times(
                                new double[] {card.real(10), card.real(11), card.real(12)},
                                grids.axes(card, 9, first)));
        double[][] toAxes = RigidMotion.toAxes(axes(card, first, span, stiffness), 2);
        double[][] fromFirst = Matrices.times(toAxes, RigidMotion.shift(arm));
        double[][] fromSecond = Matrices.times(toAxes, RigidMotion.shift(Matrices.plus(arm, -1, span)));
        double[][] stretch = new double[Dof.COUNT][];
        Arrays.setAll(
                stretch,
                i -> nodes.length == 1
                        ? fromFirst[i]
                        : Matrices.joined(fromFirst[i], Matrices.scaled(-1, fromSecond[i])));
        double[][] matrix = new double[Dof.COUNT * nodes.length][Dof.COUNT * nodes.length];
        Matrices.addProjection(matrix, Matrices.diagonal(stiffness), stretch);
        parts.springs.add(new Frame.Spring(nodes, matrix));
        double mass = values(property, "M")[0] * units.mass(0, 0);
        for (int end = 0; mass != 0 && end < nodes.length; end++) {
            parts.addMass(
                    nodes[end],
                    RigidBody.massMatrix(mass * (end == 0 ? 1 - share : share), new double[3], new double[3]));
        }
    }

    /** The six values on the line of a PBUSH that starts with the given word, or zeros if there is no such line. */
    private static double[] values(Card property, String word) {
        double[] values = new double[Dof.COUNT];
        for (int line = 0; line < property.size(); line += LINE) {
            int start = line + 2;
            if (!property.word(line + 1).matches("K|B|GE|RCV|M|T")
                    && IntStream.range(line + 1, line + LINE)
                            .anyMatch(field -> !property.field(field).isEmpty())) {
                throw property.error(line + 1, "K, B, GE, RCV, M or T");
            }
            if (property.word(line + 1).equals(word)) {
                Arrays.setAll(values, i -> property.real(start + i));
            }
        }
        return values;
    }

    /** A coordinate system wins over an orientation vector. With neither, only the springs along and about the line of the grids have a meaning. */
    private double[][] axes(Card card, int first, double[] span, double[] stiffness) {
        if (!card.field(7).isEmpty()) {
            return grids.axes(card, 7, first);
        }
        if (Matrices.peak(span) == 0) {
            throw card.error("has no length, so it needs a coordinate system. Give one in field 9.");
        }
        double[] towardsY = grids.orientation(card, first, false);
        if (Matrices.peak(towardsY) == 0 && stiffness[1] == stiffness[2] && stiffness[4] == stiffness[5]) {
            towardsY[(Matrices.peakIndex(span) + 1) % 3] = 1;
        }
        return RigidMotion.axes(span, towardsY)
                .orElseThrow(() -> card.error(
                        "has no y axis. Give it an orientation vector across its length, or a coordinate system."));
    }
}
