package org.ukihashi.io.nastran.frame;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.io.nastran.Card;
import org.ukihashi.io.text.Numbers;

/** The bars, beams and rods of a deck. An offset end becomes a node of its own, on a rigid link from its grid. */
record LineElements(Deck deck, Grids grids, Properties properties, FrameParts parts) {
    /** A rod takes no bending moment at either end. */
    private static final Set<Integer> HINGED = Set.of(4, 5, 10, 11);

    void read() {
        for (String name : List.of("CBAR", "CBEAM")) {
            Optional<Card> defaults =
                    deck.named(name.substring(1) + "OR").stream().findFirst();
            deck.named(name).forEach(card -> addBeam(card, defaults.orElse(card)));
        }
        deck.named("CROD").forEach(card -> addRod(card, 2, deck.referred(card, 1, card.id(0), "PROD")));
        deck.named("CTUBE").forEach(card -> addRod(card, 2, deck.referred(card, 1, card.id(0), "PTUBE")));
        deck.named("CONROD").forEach(card -> addRod(card, 1, card));
    }

    private void addRod(Card card, int firstField, Card property) {
        int first = grids.at(card, firstField);
        int second = grids.at(card, firstField + 1);
        double[] span = grids.span(first, second);
        if (Matrices.peak(span) == 0) {
            throw card.error("has no length. Check its grids.");
        }
        // A rod has no y axis of its own, so it gets the one that a model's beam has by default.
        double[] towardsY = Math.hypot(span[0], span[1]) <= 1e-6 * Math.abs(span[2])
                ? new double[] {0, 1, 0}
                : new double[] {-span[1], span[0], 0};
        parts.beams.add(new Frame.Beam(
                card.id(0),
                new double[] {0, 1},
                first,
                second,
                properties.of(property).mean(),
                towardsY,
                HINGED,
                0,
                Frame.Formulation.ROD,
                List.of()));
    }

    /** A CBAR or CBEAM, which takes a blank property, orientation or OFFT from the BAROR or BEAMOR card. */
    private void addBeam(Card card, Card defaults) {
        IntFunction<Card> source = field -> card.field(field).isEmpty() ? defaults : card;
        Properties.Profile profile =
                properties.of(deck.referred(source.apply(1), 1, card.id(0), "PBAR", "PBARL", "PBEAM", "PBEAML"));
        int[] ends = {grids.at(card, 2), grids.at(card, 3)};
        String systems = systems(source.apply(7));
        boolean oriented =
                IntStream.of(4, 5, 6).anyMatch(field -> !card.field(field).isEmpty());
        double[] towardsY = grids.orientation(oriented ? card : defaults, ends[0], systems.charAt(0) == 'B');
        double[] span = grids.span(ends[0], ends[1]);
        Set<Integer> released = new TreeSet<>();
        int[] nodes = new int[2];
        double[][] arms = new double[2][];
        for (int end = 0; end < 2; end++) {
            for (Dof dof : card.components(8 + end)) {
                released.add(Dof.COUNT * end + dof.ordinal());
            }
            double[] given = IntStream.range(10 + 3 * end, 13 + 3 * end)
                    .mapToDouble(field -> card.real(field) * properties.metres())
                    .toArray();
            arms[end] = Matrices.times(
                    given, systems.charAt(1 + end) == 'G' ? grids.outputAxes(ends[end]) : axes(card, span, towardsY));
            nodes[end] = parts.offset(card, ends[end], arms[end]);
        }
        axes(card, Matrices.plus(Matrices.plus(span, 1, arms[1]), -1, arms[0]), towardsY);
        parts.beams.add(new Frame.Beam(
                card.id(0),
                new double[] {0, 1},
                nodes[0],
                nodes[1],
                profile.mean(),
                towardsY,
                released,
                0,
                Frame.Formulation.NASTRAN_BEAM,
                profile.taper()));
    }

    private static double[][] axes(Card card, double[] span, double[] towardsY) {
        return RigidMotion.axes(span, towardsY)
                .orElseThrow(() -> card.error(
                        Matrices.peak(span) == 0
                                ? "has no length. Check its grids."
                                : "has no orientation vector, or lies along it. Give it one across its length."));
    }

    /**
     * The three letters of OFFT, for the orientation vector and the two offsets: G for the grid's output system, B for the basic one, and
     * O for the axes of the element without its offsets. A number in this field is for p-elements only.
     */
    private static String systems(Card card) {
        if (card.field(7).isEmpty() || Numbers.isNumber(card.field(7))) {
            return "GGG";
        }
        if (!card.word(7).matches("[GB][GOE][GOE]")) {
            throw card.error(7, "blank, or three letters such as GGG or BOO");
        }
        return card.word(7);
    }
}
