package org.ukihashi.ui.results.browse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.plot.GirderPlaces;
import org.ukihashi.report.plot.ResultCharts;
import org.ukihashi.study.common.Girder;
import org.ukihashi.study.design.DesignStudy;

/** What the Studies view lists. */
final class StudyEntries {
    /** The label of a design's first entry, which stands for the page of its checks. */
    static final String VERDICT = "Verdict";

    /** The sections at the head of a design's result whose tables that page repeats. */
    private static final int ON_VERDICT_PAGE = 2;

    private StudyEntries() {}

    /**
     * The entries of a study. As for a case, failures and warnings come first, but after a design's verdict.
     *
     * @param layout the bridge as it was solved, for the marks at the pontoons; empty if it is not known
     */
    static List<Entry> of(StudyResult result, Optional<Layout> layout) {
        boolean design = result.kind().equals(DesignStudy.KIND);
        List<Entry> entries = new ArrayList<>();
        entries.add(
                design
                        ? Entry.of(VERDICT, "design", "")
                        : Entry.of(new Table(
                                Topic.STUDY, "Summary", "", List.of("Result", "Value", "Remark"), result.headlines())));
        entries.add(design || result.findings().isEmpty() ? 1 : 0, Entry.warningsOrNone(result.findings()));
        if (!result.failures().isEmpty()) {
            entries.add(
                    design ? 1 : 0,
                    Entry.of(
                            "Failed runs (" + result.failures().size() + ")",
                            "stale",
                            String.join("\n\n", result.failures())));
        }
        Optional<GirderPlaces> girder = layout.map(GirderPlaces::new);
        for (StudyResult.Part part : result.parts()
                .subList(design ? ON_VERDICT_PAGE : 0, result.parts().size())) {
            List<Entry> children = Stream.of(
                            part.figures().stream()
                                    .map(figure -> chart(figure, girder))
                                    .map(chart -> Entry.of(chart.title(), List.of(chart), List.of())),
                            part.tables().stream().map(Entry::of),
                            Stream.of(Entry.of("Method", "report", part.text())))
                    .flatMap(own -> own)
                    .toList();
            entries.add(Entry.branch(part.title(), children));
        }
        return entries;
    }

    private static Chart chart(Figure figure, Optional<GirderPlaces> girder) {
        Chart chart = ResultCharts.figure(figure);
        if (figure.xLabel().equals(Girder.DISTANCE)) {
            return chart.withMarks(girder.map(GirderPlaces::pontoons).orElse(List.of()));
        }
        return figure.xLabel().equals("X, m")
                ? chart.withMarks(girder.map(GirderPlaces::pontoonsOverX).orElse(List.of()))
                : chart;
    }
}
