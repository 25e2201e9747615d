package org.ukihashi.io.exchange.wawi;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.ModeReader;
import org.ukihashi.io.StoredMode;
import org.ukihashi.io.support.Companions;

/**
 * Reads wawi's modal.json, in SI units, with the nodes and elements of the element.json beside it. The shapes have a column
 * for each mode and six rows for each node, in the order of the nodes in element.json.
 */
public final class WawiReader implements ModeReader {
    /** A comment before the first brace is no JSON, but the parser is let to say so. */
    private static final Pattern OPENING = Pattern.compile("[^{]{0,500}+\\{");

    private static final Pattern KEYS = Pattern.compile("\"phi\"\\s*+:\\s*+\\{|\"(node|element)_matrix\"\\s*+:");

    @Override
    public boolean accepts(FileStart start) {
        return OPENING.matcher(start.text()).lookingAt()
                && KEYS.matcher(start.text()).find();
    }

    @Override
    public void read(Path file, ModeCollector into, Progress progress) {
        var modal = new WawiFile(file);
        into.stateUnits(1, 1);
        if (!modal.has("full") && modal.has("node_matrix")) {
            readGeometry(modal, into);
            into.ifNoShapes("the file holds only nodes and elements. Name wawi's modal.json.");
            return;
        }
        if (modal.rows("full").isEmpty()) {
            throw modal.error("'phi' has no entry 'full'. Export the shapes of all nodes under that key.");
        }
        if (modal.isLocal()) {
            throw modal.error("'local' is true, so the shapes are not in global axes. Export them in global axes.");
        }
        Path elements = Companions.beside(file, "element.json")
                .orElseThrow(() -> modal.error(
                        "there is no element.json beside it, which says whose shapes these are. Put it there."));
        into.addSource(elements);
        int[] nodes = readGeometry(new WawiFile(elements), into);
        List<double[]> shapes = modal.rows("full");
        int count = shapes.get(0).length;
        if (shapes.size() != 6 * nodes.length || shapes.stream().anyMatch(row -> row.length != count)) {
            throw modal.error("'phi' must have " + 6 * nodes.length + " rows of equal length, six for each node of "
                    + elements + ", and it has " + shapes.size() + " rows. Export both files again.");
        }
        for (int column = 0; column < count; column++) {
            StoredMode mode = into.mode(1, column + 1);
            setMassAndStiffness(modal, mode, count);
            for (int n = 0; n < nodes.length; n++) {
                if (mode.offerNode(nodes[n])) {
                    mode.putShape(
                            nodes[n],
                            shapes.subList(6 * n, 6 * n + 6).stream()
                                    .mapToDouble(row -> row[mode.number() - 1])
                                    .toArray());
                }
            }
            progress.reached((column + 1.0) / count);
        }
        if (Arrays.stream(modal.list("xi0")).anyMatch(ratio -> ratio != 0)) {
            into.warn(file + ": its damping ratios (xi0) are not read. Give the damping in the model.");
        }
        if (Arrays.stream(modal.list("m_min"))
                .anyMatch(least -> Arrays.stream(modal.list("m")).anyMatch(mass -> mass <= least))) {
            into.warn(
                    file
                            + ": wawi leaves out the modes whose mass is under m_min, and here all are read. Choose modes with 'use'.");
        }
    }

    /** Any two of modal mass, modal stiffness and natural frequency in rad/s give the third. */
    private static void setMassAndStiffness(WawiFile modal, StoredMode mode, int count) {
        if (Stream.of("m", "k", "omega_n").filter(modal::has).count() < 2) {
            throw modal.error("it needs two of 'm', 'k' and 'omega_n'. Export it again.");
        }
        ToDoubleFunction<String> value = key -> {
            double[] list = modal.list(key);
            if (list.length != count && !(list.length == 1 && key.equals("m"))) {
                throw modal.error(
                        "'" + key + "' has " + list.length + " values for " + count + " modes. Export it again.");
            }
            return list[Math.min(mode.number(), list.length) - 1];
        };
        double eigenvalue = modal.has("m") && modal.has("k")
                ? value.applyAsDouble("k") / value.applyAsDouble("m")
                : Math.pow(value.applyAsDouble("omega_n"), 2);
        double mass = modal.has("m") ? value.applyAsDouble("m") : value.applyAsDouble("k") / eigenvalue;
        if (!(mass > 0)) {
            throw modal.error(
                    "mode " + mode.number() + " has the modal mass " + Text.number(mass) + ". It must be positive.");
        }
        mode.setGeneralisedMass(mass);
        mode.setEigenvalue(eigenvalue);
    }

    /** Returns the nodes' labels in the file's order. */
    private static int[] readGeometry(WawiFile file, ModeCollector into) {
        Set<Integer> labels = new LinkedHashSet<>();
        for (double[] row : file.rows("node_matrix")) {
            if (row.length != 4 || row[0] != (int) row[0] || !labels.add((int) row[0])) {
                throw file.error(
                        "each row of 'node_matrix' must be a label of its own and x, y, z. Correct the row after "
                                + labels.size() + " nodes.");
            }
            into.putNode((int) row[0], Arrays.copyOfRange(row, 1, 4));
        }
        int number = 0;
        for (double[] row : file.rows("element_matrix")) {
            number++;
            if (row.length < 3 || !labels.contains((int) row[1]) || !labels.contains((int) row[2])) {
                throw file.error("row " + number
                        + " of 'element_matrix' must be a label and two nodes of 'node_matrix'. Correct it.");
            }
            into.putElement((int) row[0], (int) row[1], (int) row[2]);
        }
        return labels.stream().mapToInt(Integer::intValue).toArray();
    }
}
