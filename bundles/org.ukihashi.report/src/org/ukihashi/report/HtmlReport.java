package org.ukihashi.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.ukihashi.analysis.describe.SavedPlots;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.store.ResultFile;
import org.ukihashi.model.Bridge;
import org.ukihashi.report.page.Page;

/** report.html: one page with no script and no link to anything outside it. The same result gives the same bytes. */
public final class HtmlReport implements ResultFile {
    private static final int MOST_LISTED = 40;

    @Override
    public String name() {
        return "report.html";
    }

    @Override
    public void write(CaseResult result, Path file) throws IOException {
        Files.write(file, html(result, SavedPlots.forReport(result)).getBytes(StandardCharsets.UTF_8));
    }

    /** The page with the plots that the model has saved by now, which may be others than when the case was solved. */
    public static String html(CaseResult result, Bridge model) {
        return html(result, SavedPlots.forReport(model));
    }

    private static String html(CaseResult result, List<SavedPlots> saved) {
        return Page.document(
                Page.title(result.provenance()) + ": " + result.name(),
                TitleBlock.html(result) + Sections.html(result, saved));
    }

    /** Names with commas between them, cut short if they are many. */
    static String list(List<String> names) {
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }
}
