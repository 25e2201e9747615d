package org.ukihashi.analysis.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.io.text.CsvTable;
import org.ukihashi.io.text.MemoryBudget;
import org.ukihashi.io.text.Numbers;
import org.ukihashi.io.text.TextFile;
import org.ukihashi.model.PeriodKind;

/**
 * A table of conditions as a CSV file: a plain list, a scatter diagram as a list or a matrix, or a hindcast.
 *
 * @param isHindcast whether its rows are moments in time, each as likely as any other
 */
public record ConditionFile(Conditions conditions, boolean isHindcast) {
    private static final List<String> WEIGHTS =
            List.of("probability", "occurrences", "count", "hours", "percent", "share", "weight");
    private static final List<String> TIMES = List.of("time", "date", "datetime", "timestamp");
    private static final List<String> LABELS = List.of("site", "name", "label");
    private static final Pattern MISSING =
            Pattern.compile("|-|nan|n/?a|#n/a|-9{3,}([.,][09]*)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern RANGE = Pattern.compile("([\\d.]+) ?[-–] ?([\\d.]+)");
    private static final Pattern UNIT = Pattern.compile("[(\\[]([^)\\]]*)");
    private static final Pattern MATRIX =
            Pattern.compile("(h[^\\\\]*?) *[\\\\/] *(t.*|period.*)", Pattern.CASE_INSENSITIVE);

    /** The kind of period that a name such as Tp stands for. */
    public static Optional<PeriodKind> periodKind(String name) {
        return PeriodKind.VALUES.stream()
                .filter(kind -> kind.getLiteral().equalsIgnoreCase(name))
                .findFirst();
    }

    /** A heading without a unit in brackets, with other names of the height and the period replaced by ours. */
    private static String plain(String heading) {
        String name = heading.replaceFirst("\\s*[(\\[].*", "").strip().toLowerCase(Locale.ROOT);
        return List.of("hm0", "h1/3").contains(name)
                ? "hs"
                : Conditions.quantity(name).map(Quantity::option).orElse(name);
    }

    private static String column(String heading) {
        return periodKind(plain(heading)).isPresent() ? Quantity.PERIOD.option() : plain(heading);
    }

    /** Reads the file, and warns of what it passes over. The shares add up to 1. */
    public static ConditionFile read(Path file, Consumer<String> warnings) {
        long lines = TextFile.read(file).chars().filter(c -> c == '\n').count();
        if (lines > Conditions.MOST + 1) {
            throw new InputException(
                    file + " has " + lines + " lines, and the limit is " + Conditions.MOST + " and a header.");
        }
        new MemoryBudget(file, "Use fewer rows").take(Conditions.ROW_BYTES * lines);
        CsvTable table = CsvTable.read(file);
        Matcher matrix = MATRIX.matcher(table.columns().get(0));
        ConditionFile read =
                matrix.matches() ? matrix(table, matrix.group(1), matrix.group(2), file) : list(table, file, warnings);
        double total =
                read.conditions.rows().stream().mapToDouble(Condition::share).sum();
        if (!(total > 0 && Double.isFinite(total))) {
            throw new InputException(file + ": no row has any values and a share of the time above zero.");
        }
        return new ConditionFile(
                new Conditions(
                        read.conditions.columns(),
                        read.conditions.rows().stream()
                                .map(row -> new Condition(row.label(), row.overrides(), row.share() / total))
                                .toList()),
                read.isHindcast);
    }

    private static ConditionFile matrix(CsvTable table, String heightLabel, String period, Path file) {
        checkUnit(heightLabel, Quantity.HS, file);
        checkUnit(period, Quantity.PERIOD, file);
        Overrides start = periodKind(plain(period)).map(Overrides.NONE::with).orElse(Overrides.NONE);
        if (!column(period).equals(Quantity.PERIOD.option())) {
            throw new InputException(
                    file + ": the columns are periods '" + period + "'. Call them Tp, Tz, T1/3 or period.");
        }
        List<Condition> rows = new ArrayList<>();
        String heights = table.columns().get(0);
        for (int r = 0; r < table.rowCount(); r++) {
            for (String heading : table.columns().subList(1, table.columns().size())) {
                if (CsvTable.isSum(heading)
                        || CsvTable.isSum(table.text(r, heights))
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
                String height = table.text(r, heights);
                rows.add(
                        RANGE.matcher(height.replace(',', '.')).matches()
                                ? sea.with(Quantity.HS, middle(height))
                                : with(sea, Quantity.HS, table, r, heights));
            }
        }
        return new ConditionFile(new Conditions(List.of(Quantity.HS.option(), Quantity.PERIOD.option()), rows), false);
    }

    /** A number, or the middle of a class such as 4-5; NaN for any other text. */
    private static double middle(String cell) {
        Matcher range = RANGE.matcher(cell.replace(',', '.'));
        return range.matches()
                ? (Numbers.parse(range.group(1)) + Numbers.parse(range.group(2))) / 2
                : Numbers.parse(cell.replace(',', '.'));
    }

    /** Refuses a heading whose unit, in brackets, is not the quantity's. */
    private static void checkUnit(String heading, Quantity quantity, Path file) {
        Matcher given = UNIT.matcher(heading);
        String unit = Condition.unit(quantity);
        if (!unit.isEmpty()
                && given.find()
                && !given.group(1)
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("^deg(rees?)?\\.?$", "°")
                        .replaceFirst("^sec(onds?)?$", "s")
                        .equals(unit)) {
            throw new InputException(
                    file + ": the column '" + heading + "' must be in " + unit + ". Convert its values.");
        }
    }

    private static ConditionFile list(CsvTable table, Path file, Consumer<String> warnings) {
        List<String> used = table.columns().stream()
                .filter(heading -> Conditions.quantity(column(heading)).isPresent()
                        || column(heading).equals(Conditions.FAILURE))
                .toList();
        List<String> columns = used.stream().map(ConditionFile::column).toList();
        if (columns.isEmpty() || Set.copyOf(columns).size() < columns.size()) {
            throw new InputException(file + ": its columns are " + String.join(", ", table.columns())
                    + ". It needs one or more of " + Conditions.choices()
                    + " and failure, each once. A matrix starts with a cell such as Hs\\Tp.");
        }
        used.forEach(heading ->
                Conditions.quantity(column(heading)).ifPresent(quantity -> checkUnit(heading, quantity, file)));
        Optional<String> weights = find(table, WEIGHTS);
        Optional<String> label = find(table, LABELS).or(() -> find(table, TIMES));
        boolean isHindcast = weights.isEmpty() && find(table, TIMES).isPresent();
        String others = table.columns().stream()
                .filter(name -> !name.isBlank() && !used.contains(name) && !TIMES.contains(plain(name)))
                .filter(name ->
                        !Optional.of(name).equals(weights) && !Optional.of(name).equals(label))
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            warnings.accept(file.getFileName() + ": these columns change nothing: " + others + ". It may have "
                    + Conditions.choices() + " and failure.");
        }
        List<Condition> rows = new ArrayList<>();
        for (int r = 0; r < table.rowCount(); r++) {
            int row = r;
            if (!isHindcast
                    || used.stream()
                            .noneMatch(heading -> !column(heading).equals(Conditions.FAILURE)
                                    && MISSING.matcher(table.text(row, heading)).matches())) {
                var start = new Condition(
                        label.map(own -> table.text(row, own)).orElse(""),
                        Overrides.NONE,
                        weights.map(own -> weight(table, row, own)).orElse(1.0));
                rows.add(filled(start, table, row, used));
            }
        }
        if (rows.size() < table.rowCount()) {
            warnings.accept(file.getFileName() + ": " + (table.rowCount() - rows.size()) + " of " + table.rowCount()
                    + " rows lack a value, and are left out.");
        }
        return new ConditionFile(new Conditions(columns, rows), isHindcast);
    }

    private static Condition filled(Condition start, CsvTable table, int row, List<String> headings) {
        Condition own = start;
        for (String heading : headings) {
            String cell = table.text(row, heading);
            Optional<Quantity> quantity = Conditions.quantity(column(heading));
            if (!cell.isEmpty() && quantity.isPresent()) {
                own = with(own, quantity.get(), table, row, heading);
                own = new Condition(
                        own.label(),
                        periodKind(plain(heading)).map(own.overrides()::with).orElse(own.overrides()),
                        own.share());
            } else if (!cell.matches("(?i)|none|intact")) {
                for (String failure : cell.split("\\+")) {
                    own = new Condition(own.label(), own.overrides().failing(failure.strip()), own.share());
                }
            }
        }
        return own;
    }

    private static Condition with(Condition condition, Quantity quantity, CsvTable table, int row, String heading) {
        double value = table.number(row, heading);
        try {
            return condition.with(quantity, value);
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
                .flatMap(name -> table.columns().stream()
                        .filter(heading -> plain(heading).equals(name)))
                .findFirst();
    }
}
