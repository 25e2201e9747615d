package org.ukihashi.io.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.ModeReader;
import org.ukihashi.io.StoredMode;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.Numbers;

/** Reads nodes, elements and modes from CalculiX's result file in text form. It has no rotations. */
public final class FrdReader implements ModeReader {
    private static final Pattern START = Pattern.compile("(?im)\\A\\s*+1C|^ {4}2C +\\d");

    /** Values touch, and exponents have two digits or, on Windows, three. */
    private static final Pattern REAL = Pattern.compile("-?\\d\\.\\d++[Ee][-+]\\d{2,3}?(?=\\d\\.|[- \\t]|$)");

    /** The corner nodes of the element types 1 to 12. */
    private static final int[] CORNERS = {8, 6, 4, 8, 6, 4, 3, 3, 4, 4, 2, 2};

    private int step = 1;
    private int number;
    private double mass = Double.NaN;

    @Override
    public boolean accepts(FileStart start) {
        return START.matcher(start.text()).find();
    }

    @Override
    public void read(Path file, ModeCollector into, Progress progress) {
        into.ifNoShapes(
                "this CalculiX run has no modes: its steps are static, buckling or dynamic. Add a *FREQUENCY step with *NODE FILE and U.");
        boolean ended = false;
        try (Lines lines = Lines.open(file, progress)) {
            while (lines.next()) {
                List<String> words = Numbers.words(lines.line().toUpperCase(Locale.ROOT));
                String last = words.isEmpty() ? "" : words.get(words.size() - 1);
                String key = words.isEmpty() ? "" : words.get(0);
                switch (key.startsWith("100C") ? "100C" : key) {
                    case "2C" -> rows(lines, last, into::putNode);
                    case "3C" -> elements(lines, into);
                    case "1PSTEP" -> step = lines.integer(last);
                    case "1PMODE" -> number = lines.integer(last);
                    case "1PGM" -> mass = lines.number(last);
                    case "100C" -> result(lines, last, into);
                    default -> ended |= key.equals("9999");
                }
            }
        }
        if (!ended) {
            into.warn(file + " lacks its end mark 9999. If it is cut short, its last modes are missing.");
        }
    }

    private void result(Lines lines, String format, ModeCollector into) {
        String heading = lines.line().toUpperCase(Locale.ROOT);
        Matcher frequency = REAL.matcher(heading).region(Math.min(12, heading.length()), heading.length());
        if (heading.contains("MODAL") && isDisplacement(lines)) {
            StoredMode mode = into.mode(step, number);
            mode.setFrequency(lines.number(
                    frequency.find() ? frequency.group() : heading.substring(12, Math.min(24, heading.length()))));
            if (!Double.isNaN(mass)) {
                mode.setGeneralisedMass(mass);
            }
            rows(lines, format, (node, shape) -> {
                if (mode.offerNode(node)) {
                    mode.putShape(node, Arrays.copyOf(shape, Dof.COUNT));
                }
            });
        }
    }

    private static boolean isDisplacement(Lines lines) {
        List<String> words = Numbers.words(lines.require("the name of a result"));
        if (words.size() < 2 || !words.get(0).equals("-4")) {
            throw lines.error("a result lacks its name, which starts with -4. The file is damaged: write it again.");
        }
        return words.get(1).equalsIgnoreCase("DISP");
    }

    /** Rows of a node and three values. The format is 0 for node numbers of five columns, 1 for ten, more for binary. */
    private static void rows(Lines lines, String format, BiConsumer<Integer, double[]> action) {
        if (format.equals("2") || format.equals("3")) {
            throw lines.error("the results are binary. Use *NODE FILE in place of *NODE OUTPUT.");
        }
        int end = format.equals("0") ? 8 : 13;
        while (!lines.require("the end of a block").startsWith(" -3")) {
            String line = lines.line();
            if (line.startsWith(" -1")) {
                double[] values = REAL.matcher(line.substring(Math.min(end, line.length())))
                        .results()
                        .mapToDouble(match -> lines.number(match.group()))
                        .toArray();
                if (values.length < 3) {
                    throw lines.error("the row has " + values.length
                            + " values where 3 are needed. The file is damaged or cut short: write it again.");
                }
                action.accept(lines.integer(line.substring(3, end)), Arrays.copyOf(values, 3));
            } else if (!line.startsWith(" -2") && !line.startsWith(" -5")) {
                throw lines.error("a row of a block does not start with -1. The file is damaged: write it again.");
            }
        }
    }

    private static void elements(Lines lines, ModeCollector into) {
        while (!lines.require("the end of the elements").startsWith(" -3")) {
            if (lines.line().startsWith(" -1")) {
                double[] head = lines.numbers(3);
                int corners = head[2] >= 1 && head[2] <= CORNERS.length ? CORNERS[(int) head[2] - 1] : 0;
                lines.require("an element's nodes");
                into.putElement(
                        lines.integer(head[1]),
                        Arrays.stream(lines.numbers(1 + corners), 1, 1 + corners)
                                .mapToInt(lines::integer)
                                .toArray());
            }
        }
    }
}
