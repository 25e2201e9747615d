package org.ukihashi.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Which part of a modal result to read, and from which further files. Immutable. */
public final class ModeOptions {
    /** Every mode and node of the first subcase, from one file. */
    public static final ModeOptions DEFAULT = new ModeOptions(
            Optional.empty(), Optional.empty(), OptionalInt.empty(), Optional.empty(), Optional.empty(), true);

    private final Optional<Path> geometry;
    private final Optional<Path> forces;
    private final OptionalInt subcase;
    private final Optional<Set<Integer>> modes;
    private final Optional<Set<Integer>> nodes;
    private final boolean joinsParts;

    private ModeOptions(
            Optional<Path> geometry,
            Optional<Path> forces,
            OptionalInt subcase,
            Optional<Set<Integer>> modes,
            Optional<Set<Integer>> nodes,
            boolean joinsParts) {
        this.geometry = geometry;
        this.forces = forces;
        this.subcase = subcase;
        this.modes = modes;
        this.nodes = nodes;
        this.joinsParts = joinsParts;
    }

    /** Takes node positions, output axes and elements from this file, such as the bulk data behind an F06. */
    public ModeOptions withGeometry(Path file) {
        return new ModeOptions(Optional.of(file), forces, subcase, modes, nodes, joinsParts);
    }

    /** Takes the modal beam forces from this file, which must come from the same run as the shapes. */
    public ModeOptions withForces(Path file) {
        return new ModeOptions(geometry, Optional.of(file), subcase, modes, nodes, joinsParts);
    }

    /** Reads this subcase; the load step in an ANSYS listing, the step in CalculiX. */
    public ModeOptions withSubcase(int number) {
        return new ModeOptions(geometry, forces, OptionalInt.of(number), modes, nodes, joinsParts);
    }

    /** Reads only the modes with these numbers, which must all be in the file. */
    public ModeOptions withModes(Set<Integer> numbers) {
        return new ModeOptions(geometry, forces, subcase, Optional.of(Set.copyOf(numbers)), nodes, joinsParts);
    }

    /** Keeps the shapes of only these nodes. Those that the file lacks are left out. The geometry stays whole. */
    public ModeOptions withNodes(Set<Integer> numbers) {
        return new ModeOptions(geometry, forces, subcase, modes, Optional.of(Set.copyOf(numbers)), joinsParts);
    }

    /** Reads only the named part of a distributed run, and not the other parts that lie beside it. */
    public ModeOptions withoutOtherParts() {
        return new ModeOptions(geometry, forces, subcase, modes, nodes, false);
    }

    boolean joinsParts() {
        return joinsParts;
    }

    Optional<Path> geometry() {
        return geometry;
    }

    Optional<Path> forces() {
        return forces;
    }

    OptionalInt subcase() {
        return subcase;
    }

    Optional<Set<Integer>> modes() {
        return modes;
    }

    Optional<Set<Integer>> nodes() {
        return nodes;
    }
}
