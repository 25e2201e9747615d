package org.ukihashi.io.nastran;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.ModeReader;
import org.ukihashi.io.StoredMode;
import org.ukihashi.io.support.Headings;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.Numbers;

/** Reads eigenvectors and modal beam forces from a punch file. It holds no generalised mass and no geometry. */
public final class PunchReader implements ModeReader {
    private static final int DATA_COLUMNS = 72;
    private static final Pattern BLOCK = Pattern.compile("(?im)^\\$(?:REAL|REAL-IMAGINARY|MAGNITUDE-PHASE) OUTPUT");
    private static final Pattern ROOT = Pattern.compile("\\$EIGENVALUE=([^M(]++)MODE=(\\d{1,9})");
    private static final Pattern NUMBERED = Pattern.compile("\\$(SUBCASEID|ELEMENTTYPE)=(\\d{1,9}).*");

    private RunKind kind = RunKind.UNKNOWN;
    private Optional<StoredMode> mode = Optional.empty();
    private boolean shapes;
    private boolean forces;
    private int subcase = 1;
    private int elementType;

    @Override
    public boolean accepts(FileStart start) {
        return BLOCK.matcher(start.text()).find();
    }

    @Override
    public void read(Path file, ModeCollector into, Progress progress) {
        GridModel.declareAxes(into);
        var roots = new Roots(file, into);
        try (Lines lines = Lines.open(file, progress)) {
            while (lines.next()) {
                String line = data(lines);
                if (line.startsWith("$")) {
                    header(Headings.compact(line), lines, roots);
                } else if (mode.isPresent() && !line.isBlank() && !isContinuation(line)) {
                    entry(mode.get(), Numbers.words(line), lines);
                }
            }
        }
        into.ifNoShapes(kind.explain("DISPLACEMENT(PUNCH) = ALL in the case control"));
    }

    private void header(String compact, Lines lines, Roots roots) {
        Matcher numbered = NUMBERED.matcher(compact);
        Matcher root = ROOT.matcher(compact);
        if (compact.startsWith("$TITLE")) {
            mode = Optional.empty();
            shapes = false;
            forces = false;
        } else if (compact.startsWith("$EIGENVECTOR") || compact.startsWith("$ELEMENTFORCES")) {
            shapes = compact.equals("$EIGENVECTOR");
            forces = compact.startsWith("$ELEMENTFORCES");
        } else if (compact.startsWith("$DISPLACEMENTS")) {
            kind = kind.or(RunKind.STATIC);
        } else if (compact.startsWith("$REAL-IMAGINARY") || compact.startsWith("$MAGNITUDE-PHASE")) {
            kind = kind.or(RunKind.COMPLEX);
            shapes = false;
            forces = false;
        } else if (numbered.matches() && numbered.group(1).equals("SUBCASEID")) {
            subcase = lines.integer(numbered.group(2));
        } else if (numbered.matches()) {
            elementType = lines.integer(numbered.group(2));
        } else if (root.lookingAt()) {
            kind = kind.or(RunKind.NO_VECTORS);
            if (shapes || forces) {
                mode = Optional.of(roots.mode(subcase, lines.integer(root.group(2)), lines.number(root.group(1))));
            }
        } else if (shapes && compact.startsWith("$EIGENVALUE=") && !compact.contains("(")) {
            throw lines.error("the eigenvalue or the mode is not a number. The file is damaged: copy it again.");
        }
    }

    private void entry(StoredMode current, List<String> words, Lines lines) {
        if (shapes && words.size() > 1 && words.get(1).equalsIgnoreCase("G")) {
            int node = lines.integer(words.get(0));
            if (current.offerNode(node)) {
                current.putShape(node, values(words.subList(2, words.size()), Dof.COUNT, lines));
            }
        } else if (forces && !words.isEmpty() && BeamForces.valueCount(elementType) > 0) {
            int element = lines.integer(words.get(0));
            BeamForces.put(
                    current,
                    elementType,
                    element,
                    values(words.subList(1, words.size()), BeamForces.valueCount(elementType), lines));
        }
    }

    /** The values on the current line and its continuations. */
    private static double[] values(List<String> first, int count, Lines lines) {
        double[] values = new double[count];
        int filled = 0;
        List<String> words = first;
        while (true) {
            for (int k = 0; k < words.size() && filled < count; k++) {
                values[filled++] = lines.number(words.get(k));
            }
            if (filled == count) {
                return values;
            }
            if (!isContinuation(lines.require("the rest of an entry"))) {
                throw lines.error("the entry above has " + filled + " of its " + count
                        + " values. A -CONT- line is missing: write the file again.");
            }
            words = Numbers.words(data(lines).substring("-CONT-".length()));
            if (!words.isEmpty()
                    && words.get(words.size() - 1).matches("[-+]?\\d*\\.\\d+(?:[Ee][-+]?\\d?)?")
                    && lines.line().length() <= DATA_COLUMNS) {
                throw lines.error("the line stops in the middle of a number. The file is cut short: copy it again.");
            }
        }
    }

    private static boolean isContinuation(String line) {
        return line.regionMatches(true, 0, "-CONT-", 0, 6);
    }

    /** The current line without its counter. */
    private static String data(Lines lines) {
        return lines.line().substring(0, Math.min(DATA_COLUMNS, lines.line().length()));
    }
}
