package org.ukihashi.report.chart;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an axis measures.
 *
 * @param unit as people read it, such as "m/s²"; the painter adds a prefix where the numbers call for one
 * @param categories the names at 0, 1, 2 and so on, in place of numbers; usually empty
 * @param logarithmic whether the chart's data along it are the decimal logarithms of the values
 */
public record Axis(String quantity, String unit, List<String> categories, boolean logarithmic) {
    public Axis(String quantity, String unit, List<String> categories) {
        this(quantity, unit, categories, false);
    }

    /** The value that a coordinate of the chart's data stands for. */
    public double value(double coordinate) {
        return logarithmic ? Math.pow(10, coordinate) : coordinate;
    }

    public Axis(String quantity, String unit) {
        this(quantity, unit, List.of());
    }

    /** The axis of a label such as "Added mass, kg" or "Added mass (kg)". */
    public static Axis parse(String label) {
        Matcher parts = Pattern.compile("(.*)(?:, ([^,]+)| \\(([^()]+)\\))").matcher(label);
        return parts.matches()
                ? new Axis(parts.group(1), parts.group(parts.group(2) == null ? 3 : 2))
                : new Axis(label, "");
    }
}
