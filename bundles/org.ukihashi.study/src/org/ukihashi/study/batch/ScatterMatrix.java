package org.ukihashi.study.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.metocean.MetoceanTable;
import org.ukihashi.io.metocean.MetoceanTable.Kind;
import org.ukihashi.io.metocean.MetoceanTable.Part;
import org.ukihashi.io.text.CsvTable;
import org.ukihashi.io.text.DataTable;
import org.ukihashi.io.text.Heading;
import org.ukihashi.io.text.MemoryBudget;
import org.ukihashi.io.text.Numbers;
import org.ukihashi.io.text.Unit;
import org.ukihashi.model.PeriodKind;

/** Reads a scatter diagram that has its heights down the side and its periods across, under a corner such as Hs\Tp. */
final class ScatterMatrix {
    private static final Pattern RANGE = Pattern.compile("([\\d.]+) ?[-–] ?([\\d.]+)");
    private static final Pattern CORNER =
            Pattern.compile("(h[^\\\\]*?) *[\\\\/] *(t.*|period.*)", Pattern.CASE_INSENSITIVE);

    private static final Pattern NO_CORNER =
            Pattern.compile("(?:(?!\\d)[^\n,;\t]*+[,;\t]*+\n){0,20}?([,;\t] *\\d[-–\\d.,;\t ]*+)\n");

    private final DataTable table;
    private final Path file;
    private final DataTable.Column side;

    private ScatterMatrix(DataTable table, Path file) {
        this.table = table;
        this.file = file;
        side = table.columns().get(0);
    }

    /** The conditions with their shares as the table gives them; nothing if the table is no such matrix. */
    static Optional<ConditionFile> read(DataTable table, Path file) {
        Matcher corner = CORNER.matcher(table.columns().get(0).title());
        return corner.matches()
                ? Optional.of(
                        new ScatterMatrix(table, file).read(Heading.of(corner.group(1)), Heading.of(corner.group(2))))
                : Optional.empty();
    }

    private ConditionFile read(Heading heights, Heading periods) {
        Optional<PeriodKind> kind = ConditionFile.periodKind(periods.name());
        if (kind.isEmpty() && !periods.name().equals(Quantity.PERIOD.option())) {
            throw new InputException(
                    file + ": in '" + side.title()
                            + "', the columns are periods of an unknown kind. Call them Tp, Tz, T1/3, Te, Tm01, Tm02 or period.");
        }
        if (!ConditionColumn.ourName(heights.name()).equals(Quantity.HS.option())
                && !heights.name().matches("h|height|hsig")) {
            table.warn(
                    "heights",
                    "the heights of '" + side.title()
                            + "' are taken as significant heights. If they are, call them Hs.");
        }
        double metres = factor(heights.unit().isEmpty() ? side.unitBelow() : heights.unit(), "m");
        double seconds = factor(periods.unit(), "s");
        Overrides start = kind.map(Overrides.NONE::with).orElse(Overrides.NONE);
        // The reader names the columns that are passed over here.
        List<DataTable.Column> classes = table.columns().stream()
                .skip(1)
                .filter(column -> !column.title().isEmpty()
                        && !CsvTable.isSum(column.title())
                        && !column.title().matches("(?i)all|%|notes?|remarks?|comments?"))
                .toList();
        requireRoom(classes);
        List<Condition> rows = new ArrayList<>();
        int cells = classes.size()
                * (table.rowCount() - (side.text(table.rowCount() - 1).isEmpty() ? 1 : 0));
        for (int r = 0; r < table.rowCount(); r++) {
            int row = r;
            if (side.text(row).isEmpty() && row == table.rowCount() - 1) {
                table.leaveOut(row, "totals, since it has no height");
                continue;
            }
            for (DataTable.Column column : classes) {
                double weight = isEmpty(column.text(row)) ? 0 : ConditionShares.weight(table, column, row);
                if (weight > 0) {
                    double period = seconds * period(column);
                    double height = metres * height(row);
                    rows.add(ConditionFile.atRow(
                            table,
                            row,
                            () -> new Condition("", start, weight)
                                    .with(Quantity.PERIOD, period)
                                    .with(Quantity.HS, height)));
                }
            }
        }
        return new ConditionFile(
                new Conditions(List.of(Quantity.HS.option(), Quantity.PERIOD.option()), rows),
                ConditionFile.Shares.GIVEN,
                () -> understood(rows, cells, kind));
    }

    /** The seas that occur, and after them the empty cells as gaps. */
    private static MetoceanTable understood(List<Condition> rows, int cells, Optional<PeriodKind> kind) {
        Function<ToDoubleFunction<Condition>, double[]> values = value -> IntStream.range(0, cells)
                .mapToDouble(cell -> cell < rows.size() ? value.applyAsDouble(rows.get(cell)) : Double.NaN)
                .toArray();
        return new MetoceanTable(
                "Scatter diagram",
                List.of(),
                List.of(
                        new MetoceanTable.Column(
                                "down the side",
                                Part.ALL_WAVES,
                                Kind.HS,
                                values.apply(row ->
                                        row.overrides().value(Quantity.HS).orElseThrow())),
                        new MetoceanTable.Column(
                                "across",
                                Part.ALL_WAVES,
                                kind.map(SeaRecord::kind).orElse(Kind.PERIOD),
                                values.apply(row ->
                                        row.overrides().value(Quantity.PERIOD).orElseThrow())),
                        new MetoceanTable.Column("cells", Part.OTHER, Kind.WEIGHT, values.apply(Condition::share))),
                List.of());
    }

    /** The text of a table, with a corner if it starts like a matrix that has none. */
    static String labelled(String text, Consumer<String> warnings) {
        Matcher start = NO_CORNER.matcher(text.substring(0, Math.min(text.length(), 2000)));
        if (!start.lookingAt()) {
            return text;
        }
        warnings.accept(
                "the matrix has no labels. It is taken to have Hs down the side, and across it periods of the case's kind. If so, write Hs\\period in its corner; else name the kind, as in Hs\\Tp.");
        return text.substring(0, start.start(1)) + "Hs\\period" + text.substring(start.start(1));
    }

    private double factor(String unit, String wanted) {
        return unit.isEmpty()
                ? 1
                : Unit.factor(unit, wanted)
                        .orElseThrow(() -> new InputException(file + ": in '" + side.title() + "', the unit '" + unit
                                + "' cannot be converted. The classes must be in " + wanted + "."));
    }

    private void requireRoom(List<DataTable.Column> classes) {
        long count = classes.stream()
                .mapToLong(column -> IntStream.range(0, table.rowCount())
                        .filter(row -> !isEmpty(column.text(row)) && number(column.text(row)) != 0)
                        .count())
                .sum();
        if (count > Conditions.MOST) {
            throw new InputException(
                    file + " has " + count + " seas, and the limit is " + Conditions.MOST + ". Use wider classes.");
        }
        new MemoryBudget(file, "Use wider classes").take(Conditions.ROW_BYTES * count);
    }

    private static boolean isEmpty(String cell) {
        return cell.isEmpty() || cell.equals("-");
    }

    private double period(DataTable.Column column) {
        double middle = middle(column.title());
        if (!(middle > 0)) {
            throw new InputException(file + ": the column '" + column.title()
                    + "' must be headed by its class of period in s, such as 4.5 or 4-5.");
        }
        return middle;
    }

    private double height(int row) {
        return RANGE.matcher(side.text(row).replace(',', '.')).matches() ? middle(side.text(row)) : side.number(row);
    }

    /** A number, or the middle of a class such as 4-5; NaN for any other text. */
    private static double middle(String cell) {
        Matcher range = RANGE.matcher(cell.replace(',', '.'));
        return range.matches() ? (Numbers.parse(range.group(1)) + Numbers.parse(range.group(2))) / 2 : number(cell);
    }

    /** A number with a decimal point or comma; NaN for any other text. */
    static double number(String cell) {
        return Numbers.parse(cell.replace(',', '.'));
    }
}
