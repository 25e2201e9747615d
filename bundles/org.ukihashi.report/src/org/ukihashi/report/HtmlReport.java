package org.ukihashi.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.store.ResultFile;
import org.ukihashi.report.chart.Markup;

/** report.html: one page with no script and no link to anything outside it. The same result gives the same bytes. */
public final class HtmlReport implements ResultFile {
    private static final int MOST_LISTED = 40;

    @Override
    public String name() {
        return "report.html";
    }

    @Override
    public void write(CaseResult result, Path file) throws IOException {
        Files.write(
                file,
                document(
                                TitleBlock.title(result.provenance()) + ": " + result.name(),
                                TitleBlock.html(result) + Sections.html(result))
                        .getBytes(StandardCharsets.UTF_8));
    }

    /** A whole page with a plain title around a body of markup. */
    static String document(String title, String body) {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"/>\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
                + "<title>" + Markup.escape(title) + "</title>\n<style>\n" + styleSheet()
                + "</style></head>\n<body><main>\n" + body + "</main></body></html>\n";
    }

    /** Names with commas between them, cut short if they are many. */
    static String list(List<String> names) {
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
