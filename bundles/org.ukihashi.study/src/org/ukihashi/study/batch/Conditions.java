package org.ukihashi.study.batch;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.CsvWriter;
import org.ukihashi.io.text.MemoryBudget;

/**
 * The conditions of a study. A value that a row does not give stays as the case has it.
 *
 * @param columns what is varied, in the order given: the options of {@link Quantity}, {@link #FAILURE}, and the names of variables
 */
public record Conditions(List<String> columns, List<Condition> rows) {
    /** The column of the moorings that fail, with + between them. */
    public static final String FAILURE = "failure";

    /** One run of the case as it stands. */
    public static final Conditions SINGLE = new Conditions(List.of(), List.of(Condition.AS_IT_STANDS));

    /** The most rows. */
    public static final int MOST = 1_000_000;

    /** About what a row takes in memory until its study ends, bytes. */
    static final double ROW_BYTES = 800;

    static final Map<String, Quantity> BY_OPTION =
            Stream.of(Quantity.values()).collect(Collectors.toMap(Quantity::option, quantity -> quantity));

    /** The quantity that a column or an option names. */
    public static Optional<Quantity> quantity(String name) {
        return Optional.ofNullable(
                BY_OPTION.get(name.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-")));
    }

    static String choices() {
        return Stream.of(Quantity.values()).map(Quantity::option).collect(Collectors.joining(", "));
    }

    /** Each of these rows with each value of one more quantity. They split the row's share of the time. */
    public Conditions times(String name, double[] values) {
        Quantity quantity = quantity(name)
                .filter(known -> !columns.contains(known.option()))
                .orElseThrow(
                        () -> new InputException("'" + name + "' cannot be varied, or is varied twice. Choose from "
                                + choices() + ", or a variable of the model."));
        return times(quantity.option(), values.length, (row, i) -> row.with(quantity, values[i]));
    }

    /** Each of these rows with each value of a variable of the model. They split the row's share of the time. */
    public Conditions timesVariable(String name, double[] values) {
        if (columns.contains(name)) {
            throw new InputException("'" + name + "' is varied twice. Keep one.");
        }
        return times(name, values.length, (row, i) -> row.setting(name, values[i]));
    }

    /** Each of these rows with so many seeds, counted up from its own or else from the given one. */
    public Conditions timesSeeds(long first, int count) {
        return times(
                Quantity.SEED.option(),
                count,
                (row, i) -> new Condition(
                        row.label(),
                        row.overrides()
                                .with(
                                        Quantity.SEED,
                                        row.overrides().value(Quantity.SEED).stream()
                                                        .mapToLong(seed -> (long) seed)
                                                        .findFirst()
                                                        .orElse(first)
                                                + i),
                        row.share()));
    }

    /** Each of these rows as it is, and then with each of the moorings failed. */
    public Conditions timesFailures(List<String> moorings) {
        return times(
                FAILURE,
                moorings.size() + 1,
                (row, i) -> i == 0
                        ? row
                        : new Condition(row.label(), row.overrides().failing(moorings.get(i - 1)), row.share()));
    }

    private Conditions times(String column, int count, BiFunction<Condition, Integer, Condition> changed) {
        if ((long) rows.size() * count > MOST) {
            throw new InputException("there would be more than " + MOST + " runs.");
        }
        new MemoryBudget("the runs", "Use fewer").take(ROW_BYTES * rows.size() * count);
        return new Conditions(
                Stream.concat(columns.stream(), Stream.of(column)).distinct().toList(),
                rows.stream()
                        .flatMap(row -> IntStream.range(0, count)
                                .mapToObj(i -> changed.apply(
                                        new Condition(row.label(), row.overrides(), row.share() / count), i)))
                        .toList());
    }

    /** The rows rounded to classes, each with the share of all that fall into it, as a scatter diagram has them. */
    public Conditions classed() {
        Map<String, Condition> classes = new LinkedHashMap<>();
        for (Condition row : rows) {
            var classed = new Condition("", row.overrides(), row.share());
            for (Quantity quantity : Quantity.values()) {
                double width = classWidth(quantity);
                if (width > 0 && row.overrides().value(quantity).isPresent()) {
                    double value =
                            width * Math.rint(row.overrides().value(quantity).getAsDouble() / width) + 0.0;
                    classed = classed.with(
                            quantity,
                            Condition.unit(quantity).equals("°")
                                    ? (value % 360 + 360) % 360
                                    : quantity == Quantity.PERIOD || quantity == Quantity.SWELL_PERIOD
                                            ? Math.max(width, value)
                                            : value);
                }
            }
            classed = classed.withoutCalmPeriod();
            classes.merge(
                    classed.overrides().toString(),
                    classed,
                    (a, b) -> new Condition("", a.overrides(), a.share() + b.share()));
        }
        return new Conditions(columns, List.copyOf(classes.values()));
    }

    /** The width of a quantity's classes, in its unit; 0 if it is not rounded. */
    public static double classWidth(Quantity quantity) {
        return switch (quantity) {
            case HS, SWELL_HS -> 0.125;
            case PERIOD, SWELL_PERIOD, CURRENT -> 0.25;
            case HEADING, SWELL_HEADING, CURRENT_HEADING, WIND_HEADING -> 15;
            case WIND -> 2;
            default -> 0;
        };
    }

    /** Writes a row's cells under {@link #columns}. */
    public void write(Condition row, CsvWriter csv) throws IOException {
        for (String column : columns) {
            OptionalDouble value = row.value(column);
            if (value.isPresent()) {
                csv.number(value.getAsDouble());
            } else {
                csv.text(
                        column.equals(FAILURE)
                                ? String.join("+", row.overrides().failures())
                                : "");
            }
        }
    }
}
