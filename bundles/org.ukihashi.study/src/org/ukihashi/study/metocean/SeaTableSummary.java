package org.ukihashi.study.metocean;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.Text;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.metocean.MetoceanFiles;
import org.ukihashi.io.metocean.MetoceanTable;
import org.ukihashi.io.metocean.MetoceanTable.Column;
import org.ukihashi.io.metocean.MetoceanTable.Kind;
import org.ukihashi.io.metocean.MetoceanTable.Part;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Site;
import org.ukihashi.study.batch.ConditionFile;
import org.ukihashi.study.batch.SeaRecord;

/**
 * What Ukihashi understands of a table of seas, before any model uses it.
 *
 * @param hint what the table's wind says about wave directions whose convention is not stated
 */
public record SeaTableSummary(MetoceanTable table, List<String> warnings, Optional<String> hint) {
    private static final Pattern SEAS = Pattern.compile("(?i)\\b(hs|hm0|h1/3|significant[ _]wave)|\\A\\s*[,;\\t] *\\d");

    /** Whether a file in no other format is meant as a table of seas. */
    public static boolean fits(Path file) {
        FileStart start = FileStart.of(file);
        return MetoceanFiles.accepts(start)
                || start.text().indexOf(0) < 0
                        && SEAS.matcher(start.text().lines().limit(60).collect(Collectors.joining("\n")))
                                .find();
    }

    /** Reads a provider's record or a table of conditions. */
    public static SeaTableSummary of(Path file) {
        List<String> warnings = new ArrayList<>();
        MetoceanTable table = MetoceanFiles.read(file).orElseGet(() -> {
            Site site = BridgeFactory.eINSTANCE.createSite();
            site.setBearing(0);
            return ConditionFile.read(file, site, site, finding -> warnings.add(finding.text()))
                    .understood()
                    .get();
        });
        warnings.addAll(table.warnings());
        return new SeaTableSummary(table, warnings, SeaRecord.evidence(table).map(SeaRecord::describe));
    }

    private double weight(int row) {
        return weights().map(column -> column.values()[row]).orElse(1.0);
    }

    private Optional<Column> weights() {
        return table.columns().stream()
                .filter(column -> column.kind() == Kind.WEIGHT)
                .findFirst();
    }

    /** The mean over some rows, weighted if the table has shares. That of a direction is the direction of the mean unit vector. */
    private double mean(Column column, IntStream rows) {
        int[] known = rows.filter(row -> !Double.isNaN(column.values()[row])).toArray();
        ToDoubleFunction<DoubleUnaryOperator> of = term -> Arrays.stream(known)
                        .mapToDouble(row -> weight(row) * term.applyAsDouble(column.values()[row]))
                        .sum()
                / Arrays.stream(known).mapToDouble(this::weight).sum();
        return column.kind().isDirection()
                ? (Math.toDegrees(Math.atan2(
                                        of.applyAsDouble(angle -> Math.sin(Math.toRadians(angle))),
                                        of.applyAsDouble(angle -> Math.cos(Math.toRadians(angle)))))
                                + 360)
                        % 360
                : of.applyAsDouble(value -> value);
    }

    /** Names and values: the numbers of rows, and the means and the first of those that have both a height and a period. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("rows", Integer.toString(table.rowCount()));
        Optional<Column> height = table.find(Part.ALL_WAVES, Kind.HS::equals);
        Optional<Column> period = table.find(Part.ALL_WAVES, Kind::isPeriod);
        int[] valid = IntStream.range(0, table.rowCount())
                .filter(row -> weight(row) > 0
                        && Stream.of(height, period)
                                .allMatch(column -> column.isPresent()
                                        && !Double.isNaN(column.get().values()[row])))
                .toArray();
        values.put("valid_rows", Integer.toString(valid.length));
        if (valid.length > 0) {
            DoubleFunction<String> text = value -> Double.isNaN(value) ? "" : Text.number(value, 7);
            Optional<Column> direction = table.find(Part.ALL_WAVES, Kind::isDirection);
            values.put("mean_hs_m", text.apply(mean(height.orElseThrow(), Arrays.stream(valid))));
            values.put(
                    "max_hs_m",
                    text.apply(Arrays.stream(valid)
                            .mapToDouble(row -> height.orElseThrow().values()[row])
                            .max()
                            .orElseThrow()));
            values.put("mean_period_s", text.apply(mean(period.orElseThrow(), Arrays.stream(valid))));
            values.put(
                    "period_kind",
                    period.orElseThrow().kind() == Kind.PERIOD
                            ? "not stated"
                            : symbol(period.orElseThrow().kind()));
            values.put(
                    "first_time", table.times().isEmpty() ? "" : table.times().get(valid[0]));
            values.put("first_hs_m", text.apply(height.orElseThrow().values()[valid[0]]));
            values.put("first_period_s", text.apply(period.orElseThrow().values()[valid[0]]));
            values.put(
                    "first_direction_deg",
                    direction
                            .map(column -> text.apply(column.values()[valid[0]]))
                            .orElse(""));
            values.put(
                    "direction_convention",
                    direction
                            .map(column -> switch (column.kind()) {
                                case FROM -> "from; compass";
                                case TOWARDS -> "to; compass";
                                case HEADING -> "to; anticlockwise from +X";
                                default -> "not stated";
                            })
                            .orElse("none"));
        }
        return values;
    }

    private static String symbol(Kind kind) {
        return kind.name().charAt(0)
                + kind.name().substring(1).toLowerCase(Locale.ROOT).replace('_', '/');
    }

    private static String meaning(Column column) {
        String part = column.part() == Part.OTHER
                ? ""
                : column.part()
                                .name()
                                .toLowerCase(Locale.ROOT)
                                .replace('_', ' ')
                                .replace("all ", "")
                        + (Double.isNaN(column.height()) ? "" : " at " + Text.number(column.height()) + " m") + ": ";
        return part
                + switch (column.kind()) {
                    case HS -> "Hs, m";
                    case PERIOD -> "period of the case's kind, s";
                    case SPEED -> "speed, m/s";
                    case FROM -> "from, ° by compass";
                    case TOWARDS -> "towards, ° by compass";
                    case DIRECTION -> "direction, °, as the site's waveDirections says";
                    case HEADING -> "heading, ° from +X";
                    case WEIGHT -> "how often";
                    case VALUE -> "a condition of the case";
                    default -> symbol(column.kind()) + ", s";
                };
    }

    /** The format, the numbers of rows, the period covered, and a line for each column with its meaning, gaps, mean and greatest value. */
    public String describe() {
        var text = new StringBuilder(table.format() + ": " + table.rowCount()
                + (table.times().isEmpty() && weights().isPresent() ? " classes, " : " rows, ")
                + values().get("valid_rows") + " with a height and a period");
        if (!table.times().isEmpty()) {
            text.append(", from ")
                    .append(table.times().get(0))
                    .append(" to ")
                    .append(table.times().get(table.rowCount() - 1));
        }
        int titles = table.columns().stream()
                .mapToInt(column -> column.title().length())
                .reduce(6, Math::max);
        int meanings = table.columns().stream()
                .mapToInt(column -> meaning(column).length())
                .reduce(7, Math::max);
        String line = "\n%-" + titles + "s  %-" + meanings + "s %7s %9s %9s";
        text.append("\n").append(Text.format(line, "column", "read as", "gaps", "mean", "greatest"));
        for (Column column : table.columns()) {
            boolean empty = column.gaps() == table.rowCount();
            text.append(Text.format(
                            line,
                            column.title(),
                            meaning(column),
                            table.times().isEmpty() && weights().isPresent() ? "" : column.gaps(),
                            empty || column.kind() == Kind.WEIGHT
                                    ? ""
                                    : Text.number(mean(column, IntStream.range(0, table.rowCount()))),
                            empty || column.kind().isDirection()
                                    ? ""
                                    : Text.number(Arrays.stream(column.values())
                                            .filter(Double::isFinite)
                                            .max()
                                            .orElse(0)))
                    .stripTrailing());
        }
        hint.ifPresent(words -> text.append("\n\nThe file does not state the site's waveDirections. ")
                .append(words));
        return text.toString();
    }
}
