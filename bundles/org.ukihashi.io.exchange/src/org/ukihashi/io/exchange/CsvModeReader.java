package org.ukihashi.io.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.SectionForces;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.ModeReader;
import org.ukihashi.io.StoredMode;
import org.ukihashi.io.text.CsvTable;

/**
 * Reads modes from the tables modes, mode_shapes, mode_forces, nodes and elements, in global axes. The first two bring
 * all the others; mode_forces and nodes can also serve alone as a file of forces or of geometry.
 */
public final class CsvModeReader implements ModeReader {
    private static final String[] SHAPE = {"mode", "node", "ux", "uy", "uz"};
    private static final String[] FORCES = {"mode", "element", "N", "Qy", "Qz", "Mx", "My", "Mz"};
    private static final String[] ELEMENTS = {"element", "node1", "node2"};

    @Override
    public boolean accepts(FileStart start) {
        return !content(start.text()).isEmpty();
    }

    @Override
    public void read(Path file, ModeCollector into, Progress progress) {
        String content = content(FileStart.of(file).text());
        var set = new TableSet(file, content);
        BiConsumer<String, Consumer<Path>> read =
                (word, action) -> set.find(word).ifPresent(path -> {
                    into.addSource(path);
                    action.accept(path);
                });
        boolean whole = content.equals("modes") || content.equals("mode_shapes");
        if (whole) {
            read.accept("modes", path -> frequencies(CsvTable.read(path, "mode"), into));
            read.accept("mode_shapes", path -> shapes(CsvTable.read(path, SHAPE), into));
        }
        progress.reached(0.5);
        if (content.startsWith("mode")) {
            read.accept("mode_forces", path -> forces(CsvTable.read(path, FORCES), into));
        }
        if (!content.equals("mode_forces")) {
            read.accept("nodes", path -> nodes(CsvTable.read(path, "node"), into));
            read.accept("elements", path -> elements(CsvTable.read(path, ELEMENTS), into));
        }
        into.ifNoShapes(
                "there are no shapes. Name modes.csv, with mode_shapes.csv (mode, node, ux, uy, uz, rx, ry, rz) beside it.");
    }

    private static String content(String text) {
        if (CsvTable.hasHeader(text, SHAPE)) {
            return "mode_shapes";
        }
        if (CsvTable.hasHeader(text, "mode", "omega_rad_s") || CsvTable.hasHeader(text, "mode", "frequency_hz")) {
            return "modes";
        }
        if (CsvTable.hasHeader(text, "node", "x_m", "y_m", "z_m") || CsvTable.hasHeader(text, "node", "x", "y", "z")) {
            return "nodes";
        }
        return CsvTable.hasHeader(text, FORCES) ? "mode_forces" : CsvTable.hasHeader(text, ELEMENTS) ? "elements" : "";
    }

    private static void frequencies(CsvTable table, ModeCollector into) {
        int[] numbers = table.integers("mode");
        for (int row = 0; row < numbers.length; row++) {
            StoredMode mode = into.mode(1, numbers[row]);
            if (numbers[row] < 1 || !Double.isNaN(mode.eigenvalue())) {
                throw table.error(
                        row, "mode " + numbers[row] + " is below 1 or occurs twice. Number the modes from 1.");
            }
            mode.setFrequency(
                    table.has("frequency_hz")
                            ? table.number(row, "frequency_hz")
                            : table.number(row, "omega_rad_s") / (2 * Math.PI));
            if (table.has("modal_mass")) {
                mode.setGeneralisedMass(table.number(row, "modal_mass"));
            }
        }
    }

    private static void shapes(CsvTable table, ModeCollector into) {
        int[] modes = table.integers("mode");
        int[] nodes = table.integers("node");
        boolean rotates = table.has("rx") || table.has("ry") || table.has("rz");
        if (!rotates) {
            into.warn("The table of shapes has no columns rx, ry and rz. Rotations are taken as zero.");
        }
        List<String> columns = Arrays.stream(Dof.values())
                .limit(rotates ? Dof.COUNT : 3)
                .map(Dof::label)
                .toList();
        for (int row = 0; row < modes.length; row++) {
            if (into.mode(1, modes[row]).offerNode(nodes[row])) {
                into.mode(1, modes[row]).putShape(nodes[row], Arrays.copyOf(cells(table, row, columns), Dof.COUNT));
            }
        }
    }

    private static void forces(CsvTable table, ModeCollector into) {
        int[] modes = table.integers("mode");
        int[] elements = table.integers("element");
        for (int row = 0; row < modes.length; row++) {
            into.mode(1, modes[row])
                    .putForces(
                            elements[row],
                            table.has("station") ? table.number(row, "station") : 0.5,
                            cells(table, row, SectionForces.COMPONENTS));
        }
    }

    private static void nodes(CsvTable table, ModeCollector into) {
        int[] nodes = table.integers("node");
        for (int row = 0; row < nodes.length; row++) {
            into.putNode(
                    nodes[row],
                    cells(table, row, table.has("x") ? List.of("x", "y", "z") : List.of("x_m", "y_m", "z_m")));
        }
    }

    private static void elements(CsvTable table, ModeCollector into) {
        int[][] columns = Arrays.stream(ELEMENTS).map(table::integers).toArray(int[][]::new);
        for (int row = 0; row < table.rowCount(); row++) {
            into.putElement(columns[0][row], columns[1][row], columns[2][row]);
        }
    }

    private static double[] cells(CsvTable table, int row, List<String> columns) {
        return columns.stream().mapToDouble(column -> table.number(row, column)).toArray();
    }
}
