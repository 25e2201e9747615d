package org.ukihashi.io.hydro;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.ImportedMesh;
import org.ukihashi.io.text.Lines;

/** The nodes and panels of a mesh as they are read. */
final class PanelList {
    /** The most panels, and the most nodes, in a mesh. */
    static final int MAX_COUNT = 1_000_000;

    private final Path file;
    private final Map<Integer, double[]> nodes = new HashMap<>();
    private final List<double[][]> panels = new ArrayList<>();

    PanelList(Path file) {
        this.file = file;
    }

    /** Adds a node from a row of its number, x, y and z. */
    void addNode(double[] row, Lines lines) {
        checkRoom(nodes.size());
        nodes.put(lines.integer(row[0]), Arrays.copyOfRange(row, 1, 4));
    }

    /** Adds a panel on three or four nodes. */
    void addPanel(double[] corners, Lines lines) {
        for (double corner : corners) {
            if (!nodes.containsKey(lines.integer(corner))) {
                throw lines.error("the panel has node " + (int) corner + ", which is not defined. Correct the mesh.");
            }
        }
        addPanel(Arrays.stream(corners)
                .flatMap(corner -> Arrays.stream(nodes.get((int) corner)))
                .toArray());
    }

    /** Adds a panel from x, y and z of three or four vertices in turn. */
    void addPanel(double[] coordinates) {
        checkRoom(panels.size());
        if (!Arrays.stream(coordinates).allMatch(Double::isFinite)) {
            throw new InputException(file + ": panel " + (panels.size() + 1)
                    + " has a vertex that is not a finite number. Export the mesh again.");
        }
        panels.add(IntStream.range(0, 4)
                .map(k -> Math.min(3 * k, coordinates.length - 3))
                .mapToObj(at -> Arrays.copyOfRange(coordinates, at, at + 3))
                .toArray(double[][]::new));
    }

    ImportedMesh mesh(boolean mirroredInX, boolean mirroredInY) {
        if (panels.isEmpty()) {
            throw new InputException(file + ": the mesh has no panels. Export it again.");
        }
        return new ImportedMesh(List.copyOf(panels), mirroredInX, mirroredInY);
    }

    private void checkRoom(int count) {
        if (count >= MAX_COUNT) {
            throw new InputException(
                    file + ": the mesh has more than " + MAX_COUNT + " panels or nodes. Use a coarser one.");
        }
    }
}
