package org.ukihashi.report.chart;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How the reader wants the axes. A choice that does not suit a chart leaves it as it is.
 *
 * @param period whether the period takes the place of a frequency in Hz. A density stays one per Hz.
 */
public record ChartStyle(boolean logX, boolean logY, boolean period) {
    /** Linear axes, and frequency. */
    public static final ChartStyle PLAIN = new ChartStyle(false, false, false);

    /** A logarithmic vertical axis shows at most so many decades before any zooming. */
    private static final double DECADES = 6;

    /** Before any zooming, the longest periods are left out as far as they hold this share of a curve's area over frequency. */
    private static final double TAIL = 0.03;

    public static boolean suitsPeriod(Chart chart) {
        return chart.x().unit().equals("Hz")
                && chart.notes().isEmpty()
                && hasCurvesOnly(chart)
                && suitsLog(chart, Series::x);
    }

    public static boolean suitsLogX(Chart chart) {
        return chart.x().categories().isEmpty() && chart.marks().isEmpty() && suitsLog(chart, Series::x);
    }

    public static boolean suitsLogY(Chart chart) {
        return suitsLog(chart, Series::y);
    }

    /** A logarithmic axis would hide negative values, so a chart that has some stays linear. Zeros leave a gap. */
    private static boolean suitsLog(Chart chart, Function<Series, double[]> values) {
        return !chart.toScale()
                && chart.notes().isEmpty()
                && hasCurvesOnly(chart)
                && chart.series().stream()
                        .map(values)
                        .flatMapToDouble(DoubleStream::of)
                        .noneMatch(value -> value < 0)
                && chart.series().stream()
                        .map(values)
                        .flatMapToDouble(DoubleStream::of)
                        .anyMatch(value -> value > 0);
    }

    private static boolean hasCurvesOnly(Chart chart) {
        return chart.series().stream().allMatch(series -> series.base().length == 0);
    }

    /** The chart as it is painted. */
    public Chart apply(Chart chart) {
        Chart shown = inPeriods(chart);
        shown = logX && suitsLogX(shown) ? withLogX(shown) : shown;
        return logY && suitsLogY(shown) ? withLogY(shown) : shown;
    }

    /** The chart with only the choice of period applied, so that its data are still the values themselves. */
    public Chart inPeriods(Chart chart) {
        if (!period || !suitsPeriod(chart)) {
            return chart;
        }
        List<Series> turned = mapped(chart, hertz -> hertz > 0 ? 1 / hertz : Double.NaN, y -> y);
        double longest = chart.series().stream()
                .mapToDouble(ChartStyle::longestPeriod)
                .max()
                .orElse(0);
        double shortest = 1 / chart.window().right();
        return new Chart(
                chart.title(),
                new Axis("Period", "s"),
                chart.y(),
                turned,
                List.of(),
                chart.window().withX(shortest, 1.5 * Math.max(longest, shortest)),
                false);
    }

    /** A gusty wind has periods of hours, which would press the waves' into the axis. */
    private static double longestPeriod(Series curve) {
        double[] hertz = curve.x();
        double[] area = new double[hertz.length];
        for (int i = 1; i < hertz.length; i++) {
            area[i] = area[i - 1]
                    + (Double.isFinite(curve.y()[i]) ? Math.abs(curve.y()[i]) * (hertz[i] - hertz[i - 1]) : 0);
        }
        return IntStream.range(0, hertz.length)
                .filter(i -> hertz[i] > 0 && area[Math.min(i + 1, hertz.length - 1)] >= TAIL * area[hertz.length - 1])
                .mapToDouble(i -> 1 / hertz[i])
                .findFirst()
                .orElse(0);
    }

    private static Chart withLogX(Chart chart) {
        double right = Math.log10(chart.window().right());
        double left = Math.min(right - 0.1, Math.log10(Math.max(chart.window().left(), least(chart, Series::x))));
        return new Chart(
                chart.title(),
                logarithmic(chart.x()),
                chart.y(),
                mapped(chart, ChartStyle::log, y -> y),
                List.of(),
                chart.window().withX(left, right),
                false);
    }

    private static Chart withLogY(Chart chart) {
        double top = Math.log10(chart.window().top()) + 0.1;
        double bottom = Math.max(top - DECADES, Math.log10(least(chart, Series::y)) - 0.1);
        return new Chart(
                chart.title(),
                chart.x(),
                logarithmic(chart.y()),
                mapped(chart, x -> x, ChartStyle::log),
                List.of(),
                chart.window().withY(bottom, top),
                false,
                chart.marks());
    }

    private static Axis logarithmic(Axis axis) {
        return new Axis(axis.quantity(), axis.unit(), List.of(), true);
    }

    private static double log(double value) {
        return value > 0 ? Math.log10(value) : Double.NaN;
    }

    private static double least(Chart chart, Function<Series, double[]> values) {
        return chart.series().stream()
                .map(values)
                .flatMapToDouble(DoubleStream::of)
                .filter(value -> value > 0)
                .min()
                .orElseThrow();
    }

    private static List<Series> mapped(Chart chart, DoubleUnaryOperator x, DoubleUnaryOperator y) {
        return chart.series().stream()
                .map(series -> new Series(
                        series.name(),
                        series.style(),
                        series.colour(),
                        DoubleStream.of(series.x()).map(x).toArray(),
                        DoubleStream.of(series.y()).map(y).toArray()))
                .toList();
    }
}
