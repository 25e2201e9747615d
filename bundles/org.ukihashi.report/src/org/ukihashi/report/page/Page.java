package org.ukihashi.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Markup;
import org.ukihashi.report.chart.SvgSurface;

/** The body of a report as it grows: numbered sections, tables and figures. Every text that it is given is escaped. */
public final class Page {
    /** The width of the text, in pixels. */
    public static final int WIDTH = 1000;

    private static final int GUTTER = 20;
    private static final int DETAIL = 400;
    /** A table with more rows than this is set in two halves side by side, if it is narrow enough. */
    private static final int LONG_TABLE = 16;

    private static final int NARROW_TABLE = 66;
    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\d[\\d.]*(e-?\\d+)?( ?%)?");

    private final StringBuilder html = new StringBuilder();
    private final List<String> sections = new ArrayList<>();
    private int figures;
    private int tables;

    /** Where the list of contents goes. */
    private int front;

    /** Makes all that has been added so far a first page, before the list of contents. */
    public void endFirstPage() {
        html.insert(0, "<div class=\"first\">").append("</div>\n");
        front = html.length();
    }

    /** A drawing whose markup the caller has made, as a numbered figure. */
    public void drawing(String title, String svg) {
        html.append("<div class=\"drawing\">");
        element("h4", "Fig. " + ++figures + ". " + title);
        html.append(svg).append("</div>\n");
    }

    /** Adds a section, unless the content turns out to add nothing. */
    public void section(String title, Runnable content) {
        int start = html.length();
        content.run();
        if (html.length() > start) {
            sections.add(title);
            int number = sections.size();
            html.insert(
                    start,
                    "<section id=\"s" + number + "\"><h2><span>" + number + "</span>" + Markup.escape(title)
                            + "</h2>\n");
            html.append("</section>\n");
        }
    }

    public void heading(String text) {
        element("h3", text);
    }

    public void paragraph(String text) {
        element("p", text);
    }

    public void warnings(List<String> warnings) {
        html.append("<ol class=\"warnings\">");
        warnings.forEach(warning -> element("li", warning));
        html.append("</ol>\n");
    }

    /** A row of headline figures, each as its name, its value, and where it occurs. */
    public void headlines(List<List<String>> headlines) {
        if (!headlines.isEmpty()) {
            html.append("<div class=\"headlines\">");
            for (List<String> headline : headlines) {
                html.append("<div>");
                element("span", headline.get(0));
                element("b", headline.get(1));
                element("small", headline.get(2));
                html.append("</div>");
            }
            html.append("</div>\n");
        }
    }

    public void table(String title, String note, List<String> columns, List<List<String>> rows) {
        html.append("<div class=\"table\"><h4>Table ")
                .append(++tables)
                .append(". ")
                .append(Markup.escape(title))
                .append("</h4>");
        if (!note.isEmpty()) {
            html.append("<p class=\"note\">").append(Markup.escape(note)).append("</p>");
        }
        List<String> classes = new ArrayList<>();
        int characters = 0;
        for (int column = 0; column < columns.size(); column++) {
            int c = column;
            List<String> cells = rows.stream()
                    .filter(row -> c < row.size())
                    .map(row -> row.get(c))
                    .filter(cell -> cell.length() > 0)
                    .toList();
            boolean numeric = c > 0
                    && 4 * cells.stream().filter(NUMBER.asMatchPredicate()).count() > 3L * cells.size();
            classes.add(numeric ? " class=\"n\"" : "");
            characters += 2
                    + Math.max(
                            columns.get(c).length(),
                            cells.stream().mapToInt(String::length).max().orElse(0));
        }
        int split = rows.size() > LONG_TABLE && characters <= NARROW_TABLE ? (rows.size() + 1) / 2 : rows.size();
        html.append("<div>");
        rows(columns, classes, rows.subList(0, split));
        if (split < rows.size()) {
            rows(columns, classes, rows.subList(split, rows.size()));
        }
        html.append("</div></div>\n");
    }

    private void rows(List<String> columns, List<String> classes, List<List<String>> rows) {
        html.append(columns.size() == 2 ? "<table class=\"pairs\"><thead>" : "<table><thead>");
        row("th", columns, classes);
        html.append("</thead><tbody>");
        rows.forEach(row -> row("td", row, classes));
        html.append("</tbody></table>");
    }

    private void row(String tag, List<String> cells, List<String> classes) {
        html.append("<tr>");
        for (int c = 0; c < cells.size(); c++) {
            html.append('<')
                    .append(tag)
                    .append(c < classes.size() ? classes.get(c) : "")
                    .append('>');
            html.append(Markup.escape(cells.get(c))).append("</").append(tag).append('>');
        }
        html.append("</tr>\n");
    }

    /** Charts of the given height in pixels, so many to a row. */
    public void charts(List<Chart> charts, int perRow, int height) {
        int width = (WIDTH - (perRow - 1) * GUTTER) / perRow;
        for (int first = 0; first < charts.size(); first += perRow) {
            html.append("<div class=\"charts c").append(perRow).append("\">");
            for (Chart chart : charts.subList(first, Math.min(charts.size(), first + perRow))) {
                html.append(SvgSurface.render(numbered(chart), width, height)).append('\n');
            }
            html.append("</div>\n");
        }
    }

    /** A chart with a detail of it on its right, as one figure. */
    public void chartWithDetail(Chart chart, Chart detail, int height) {
        html.append("<div class=\"charts detailed\">")
                .append(SvgSurface.render(numbered(chart), WIDTH - GUTTER - DETAIL, height));
        html.append(SvgSurface.render(detail, DETAIL, height)).append("</div>\n");
    }

    private Chart numbered(Chart chart) {
        return chart.withTitle("Fig. " + ++figures + ". " + chart.title());
    }

    /** The list of contents, followed by the sections. */
    public String html() {
        return html.substring(0, front)
                + IntStream.range(0, sections.size())
                        .mapToObj(i ->
                                "<li><a href=\"#s" + (i + 1) + "\">" + Markup.escape(sections.get(i)) + "</a></li>")
                        .collect(Collectors.joining("", "<nav aria-label=\"Contents\"><ol>", "</ol></nav>\n"))
                + html.substring(front);
    }

    private void element(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(Markup.escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    /** A whole page with a plain title around a body of markup. */
    public static String document(String title, String body) {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"/>\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
                + "<title>" + Markup.escape(title) + "</title>\n<style>\n" + styleSheet()
                + "</style></head>\n<body><main>\n" + body + "</main></body></html>\n";
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a report calls a model: its title, or else its file. */
    public static String title(Provenance from) {
        return from.title().isBlank() ? from.modelFile() : from.title();
    }
}
