package org.ukihashi.io.hydro;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.Numbers;

/** The kinds of WAMIT's numeric files, each with its extensions, the best first, and its columns. */
enum WamitTable {
    /** Period, i, j, added mass, damping; the limits have no damping. */
    RADIATION(4, 5, 1, "1"),
    /** Period, heading, i, modulus, phase, real, imaginary. */
    EXCITATION(7, 7, 2, "3", "2"),
    /** i, j, stiffness. */
    STIFFNESS(3, 3, 0, "hst"),
    /** Period, two headings, i, modulus, phase, real, imaginary. */
    DRIFT(8, 8, 3, "8", "7", "9"),
    /** Two periods, two headings, i, modulus, phase, real, imaginary. */
    QTF(9, 9, 4, "12d");

    private static final int MAX_TITLE_LINES = 8;
    private static final Pattern INDEX = Pattern.compile("[1-9]\\d{0,2}(\\.0*)?");

    final List<String> extensions;
    private final int fewestColumns;
    private final int mostColumns;
    private final int modeColumn;

    WamitTable(int fewestColumns, int mostColumns, int modeColumn, String... extensions) {
        this.fewestColumns = fewestColumns;
        this.mostColumns = mostColumns;
        this.modeColumn = modeColumn;
        this.extensions = List.of(extensions);
    }

    /** The kind whose columns the file's first row of numbers has. */
    static Optional<WamitTable> of(FileStart start) {
        return start.text()
                .lines()
                .map(Numbers::words)
                .filter(words -> !words.isEmpty())
                .limit(MAX_TITLE_LINES)
                .filter(words -> !isTitle(words))
                .findFirst()
                .flatMap(words -> Arrays.stream(values())
                        .filter(table -> table.fits(words))
                        .findFirst());
    }

    /** The values in the first column of the rows that hold NaN, as a solver writes it where it has failed. */
    static Set<Double> unsolved(Path file) {
        Set<Double> found = new TreeSet<>();
        try (Lines lines = Lines.open(file)) {
            while (lines.next()) {
                if (lines.line().indexOf('n') > 0 || lines.line().indexOf('N') > 0) {
                    List<String> words = lines.words();
                    if (Numbers.isNumber(words.get(0))
                            && words.stream().anyMatch(word -> word.matches("(?i)[-+]?nan"))) {
                        found.add(Numbers.parse(words.get(0)));
                    }
                }
            }
        }
        return found;
    }

    /** Passes each row on. Titles may stand above the rows. */
    void forEachRow(Path file, BiConsumer<double[], Lines> action) {
        forEachRow(file, Set.of(), action);
    }

    /** The same, without the rows that start with one of the given values. */
    void forEachRow(Path file, Set<Double> skipped, BiConsumer<double[], Lines> action) {
        boolean started = false;
        try (Lines lines = Lines.open(file)) {
            while (lines.next()) {
                List<String> words = lines.words();
                if (words.isEmpty()
                        || !started && isTitle(words)
                        || isComment(words)
                        || words.get(0).equals("WAMIT")
                        || !skipped.isEmpty() && skipped.contains(Numbers.parse(words.get(0)))) {
                    continue;
                }
                started = true;
                double[] row = lines.numbers(fewestColumns);
                if (row.length > mostColumns) {
                    throw lines.error("the line has " + row.length + " numbers, but a ." + extensions.get(0)
                            + " file has " + mostColumns + " columns. Check the file's kind.");
                }
                NumberStream.within(
                        lines,
                        this == DRIFT ? Math.abs(row[modeColumn]) : row[modeColumn],
                        1,
                        CoefficientCollector.MAX_MODES,
                        "the mode");
                action.accept(row, lines);
            }
            if (!started) {
                throw new InputException(file + ": the file has no rows of numbers. Write it again, or remove it.");
            }
        }
    }

    /** Whether the start of the file has a mode beyond the first six. */
    boolean reachesSecondBody(Path file) {
        return FileStart.of(file)
                .text()
                .lines()
                .map(Numbers::words)
                .anyMatch(words -> fits(words) && Numbers.parse(words.get(modeColumn)) > Dof.COUNT);
    }

    private boolean fits(List<String> words) {
        if (words.size() < fewestColumns || words.size() > mostColumns) {
            return false;
        }
        int indices = this == RADIATION || this == STIFFNESS ? 2 : 1;
        return words.subList(modeColumn, modeColumn + indices).stream()
                .allMatch(word -> INDEX.matcher(word).matches());
    }

    private static boolean isComment(List<String> words) {
        return words.get(0).startsWith("#") || words.get(0).startsWith("!");
    }

    private static boolean isTitle(List<String> words) {
        return isComment(words)
                || 2
                                * words.stream()
                                        .filter(word -> Numbers.isNumber(word.replace(',', '.'))
                                                || word.equalsIgnoreCase("nan"))
                                        .count()
                        <= words.size();
    }
}
