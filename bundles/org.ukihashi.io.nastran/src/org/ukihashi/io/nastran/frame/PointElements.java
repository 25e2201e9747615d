package org.ukihashi.io.nastran.frame;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ukihashi.engine.frame.Couplings;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.io.nastran.Card;
import org.ukihashi.io.nastran.MassCards;

/** The concentrated masses of a deck, and its scalar masses and springs, which act on single components of grids. */
record PointElements(Deck deck, Grids grids, DeckUnits units, FrameParts parts) {
    void read() {
        deck.named("CONM2").forEach(this::addBody);
        for (Card card : deck.named("CONM1")) {
            double[][] matrix = new double[Dof.COUNT][Dof.COUNT];
            for (int i = 0; i < Dof.COUNT; i++) {
                for (int j = 0; j <= i; j++) {
                    matrix[i][j] = card.real(3 + i * (i + 1) / 2 + j);
                    matrix[j][i] = matrix[i][j];
                }
            }
            addMass(card, matrix, grids.axes(card, 2, grids.at(card, 1)));
        }
        Map<Integer, Double> stiffnesses = scalarProperties("PELAS", 4);
        for (Card card : deck.named("CELAS1", "CELAS2")) {
            parts.springs.add(scalar(card, value(card, "PELAS", stiffnesses)));
        }
        Map<Integer, Double> masses = scalarProperties("PMASS", 2);
        for (Card card : deck.named("CMASS1", "CMASS2")) {
            Frame.Spring mass = scalar(card, value(card, "PMASS", masses) * units.weightToMass());
            if (mass.nodes().length == 1) {
                parts.addMass(mass.nodes()[0], mass.stiffness());
            } else {
                parts.couplingMasses.add(new Couplings.Mass(mass.nodes(), mass.stiffness()));
            }
        }
    }

    /** A CONM2, whose system -1 means that it gives its centre's place in the basic system instead of an offset. */
    private void addBody(Card card) {
        double[] fields = IntStream.range(0, 14).mapToDouble(card::real).toArray();
        int grid = grids.at(card, 1);
        boolean placed = fields[2] == -1;
        if (placed) {
            IntStream.range(0, 3)
                    .forEach(i -> fields[4 + i] -= grids.positions().get(grid)[i] / units.metres());
        }
        if (fields[3] < 0) {
            deck.warn("has a negative mass on CONM2 " + card.field(0) + " (" + card.place() + "). Check its sign.");
        }
        addMass(card, MassCards.matrix(fields), placed ? Matrices.identity(3) : grids.axes(card, 2, grid));
    }

    private void addMass(Card card, double[][] matrix, double[][] axes) {
        double[][] basic = new double[Dof.COUNT][Dof.COUNT];
        Matrices.addProjection(basic, matrix, RigidMotion.toAxes(axes, 2));
        for (int i = 0; i < Dof.COUNT; i++) {
            for (int j = 0; j < Dof.COUNT; j++) {
                basic[i][j] *= units.mass(i, j);
            }
        }
        parts.addMass(grids.at(card, 1), basic);
    }

    /** The values by number on cards that hold several properties, each of which takes the given number of fields. */
    private Map<Integer, Double> scalarProperties(String name, int width) {
        Map<Integer, Double> values = new HashMap<>();
        for (Card card : deck.named(name)) {
            for (int field = 0; field < card.size(); field += width) {
                if (!card.field(field).isEmpty()) {
                    values.put(card.id(field), card.real(field + 1));
                }
            }
        }
        return values;
    }

    private static double value(Card card, String property, Map<Integer, Double> values) {
        return card.name().endsWith("2")
                ? card.real(1)
                : Optional.ofNullable(values.get(card.integer(1, card.id(0))))
                        .orElseThrow(() -> card.error(1, "the number of a " + property));
    }

    /** The matrix of a value that acts on the difference of two components, or on one alone if the other end is the ground. */
    private Frame.Spring scalar(Card card, double value) {
        int[] ends =
                IntStream.of(2, 4).filter(field -> card.integer(field, 0) != 0).toArray();
        if (ends.length == 0) {
            throw card.error(2, "the number of a GRID");
        }
        double[] weights = new double[0];
        for (int field : ends) {
            Set<Dof> component = card.components(field + 1);
            if (component.size() != 1) {
                throw card.error(field + 1, "one component from 1 to 6, since scalar points are not honoured");
            }
            weights = Matrices.joined(
                    weights,
                    Matrices.scaled(
                            field == 2 ? 1 : -1,
                            grids.component(
                                    grids.at(card, field), component.iterator().next())));
        }
        double[][] matrix = new double[weights.length][weights.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = weights[i] * weights[j] * value * units.stiffness(i, j) + 0.0;
            }
        }
        return new Frame.Spring(
                Arrays.stream(ends).map(field -> grids.at(card, field)).toArray(), matrix);
    }
}
