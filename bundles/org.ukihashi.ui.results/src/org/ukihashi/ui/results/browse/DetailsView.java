package org.ukihashi.ui.results.browse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.plot.ResultCharts;
import org.ukihashi.ui.results.ResultView;

/** A result's warnings, wet modes, coefficients and other tables and figures, by topic. */
public final class DetailsView extends ResultView {
    private static final int MOST_SHAPES = 60;

    public DetailsView() {
        super((parent, site) -> new BrowserPane(parent, site, DetailsView::entries));
    }

    private static List<Entry> entries(CaseResult result) {
        List<Entry> entries = new ArrayList<>();
        for (Topic topic : Topic.values()) {
            List<Entry> children = new ArrayList<>();
            result.tables().stream()
                    .filter(table -> table.topic() == topic)
                    .map(Entry::of)
                    .forEach(children::add);
            children.addAll(figures(result, topic));
            if (topic == Topic.MODES) {
                children.addAll(shapes(result));
            }
            if (!children.isEmpty()) {
                String words = topic.name().replace('_', ' ');
                entries.add(Entry.branch(words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT), children));
            }
        }
        entries.add(result.findings().isEmpty() ? entries.size() : 0, Entry.warningsOrNone(result.findings()));
        return entries;
    }

    /** Figures whose titles agree up to a colon, such as the added mass, damping and kernel of heave, share a branch. */
    private static List<Entry> figures(CaseResult result, Topic topic) {
        Map<String, List<Figure>> families = result.figures().stream()
                .filter(figure -> figure.topic() == topic)
                .collect(Collectors.groupingBy(
                        figure -> figure.title().split(": ", 2)[0]
                                + (figure.group().isEmpty() ? "" : " · " + figure.group()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Entry> entries = new ArrayList<>();
        families.forEach((label, family) -> {
            List<Chart> charts = family.stream().map(ResultCharts::figure).toList();
            entries.add(
                    charts.size() == 1
                            ? Entry.of(charts.get(0).title(), charts, List.of())
                            : Entry.of(
                                    label,
                                    charts,
                                    charts.stream()
                                            .map(chart -> Entry.of(chart.title(), List.of(chart), List.of()))
                                            .toList()));
        });
        return entries;
    }

    private static List<Entry> shapes(CaseResult result) {
        return IntStream.range(
                        0, Math.min(MOST_SHAPES, result.response().modes().size()))
                .boxed()
                .flatMap(index -> ResultCharts.modeShape(result, index).stream()
                        .map(chart -> new Entry(
                                chart.title(),
                                "chart",
                                Optional.<Table>empty(),
                                List.of(chart),
                                "",
                                List.of(),
                                OptionalInt.of(index),
                                List.of())))
                .toList();
    }
}
