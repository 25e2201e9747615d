package org.ukihashi.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ukihashi.analysis.describe.SavedPlots;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Text;
import org.ukihashi.report.chart.ChartStyle;
import org.ukihashi.report.page.Page;
import org.ukihashi.report.plot.ChannelLabels;
import org.ukihashi.report.plot.ChannelOverlay;
import org.ukihashi.report.plot.PlotKind;
import org.ukihashi.report.plot.Resolution;

/** The model's saved plots in the report of a case. A set whose kind the case does not give is left out. */
final class SavedPlotSection {
    private static final int HEIGHT = 260;

    private SavedPlotSection() {}

    static void add(CaseResult result, List<SavedPlots> sets, Page page) {
        for (SavedPlots set : sets) {
            PlotKind kind = PlotKind.of(set.kind());
            if (!kind.suits(result.response())) {
                continue;
            }
            var labels = new ChannelLabels(result.layout());
            var style = new ChartStyle(set.logX(), set.logY(), set.period());
            Optional<Resolution> resolution = ChannelOverlay.resolution(List.of(result), set.resolution());
            page.heading(set.name());
            page.paragraph(set.channels().stream()
                            .map(id -> result.response().channel(id).isPresent()
                                    ? labels.of(id) + ": " + id + "."
                                    : "This case has no channel " + id + ".")
                            .collect(Collectors.joining(" "))
                    + resolution
                            .filter(used -> kind == PlotKind.SPECTRUM)
                            .map(used -> " The resolution is " + Text.number(used.hertz(), 2) + " Hz.")
                            .orElse(""));
            page.charts(
                    ChannelOverlay.charts(kind, Map.of(result.name(), result), set.channels(), resolution).stream()
                            .map(chart -> style.apply(labels.relabelled(chart, set.channels()))
                                    .withTitle(set.name()))
                            .toList(),
                    1,
                    HEIGHT);
        }
    }
}
