package org.ukihashi.study.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.metocean.MetoceanTable;
import org.ukihashi.io.metocean.MetoceanTable.Kind;
import org.ukihashi.io.metocean.MetoceanTable.Part;
import org.ukihashi.io.metocean.Times;
import org.ukihashi.io.text.DataTable;
import org.ukihashi.model.Site;
import org.ukihashi.model.Variable;

/** Reads a table with one condition in each row: a plain list, a scatter diagram or a hindcast. */
final class ConditionList {
    private static final List<String> LABELS = List.of("site", "name", "label");
    private static final Pattern SUMMARY = Pattern.compile("(?i)(all|overall|mean|average|avg|year|annual|omni)\\b.*");
    private static final String CHOICES = Conditions.choices()
            + ", failure, compass bearings such as waves-from, wind-from or current-to, and in a sweep the model's variables";

    private final DataTable table;
    private final Site site;
    private final List<ConditionColumn> used;
    private final List<ConditionColumn> numeric;
    private final double[] factors;

    /** The rows that are conditions or gaps, and no totals or notes. */
    private final List<Integer> taken = new ArrayList<>();

    private final ConditionShares shares;
    private final Optional<DataTable.Column> label;

    ConditionList(DataTable table, Site site, List<Variable> variables, Path file) {
        this.table = table;
        this.site = site;
        List<ConditionColumn> all = table.columns().stream()
                .map(column -> ConditionColumn.of(column, variables))
                .toList();
        used = all.stream()
                .filter(column -> column.isUsed() && !column.isLookAlike(all))
                .toList();
        List<String> names = names();
        for (String name : names) {
            if (names.indexOf(name) != names.lastIndexOf(name)) {
                throw new InputException(
                        file + ": the columns '" + used.get(names.indexOf(name)).title() + "' and '"
                                + used.get(names.lastIndexOf(name)).title() + "' both give the " + name
                                + ". Keep one, and rename the other.");
            }
        }
        if (used.isEmpty()) {
            throw new InputException(file + ": its columns are "
                    + table.columns().stream().map(DataTable.Column::title).collect(Collectors.joining(", "))
                    + ". It needs one or more of " + CHOICES
                    + ". A matrix starts with a cell such as Hs\\Tp, and has its heights down the side.");
        }
        used.forEach(column -> column.check(site, file));
        if (used.stream()
                        .filter(column -> column.name().endsWith(Quantity.PERIOD.option())
                                && column.variable().isEmpty())
                        .map(ConditionColumn::periodKind)
                        .distinct()
                        .count()
                > 1) {
            throw new InputException(
                    file + ": the periods of the wind sea and the swell must be of one kind, as in tp and swell-tp.");
        }
        numeric = used.stream().filter(ConditionColumn::isNumeric).toList();
        factors = used.stream().mapToDouble(ConditionColumn::factor).toArray();
        shares = new ConditionShares(table);
        label = ConditionShares.named(table, LABELS).stream().findFirst().or(shares::time);
    }

    private List<String> names() {
        return used.stream().map(ConditionColumn::name).toList();
    }

    /** The conditions with their shares as the table gives them. What is left out is noted in the table. */
    ConditionFile read() {
        boolean hindcast = shares.kind() == ConditionFile.Shares.HINDCAST;
        List<Condition> rows = new ArrayList<>();
        List<Long> gaps = new ArrayList<>();
        double sum = 0;
        double sinceTotal = 0;
        for (int r = 0; r < table.rowCount(); r++) {
            int row = r;
            if (hindcast && numeric.stream().anyMatch(column -> column.isGap(row))) {
                gaps.add(table.line(row));
                taken.add(row);
            } else if (isTotal(row, rows, sum, sinceTotal)) {
                table.leaveOut(row, "totals of the rows above");
                sinceTotal = 0;
            } else if (isBlank(row) && !isCaseAsItStands(row)) {
                table.leaveOut(row, "text with no values");
            } else {
                Condition condition = condition(row);
                if (hindcast
                        && condition.label().contains(":")
                        && !rows.isEmpty()
                        && condition.label().equals(rows.get(rows.size() - 1).label())
                        && condition.describe().equals(rows.get(rows.size() - 1).describe())) {
                    table.warn(
                            "repeat", "line " + table.line(row) + " repeats the row before it. Such rows count twice.");
                }
                rows.add(condition);
                taken.add(row);
                sum += condition.share();
                sinceTotal += condition.share();
            }
        }
        if (!gaps.isEmpty()) {
            table.warn(
                    "gaps",
                    gaps.size() + " of " + table.rowCount()
                            + " rows lack a value, and are left out. The first is on line " + gaps.get(0) + ".");
        }
        shares.checkSum(sum);
        warnOfOtherColumns();
        return new ConditionFile(new Conditions(names(), rows), shares.kind(), this::understood);
    }

    private MetoceanTable understood() {
        int[] rows = taken.stream().mapToInt(Integer::intValue).toArray();
        List<MetoceanTable.Column> columns = new ArrayList<>();
        for (ConditionColumn column : numeric) {
            double factor = column.factor();
            columns.add(column.understood(Arrays.stream(rows)
                    .mapToDouble(row -> column.cells().text(row).isEmpty()
                                    || shares.kind() == ConditionFile.Shares.HINDCAST && column.isGap(row)
                            ? Double.NaN
                            : factor * column.cells().number(row))
                    .toArray()));
        }
        if (shares.kind() == ConditionFile.Shares.GIVEN || columns.isEmpty()) {
            columns.add(new MetoceanTable.Column(
                    "share",
                    Part.OTHER,
                    Kind.WEIGHT,
                    Arrays.stream(rows).mapToDouble(shares::weight).toArray()));
        }
        return new MetoceanTable(
                "Table of conditions",
                shares.time()
                        .map(time -> Arrays.stream(rows)
                                .mapToObj(row -> Times.plain(time.text(row)))
                                .toList())
                        .orElse(List.of()),
                columns,
                List.of());
    }

    private void warnOfOtherColumns() {
        List<DataTable.Column> others = table.unread().stream()
                .filter(column -> !column.title().isEmpty())
                .toList();
        if (!others.isEmpty()) {
            others.forEach(DataTable.Column::accountFor);
            table.warn(
                    "columns",
                    "these columns change nothing: "
                            + others.stream().map(DataTable.Column::title).collect(Collectors.joining(", "))
                            + ". It may have " + CHOICES + ". " + ConditionFile.SHARE_CHOICES);
        }
    }

    private boolean isBlank(int row) {
        return used.stream().allMatch(column -> column.cells().text(row).isEmpty());
    }

    /**
     * Whether a row's share is the sum of those above it, and it describes no sea: it has no values, it has a name such as All or Mean, or it is the last and
     * its values are sums too.
     */
    private boolean isTotal(int row, List<Condition> above, double sum, double sinceTotal) {
        if (!shares.isGiven(row) || above.size() < 2 || numeric.isEmpty()) {
            return false;
        }
        double weight = shares.weight(row);
        if (isBlank(row)) {

            return ConditionShares.isTotal(weight, sum) || ConditionShares.isTotal(weight, sinceTotal);
        }
        if (label.filter(column -> SUMMARY.matcher(column.text(row).strip()).matches())
                .isPresent()) {
            return ConditionShares.isTotal(weight, sum) || ConditionShares.isTotal(weight, sinceTotal);
        }
        return row == table.rowCount() - 1
                && ConditionShares.isTotal(weight, sum)
                && numeric.size() > 1
                && numeric.stream()
                        .allMatch(column -> column.cells().text(row).isEmpty()
                                || ConditionShares.isTotal(
                                        column.cells().number(row),
                                        IntStream.range(0, row)
                                                .mapToDouble(other -> ScatterMatrix.number(
                                                        column.cells().text(other)))
                                                .sum()));
    }

    /** Whether a row without values has a name or a share, and so asks for the case as it stands. */
    private boolean isCaseAsItStands(int row) {
        boolean asked = shares.kind() == ConditionFile.Shares.GIVEN
                ? shares.isGiven(row)
                : label.filter(column -> !column.text(row).isEmpty()).isPresent();
        if (asked && numeric.size() == used.size()) {
            table.warn(
                    "blank",
                    "line " + table.line(row) + " has no values, and is run with those of the case."
                            + " If it is a note or a total, start it with #.");
        }
        return asked;
    }

    private boolean isZero(Quantity quantity, int row) {
        return used.stream()
                .anyMatch(column -> column.name().equals(quantity.option())
                        && ScatterMatrix.number(column.cells().text(row)) == 0);
    }

    private Condition condition(int row) {
        String name = label.map(column -> column.text(row)).orElse("");
        double share = shares.weight(row);
        boolean calm = isZero(Quantity.HS, row);
        boolean noSwell = isZero(Quantity.SWELL_HS, row);
        var condition = new Condition(name, Overrides.NONE, share);
        for (int c = 0; c < used.size(); c++) {
            ConditionColumn column = used.get(c);
            String cell = column.cells().text(row);
            if ((calm && column.name().equals(Quantity.PERIOD.option())
                            || noSwell && column.name().equals(Quantity.SWELL_PERIOD.option()))
                    && ScatterMatrix.number(cell) == 0) {
                continue;
            }
            if (cell.isEmpty()
                    && !calm
                    && shares.isGiven(row)
                    && !isBlank(row)
                    && List.of(Quantity.HS.option(), Quantity.PERIOD.option()).contains(column.name())) {
                table.warn(
                        "empty",
                        "on line " + table.line(row) + " the column '" + column.title()
                                + "' is empty, so that sea and any like it keep the case's value.");
            }
            if (!cell.isEmpty() && column.variable().isPresent()) {
                condition = condition.setting(
                        column.name(), factors[c] * column.cells().number(row));
            } else if (!cell.isEmpty() && column.quantity().isPresent()) {
                double number = factors[c] * column.cells().number(row);
                Condition before = condition;
                Overrides changed = ConditionFile.atRow(
                                table,
                                row,
                                () -> before.with(column.quantity().orElseThrow(), column.value(number, site)))
                        .overrides();
                condition = new Condition(
                        name, column.periodKind().map(changed::with).orElse(changed), share);
            } else if (!cell.matches("(?i)|none|intact")) {
                for (String failure : cell.split("\\+")) {
                    condition = new Condition(name, condition.overrides().failing(failure.strip()), share);
                }
            }
        }
        return condition;
    }
}
