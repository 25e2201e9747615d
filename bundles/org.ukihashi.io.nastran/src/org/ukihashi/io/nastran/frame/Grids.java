package org.ukihashi.io.nastran.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.io.nastran.Card;
import org.ukihashi.io.nastran.GridModel;
import org.ukihashi.io.text.Numbers;

/** A deck's grids in the basic system, in m, with the output systems in which cards number their components. */
final class Grids {
    /** A direction that is within this of an axis lies along it. */
    private static final double ALIGNED = 1e-12;

    private final GridModel model;
    private final Map<Integer, double[]> positions = new TreeMap<>();

    Grids(Deck deck, double metres) {
        model = new GridModel(deck.file());
        CardKinds.COORDINATES.stream()
                .sorted()
                .flatMap(name -> deck.named(name).stream())
                .forEach(card -> card.addTo(model));
        deck.named("GRID")
                .forEach(grid -> positions.put(grid.id(0), Matrices.scaled(metres, model.position(grid.id(0)))));
    }

    Map<Integer, double[]> positions() {
        return positions;
    }

    /** The grid that a field of a card names, which must exist. */
    int at(Card card, int field) {
        return card.grid(card.id(field), positions);
    }

    /** The grids in a range of a card's fields. THRU stands for those that exist between its neighbours. */
    List<Integer> listed(Card card, int from, int to) {
        List<Integer> found = new ArrayList<>();
        int field = from;
        while (field < to) {
            if (card.word(field + 1).equals("THRU")) {
                int first = card.id(field);
                int last = card.id(field + 2);
                positions.keySet().stream()
                        .filter(node -> node >= first && node <= last)
                        .forEach(found::add);
                field += 2;
            } else if (!card.field(field).isEmpty()) {
                found.add(at(card, field));
            }
            field++;
        }
        return found;
    }

    /** The vector from one grid to another, m. */
    double[] span(int from, int to) {
        return Matrices.plus(positions.get(to), -1, positions.get(from));
    }

    /** The unit vectors of a grid's output system, as rows. */
    double[][] outputAxes(int grid) {
        return cleaned(model.outputAxes(grid));
    }

    /** The unit vectors, at a grid, of the coordinate system that a field of a card names. */
    double[][] axes(Card card, int field, int grid) {
        return cleaned(model.axes(card.integer(field, 0), grid, card.name() + " " + card.field(0)));
    }

    private static double[][] cleaned(double[][] axes) {
        return Arrays.stream(axes)
                .map(axis -> Arrays.stream(axis)
                        .map(value -> Math.abs(value) < ALIGNED ? 0 : value)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** One of a grid's components, as weights on its six motions in the basic system. */
    double[] component(int grid, Dof component) {
        return RigidMotion.toAxes(outputAxes(grid), 2)[component.ordinal()];
    }

    /** The basic degrees of freedom that span the same motions as some of a grid's components, if there are such. */
    Optional<Set<Dof>> inBasic(int grid, Set<Dof> components) {
        List<double[]> rows =
                components.stream().map(dof -> component(grid, dof)).toList();
        Set<Dof> touched = Stream.of(Dof.values())
                .filter(dof -> rows.stream().anyMatch(row -> row[dof.ordinal()] != 0))
                .collect(Collectors.toCollection(TreeSet::new));
        return touched.size() == components.size() ? Optional.of(touched) : Optional.empty();
    }

    /**
     * The orientation vector in fields 6 to 8 of a CBAR, CBEAM or CBUSH, in the basic system. A whole number alone names a grid that it points to.
     *
     * @param basic whether its components are in the basic system, or in the output system of the element's first grid
     */
    double[] orientation(Card card, int first, boolean basic) {
        if (Numbers.isDigits(card.field(4))
                && card.field(5).isEmpty()
                && card.field(6).isEmpty()) {
            return span(first, at(card, 4));
        }
        double[] vector = {card.real(4), card.real(5), card.real(6)};
        return basic ? vector : Matrices.times(vector, outputAxes(first));
    }
}
