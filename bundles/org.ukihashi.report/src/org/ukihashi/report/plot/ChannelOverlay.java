package org.ukihashi.report.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;
import org.ukihashi.report.chart.Window;

/** Puts several channels of several cases together, in one chart for each unit. */
public final class ChannelOverlay {
    private ChannelOverlay() {}

    /** The charts of those channels that the cases have. The cases are given by the name to show, and must suit the kind. */
    public static List<Chart> charts(
            PlotKind kind, Map<String, CaseResult> cases, List<String> channels, Optional<Resolution> resolution) {
        Map<String, List<Chart>> byUnit = new LinkedHashMap<>();

        int count = 0;
        for (String name : channels) {
            for (var entry : cases.entrySet()) {
                Response response = entry.getValue().response();
                Optional<Channel> channel = response.channel(name);
                if (channel.isPresent()) {
                    String label = cases.size() == 1
                            ? name
                            : channels.size() == 1 ? entry.getKey() : entry.getKey() + ", " + name;
                    int colour = Palette.curve(count++);
                    for (Chart chart : kind.charts(response, channel.get(), resolution)) {
                        byUnit.computeIfAbsent(chart.y().unit(), unit -> new ArrayList<>())
                                .add(named(chart, label, colour));
                    }
                }
            }
        }
        String title = cases.size() == 1
                ? cases.keySet().iterator().next()
                : channels.size() == 1 ? channels.get(0) : kind.label();
        List<Chart> merged = byUnit.values().stream()
                .map(ChannelOverlay::merged)
                .sorted(Comparator.comparing(
                        chart -> kind == PlotKind.RAO && chart.y().unit().equals("°")))
                .toList();
        return IntStream.range(0, merged.size())
                .mapToObj(i -> merged.get(i).withTitle(i == 0 ? title : ""))
                .toList();
    }

    /**
     * The one resolution at which the spectra of these cases are drawn; none for exact spectra that are not smoothed.
     *
     * @param wanted in Hz, or 0 for the finest. A short record may allow only a coarser one.
     */
    public static Optional<Resolution> resolution(Collection<CaseResult> cases, double wanted) {
        return Stream.concat(
                        Resolution.of(cases.stream().map(CaseResult::response).toList()).stream(),
                        wanted > 0 ? Stream.of(new Resolution(1 / wanted)) : Stream.empty())
                .min(Comparator.comparingDouble(Resolution::window));
    }

    private static Chart named(Chart chart, String label, int colour) {
        List<Series> all = new ArrayList<>();
        for (Series series : chart.series()) {
            // A later series with no name marks the points of the first.
            String name = all.isEmpty()
                    ? label
                    : series.name().isEmpty()
                            ? ""
                            : label + ", " + series.name().toLowerCase(Locale.ROOT);
            all.add(new Series(name, series.style(), colour, series.x(), series.y()));
        }
        return new Chart(chart.title(), chart.x(), chart.y(), all, chart.notes(), chart.window(), false);
    }

    private static Chart merged(List<Chart> charts) {
        Chart first = charts.get(0);
        Window window = charts.stream().map(Chart::window).reduce(first.window(), Window::union);
        boolean alike = charts.stream().allMatch(chart -> chart.y().equals(first.y()));
        return new Chart(
                "",
                first.x(),
                alike ? first.y() : new Axis("Value", first.y().unit()),
                charts.stream().flatMap(chart -> chart.series().stream()).toList(),
                List.of(),
                window,
                false);
    }
}
