package org.ukihashi.io.nastran;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.ModeCollector;

/** Grids, coordinate systems and elements in any order, placed in the basic system once all are known. */
public final class GridModel {
    /** Stands for a blank CP or CD field, which takes its value from GRDSET. */
    static final int BLANK = Integer.MIN_VALUE;

    /** The deepest chain of coordinate systems. */
    private static final int MAX_NESTING = 500;

    /** Heap that a grid or an element takes here and in the collector. */
    private static final int ENTRY_BYTES = 400;

    record Grid(int inputSystem, double first, double second, double third, int outputSystem) {}

    /** A CORD2 card's three points in its reference system, or a CORD1 card's three grids. */
    private record Definition(char kind, int reference, double[] points, int[] grids) {}

    private final Path file;
    private final Map<Integer, Grid> grids = new LinkedHashMap<>();
    private final Map<Integer, Definition> definitions = new HashMap<>();
    private final Map<Integer, CoordinateSystem> systems = new HashMap<>(Map.of(0, CoordinateSystem.BASIC));
    private final Map<Integer, int[]> elements = new LinkedHashMap<>();
    private final MassCards masses = new MassCards();
    private int defaultInput;
    private int defaultOutput;

    public GridModel(Path file) {
        this.file = file;
    }

    /** Tells the collector that shapes are in each grid's output system, which NASTRAN calls global. */
    static void declareAxes(ModeCollector into) {
        into.setAxes(ModeCollector.Axes.NODAL, "the run's bulk data (.bdf)");
    }

    void addGrid(int id, Grid grid) {
        checkRoom();
        if (!grids.computeIfAbsent(id, key -> grid).equals(grid)) {
            throw error("GRID " + id + " is defined twice, differently. Give each node its own number.");
        }
    }

    void addElement(int id, int[] nodes) {
        checkRoom();
        elements.put(id, nodes);
    }

    void addSystem(int id, char kind, int reference, double[] points) {
        definitions.put(id, new Definition(kind, reference, points, new int[0]));
    }

    void addSystem(int id, char kind, int[] threeGrids) {
        definitions.put(id, new Definition(kind, 0, new double[0], threeGrids));
    }

    void addMass(String card, IntToDoubleFunction fields) {
        checkRoom();
        masses.add(card, fields);
    }

    void setDefaults(int inputSystem, int outputSystem) {
        defaultInput = inputSystem;
        defaultOutput = outputSystem;
    }

    boolean hasGrid(int id) {
        return grids.containsKey(id);
    }

    /** Hands over everything, or nothing if a coordinate system is at fault. Elements on unknown nodes are left out. */
    void copyTo(ModeCollector into) {
        grids.forEach((id, grid) -> {
            position(id, 0);
            system(output(grid), "GRID " + id, 0);
        });
        grids.forEach((id, grid) -> {
            Vector3D position = position(id, 0);
            into.putNode(id, position.toArray());
            if (output(grid) != 0) {
                into.putOutputAxes(id, system(output(grid), "", 0).axesAt(position));
            }
        });
        masses.copyTo(into, id -> hasGrid(id) ? Optional.of(position(id, 0)) : Optional.empty());
        elements.forEach((id, nodes) -> {
            if (Arrays.stream(nodes).allMatch(this::hasGrid)) {
                into.putElement(id, nodes);
            }
        });
    }

    /** The grid's output system; -1 marks a fluid grid, which has none. */
    private int output(Grid grid) {
        return Math.max(0, grid.outputSystem() == BLANK ? defaultOutput : grid.outputSystem());
    }

    /** A grid's place in the basic system. */
    public double[] position(int id) {
        return position(id, 0).toArray();
    }

    /** The unit vectors of a grid's output system, in which its components are numbered, as rows in the basic system. */
    public double[][] outputAxes(int id) {
        return axes(output(Objects.requireNonNull(grids.get(id))), id, "GRID " + id);
    }

    /** The unit vectors of a coordinate system at a grid, as rows in the basic system. The user is named if the system is missing. */
    public double[][] axes(int system, int grid, String user) {
        return system(system, user, 0).axesAt(position(grid, 0));
    }

    private Vector3D position(int id, int depth) {
        if (!hasGrid(id)) {
            throw error("a CORD1 card refers to GRID " + id + ", which is not defined. Add it.");
        }
        Grid grid = Objects.requireNonNull(grids.get(id));
        return system(grid.inputSystem() == BLANK ? defaultInput : grid.inputSystem(), "GRID " + id, depth)
                .toBasic(grid.first(), grid.second(), grid.third());
    }

    private CoordinateSystem system(int id, String user, int depth) {
        if (systems.containsKey(id)) {
            return Objects.requireNonNull(systems.get(id));
        }
        if (!definitions.containsKey(id)) {
            throw error(user + " refers to coordinate system " + id + ", which is not defined. Add its CORD card.");
        }
        if (depth > MAX_NESTING) {
            throw error("coordinate system " + id + " is defined in terms of itself, or through more than "
                    + MAX_NESTING + " others. Break the circle.");
        }
        Definition definition = Objects.requireNonNull(definitions.get(id));
        double[] p = definition.points();
        IntFunction<Vector3D> point = k -> p.length == 0
                ? position(definition.grids()[k], depth + 1)
                : system(definition.reference(), "coordinate system " + id, depth + 1)
                        .toBasic(p[3 * k], p[3 * k + 1], p[3 * k + 2]);
        CoordinateSystem system = CoordinateSystem.through(
                        definition.kind(), point.apply(0), point.apply(1), point.apply(2))
                .orElseThrow(() ->
                        error("the three points of coordinate system " + id + " lie on one line. Correct its card."));
        systems.put(id, system);
        return system;
    }

    private void checkRoom() {
        long limit = Runtime.getRuntime().maxMemory() / 2 / ENTRY_BYTES;
        if (grids.size() + elements.size() + masses.size() >= limit) {
            throw error("there are more than " + limit
                    + " grids and elements, which is all that the memory holds. Allow more with JAVA_OPTS=-Xmx8g.");
        }
    }

    private InputException error(String message) {
        return new InputException(file + ": " + message);
    }
}
