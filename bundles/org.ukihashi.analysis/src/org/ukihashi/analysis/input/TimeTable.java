package org.ukihashi.analysis.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.io.text.CsvTable;

/** A table of quantities over the column {@code time_s}, which must rise. */
public record TimeTable(CsvTable table, double[] times) {
    private static final String TIME = "time_s";
    /** Printed times may be off their even grid by this share of a step. */
    private static final double ROUNDING = 0.2;

    /** Reads a file that has the time and the given columns. */
    public static TimeTable read(Path file, String... columns) {
        CsvTable table = CsvTable.read(
                file, Stream.concat(Stream.of(TIME), Arrays.stream(columns)).toArray(String[]::new));
        double[] times = table.numbers(TIME);
        if (times.length < 2) {
            throw new InputException(file + " must have at least two rows below its header.");
        }
        for (int row = 1; row < times.length; row++) {
            if (times[row] <= times[row - 1]) {
                throw table.error(
                        row,
                        "the time " + Text.number(times[row], 9)
                                + " s is not after the one before. Sort the rows and remove repeats.");
            }
        }
        return new TimeTable(table, times);
    }

    /** A column's numbers, or zeros if there is no such column. */
    public double[] column(String name) {
        return table.has(name) ? table.numbers(name) : new double[times.length];
    }

    /** The time between rows, s, which must be the same throughout. */
    public double evenStep() {
        double step = (times[times.length - 1] - times[0]) / (times.length - 1);
        int worst = IntStream.range(1, times.length)
                .reduce((a, b) ->
                        Math.abs(times[b] - times[b - 1] - step) > Math.abs(times[a] - times[a - 1] - step) ? b : a)
                .orElseThrow();
        if (Math.abs(times[worst] - times[worst - 1] - step) > ROUNDING * step) {
            throw table.error(
                    worst,
                    "the step to " + Text.number(times[worst], 9) + " s differs from the mean step of "
                            + Text.number(step) + " s. Fill the gap, or resample the record at even steps.");
        }
        return step;
    }
}
