package org.ukihashi.report;

import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.report.page.Page;
import org.ukihashi.report.plot.ResultCharts;
import org.ukihashi.study.design.DesignStudy;

/** The report of a study: one page with no script and no link to anything outside it. */
public final class StudyReport {
    private static final int FEW = 4;
    private static final int HEIGHT = 270;
    private static final int MOST_FAILURES = 50;

    private StudyReport() {}

    /** The whole page. */
    public static String html(StudyResult result) {
        if (result.kind().equals(DesignStudy.KIND)) {
            return CalculationReport.html(result);
        }
        var page = new Page();
        page.section("Summary", () -> {
            page.headlines(result.headlines());
            if (!result.failures().isEmpty()) {
                page.heading("Runs that failed: " + result.failures().size());
                page.warnings(result.failures().stream().limit(MOST_FAILURES).toList());
            }
            if (!result.warnings().isEmpty()) {
                page.heading("Warnings");
                page.warnings(result.warnings());
            }
            page.paragraph((result.warnings().isEmpty() ? "The study gave no warnings. " : "")
                    + "The full results, in SI units, are in " + HtmlReport.list(result.files()) + ".");
        });
        result.parts().forEach(part -> add(part, page));
        return Page.document(
                Page.title(result.provenance()) + ": " + result.name(),
                TitleBlock.html(result.provenance(), "Study", result.name(), result.kind()) + page.html());
    }

    static void add(StudyResult.Part part, Page page) {
        page.section(part.title(), () -> {
            page.paragraph(part.text());
            Runnable tables = () -> part.tables()
                    .forEach(table -> page.table(table.title(), table.note(), table.columns(), table.rows()));
            // Many figures would push the answers out of sight.
            if (part.figures().size() > FEW) {
                tables.run();
            }
            page.charts(
                    part.figures().stream().map(ResultCharts::figure).toList(),
                    part.figures().size() == 1 ? 1 : 2,
                    HEIGHT);
            if (part.figures().size() <= FEW) {
                tables.run();
            }
        });
    }
}
