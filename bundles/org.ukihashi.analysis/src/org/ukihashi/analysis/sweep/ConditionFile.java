package org.ukihashi.analysis.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.io.text.CsvTable;
import org.ukihashi.io.text.MemoryBudget;
import org.ukihashi.io.text.Numbers;
import org.ukihashi.io.text.TextFile;
import org.ukihashi.model.PeriodKind;
import org.ukihashi.model.Site;

/**
 * A table of conditions as a CSV file: a plain list, a scatter diagram as a list or a matrix, or a hindcast.
 */
public record ConditionFile(Conditions conditions, Shares shares) {
    private static final List<String> WEIGHTS =
            List.of("probability", "occurrences", "count", "hours", "percent", "share", "weight");
    /** A sentence that names the columns for shares of the time. */
    public static final String SHARE_CHOICES = "A column of shares is called " + String.join(", ", WEIGHTS) + ".";

    private static final List<String> TIMES = List.of("time", "date", "datetime", "timestamp");
    private static final List<String> LABELS = List.of("site", "name", "label");
    private static final String CHOICES =
            Conditions.choices() + ", failure, and compass bearings such as waves-from, wind-from or current-to";
    private static final Pattern UNIT = Pattern.compile("[(\\[]?[\\p{L}°].*");
    private static final Pattern MISSING =
            Pattern.compile("|-|nan|n/?a|#n/a|-9{3,}([.,][09]*)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern NINES = Pattern.compile("9{2,}([.,](0*|9*))?");
    private static final Pattern RANGE = Pattern.compile("([\\d.]+) ?[-–] ?([\\d.]+)");
    private static final Pattern MATRIX =
            Pattern.compile("(h[^\\\\]*?) *[\\\\/] *(t.*|period.*)", Pattern.CASE_INSENSITIVE);

    /** Where the rows' shares of the time come from. */
    public enum Shares {
        /** The file gives them. */
        GIVEN,
        /** The rows are moments in time, each as likely as any other. */
        HINDCAST,
        /** The file says nothing of time, and they are equal. */
        NONE
    }

    /** The kind of period that a name such as Tp stands for. */
    public static Optional<PeriodKind> periodKind(String name) {
        return PeriodKind.VALUES.stream()
                .filter(kind -> kind.getLiteral().equalsIgnoreCase(name))
                .findFirst();
    }

    /**
     * Reads the file, and warns of what it passes over. The shares add up to 1.
     *
     * @param site ties compass bearings to the model's axes
     */
    public static ConditionFile read(Path file, Site site, Consumer<String> warnings) {
        long lines = TextFile.read(file).chars().filter(c -> c == '\n').count();
        if (lines > Conditions.MOST + 1) {
            throw new InputException(
                    file + " has " + lines + " lines, and the limit is " + Conditions.MOST + " and a header.");
        }
        new MemoryBudget(file, "Use fewer rows").take(Conditions.ROW_BYTES * lines);
        CsvTable table = CsvTable.read(file);
        Matcher matrix = MATRIX.matcher(table.columns().get(0));
        ConditionFile read = matrix.matches() ? matrix(table, matrix, site, file) : list(table, site, file, warnings);
        double total =
                read.conditions.rows().stream().mapToDouble(Condition::share).sum();
        if (!(total > 0 && Double.isFinite(total))) {
            throw new InputException(file + ": no row has any values and a share of the time above zero.");
        }
        warnOfBreaking(read.conditions.rows(), file, warnings);
        return new ConditionFile(
                new Conditions(
                        read.conditions.columns(),
                        read.conditions.rows().stream()
                                .map(row -> new Condition(row.label(), row.overrides(), row.share() / total))
                                .toList()),
                read.shares);
    }

    /** No wave is higher than a seventh of its length in deep water, which is 1.56 T² m. */
    private static void warnOfBreaking(List<Condition> rows, Path file, Consumer<String> warnings) {
        List<Condition> steep = rows.stream()
                .filter(row -> row.overrides().value(Quantity.HS).orElse(0)
                        > 1.56
                                / 7
                                * Math.pow(
                                        row.overrides().value(Quantity.PERIOD).orElse(Double.POSITIVE_INFINITY), 2))
                .toList();
        if (!steep.isEmpty()) {
            warnings.accept(file.getFileName()
                    + ": some seas are too steep to exist, and are solved all the same. There are " + steep.size()
                    + ", and the first is " + steep.get(0).describe() + ".");
        }
    }

    private static ConditionFile matrix(CsvTable table, Matcher corner, Site site, Path file) {
        var heights = new ConditionColumn(corner.group(1), "hs", Optional.of(Quantity.HS));
        heights.check(site, file);
        String side = table.columns().get(0);
        ConditionColumn periods = ConditionColumn.of(corner.group(2));
        if (!periods.name().equals(Quantity.PERIOD.option())) {
            throw new InputException(
                    file + ": the columns are periods '" + periods.title() + "'. Call them Tp, Tz, T1/3 or period.");
        }
        periods.check(site, file);
        Overrides start = periods.periodKind().map(Overrides.NONE::with).orElse(Overrides.NONE);
        List<Condition> rows = new ArrayList<>();
        for (int r = 0; r < table.rowCount(); r++) {
            for (String heading : table.columns().subList(1, table.columns().size())) {
                if (CsvTable.isSum(heading)
                        || CsvTable.isSum(table.text(r, side))
                        || table.text(r, heading).matches("-?")
                        || weight(table, r, heading) == 0) {
                    continue;
                }
                double seconds = middle(heading);
                if (!(seconds > 0)) {
                    throw new InputException(file + ": the column '" + heading
                            + "' must be headed by its class of period in s, such as 4.5 or 4-5.");
                }
                Condition sea = new Condition("", start, weight(table, r, heading)).with(Quantity.PERIOD, seconds);
                String height = table.text(r, side);
                rows.add(
                        RANGE.matcher(height.replace(',', '.')).matches()
                                ? sea.with(Quantity.HS, middle(height))
                                : with(sea, heights, table.number(r, side), site, table, r));
            }
        }
        return new ConditionFile(
                new Conditions(List.of(Quantity.HS.option(), Quantity.PERIOD.option()), rows), Shares.GIVEN);
    }

    /** A number, or the middle of a class such as 4-5; NaN for any other text. */
    private static double middle(String cell) {
        Matcher range = RANGE.matcher(cell.replace(',', '.'));
        return range.matches() ? (Numbers.parse(range.group(1)) + Numbers.parse(range.group(2))) / 2 : number(cell);
    }

    /** A number with a decimal point or comma; NaN for any other text. */
    private static double number(String cell) {
        return Numbers.parse(cell.replace(',', '.'));
    }

    private static ConditionFile list(CsvTable table, Site site, Path file, Consumer<String> warnings) {
        List<ConditionColumn> used =
                columns(table).filter(ConditionColumn::isUsed).toList();
        List<String> columns = used.stream().map(ConditionColumn::name).toList();
        for (String name : columns) {
            if (columns.indexOf(name) != columns.lastIndexOf(name)) {
                throw new InputException(file + ": the columns '"
                        + used.get(columns.indexOf(name)).title() + "' and '"
                        + used.get(columns.lastIndexOf(name)).title() + "' both give the " + name
                        + ". Keep one, and rename the other.");
            }
        }
        if (columns.isEmpty()) {
            throw new InputException(file + ": its columns are " + String.join(", ", table.columns())
                    + ". It needs one or more of " + CHOICES
                    + ". A matrix starts with a cell such as Hs\\Tp, and has its heights down the side.");
        }
        used.forEach(column -> column.check(site, file));
        Optional<String> weights = find(table, WEIGHTS);
        Optional<String> label = find(table, LABELS).or(() -> find(table, TIMES));
        boolean isHindcast = weights.isEmpty() && find(table, TIMES).isPresent();
        String others = columns(table)
                .filter(column -> !column.title().isBlank() && !column.isUsed() && !TIMES.contains(column.plain()))
                .map(ConditionColumn::title)
                .filter(name ->
                        !Optional.of(name).equals(weights) && !Optional.of(name).equals(label))
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            warnings.accept(file.getFileName() + ": these columns change nothing: " + others + ". It may have "
                    + CHOICES + ". " + SHARE_CHOICES);
        }
        List<ConditionColumn> numeric =
                used.stream().filter(column -> column.quantity().isPresent()).toList();
        int first = startsWithUnits(table, numeric) ? 1 : 0;
        List<Condition> rows = new ArrayList<>();
        for (int r = first; r < table.rowCount(); r++) {
            int row = r;
            if (!isHindcast || numeric.stream().noneMatch(column -> isGap(column, table.text(row, column.title())))) {
                var start = new Condition(
                        label.map(own -> table.text(row, own)).orElse(""),
                        Overrides.NONE,
                        weights.map(own -> weight(table, row, own)).orElse(1.0));
                rows.add(filled(start, used, site, table, row));
            }
        }
        int given = table.rowCount() - first;
        if (rows.size() < given) {
            warnings.accept(file.getFileName() + ": " + (given - rows.size()) + " of " + given
                    + " rows lack a value, and are left out.");
        }
        return new ConditionFile(
                new Conditions(columns, rows),
                isHindcast ? Shares.HINDCAST : weights.isPresent() ? Shares.GIVEN : Shares.NONE);
    }

    private static Stream<ConditionColumn> columns(CsvTable table) {
        return table.columns().stream().map(ConditionColumn::of);
    }

    private static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    /** Buoys mark a gap with nines, of which a direction needs three. */
    private static boolean isGap(ConditionColumn column, String cell) {
        return isMissing(cell)
                || column.hasUnit()
                        && !column.name().equals(Quantity.DURATION.option())
                        && NINES.matcher(cell).matches()
                        && (cell.startsWith("999") || !column.name().endsWith(Quantity.HEADING.option()));
    }

    /** Whether the first row has units and no value. Any unit that is not its column's is refused. */
    private static boolean startsWithUnits(CsvTable table, List<ConditionColumn> numeric) {
        List<ConditionColumn> given = numeric.stream()
                .filter(column -> !isMissing(table.text(0, column.title())))
                .toList();
        if (given.stream()
                        .anyMatch(column ->
                                !UNIT.matcher(table.text(0, column.title())).matches())
                || given.stream().noneMatch(ConditionColumn::hasUnit)) {
            return false;
        }
        for (ConditionColumn column : given) {
            String unit = table.text(0, column.title());
            if (!column.accepts(unit)) {
                throw table.error(0, column.wrongUnit() + ", and this row of units has '" + unit + "'.");
            }
        }
        return true;
    }

    private static Condition filled(
            Condition start, List<ConditionColumn> columns, Site site, CsvTable table, int row) {
        boolean calm = columns.stream()
                .anyMatch(column ->
                        column.name().equals(Quantity.HS.option()) && number(table.text(row, column.title())) == 0);
        Condition own = start;
        for (ConditionColumn column : columns) {
            String cell = table.text(row, column.title());
            if (calm && column.name().equals(Quantity.PERIOD.option()) && number(cell) == 0) {
                continue;
            }
            if (!cell.isEmpty() && column.quantity().isPresent()) {
                own = with(own, column, table.number(row, column.title()), site, table, row);
                own = new Condition(
                        own.label(),
                        column.periodKind().map(own.overrides()::with).orElse(own.overrides()),
                        own.share());
            } else if (!cell.matches("(?i)|none|intact")) {
                for (String failure : cell.split("\\+")) {
                    own = new Condition(own.label(), own.overrides().failing(failure.strip()), own.share());
                }
            }
        }
        return own;
    }

    private static Condition with(
            Condition condition, ConditionColumn column, double value, Site site, CsvTable table, int row) {
        try {
            return condition.with(column.quantity().orElseThrow(), column.value(value, site));
        } catch (InputException e) {
            throw table.error(row, String.valueOf(e.getMessage()).replace("--", ""));
        }
    }

    private static double weight(CsvTable table, int row, String heading) {
        double weight = table.number(row, heading);
        if (weight < 0) {
            throw table.error(row, "a share of the time is " + Text.number(weight) + ", and must be zero or more.");
        }
        return weight;
    }

    private static Optional<String> find(CsvTable table, List<String> names) {
        return names.stream()
                .flatMap(name -> columns(table).filter(column -> column.plain().equals(name)))
                .map(ConditionColumn::title)
                .findFirst();
    }
}
