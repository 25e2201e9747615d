package org.ukihashi.io.ansys;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

/** Reads what POST1 prints (SET,LIST, NLIST, ELIST, PRNSOL), the solver's frequencies, and the listing of Ukihashi's macro. */
public final class ListingReader implements ModeReader {
    private static final Pattern LISTING = Pattern.compile(
            "(?i)INDEX OF DATA SETS ON RESULTS FILE|FREQUENCIES FROM \\w+.{0,20} ITERATION|POST1 NODAL DEGREE OF FREEDOM|LIST ALL SELECTED (NODES|ELEMENTS)|ANSYS - ENGINEERING ANALYSIS SYSTEM");
    private static final Pattern STEP = Pattern.compile("^LOADSTEP=(\\d{1,9})SUBSTEP=(\\d{1,9})");
    private static final Pattern VALUE =
            Pattern.compile("^(FREQ|TIME|FACT|GENERALISEDMASS)=([-+]?[\\d.]++(?:[A-Z][-+]?\\d++)*+)");
    private static final List<String> COMPONENTS = List.of("UX", "UY", "UZ", "ROTX", "ROTY", "ROTZ");

    private enum Table {
        NONE,
        FREQUENCIES,
        NODES,
        ELEMENTS,
        SHAPE,
        FORCES
    }

    /** Rows of set, frequency and, from SET,LIST, load step and substep. */
    private final List<double[]> frequencies = new ArrayList<>();

    /** The columns of each mode's first table. A later table with others, such as PRNSOL,ROT, adds to its rows. */
    private final Map<StoredMode, List<String>> firstColumns = new HashMap<>();

    private Table table = Table.NONE;
    private List<String> columns = List.of();
    private Optional<StoredMode> mode = Optional.empty();
    private int step = 1;
    private int substep = 1;
    private boolean nodalAxes;

    @Override
    public boolean accepts(FileStart start) {
        return LISTING.matcher(start.text()).find() && !start.text().contains("*VWRITE");
    }

    @Override
    public void read(Path file, ModeCollector into, Progress progress) {
        try (Lines lines = Lines.open(file, progress)) {
            while (lines.next()) {
                List<String> words = lines.words();
                if (isRow(words)) {
                    if (table != Table.NONE) {
                        row(lines, into);
                    }
                } else if (!words.isEmpty()) {
                    text(Headings.compact(lines.line()), words, lines, into);
                }
            }
        }
        if (firstColumns.isEmpty() && !frequencies.isEmpty()) {
            into.markFrequencyTable();
            frequencies.forEach(row -> into.mode(1, (int) row[0]).setFrequency(row[1]));
        }
        boolean isStatic = firstColumns.keySet().stream().anyMatch(found -> found.number() == 0);
        into.ifNoShapes((isStatic
                        ? "this lists a static or transient solution (TIME=), not modes."
                        : "this listing holds no mode shapes.")
                + " After ANTYPE,MODAL, list each mode with SET and PRNSOL,DOF, or use ukihashi_modes.mac.");
    }

    /** A row starts with a label and a number. Within a table, a line that has just one word that is no number is a damaged row. */
    private boolean isRow(List<String> words) {
        return words.size() > 1 && Numbers.isDigits(words.get(0)) && Numbers.isNumber(words.get(1))
                || table != Table.NONE
                        && table != Table.FREQUENCIES
                        && words.size() > (words.isEmpty() || !Numbers.isDigits(words.get(0)) ? 3 : 1)
                        && words.stream().filter(Numbers::isNumber).count() == words.size() - 1;
    }

    private void text(String compact, List<String> words, Lines lines, ModeCollector into) {
        Matcher found = STEP.matcher(compact);
        if (found.find()) {
            step = lines.integer(found.group(1));
            substep = lines.integer(found.group(2));
            table = Table.NONE;
        } else if (compact.startsWith("LOADSTEP=") && compact.contains("SUBSTEP=")) {
            throw lines.error(
                    "the load step and the substep are not whole numbers. The listing is damaged: write it again.");
        } else if (found.usePattern(VALUE).reset().find()) {
            value(found.group(1), lines.number(found.group(2)), into);
        } else if (compact.startsWith("THEFOLLOWINGDEGREEOFFREEDOM") && !compact.contains("GLOBAL")) {
            nodalAxes = true;
            into.setAxes(ModeCollector.Axes.NODAL, "a node listing (NLIST)");
            if (!compact.contains("NODAL") && !compact.contains("SOLUTION")) {
                throw lines.error("the shapes are in a local results system. List them again after RSYS,0.");
            }
        } else if (compact.matches("LISTALLSELECTEDNODES.*DSYS=0*[1-9].*")) {
            throw lines.error("the nodes are not in global Cartesian coordinates. List them again after DSYS,0.");
        } else if (compact.startsWith("SETTIME/FREQ") || compact.startsWith("MODEFREQUENCY(HERTZ)")) {
            table = Table.FREQUENCIES;
        } else if (compact.startsWith("NODEXYZ")) {
            table = Table.NODES;
        } else if (compact.startsWith("ELEMMATTYP")) {
            table = Table.ELEMENTS;
        } else if (compact.equals("ELEMSTATIONNQYQZMXMYMZ")) {
            table = Table.FORCES;
        } else if (compact.matches("NODE(U|ROT)[XYZ].*")) {
            table = Table.SHAPE;
            columns = words.stream()
                    .skip(1)
                    .map(word -> word.toUpperCase(Locale.ROOT))
                    .toList();
        } else if (compact.matches("(MAXIMUM|MODE|NODE|ELEM|LOCATION).*")
                || compact.startsWith("*****") && !compact.matches(".*(ANSYS|MAPDL).*")) {
            table = Table.NONE;
        }
    }

    private void value(String label, double value, ModeCollector into) {
        switch (label) {
            case "FACT" -> into.refuse("this lists a buckling run. Solve modes with ANTYPE,MODAL.");
            case "TIME" -> mode = mode.isEmpty() || substep == 1 ? Optional.of(into.mode(step, 0)) : Optional.empty();
            case "FREQ" -> {
                mode = Optional.of(into.mode(step, substep));
                // The index of sets has more digits than the heading of a shape.
                mode.get()
                        .setFrequency(frequencies.stream()
                                .filter(row -> row[0] == substep && Math.abs(row[1] - value) <= 1e-4 * value)
                                .mapToDouble(row -> row[1])
                                .findFirst()
                                .orElse(value));
            }
            default -> mode.ifPresent(current -> current.setGeneralisedMass(value));
        }
    }

    private void row(Lines lines, ModeCollector into) {
        double[] row = lines.numbers(table == Table.NODES ? 4 : table == Table.FORCES ? 2 + Dof.COUNT : 2);
        if (table == Table.FREQUENCIES && frequencies.size() < ModeCollector.MAX_MODES) {
            frequencies.add(row);
        } else if (table == Table.NODES) {
            NodeRotation.put(row, into);
        } else if (table == Table.ELEMENTS && row.length > 7 && !lines.line().startsWith(" ".repeat(12))) {
            // A third node only orients a beam: ANSYS's triangles list four. Indented lines hold midside nodes.
            into.putElement(
                    (int) row[0],
                    Arrays.stream(row, 6, row.length == 9 ? 8 : row.length)
                            .mapToInt(lines::integer)
                            .filter(node -> node > 0)
                            .distinct()
                            .toArray());
        } else if (table == Table.FORCES) {
            mode.ifPresent(
                    current -> current.putForces((int) row[0], row[1], Arrays.copyOfRange(row, 2, 2 + Dof.COUNT)));
        } else if (table == Table.SHAPE) {
            mode.ifPresent(current -> shapeRow(current, row, lines, into));
        }
    }

    private void shapeRow(StoredMode current, double[] row, Lines lines, ModeCollector into) {
        // A solid's node leaves its rotations blank.
        if (row.length - 1 != columns.size()
                && !(row.length == 4 && columns.contains("ROTX") && columns.contains("UX"))) {
            throw lines.error("the row has " + (row.length - 1) + " values under " + columns.size()
                    + " headings. The listing is damaged or cut short: write it again.");
        }
        int node = (int) row[0];
        if (firstColumns.computeIfAbsent(current, key -> columns).equals(columns)
                && !current.shapes().containsKey(node)
                && current.offerNode(node)) {
            current.putShape(node, new double[Dof.COUNT]);
        }
        double[] shape = current.shapes().getOrDefault(node, new double[Dof.COUNT]);
        for (int k = 1; k < row.length; k++) {
            if (COMPONENTS.contains(columns.get(k - 1))) {
                shape[COMPONENTS.indexOf(columns.get(k - 1))] = row[k];
            }
        }
        if (nodalAxes) {
            into.requireOutputAxes(node);
        }
    }
}
