package org.ukihashi.io.nastran.frame;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.frame.Couplings;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.nastran.Card;
import org.ukihashi.io.nastran.CaseControl;

/** The supports of a deck: those on GRID and GRDSET cards, and the SPC sets that the case control selects. */
record Supports(Deck deck, Grids grids, FrameParts parts) {
    void read() {
        Optional<Card> defaults = deck.named("GRDSET").stream().findFirst();
        for (Card grid : deck.named("GRID")) {
            hold(grid.id(0), (grid.field(6).isEmpty() ? defaults.orElse(grid) : grid).components(6));
        }
        Set<Integer> sets = constraintSets();
        if (sets.isEmpty() && !deck.named("SPC", "SPC1").isEmpty()) {
            deck.warn(
                    "has SPC cards, but its case control selects none, so they do not hold the frame. Add SPC = with their set's number if they should.");
        }
        // Component 0 is that of a scalar point, which no honoured element can use.
        for (Card card : named("SPC", sets)) {
            for (int first = 1; first <= 4 && !card.field(first).isEmpty(); first += 3) {
                if (!card.components(first + 1).isEmpty()) {
                    hold(grids.at(card, first), card.components(first + 1));
                }
            }
        }
        for (Card card : named("SPC1", sets)) {
            if (!card.components(1).isEmpty()) {
                grids.listed(card, 2, card.size()).forEach(node -> hold(node, card.components(1)));
            }
        }
    }

    private List<Card> named(String name, Set<Integer> sets) {
        return deck.named(name).stream()
                .filter(card -> sets.contains(card.id(0)))
                .toList();
    }

    private void hold(int grid, Set<Dof> components) {
        grids.inBasic(grid, components)
                .ifPresentOrElse(
                        dofs -> parts.hold(grid, dofs),
                        () -> components.forEach(dof -> parts.constraints.add(
                                new Couplings.Constraint(grid, Map.of(grid, grids.component(grid, dof))))));
    }

    /** The sets of constraints that the case control selects. A fragment without one must leave no choice. */
    private Set<Integer> constraintSets() {
        CaseControl control = deck.control();
        Set<Integer> sets = Stream.of("SPC", "SPC1")
                .flatMap(name -> deck.named(name).stream())
                .map(card -> card.id(0))
                .collect(Collectors.toCollection(TreeSet::new));
        Map<Integer, Set<Integer>> choices = new TreeMap<>();
        for (Card union : deck.named("SPCADD")) {
            union.ids(1)
                    .forEach(set -> choices.computeIfAbsent(union.id(0), id -> new TreeSet<>())
                            .add(set));
        }
        if (!control.isPresent()) {
            sets.stream()
                    .filter(set -> choices.values().stream().noneMatch(union -> union.contains(set)))
                    .forEach(set -> choices.putIfAbsent(set, Set.of(set)));
            if (choices.size() > 1) {
                throw new InputException("the bulk data has the constraint sets " + choices.keySet()
                        + ". Select one with SPC = in a case control, or keep only the one that the modes are for.");
            }
            return sets;
        }
        return control.setting("SPC")
                .filter(selected -> selected.number() != 0)
                .map(selected -> {
                    Set<Integer> chosen =
                            choices.getOrDefault((int) selected.number(), Set.of((int) selected.number()));
                    if (!sets.containsAll(chosen)) {
                        throw selected.error("selects the constraint sets " + chosen + ", and the bulk data has " + sets
                                + ". Correct the number.");
                    }
                    return chosen;
                })
                .orElse(Set.of());
    }
}
