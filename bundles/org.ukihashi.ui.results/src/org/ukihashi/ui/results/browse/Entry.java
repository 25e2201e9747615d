package org.ukihashi.ui.results.browse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Wording;

/**
 * One line in the tree of a {@link Browser}. It shows its table, or else its charts, or else its text.
 *
 * @param icon one of the {@link Icons}
 * @param findings those that its text lists
 * @param mode the index of the wet mode that it is about
 */
record Entry(
        String label,
        String icon,
        Optional<Table> table,
        List<Chart> charts,
        String text,
        List<Finding> findings,
        OptionalInt mode,
        List<Entry> children) {
    static Entry of(Table table) {
        return new Entry(
                table.title(), "table", Optional.of(table), List.of(), "", List.of(), OptionalInt.empty(), List.of());
    }

    static Entry of(String label, List<Chart> charts, List<Entry> children) {
        return new Entry(label, "chart", Optional.empty(), charts, "", List.of(), OptionalInt.empty(), children);
    }

    static Entry of(String label, String icon, String text) {
        return new Entry(label, icon, Optional.empty(), List.of(), text, List.of(), OptionalInt.empty(), List.of());
    }

    /** The warnings of a result that has some. */
    static Entry warnings(List<Finding> findings) {
        String text = Wording.of(String.join("\n\n", Finding.texts(findings)));
        return new Entry(
                "Warnings (" + findings.size() + ")",
                "stale",
                Optional.empty(),
                List.of(),
                text,
                findings,
                OptionalInt.empty(),
                List.of());
    }

    /** The warnings of a case or a study, or the word that it gave none. */
    static Entry warningsOrNone(List<Finding> findings) {
        return findings.isEmpty() ? of("No warnings", "done", "The analysis gave no warnings.") : warnings(findings);
    }

    /** A branch, which shows what its first child does. */
    static Entry branch(String label, List<Entry> children) {
        Entry first = children.get(0);
        return new Entry(
                label,
                "group",
                first.table(),
                first.charts(),
                first.text(),
                first.findings(),
                OptionalInt.empty(),
                children.size() == 1
                                && first.children().isEmpty()
                                && first.label().equals(label)
                        ? List.of()
                        : children);
    }
}
