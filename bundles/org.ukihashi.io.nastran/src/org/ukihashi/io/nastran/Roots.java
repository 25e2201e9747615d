package org.ukihashi.io.nastran;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.StoredMode;

/** The eigenvalue tables of a run, from which each vector takes its eigenvalue and generalised mass. */
final class Roots {
    /** NASTRAN-95 prints only six digits above a vector. */
    private static final double PRINTED = 1e-5;

    private record Root(double eigenvalue, double mass) {}

    private final ModeCollector into;
    private final Path file;
    private final Deque<TreeMap<Integer, Root>> tables = new ArrayDeque<>();

    /** Modes that no table lists; their mass is NaN. */
    private final TreeMap<Integer, Root> unlisted = new TreeMap<>();

    private final Map<Integer, Integer> renumbered = new HashMap<>();
    private int highestSubcase;
    private int rows;

    Roots(Path file, ModeCollector into) {
        this.file = file;
        this.into = into;
    }

    /** Adds a row. A mode number that does not rise starts a new table. */
    void add(int mode, double eigenvalue, double mass) {
        if (++rows > ModeCollector.MAX_MODES) {
            throw new InputException(
                    file + ": there are more than " + ModeCollector.MAX_MODES + " eigenvalues. Extract fewer.");
        }
        if (tables.isEmpty() || mode <= tables.getFirst().lastKey()) {
            tables.push(new TreeMap<>());
        }
        tables.getFirst().put(mode, new Root(eigenvalue, mass));
    }

    /** How many rows the latest table has. */
    int count() {
        return tables.isEmpty() ? 0 : tables.getFirst().size();
    }

    /**
     * The mode that a block of results belongs to, paired with the latest table that has its eigenvalue.
     *
     * @param eigenvalue as the block gives it, perhaps without its sign; NaN if it does not
     */
    StoredMode mode(int subcase, int number, double eigenvalue) {
        Root root = tables.stream()
                .filter(table -> table.containsKey(number))
                .map(table -> Objects.requireNonNull(table.get(number)))
                .filter(row -> agree(row.eigenvalue(), eigenvalue))
                .findFirst()
                .orElseGet(() -> new Root(eigenvalue, Double.NaN));
        highestSubcase = Math.max(highestSubcase, subcase);
        StoredMode mode = into.mode(renumbered.getOrDefault(subcase, subcase), number);
        if (!agree(mode.eigenvalue(), root.eigenvalue())) {
            renumbered.put(subcase, ++highestSubcase);
            into.warn(file + ": subcase " + subcase
                    + " is solved more than once. A later solution is offered as subcase " + highestSubcase + ".");
            mode = into.mode(highestSubcase, number);
        }
        if (!Double.isNaN(root.eigenvalue())) {
            mode.setEigenvalue(root.eigenvalue());
        }
        if (Double.isNaN(root.mass())) {
            unlisted.put(number, root);
        } else {
            mode.setGeneralisedMass(root.mass());
        }
        return mode;
    }

    /** The first mode after the given one with this eigenvalue: repeated roots are told apart only by their order. */
    OptionalInt next(int after, double eigenvalue) {
        return Stream.concat(tables.stream(), Stream.of(unlisted))
                .flatMap(table -> table.tailMap(after, false).entrySet().stream())
                .filter(row -> agree(row.getValue().eigenvalue(), eigenvalue))
                .mapToInt(row -> row.getKey())
                .findFirst();
    }

    /** Offers the latest table's frequencies, for a file that has no vectors. */
    void listWithoutShapes() {
        if (!tables.isEmpty() && highestSubcase == 0) {
            tables.getFirst().forEach((number, root) -> mode(1, number, root.eigenvalue()));
        }
    }

    private static boolean agree(double first, double second) {
        return !(Math.abs(Math.abs(first) - Math.abs(second)) > PRINTED * Math.abs(first));
    }
}
