package org.ukihashi.io.nastran.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.frame.Couplings;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.numerics.Eigenpairs;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.io.nastran.Card;

/** The RBE2, RBAR and RBE3 cards of a deck, as exact constraints. Their components are those of each grid's output system. */
record RigidElements(Deck deck, Grids grids, FrameParts parts) {
    /** In a fit of a rigid motion, an eigenvalue below this share of the largest belongs to a motion that the components cannot tell. */
    private static final double UNDETERMINED = 1e-12;

    /** A component of a grid, and its weight in a fit. */
    private record Component(int grid, Dof dof, double weight) {}

    void read() {
        for (Card card : deck.named("RBE2")) {
            // A real number after the grids is the coefficient of thermal expansion.
            int end = IntStream.range(3, card.size())
                    .filter(field -> card.field(field).contains("."))
                    .findFirst()
                    .orElse(card.size());
            grids.listed(card, 3, end).forEach(follower -> link(card, grids.at(card, 1), follower, card.components(2)));
        }
        deck.named("RBAR").forEach(this::addBar);
        deck.named("RBE3").forEach(this::addAverage);
    }

    private void link(Card card, int leader, int follower, Set<Dof> components) {
        grids.inBasic(follower, components)
                .ifPresentOrElse(
                        dofs -> parts.links.add(new Frame.Link(leader, follower, dofs)),
                        () -> follow(
                                card,
                                follower,
                                components,
                                Stream.of(Dof.values())
                                        .map(dof -> new Component(leader, dof, 1))
                                        .toList()));
    }

    /** Six independent components, at either end, fix the motion of an RBAR. All others follow, unless the card lists those that do. */
    private void addBar(Card card) {
        List<Component> independent = IntStream.of(0, 1)
                .boxed()
                .flatMap(end ->
                        card.components(3 + end).stream().map(dof -> new Component(grids.at(card, 1 + end), dof, 1)))
                .toList();
        if (independent.size() != Dof.COUNT) {
            throw card.error("has " + independent.size() + " independent components. Give it six in fields 5 and 6.");
        }
        boolean listed = !card.components(5).isEmpty() || !card.components(6).isEmpty();
        for (int end = 0; end < 2; end++) {
            Set<Dof> dependent = new TreeSet<>(listed ? card.components(5 + end) : Set.of(Dof.values()));
            dependent.removeAll(card.components(3 + end));
            if (card.components(4 - end).size() == Dof.COUNT) {
                link(card, grids.at(card, 2 - end), grids.at(card, 1 + end), dependent);
            } else {
                follow(card, grids.at(card, 1 + end), dependent, independent);
            }
        }
    }

    /** An RBE3. Its UM list only chooses which components NASTRAN eliminates, and leaves the constraint the same. */
    private void addAverage(Card card) {
        int end = IntStream.range(4, card.size())
                .filter(field -> card.word(field).matches("UM|ALPHA"))
                .findFirst()
                .orElse(card.size());
        int[] starts = IntStream.concat(
                        IntStream.range(4, end)
                                .filter(field ->
                                        field == 4 || !card.field(field).matches("\\d*|(?i)THRU")),
                        IntStream.of(end))
                .toArray();
        List<Component> components = new ArrayList<>();
        for (int group = 0; group + 1 < starts.length; group++) {
            int start = starts[group];
            int field = IntStream.range(start + 1, end)
                    .filter(next -> !card.field(next).isEmpty())
                    .findFirst()
                    .orElse(start + 1);
            if (card.real(start) < 0 || card.field(start).isEmpty()) {
                throw card.error(start, "a weight that is not negative");
            }
            for (int grid : grids.listed(card, field + 1, starts[group + 1])) {
                card.components(field).forEach(dof -> components.add(new Component(grid, dof, card.real(start))));
            }
        }
        follow(card, grids.at(card, 2), card.components(3), components);
    }

    /**
     * Makes components of a grid follow the rigid motion that fits other components best, by weighted least squares. As in NASTRAN, a
     * rotation counts as the translation that it gives at the mean distance of the other grids.
     */
    private void follow(Card card, int follower, Set<Dof> dependent, List<Component> independent) {
        double mean = independent.stream()
                .mapToInt(Component::grid)
                .distinct()
                .mapToDouble(grid -> Matrices.norm(grids.span(follower, grid)))
                .average()
                .orElse(0);
        double reach = mean > 0 ? mean : 1;
        double[][] perScaled = Matrices.diagonal(new double[] {1, 1, 1, 1 / reach, 1 / reach, 1 / reach});
        double[][] normal = new double[Dof.COUNT][Dof.COUNT];
        List<double[]> weighted = new ArrayList<>();
        for (Component component : independent) {
            double[] row = Matrices.times(
                    Matrices.times(
                            grids.component(component.grid(), component.dof()),
                            RigidMotion.shift(grids.span(follower, component.grid()))),
                    perScaled);
            double weight = component.weight() * (component.dof().ordinal() < 3 ? 1 : reach * reach);
            Matrices.addProjection(normal, new double[][] {{weight}}, new double[][] {row});
            weighted.add(Matrices.scaled(weight, row));
        }
        for (Dof dof : dependent) {
            double[] own = grids.component(follower, dof);
            double[] solved = solve(normal, Matrices.times(own, perScaled))
                    .orElseThrow(
                            () -> card.error(
                                    "cannot tell component " + (dof.ordinal() + 1) + " of GRID " + follower
                                            + " from its independent components. Add grids that are not on one line, or add rotations."));
            Map<Integer, double[]> weights = new TreeMap<>(Map.of(follower, Matrices.scaled(-1, own)));
            for (int k = 0; k < independent.size(); k++) {
                Component component = independent.get(k);
                double share = Matrices.dot(solved, weighted.get(k));
                if (Math.abs(share) > UNDETERMINED * Matrices.norm(solved) * Matrices.norm(weighted.get(k))) {
                    weights.merge(
                            component.grid(),
                            Matrices.scaled(share, grids.component(component.grid(), component.dof())),
                            (a, b) -> Matrices.plus(a, 1, b));
                }
            }
            parts.constraints.add(new Couplings.Constraint(follower, weights));
        }
    }

    /** The shortest solution of normal equations that may be singular, or nothing if they have none. */
    private static Optional<double[]> solve(double[][] normal, double[] target) {
        if (!Arrays.stream(normal).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        Eigenpairs pairs = Eigenpairs.of(Matrices.symmetric(normal));
        double[] shares = Matrices.times(pairs.vectors(), target);
        for (int i = 0; i < shares.length; i++) {
            boolean determined = pairs.values()[i] > UNDETERMINED * Matrices.peak(pairs.values());
            if (!determined && Math.abs(shares[i]) > 1e-5 * Matrices.norm(target)) {
                return Optional.empty();
            }
            shares[i] = determined ? shares[i] / pairs.values()[i] : 0;
        }
        return Optional.of(Matrices.times(shares, pairs.vectors()));
    }
}
