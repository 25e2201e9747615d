package org.ukihashi.analysis.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.CsvTable;

/**
 * The conditions of a sweep.
 *
 * @param columns what is varied, in the order given
 * @param rows the values of each run; one that is absent stays as the case has it
 */
public record SweepTable(List<Quantity> columns, List<Map<Quantity, Number>> rows) {
    private static final int MOST_RUNS = 1_000_000;

    /** One run of the case as it is. */
    public static final SweepTable SINGLE = new SweepTable(List.of(), List.of(Map.of()));

    private static Optional<Quantity> named(String name) {
        return Stream.of(Quantity.values())
                .filter(quantity -> quantity.option().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    private static String choices() {
        return Stream.of(Quantity.values()).map(Quantity::option).collect(Collectors.joining(", "));
    }

    private static Number checked(Quantity quantity, double value) {
        Overrides.NONE.with(quantity, value);
        if (quantity != Quantity.SEED) {
            return value;
        }
        if (value != Math.rint(value) || Math.abs(value) >= 1e9) {
            throw new InputException(
                    "a sweep's seed must be a whole number of at most nine digits, and is " + value + ".");
        }
        return Long.valueOf((long) value);
    }

    /** Reads a table whose columns are named like the overrides, and warns of any others. */
    public static SweepTable read(Path file, Consumer<String> warnings) {
        CsvTable table = CsvTable.read(file);
        List<Quantity> columns =
                table.columns().stream().flatMap(name -> named(name).stream()).toList();
        String others = table.columns().stream()
                .filter(name -> !name.isBlank() && named(name).isEmpty())
                .collect(Collectors.joining(", "));
        if (columns.isEmpty() || Set.copyOf(columns).size() < columns.size()) {
            throw new InputException(file + ": its columns are " + String.join(", ", table.columns())
                    + ". It needs one or more of " + choices() + ", each once.");
        }
        if (!others.isEmpty()) {
            warnings.accept(file + ": these columns change nothing: " + others + ". A sweep reads " + choices() + ".");
        }
        List<Map<Quantity, Number>> rows = new ArrayList<>();
        for (int r = 0; r < table.rowCount(); r++) {
            Map<Quantity, Number> row = new EnumMap<>(Quantity.class);
            for (Quantity quantity : columns) {
                if (!table.text(r, quantity.option()).isEmpty()) {
                    double value = table.number(r, quantity.option());
                    try {
                        row.put(quantity, checked(quantity, value));
                    } catch (InputException e) {
                        throw table.error(r, String.valueOf(e.getMessage()).replace("--", ""));
                    }
                }
            }
            rows.add(row);
        }
        return new SweepTable(columns, rows);
    }

    /** Each of these runs with each value of one more quantity. */
    public SweepTable times(String name, double[] values) {
        Quantity quantity = named(name)
                .filter(own -> !columns.contains(own))
                .orElseThrow(() -> new InputException(
                        "'" + name + "' cannot be varied, or is varied twice. Choose from " + choices() + "."));
        if ((long) rows.size() * values.length > MOST_RUNS) {
            throw new InputException("the sweep would have more than " + MOST_RUNS + " runs.");
        }
        List<Map<Quantity, Number>> more = new ArrayList<>();
        for (Map<Quantity, Number> row : rows) {
            for (double value : values) {
                Map<Quantity, Number> own = new EnumMap<>(Quantity.class);
                own.putAll(row);
                own.put(quantity, checked(quantity, value));
                more.add(own);
            }
        }
        return new SweepTable(
                Stream.concat(columns.stream(), Stream.of(quantity)).toList(), more);
    }

    /** The overrides of the run with the given index. */
    public Overrides overrides(int run) {
        Overrides overrides = Overrides.NONE;
        for (Map.Entry<Quantity, Number> value : rows.get(run).entrySet()) {
            overrides = overrides.with(value.getKey(), value.getValue());
        }
        return overrides;
    }
}
