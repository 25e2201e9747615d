package org.ukihashi.ui.results.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Series;

/**
 * One run of numbers in a chart, as it is read out and exported. The arrays must not be changed.
 *
 * @param colour 0xRRGGBB
 */
public record Curve(String name, int colour, Axis xAxis, Axis yAxis, double[] x, double[] y) {
    /** A chart's curves. A band or a bar has two, and a series that only repeats another in a second style has none. */
    public static List<Curve> of(Chart chart) {
        List<Curve> curves = new ArrayList<>();
        for (Series series : chart.series()) {
            String name = series.name().isEmpty() ? chart.title() : series.name();
            if (series.base().length > 0 && !series.name().isEmpty()) {
                curves.add(new Curve(edge(name, true), series.colour(), chart.x(), chart.y(), series.x(), series.y()));
                curves.add(
                        new Curve(edge(name, false), series.colour(), chart.x(), chart.y(), series.x(), series.base()));
            } else if (!series.name().isEmpty()
                    || curves.stream().noneMatch(curve -> Arrays.equals(curve.y(), series.y()))) {
                curves.add(new Curve(name, series.colour(), chart.x(), chart.y(), series.x(), series.y()));
            }
        }
        return curves;
    }

    /** The name of one edge of a band that is called like "Min to max" or "± std". */
    private static String edge(String band, boolean upper) {
        String[] ends = band.split(" to ");
        if (ends.length == 2) {
            return upper ? ends[1].substring(0, 1).toUpperCase(Locale.ROOT) + ends[1].substring(1) : ends[0];
        }
        return band.startsWith("±")
                ? "Mean " + (upper ? "+" : "−") + band.substring(1)
                : band + (upper ? " (upper)" : " (lower)");
    }

    /** The index of the point whose x is nearest to the given one; -1 if there is none. */
    int nearest(double wanted) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < x.length; i++) {
            double distance = Math.abs(x[i] - wanted);
            if (distance < least && Double.isFinite(y[i])) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    /** The name of the category at a point, if the x axis has categories. */
    Optional<String> category(int index) {
        return xAxis.categories().isEmpty()
                ? Optional.empty()
                : Optional.of(xAxis.categories().get((int) x[index]));
    }
}
