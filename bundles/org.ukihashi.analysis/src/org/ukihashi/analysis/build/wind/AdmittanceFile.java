package org.ukihashi.analysis.build.wind;

import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.wind.Admittance;
import org.ukihashi.io.text.DataTable;

/** Reads an admittance or its square. It is linear in fB/U between the rows, and held beyond them. */
public final class AdmittanceFile {
    /** Measured admittances pass 1 here and there, but none comes near this. */
    private static final double GREATEST = 3;

    private AdmittanceFile() {}

    /** The admittance, or an {@link InputException}. */
    public static Admittance read(Path file, Consumer<String> warnings) {
        ReducedColumn reduced = ReducedColumn.read(file);
        DataTable table = reduced.table();
        boolean squared = !table.has("admittance");
        if (squared && !table.has("admittance_squared")) {
            throw new InputException(
                    file
                            + " needs a column named admittance, which multiplies the force, or admittance_squared, which multiplies its spectrum.");
        }
        if (reduced.column().name().equals("k")) {
            throw new InputException(file + ": the column " + reduced.column().title()
                    + " could be ωB/U or fB/U. Give fB/U, and name it reduced_frequency.");
        }
        SortedMap<Double, Double> points = new TreeMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            double value = table.number(row, squared ? "admittance_squared" : "admittance");
            if (value < 0) {
                throw table.error(row, "the admittance is " + Text.number(value) + ", and must not be negative.");
            }
            double size = squared ? Math.sqrt(value) : value;
            if (size > GREATEST) {
                table.warn(
                        "size",
                        "the admittance is " + Text.number(size) + " on line " + table.line(row)
                                + ". It is a share of the quasi-steady force, and seldom above 1.");
            }
            reduced.put(
                    points,
                    row,
                    reduced.isVelocity() ? 1 / Math.max(1e-9, reduced.at(row)) : reduced.at(row),
                    size,
                    "the admittance");
        }
        Polyline curve = reduced.curve(points, "the admittance");
        table.warnings().forEach(warnings);
        return curve::held;
    }
}
