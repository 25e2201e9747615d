package org.ukihashi.report.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;
import org.ukihashi.report.chart.Series.Style;
import org.ukihashi.report.chart.Window;

/** The charts of a result that draw on many channels, or on none. */
public final class ResultCharts {
    private static final Axis DISTANCE = new Axis("Distance from the first node", "m");
    /** A component of a mode is drawn if it reaches this share of the largest. */
    private static final double VISIBLE = 0.02;
    /** The lever, m, that turns twist into a displacement where no hull has a size. */
    private static final double DEFAULT_LEVER = 10;

    private ResultCharts() {}

    public static Chart figure(Figure figure) {
        if (figure.group().equals(Figure.ROSE)) {
            return RoseChart.of(figure);
        }
        List<Series> curves = new ArrayList<>();
        int lines = 0;
        for (Figure.Curve curve : figure.curves()) {
            boolean isData = curve.style() == Figure.Style.POINTS
                    && figure.curves().stream()
                                    .filter(other -> other.style() == curve.style())
                                    .count()
                            == 1;
            curves.add(new Series(
                    figure.curves().size() > 1 ? curve.name() : "",
                    Style.valueOf(curve.style().name()),
                    isData ? Palette.GREY : Palette.curve(lines++),
                    curve.x(),
                    curve.y()));
        }
        return new Chart(figure.title(), Axis.parse(figure.xLabel()), Axis.parse(figure.yLabel()), curves);
    }

    /** The mean along the girder, within bands of one standard deviation and of the extremes if anything varies. */
    public static Chart envelope(CaseResult result, Envelope envelope) {
        Map<String, ChannelStatistics> byName = new HashMap<>();
        result.summary().forEach(row -> byName.put(row.channel(), row));
        List<ChannelStatistics> rows = envelope.channels().stream()
                .map(name -> Objects.requireNonNull(byName.get(name), name))
                .toList();
        ShownUnit unit = ShownUnit.of(envelope.unit());
        double[] x = envelope.distances();
        List<Series> series = new ArrayList<>();
        boolean varies = rows.stream().anyMatch(row -> row.max() > row.min());
        if (varies) {
            series.add(new Series(
                    "Min to max",
                    Style.BAND,
                    Palette.PALE_BLUE,
                    x,
                    column(rows, unit, ChannelStatistics::max),
                    column(rows, unit, ChannelStatistics::min)));
            series.add(new Series(
                    "± std",
                    Style.BAND,
                    Palette.MID_BLUE,
                    x,
                    column(rows, unit, row -> row.mean() + row.std()),
                    column(rows, unit, row -> row.mean() - row.std())));
            series.add(new Series("", Style.THIN, Palette.BLUE, x, column(rows, unit, ChannelStatistics::max)));
            series.add(new Series("", Style.THIN, Palette.BLUE, x, column(rows, unit, ChannelStatistics::min)));
        }
        series.add(new Series(
                varies ? "Mean" : "",
                Style.LINE,
                varies ? Palette.INK : Palette.BLUE,
                x,
                column(rows, unit, ChannelStatistics::mean)));
        Chart chart = new Chart(
                envelope.quantity(),
                DISTANCE,
                new Axis(ChannelNames.quantity("", envelope.unit()), unit.symbol()),
                series);
        // A stress along one beam is the only envelope that does not follow the girder.
        boolean alongGirder = envelope.channels().stream()
                .noneMatch(name -> ChannelNames.family(name).isEmpty());
        return chart.withWindow(chart.window().withZero())
                .withMarks(alongGirder ? new GirderPlaces(result.layout()).pontoons() : List.of());
    }

    /** A bar for each of some moorings' channels, which share one unit: from least to greatest, or from 0 if steady. */
    public static Chart mooringForces(String title, List<ChannelStatistics> rows) {
        ChannelStatistics first = rows.get(0);
        ShownUnit unit = ShownUnit.of(first.unit());
        double[] x = IntStream.range(0, rows.size()).asDoubleStream().toArray();
        double[] means = column(rows, unit, ChannelStatistics::mean);
        List<Series> series = rows.stream().anyMatch(row -> row.max() > row.min())
                ? List.of(
                        new Series(
                                "Min to max",
                                Style.BARS,
                                Palette.MID_BLUE,
                                x,
                                column(rows, unit, ChannelStatistics::max),
                                column(rows, unit, ChannelStatistics::min)),
                        new Series("Mean", Style.POINTS, Palette.INK, x, means))
                : List.of(new Series("", Style.BARS, Palette.MID_BLUE, x, means, new double[x.length]));
        List<String> names = rows.stream()
                .map(row -> ChannelNames.mooring(row.channel()).orElse(row.channel()))
                .toList();
        Chart chart = new Chart(
                title,
                new Axis("", "", names),
                new Axis(ChannelNames.quantity("", first.unit()), unit.symbol()),
                series);
        return chart.withWindow(chart.window().withZero().withX(-0.7, x.length - 0.3));
    }

    /**
     * A wet mode along the girder, with its largest value scaled to 1. Twist appears as the displacement that it gives
     * at the edge of the largest hull. Empty if the girder has fewer than two nodes.
     *
     * @param index from 0, in the order of {@link Response#modes()}
     */
    public static Optional<Chart> modeShape(CaseResult result, int index) {
        Map<Integer, double[]> positions = result.layout().geometry().positions();
        Map<Integer, double[][]> shapes = result.response().shapes();
        List<Integer> nodes = result.layout().girder().stream()
                .filter(positions::containsKey)
                .filter(shapes::containsKey)
                .toList();
        if (nodes.size() < 2) {
            return Optional.empty();
        }
        NaturalMode mode = result.response().modes().get(index);
        double lever = result.layout().hulls().stream()
                .mapToDouble(hull -> Math.max(hull.size()[0], hull.size()[1]) / 2)
                .filter(half -> half > 0)
                .max()
                .orElse(DEFAULT_LEVER);
        List<String> names = List.of("ux", "uy", "uz", "rx × " + Text.number(lever, 3) + " m");
        double[] distances = new double[nodes.size()];
        double[][] values = new double[names.size()][nodes.size()];
        double peak = 0;
        for (int i = 0; i < nodes.size(); i++) {
            if (i > 0) {
                distances[i] = distances[i - 1]
                        + new Vector3D(positions.get(nodes.get(i)))
                                .distance(new Vector3D(positions.get(nodes.get(i - 1))));
            }
            double[][] shape = Objects.requireNonNull(shapes.get(nodes.get(i)));
            for (int dof = 0; dof < names.size(); dof++) {
                for (int m = 0; m < shape.length; m++) {
                    values[dof][i] += shape[m][dof] * mode.coordinates()[m] * (dof == Dof.RX.ordinal() ? lever : 1);
                }
                peak = Math.abs(values[dof][i]) > Math.abs(peak) ? values[dof][i] : peak;
            }
        }
        int[] colours = {Palette.GREEN, Palette.BLUE, Palette.VERMILION, Palette.PURPLE};
        List<Series> series = new ArrayList<>();
        for (int dof = 0; dof < names.size(); dof++) {
            double[] scaled = new ShownUnit(peak == 0 ? 0 : 1 / peak, "").convert(values[dof]);
            if (DoubleStream.of(scaled).anyMatch(value -> Math.abs(value) >= VISIBLE)) {
                series.add(new Series(names.get(dof), Style.LINE, colours[dof], distances, scaled));
            }
        }
        OptionalDouble factor = result.response().bucklingFactor(index);
        String period = factor.isPresent()
                ? "factor " + Text.number(factor.getAsDouble(), 3)
                : mode.omega() > 0
                        ? Text.number(2 * Math.PI / mode.omega(), 3) + " s"
                        : mode.omega() == 0 ? "free" : "unstable";
        Chart chart = new Chart("Mode " + (index + 1) + ": " + period, DISTANCE, new Axis("Shape", ""), series);
        return Optional.of(chart.withWindow(new Window(0, Math.max(1e-9, distances[nodes.size() - 1]), -1.15, 1.15))
                .withMarks(new GirderPlaces(result.layout()).pontoons()));
    }

    private static double[] column(
            List<ChannelStatistics> rows, ShownUnit unit, ToDoubleFunction<ChannelStatistics> value) {
        return unit.convert(rows.stream().mapToDouble(value).toArray());
    }
}
