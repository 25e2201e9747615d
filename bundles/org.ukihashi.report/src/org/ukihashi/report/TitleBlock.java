package org.ukihashi.report;

import java.util.Locale;
import java.util.Map;
import org.ukihashi.analysis.describe.AnalysisNames;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Design;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.engine.Text;
import org.ukihashi.report.chart.Markup;
import org.ukihashi.report.page.Page;

/** The head of a report: what was solved, from which files, and room for signatures. */
final class TitleBlock {
    static final String SIGNATURES =
            "<div class=\"signatures\"><span>Prepared by</span><span>Checked by</span><span>Date</span></div>";

    private TitleBlock() {}

    static String html(CaseResult result) {
        return html(result.provenance(), "Case", result.name(), AnalysisNames.of(result));
    }

    /** The head for a case or a study, as the subject says, with its name and its kind in words. */
    static String html(Provenance from, String subject, String name, String kind) {
        StringBuilder html = new StringBuilder("<header><p class=\"kind\">Ukihashi analysis report</p><h1>");
        html.append(Markup.escape(Page.title(from)))
                .append("</h1><p class=\"case\">" + subject + " <b>")
                .append(Markup.escape(name));
        html.append("</b> · ").append(Markup.escape(kind)).append("</p>");
        if (!from.description().isBlank()) {
            html.append("<p class=\"description\">")
                    .append(Markup.escape(from.description()))
                    .append("</p>");
        }
        html.append("<table><tbody>");
        row(html, "Program", "Ukihashi " + from.version(), "");
        row(html, "Overrides", from.overrides().isEmpty() ? "None" : from.overrides(), "");
        row(html, "Model", from.modelFile(), from.modelChecksum());
        String label = "Variables";
        for (Design.Value variable : from.design().variables()) {
            row(
                    html,
                    label,
                    (variable.name() + " = " + Text.number(variable.value(), 9) + " " + variable.unit()).strip()
                            + (variable.description().isBlank() ? "" : " · " + variable.description()),
                    "");
            label = "";
        }
        label = "Input files";
        for (Map.Entry<String, String> input : from.inputs().entrySet()) {
            row(html, label, input.getKey(), input.getValue());
            label = "";
        }
        return html
                + "</tbody></table><p class=\"note\">Checksums are SHA-256: of each input file, and of the parts of the"
                + " model that this " + subject.toLowerCase(Locale.ROOT)
                + (from.design().variables().isEmpty()
                        ? " uses, before any"
                        : " uses, with these variables and before any other")
                + " override.</p>" + SIGNATURES + "</header>\n";
    }

    private static void row(StringBuilder html, String label, String value, String checksum) {
        html.append("<tr><th>")
                .append(label)
                .append(checksum.isEmpty() ? "</th><td colspan=\"2\">" : "</th><td>")
                .append(Markup.escape(value));
        html.append(checksum.isEmpty() ? "" : "</td><td class=\"checksum\">" + Markup.escape(checksum))
                .append("</td></tr>");
    }
}
