package org.ukihashi.ui.results.browse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.report.plot.ChannelLabels;
import org.ukihashi.report.plot.Overlays;
import org.ukihashi.study.compare.Comparison;

/** What the Compare view lists. */
final class ComparisonEntries {
    private ComparisonEntries() {}

    /** The entries of a comparison, given the reasons why some of its results are stale. */
    static List<Entry> of(Comparison comparison, List<String> stale) {
        List<Entry> entries = new ArrayList<>();
        var labels = new ChannelLabels(comparison.results().get(0).result().layout());
        entries.add(orElse(
                named(comparison.largestChanges(), labels),
                "No channel that the results share changed by more than round-off."));
        List<String> warnings =
                Stream.concat(stale.stream(), comparison.warnings().stream()).toList();
        if (!warnings.isEmpty()) {
            entries.add(Entry.of("Warnings (" + warnings.size() + ")", "stale", String.join("\n\n", warnings)));
        }
        List<Entry> inputs = comparison.inputs().stream().map(Entry::of).toList();
        entries.add(
                inputs.isEmpty()
                        ? Entry.of("Inputs", "table", "The results record no difference in their inputs.")
                        : Entry.branch("Inputs", inputs));
        entries.add(orElse(named(comparison.largestValues(), labels), "Every channel is zero."));
        entries.add(orElse(comparison.periods(), "The baseline has no wet modes."));
        Overlays.of(comparison)
                .forEach((title, charts) -> entries.add(Entry.branch(
                        title,
                        charts.stream()
                                .map(chart -> labels.relabelled(chart, comparison.plotted()))
                                .map(chart -> Entry.of(chart.title(), List.of(chart), List.of()))
                                .toList())));
        entries.add(Entry.of(comparison.key()));
        return entries;
    }

    /** The table with each channel's readable name before its id. */
    private static Table named(Table table, ChannelLabels labels) {
        int column = table.columns().indexOf("Channel");
        return new Table(
                table.topic(),
                table.title(),
                table.note(),
                table.columns(),
                table.rows().stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(i ->
                                        i != column || labels.of(row.get(i)).equals(row.get(i))
                                                ? row.get(i)
                                                : labels.of(row.get(i)) + " · " + row.get(i))
                                .toList())
                        .toList());
    }

    private static Entry orElse(Table table, String ifEmpty) {
        return table.rows().isEmpty() ? Entry.of(table.title(), "table", ifEmpty) : Entry.of(table);
    }
}
