package org.ukihashi.io.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.ModeReader;
import org.ukihashi.io.StoredMode;
import org.ukihashi.io.text.Lines;

/** Reads nodes (datasets 15 and 2411), elements (2412) and real normal modes (55 and 2414) from a Universal File. */
public final class UniversalFileReader implements ModeReader {
    private static final Pattern DATASET = Pattern.compile("\\A\\s*+-1[ \\t]*+\\n\\s*+\\d{1,4}b?\\s");
    private static final int NORMAL_MODES = 2;

    /** Result types under which shapes are stored: unknown, general, displacement, velocity and acceleration. */
    private static final Set<Integer> MOTIONS = Set.of(0, 1, 8, 11, 12);

    private final Set<Integer> systems = new HashSet<>();

    @Override
    public boolean accepts(FileStart start) {
        return DATASET.matcher(start.text()).find();
    }

    @Override
    public void read(Path file, ModeCollector into, Progress progress) {
        into.ifNoShapes(
                "this Universal File has no real normal modes: its results, if any, are static, buckling or complex. Export normal modes as dataset 55 or 2414.");
        try (Lines lines = Lines.open(file, progress)) {
            while (lines.next()) {
                if (isDelimiter(lines)) {
                    dataset(lines, into);
                }
            }
        }
        if (systems.size() > 1) {
            into.warn(
                    file
                            + ": the nodes name different coordinate systems, which are not read. Positions and shapes are taken as global: export them so.");
        }
    }

    private void dataset(Lines lines, ModeCollector into) {
        switch (lines.require("the number of a dataset").strip()) {
            case "15", "2411" -> {
                while (inDataset(lines)) {
                    double[] node = lines.numbers(4);
                    systems.addAll(List.of(Math.max(1, (int) node[1]), Math.max(1, (int) node[2])));
                    into.putNode(
                            lines.integer(node[0]),
                            node.length >= 7 ? Arrays.copyOfRange(node, 4, 7) : values(lines, 3));
                }
            }
            case "2412" -> {
                while (inDataset(lines)) {
                    element(lines, into);
                }
            }
            case "55" -> result(lines, into, false);
            case "2414" -> result(lines, into, true);
            default -> skip(lines);
        }
    }

    private static void element(Lines lines, ModeCollector into) {
        double[] head = lines.numbers(6);
        if (head[5] < 1 || head[5] > 64) {
            throw lines.error(
                    "an element has " + Text.number(head[5]) + " nodes. The file is damaged: write it again.");
        }
        boolean beam = head[1] >= 11 && head[1] <= 32;
        if (beam) {
            lines.require("a beam's orientation");
        }
        int[] nodes = Arrays.stream(values(lines, (int) head[5]))
                .mapToInt(lines::integer)
                .toArray();
        into.putElement(lines.integer(head[0]), beam ? new int[] {nodes[0], nodes[nodes.length - 1]} : nodes);
    }

    private static void result(Lines lines, ModeCollector into, boolean modern) {
        boolean atNodes = true;
        // The lines of text may be blank.
        for (int k = 0; k < (modern ? 8 : 5) && lines.next(); k++) {
            atNodes &= !modern || k != 2 || lines.line().strip().equals("1");
        }
        double[] kind = values(lines, 6);
        boolean real = kind[4] == 2 || kind[4] == 4;
        if (!atNodes
                || kind[1] != NORMAL_MODES
                || !MOTIONS.contains((int) kind[3])
                || !real
                || kind[5] != 3 && kind[5] != Dof.COUNT) {
            skip(lines);
            return;
        }
        double[] integers = values(lines, modern ? 8 : 4);
        if (modern) {
            lines.require("the mode's second line of integers");
        }
        double[] reals = values(lines, modern ? 12 : 2);
        StoredMode mode = into.mode(Math.max(1, (int) integers[2]), lines.integer(integers[modern ? 5 : 3]));
        mode.setFrequency(reals[modern ? 1 : 0]);
        if (reals[modern ? 3 : 1] != 0) {
            mode.setGeneralisedMass(reals[modern ? 3 : 1]);
        }
        while (inDataset(lines)) {
            int node = lines.integer(lines.numbers(1)[0]);
            double[] shape = values(lines, (int) kind[5]);
            if (mode.offerNode(node)) {
                mode.putShape(node, Arrays.copyOf(shape, Dof.COUNT));
            }
        }
    }

    /** The first values of the next lines. */
    private static double[] values(Lines lines, int count) {
        double[] values = new double[count];
        for (int filled = 0; filled < count; ) {
            if (!inDataset(lines)) {
                throw lines.error("the dataset ends in the middle of an entry. The file is damaged: write it again.");
            }
            double[] row = lines.numbers(1);
            System.arraycopy(row, 0, values, filled, Math.min(row.length, count - filled));
            filled += row.length;
        }
        return values;
    }

    private static void skip(Lines lines) {
        boolean more = true;
        while (more) {
            more = inDataset(lines);
        }
    }

    private static boolean inDataset(Lines lines) {
        lines.require("the end of the dataset");
        return !isDelimiter(lines);
    }

    private static boolean isDelimiter(Lines lines) {
        return lines.line().strip().equals("-1") && lines.line().indexOf('-') < 6;
    }
}
