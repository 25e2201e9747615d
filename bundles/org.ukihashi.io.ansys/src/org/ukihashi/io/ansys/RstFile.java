package org.ukihashi.io.ansys;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.StoredMode;
import org.ukihashi.io.support.BinaryFile;

/** The headers, geometry and nodal solutions of one result file. */
final class RstFile {
    private static final int RESULT_HEADER = 103;

    /** More values than any header has. */
    private static final int HEADER = 1000;

    /** Stands for a degree of freedom that a node lacks. */
    private static final double UNDEFINED = 0x1p100;

    private final BinaryFile file;
    private final RstRecord header;

    RstFile(BinaryFile file) {
        this.file = file;
        header = new RstRecord(file, RESULT_HEADER, HEADER);
    }

    int analysisType() {
        return header.item(8);
    }

    boolean isComplex() {
        return header.item(33) != 0;
    }

    int sectors() {
        return header.item(21);
    }

    /** The nodes of the whole model, if this is one part of a distributed run; else 0. */
    int wholeModelNodes() {
        return header.item(3) < header.item(49) ? header.item(49) : 0;
    }

    /** The frequency of each set, Hz. */
    double[] frequencies() {
        return Arrays.copyOf(table(header.pointer(12, 42)).atLeast(header.item(9)), header.item(9));
    }

    /** The node of each row of a solution. */
    int[] nodes() {
        return Arrays.stream(table(header.pointer(15, 46)).atLeast(header.item(3)))
                .limit(header.item(3))
                .mapToInt(node -> (int) node)
                .toArray();
    }

    void readGeometry(ModeCollector into) {
        if (header.pointer(16, 47) == 0) {
            return;
        }
        var geometry = new RstRecord(file, header.pointer(16, 47), HEADER);
        long pointer = geometry.pointer(27, 28);
        for (int k = 0; k < geometry.item(4); k++) {
            var node = new RstRecord(file, pointer, HEADER);
            NodeRotation.put(node.atLeast(4), into);
            pointer = node.next;
        }
        if (geometry.item(5) > 0) {
            readElements(geometry, into);
        }
    }

    /** Reads every set, leaving out the nodes that another part has given. */
    void readModes(ModeCollector into, Set<Integer> given, Progress progress) {
        double[] frequencies = frequencies();
        int[] nodes = nodes();
        RstRecord index = table(header.pointer(11, 41));
        for (int set = 1; set <= frequencies.length; set++) {
            long start = index.pointer(set, header.item(4) + set);
            var solution = new RstRecord(file, start, HEADER);
            StoredMode mode = into.mode(1, set);
            mode.setFrequency(frequencies[set - 1]);
            // Item 91 of the real header is the kinetic energy, ω² m / 2, where it is written. A rigid mode has none.
            double[] reals = new RstRecord(file, solution.next, HEADER).values;
            if (reals.length > 90
                    && reals[90] > 1e-20
                    && frequencies[set - 1] > 1e-3
                    && wholeModelNodes() == 0
                    && sectors() <= 1) {
                mode.setGeneralisedMass(2 * reals[90] / mode.eigenvalue());
            }
            if (solution.pointer(105, 106) != 0) {
                readShape(solution, start + solution.pointer(105, 106), nodes, (node, shape) -> {
                    if (!given.contains(node) && mode.offerNode(node)) {
                        mode.putShape(node, shape);
                    }
                });
            }
            progress.reached((double) set / frequencies.length);
        }
    }

    private void readShape(RstRecord solution, long pointer, int[] nodes, BiConsumer<Integer, double[]> action) {
        int dofs = solution.item(20);
        int columns = dofs + solution.item(98);
        if (dofs < 1 || columns < dofs || columns > 100) {
            throw file.damaged(4 * pointer, "a set has " + columns + " values for each node");
        }
        var record = new RstRecord(file, pointer, (long) nodes.length * columns);
        int rows = Math.min(nodes.length, record.values.length / columns);
        double[] places = rows < nodes.length ? table(record.next).atLeast(rows) : new double[0];
        for (int row = 0; row < rows; row++) {
            int place = places.length > 0 ? (int) places[row] - 1 : row;
            if (place < 0 || place >= nodes.length) {
                throw file.damaged(4 * record.next, "a row of a solution belongs to no node");
            }
            double[] shape = new double[Dof.COUNT];
            for (int k = 0; k < dofs; k++) {
                int code = solution.item(21 + k);
                if (code >= 1 && code <= Dof.COUNT && record.values[row * columns + k] != UNDEFINED) {
                    shape[code - 1] = record.values[row * columns + k];
                }
            }
            action.accept(nodes[place], shape);
        }
    }

    private void readElements(RstRecord geometry, ModeCollector into) {
        long types = geometry.pointer(21, 22);
        RstRecord offsets = geometry.item(65) == 0 ? table(types) : table(table(types).next);
        Map<Integer, Integer> corners = new HashMap<>();
        for (double offset : offsets.values) {
            if (offset > 0) {
                var type = new RstRecord(file, types + (long) offset, HEADER);
                corners.put(type.item(1), corners(type.item(2)));
            }
        }
        long start = geometry.pointer(29, 30);
        RstRecord index = table(start);
        index.atLeast(2L * geometry.item(5));
        for (int k = 0; k < geometry.item(5); k++) {
            var element = new RstRecord(file, start + index.pointer(2 * k + 1, 2 * k + 2), HEADER);
            int[] nodes = IntStream.range(0, corners.getOrDefault(element.item(2), 0))
                    .map(n -> element.item(11 + n))
                    .filter(node -> node > 0)
                    .distinct()
                    .toArray();
            if (nodes.length > 1) {
                into.putElement(element.item(9), nodes);
            }
        }
    }

    /** The corner nodes of an element, by its number in ANSYS's library; none for those that are not drawn. */
    private static int corners(int library) {
        return switch (library) {
            case 3, 4, 8, 10, 14, 16, 44, 59, 180, 188, 189, 288, 289 -> 2;
            case 43, 63, 92, 93, 181, 187, 281, 285 -> 4;
            case 45, 95, 185, 186, 190 -> 8;
            default -> 0;
        };
    }

    /** A table of numbers or pointers, which has no more entries than the file has bytes. */
    private RstRecord table(long pointer) {
        return new RstRecord(file, pointer, file.size());
    }
}
