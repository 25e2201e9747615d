package org.ukihashi.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Which part of a modal result to read, and from which further files. Immutable. */
public final class ModeOptions {
    /** Every mode and node of the first subcase, from one file. */
    public static final ModeOptions DEFAULT = new ModeOptions(
            Optional.empty(), Optional.empty(), OptionalInt.empty(), Optional.empty(), Optional.empty());

    private final Optional<Path> geometry;
    private final Optional<Path> forces;
    private final OptionalInt subcase;
    private final Optional<Set<Integer>> modes;
    private final Optional<Set<Integer>> nodes;

    private ModeOptions(
            Optional<Path> geometry,
            Optional<Path> forces,
            OptionalInt subcase,
            Optional<Set<Integer>> modes,
            Optional<Set<Integer>> nodes) {
        this.geometry = geometry;
        this.forces = forces;
        this.subcase = subcase;
        this.modes = modes;
        this.nodes = nodes;
    }

    /** Takes node positions, output axes and elements from this file, such as the bulk data behind an F06. */
    public ModeOptions withGeometry(Path file) {
        return new ModeOptions(Optional.of(file), forces, subcase, modes, nodes);
    }

    /** Takes the modal beam forces from this file, which must come from the same run as the shapes. */
    public ModeOptions withForces(Path file) {
        return new ModeOptions(geometry, Optional.of(file), subcase, modes, nodes);
    }

    /** Reads this subcase, or load step in ANSYS. */
    public ModeOptions withSubcase(int number) {
        return new ModeOptions(geometry, forces, OptionalInt.of(number), modes, nodes);
    }

    /** Reads only the modes with these numbers, which must all be in the file. */
    public ModeOptions withModes(Set<Integer> numbers) {
        return new ModeOptions(geometry, forces, subcase, Optional.of(Set.copyOf(numbers)), nodes);
    }

    /** Keeps the shapes of only these nodes. Those that the file lacks are left out. The geometry stays whole. */
    public ModeOptions withNodes(Set<Integer> numbers) {
        return new ModeOptions(geometry, forces, subcase, modes, Optional.of(Set.copyOf(numbers)));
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
