package org.ukihashi.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.engine.Text;
import org.ukihashi.report.chart.Markup;
import org.ukihashi.report.page.Page;
import org.ukihashi.study.design.UtilisationDrawing;

/** The report of a design. Its first page has the verdict, the highest utilisations, the bridge in their colours, and the warnings. */
final class CalculationReport {
    /** More warnings than this, or longer ones together, would not fit on the first page. */
    private static final int FIRST_WARNINGS = 4;

    private static final int FIRST_CHARACTERS = 700;

    private static final List<String> COLOURS = UtilisationDrawing.COLOURS.stream()
            .map(colour -> Text.format("#%06x", colour))
            .toList();

    private static final int MARGIN = 12;
    private static final int PLAN = 170;
    private static final int ELEVATION = 70;
    private static final int LABEL = 20;

    private CalculationReport() {}

    static String html(StudyResult result) {
        var page = new Page();
        StudyResult.Part verdict = result.parts().get(0);
        verdict.tables().forEach(table -> page.table(table.title(), table.note(), table.columns(), table.rows()));
        page.drawing("The highest utilisation of each part", drawing(verdict.figures()));
        List<String> warnings = Stream.concat(
                        result.failures().stream().map(failure -> "A run failed: " + failure),
                        result.warnings().stream())
                .toList();
        int first = (int) IntStream.rangeClosed(1, Math.min(FIRST_WARNINGS, warnings.size()))
                .filter(count -> count == 1
                        || String.join("", warnings.subList(0, count)).length() <= FIRST_CHARACTERS)
                .count();
        if (warnings.isEmpty()) {
            page.paragraph("The analyses gave no warnings.");
        } else {
            page.heading(
                    first < warnings.size()
                            ? "Warnings: " + first + " of " + warnings.size() + ". Section 1 has all."
                            : "Warnings");
            page.warnings(warnings.subList(0, first));
        }
        page.endFirstPage();
        if (first < warnings.size()) {
            page.section("Warnings", () -> page.warnings(warnings));
        }
        result.parts().stream().skip(1).forEach(part -> StudyReport.add(part, page));
        page.section("Inputs and their checksums", () -> inputs(result, page));
        return Page.document(Page.title(result.provenance()) + ": " + result.name(), head(result) + page.html());
    }

    private static String head(StudyResult result) {
        Provenance from = result.provenance();
        List<String> verdict = result.headlines().get(0);
        return "<header><p class=\"kind\">Ukihashi calculation report</p><h1>" + Markup.escape(Page.title(from))
                + "</h1><p class=\"description\">"
                + Markup.escape(
                        from.description() + (from.overrides().isEmpty() ? "" : " With " + from.overrides() + "."))
                + "</p><p class=\"verdict " + verdict.get(1).toLowerCase(Locale.ROOT) + "\"><b>"
                + Markup.escape(verdict.get(1)) + "</b>"
                + Markup.escape(verdict.get(2) + "."
                        + result.headlines().stream()
                                .skip(1)
                                .map(line -> " " + line.get(0) + ": " + line.get(1) + ".")
                                .collect(Collectors.joining()))
                + "</p>" + TitleBlock.SIGNATURES + "</header>\n";
    }

    private static void inputs(StudyResult result, Page page) {
        Provenance from = result.provenance();
        page.paragraph("Computed by Ukihashi " + from.version() + ". The full results, in SI units, are in "
                + HtmlReport.list(result.files()) + ".");
        page.table(
                "Checksums",
                "SHA-256 of each file, and of the parts of the model that the design uses, with these variables.",
                List.of("Input", "SHA-256"),
                Stream.concat(
                                Stream.of(List.of(from.modelFile(), from.modelChecksum())),
                                from.inputs().entrySet().stream()
                                        .map(input -> List.of(input.getKey(), input.getValue())))
                        .toList());
        if (!from.design().variables().isEmpty()) {
            page.table(
                    "Variables",
                    "",
                    List.of("Name", "Value", "Unit", "Description"),
                    from.design().variables().stream()
                            .map(variable -> List.of(
                                    variable.name(),
                                    Text.number(variable.value(), 9),
                                    variable.unit(),
                                    variable.description()))
                            .toList());
        }
    }

    /** The plan above the elevation, with the same scale along X. Each may be stretched or pressed across, and then says so. */
    private static String drawing(List<Figure> views) {
        DoubleSummaryStatistics x = views.stream()
                .flatMap(view -> view.curves().stream())
                .flatMapToDouble(curve -> Arrays.stream(curve.x()))
                .summaryStatistics();
        if (x.getCount() == 0) {
            return "";
        }
        double scale = (Page.WIDTH - 2 * MARGIN) / Math.max(1, x.getMax() - x.getMin());
        var svg = new StringBuilder();
        double top = 0;
        for (Figure view : views) {
            boolean plan = view == views.get(0);
            DoubleSummaryStatistics y = view.curves().stream()
                    .flatMapToDouble(curve -> Arrays.stream(curve.y()))
                    .summaryStatistics();
            double range = Math.max(1e-6, y.getMax() - y.getMin());
            double across = Math.min(plan ? scale : 10 * scale, (plan ? PLAN : ELEVATION) / range);
            svg.append(text(
                    0,
                    top + 14,
                    view.title()
                            + (Math.abs(across / scale - 1) < 0.05
                                    ? ""
                                    : ", with " + view.yLabel().charAt(0) + " times "
                                            + Text.number(across / scale, 2))));
            double zero = top + LABEL + across * y.getMax();
            for (Figure.Curve curve : view.curves()) {
                int band = UtilisationDrawing.BANDS.indexOf(curve.name());
                svg.append(Text.format(
                        "<path fill=\"none\" stroke-linecap=\"round\" stroke=\"%s\" stroke-width=\"%s\" d=\"",
                        COLOURS.get(band), band == 0 ? "0.8" : "4"));
                for (int i = 0; i < curve.x().length; i++) {
                    svg.append(Text.format(
                            "%s%.1f %.1f",
                            i % 2 == 0 ? "M" : "L",
                            MARGIN + scale * (curve.x()[i] - x.getMin()),
                            zero - across * curve.y()[i]));
                }
                svg.append("\"/>");
            }
            top += LABEL + across * range + MARGIN;
        }
        for (int band = 0; band < COLOURS.size(); band++) {
            svg.append(Text.format(
                            "<rect x=\"%d\" y=\"%.1f\" width=\"22\" height=\"8\" fill=\"%s\"/>",
                            140 * band, top + 6, COLOURS.get(band)))
                    .append(text(140 * band + 28, top + 14, UtilisationDrawing.BANDS.get(band)));
        }
        svg.append(
                text(140 * COLOURS.size() + 20, top + 14, "Width: " + Text.number(x.getMax() - x.getMin(), 3) + " m"));
        return Text.format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"The bridge, coloured by utilisation\" viewBox=\"0 0 %d %.0f\" font-size=\"12\" fill=\"#52606d\">%s</svg>",
                Page.WIDTH, top + LABEL, svg);
    }

    private static String text(double x, double y, String words) {
        return Text.format("<text x=\"%.0f\" y=\"%.1f\">%s</text>", x, y, Markup.escape(words));
    }
}
