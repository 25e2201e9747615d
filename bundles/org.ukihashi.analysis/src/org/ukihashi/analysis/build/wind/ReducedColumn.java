package org.ukihashi.analysis.build.wind;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.text.DataTable;

/** The column of a table of derivatives or admittance that says how fast the motion is. It holds a reduced velocity or a reduced frequency. */
record ReducedColumn(DataTable table, DataTable.Column column, boolean isVelocity) {
    private static final List<String> VELOCITIES =
            List.of("reduced_velocity", "u/(fb)", "u/fb", "ured", "u_red", "vred", "v_red", "ur", "vr", "u*", "v*");
    private static final List<String> FREQUENCIES = List.of("reduced_frequency", "k");

    /** Reads a table that has such a column. */
    static ReducedColumn read(Path file) {
        // The header is found by this column, which lets a title stand above it.
        String start = FileStart.of(file).text();
        String name = Stream.concat(VELOCITIES.stream(), FREQUENCIES.stream())
                .filter(candidate -> DataTable.hasHeader(start, candidate))
                .findFirst()
                .orElseThrow(() -> new InputException(missing(file)));
        DataTable table = DataTable.read(file, name);
        // What stands in brackets counts as a unit, so U/(ωB) is found under the name U/(fB) too.
        if (name.equals("u/(fb)") && !table.column(name).title().equalsIgnoreCase(name)) {
            throw new InputException(missing(file));
        }
        return new ReducedColumn(table, table.column(name), VELOCITIES.contains(name));
    }

    private static String missing(Path file) {
        return file
                + " needs a column named reduced_velocity or reduced_frequency. The reduced velocity is U/(fB), and the reduced frequency is ωB/U for flutter derivatives and fB/U for admittance.";
    }

    /** Its value in a row, which must not be negative. */
    double at(int row) {
        double value = column.number(row);
        if (value < 0) {
            throw table.error(row, column.title() + " is " + Text.number(value) + ", and must not be negative.");
        }
        return value;
    }

    /** Adds a row's point to a curve, unless that has another value there. */
    void put(SortedMap<Double, Double> curve, int row, double x, double y, String what) {
        Double before = curve.put(x, y);
        if (before != null && before != y) {
            throw table.error(
                    row, what + " has two values at " + column.title() + " " + column.text(row) + ". Keep one.");
        }
    }

    /** A curve of at least two points. */
    Polyline curve(SortedMap<Double, Double> points, String what) {
        if (points.size() < 2) {
            throw table.error(0, what + " needs values at two or more points, and has " + points.size() + ".");
        }
        return new Polyline(
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
}
