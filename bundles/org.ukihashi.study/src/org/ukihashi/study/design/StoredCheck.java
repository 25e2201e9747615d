package org.ukihashi.study.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.CsvTable;

/**
 * One row of a design's design.csv.
 *
 * @param governing the combination and the conditions that give the demand; for a check that was not made, the reason
 * @param unit the SI unit of demand and capacity, or 1
 * @param utilisation NaN for a check that was not made
 * @param caseName the case whose run gives most of the demand; empty if the file does not say
 * @param conditions how that run differs from its case, as options of the command line
 */
public record StoredCheck(
        String limitState,
        String check,
        String where,
        String governing,
        double demand,
        double capacity,
        String unit,
        double utilisation,
        String caseName,
        String conditions) {
    private static final Pattern BEAM = Pattern.compile("(?:^beam |, element\\.)(\\d+)");
    private static final Pattern NODE = Pattern.compile("(?:^|, )(node \\d+)");

    /** The checks in a design's folder: those that were made, highest first, and then the others. A missing or damaged file is an {@link InputException}. */
    public static List<StoredCheck> read(Path folder) {
        CsvTable table = CsvTable.read(
                folder.resolve(DesignStudy.FILE),
                "limit_state",
                "check",
                "where",
                "governing",
                "demand",
                "capacity",
                "unit",
                "utilisation");
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> {
                    // The writer puts an apostrophe before a text that a spreadsheet would take for a formula.
                    UnaryOperator<String> text = column ->
                            table.has(column) ? table.text(row, column).replaceFirst("^'(?=\\s*[-=+@])", "") : "";
                    ToDoubleFunction<String> number =
                            column -> text.apply(column).isEmpty() ? Double.NaN : table.number(row, column);
                    return new StoredCheck(
                            text.apply("limit_state"),
                            text.apply("check"),
                            text.apply("where"),
                            text.apply("governing"),
                            number.applyAsDouble("demand"),
                            number.applyAsDouble("capacity"),
                            text.apply("unit"),
                            number.applyAsDouble("utilisation"),
                            text.apply("case"),
                            text.apply("conditions"));
                })
                .toList();
    }

    public boolean isMade() {
        return !Double.isNaN(utilisation);
    }

    public boolean fails() {
        return utilisation > 1;
    }

    /** The limit state and the check, such as "ULS girder stress". */
    public String kind() {
        return limitState + " " + check;
    }

    /** The part that it is about: a pontoon's or a mooring's name, "beam 12" or "node 7". It is empty for a check of the whole bridge. */
    public Optional<String> part() {
        if (!isMade()) {
            return Optional.empty();
        } else if (check.equals(Check.FREEBOARD.words())) {
            return Optional.of(where.replaceFirst(", corner \\d$", ""));
        } else if (Stream.of(Check.LINE_CAPACITY, Check.ANCHOR_CAPACITY, Check.LINE_FATIGUE)
                .map(Check::words)
                .anyMatch(check::equals)) {
            return Optional.of(where.replaceFirst(",? segment \\d+$", ""));
        }
        return BEAM.matcher(where)
                .results()
                .map(found -> "beam " + found.group(1))
                .findFirst()
                .or(() -> NODE.matcher(where)
                        .results()
                        .map(found -> found.group(1))
                        .findFirst());
    }
}
