package org.ukihashi.ui.results.browse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.plot.ChannelNames;
import org.ukihashi.report.plot.ResultCharts;
import org.ukihashi.ui.results.ResultView;

/** Envelopes along the girder, and the forces of the moorings side by side. */
public final class EnvelopesView extends ResultView {
    /** In SI. A quantity that stays below this is round-off. */
    private static final double TINY = 1e-9;

    public EnvelopesView() {
        super((parent, site) -> new BrowserPane(parent, site, EnvelopesView::entries));
    }

    private static List<Entry> entries(CaseResult result) {
        List<Entry> along = new ArrayList<>();
        for (Envelope envelope : result.envelopes()) {
            Chart chart = ResultCharts.envelope(result, envelope);
            if (chart.series().stream().anyMatch(series -> Matrices.peak(series.y()) > TINY)) {
                along.add(Entry.of(envelope.quantity(), List.of(chart), List.of()));
            }
        }
        along.sort(Comparator.comparing(entry -> !entry.label().endsWith("uy")));
        Map<String, String> kinds = result.layout().moorings().stream()
                .collect(Collectors.toMap(Layout.Line::name, Layout.Line::kind, (a, b) -> a));
        Map<String, List<ChannelStatistics>> moorings = new LinkedHashMap<>();
        result.summary()
                .forEach(row -> ChannelNames.mooring(row.channel())
                        .ifPresent(name -> moorings.computeIfAbsent(
                                        ChannelNames.quantity(row.channel(), row.unit()) + " in each "
                                                + kinds.getOrDefault(name, "mooring"),
                                        title -> new ArrayList<>())
                                .add(row)));
        moorings.forEach((title, rows) -> {
            if (rows.stream().anyMatch(row -> Math.max(row.max(), -row.min()) > TINY)) {
                along.add(Entry.of(title, List.of(ResultCharts.mooringForces(title, rows)), List.of()));
            }
        });
        return along;
    }
}
