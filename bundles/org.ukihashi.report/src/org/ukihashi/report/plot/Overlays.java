package org.ukihashi.report.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;
import org.ukihashi.report.chart.Series.Style;
import org.ukihashi.report.chart.Window;
import org.ukihashi.study.compare.Compared;
import org.ukihashi.study.compare.Comparison;

/** The charts of a comparison. Each has a curve for every result that can give one, and a result keeps its colour throughout. */
public final class Overlays {
    /** In SI. An envelope that stays below this is round-off. */
    private static final double TINY = 1e-9;
    /** So is one below this share of the largest with its unit. */
    private static final double ROUND_OFF = 1e-5;

    private Overlays() {}

    /** The charts under the titles of their groups. A group without a chart is left out. */
    public static Map<String, List<Chart>> of(Comparison comparison) {
        List<Compared> results = comparison.results();
        List<String> channels = comparison.plotted();
        Optional<Resolution> resolution = Resolution.of(
                results.stream().map(each -> each.result().response()).toList());
        Map<String, List<Chart>> groups = new LinkedHashMap<>();
        groups.put("Envelopes", envelopes(results));
        groups.put(
                "Spectra",
                channels(
                        results,
                        channels,
                        response -> response.history().isPresent()
                                || response.spectra().isPresent(),
                        (response, channel) -> ChannelCharts.spectrum(response, channel, resolution)));
        groups.put(
                "RAOs",
                channels(results, channels, response -> response.transfer().isPresent(), ChannelCharts::raoAmplitude));
        groups.values().removeIf(List::isEmpty);
        return groups;
    }

    private static List<Chart> channels(
            List<Compared> results,
            List<String> names,
            Predicate<Response> applies,
            BiFunction<Response, Channel, Chart> plot) {
        List<Chart> overlaid = new ArrayList<>();
        for (String name : names) {
            List<Chart> charts = new ArrayList<>();
            for (Compared each : results) {
                Response response = each.result().response();
                response.channel(name)
                        .filter(channel -> applies.test(response))
                        .map(channel -> plot.apply(response, channel))
                        .filter(chart -> !chart.series().isEmpty())
                        .ifPresent(chart ->
                                charts.add(own(each, chart, chart.series().subList(0, 1))));
            }
            if (!charts.isEmpty()) {
                overlaid.add(joined(charts));
            }
        }
        return overlaid;
    }

    /** The lowest and highest values along the girder, or the means where nothing varies. */
    private static List<Chart> envelopes(List<Compared> results) {
        Map<String, List<Chart>> byQuantity = new LinkedHashMap<>();
        for (Compared each : results) {
            for (Envelope envelope : each.result().envelopes()) {
                Chart chart = ResultCharts.envelope(each.result(), envelope);
                List<Series> edges = chart.series().stream()
                        .filter(series -> series.style() == Style.THIN)
                        .toList();
                byQuantity
                        .computeIfAbsent(envelope.quantity(), key -> new ArrayList<>())
                        .add(own(each, chart, edges.isEmpty() ? chart.series() : edges));
            }
        }
        List<Chart> charts = byQuantity.values().stream().map(Overlays::joined).toList();
        Map<String, Double> largest =
                charts.stream().collect(Collectors.toMap(chart -> chart.y().unit(), Overlays::peak, Math::max));
        return charts.stream()
                .filter(chart -> peak(chart)
                        > Math.max(
                                TINY, ROUND_OFF * largest.getOrDefault(chart.y().unit(), 0.0)))
                .toList();
    }

    private static double peak(Chart chart) {
        return chart.series().stream()
                .mapToDouble(series -> Matrices.peak(series.y()))
                .max()
                .orElse(0);
    }

    /** Some of a chart's curves in a result's name and colour. The baseline is thick, so that it shows behind a curve that equals it. */
    private static Chart own(Compared result, Chart chart, List<Series> curves) {
        List<Series> series = curves.stream()
                .map(curve -> new Series(
                        result.label(),
                        result.number() == 1 ? Style.THICK : Style.LINE,
                        Palette.curve(result.number() - 1),
                        curve.x(),
                        curve.y()))
                .toList();
        return new Chart(chart.title(), chart.x(), chart.y(), series)
                .withWindow(chart.window())
                .withMarks(chart.marks());
    }

    /** A channel that has another unit than in the first chart is left out, and the comparison warns of it. */
    private static Chart joined(List<Chart> charts) {
        Chart first = charts.get(0);
        List<Series> series = new ArrayList<>();
        Window window = first.window();
        for (Chart chart : charts) {
            if (chart.y().unit().equals(first.y().unit())) {
                series.addAll(chart.series());
                Window own = chart.window();
                window = window.withX(Math.min(window.left(), own.left()), Math.max(window.right(), own.right()))
                        .withY(Math.min(window.bottom(), own.bottom()), Math.max(window.top(), own.top()));
            }
        }
        return new Chart(first.title(), first.x(), first.y(), series)
                .withWindow(window)
                .withMarks(first.marks());
    }
}
