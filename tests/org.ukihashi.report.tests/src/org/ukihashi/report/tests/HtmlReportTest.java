package org.ukihashi.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.report.HtmlReport;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** The page is also well-formed XML, so the JDK's parser reads it. Expected texts follow from {@link Samples}. */
class HtmlReportTest {
    @TempDir
    Path folder;

    private Document report(CaseResult result) throws Exception {
        ResultFolder.write(result, folder.resolve("a"), List.of(new HtmlReport()));
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("a/report.html").toFile());
    }

    private static List<String> texts(Document page, String tag) {
        NodeList nodes = page.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void sectionsComeInOrderWithWarningsFirst() throws Exception {
        assertEquals(
                List.of(
                        "Warnings",
                        "Key results",
                        "Inputs",
                        "Layout",
                        "Wet modes",
                        "Hydrodynamic coefficients",
                        "Time histories",
                        "Response spectra",
                        "Response amplitude operators",
                        "Envelopes",
                        "Mooring forces",
                        "Checks"),
                texts(report(Samples.full(256)), "a"));
        assertEquals(List.of("Warnings"), texts(report(Samples.empty()), "a"));
    }

    @Test
    void namesStayTextAndNothingIsFetched() throws Exception {
        Document page = report(Samples.full(256));
        assertEquals(List.of("浮橋 <script>"), texts(page, "h1"));
        assertTrue(texts(page, "li").contains("Damping has not decayed <at> 0.3 Hz."));
        assertTrue(texts(page, "td").containsAll(List.of(Samples.AWKWARD, "<i>🌊 ", "--hs 3", "cd".repeat(32))));
        assertEquals(List.of(), texts(page, "script"));
        String html = Files.readString(folder.resolve("a/report.html"));
        assertFalse(Pattern.compile("src=|href=\"[^#]|url\\(|NaN|Infinity")
                .matcher(html)
                .find());
    }

    @Test
    void rotationsAreInDegreesAndRoundOffIsNotPlotted() throws Exception {
        Document page = report(Samples.full(256));
        assertTrue(texts(page, "tr").contains("node.2.rx°0.00000.4051−0.57300.57308.00"));
        assertTrue(texts(page, "b").containsAll(List.of("2.500 m", "2.250 MN", "8.000 s")));
        assertTrue(texts(page, "p").contains("Zero but for round-off: node.1.uy."));
        assertTrue(texts(page, "text").stream().anyMatch(text -> text.endsWith("node.2.uy")));
        assertTrue(texts(page, "text").stream().noneMatch(text -> text.endsWith("node.1.uy")));
    }

    @Test
    void aStoredResultGivesTheSamePage() throws Exception {
        report(Samples.full(256));
        new HtmlReport().write(ResultFolder.read(folder.resolve("a")), folder.resolve("again.html"));
        assertEquals(-1, Files.mismatch(folder.resolve("a/report.html"), folder.resolve("again.html")));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 200_000})
    void aRecordOfAnyLengthGivesASmallPage(int samples) throws IOException {
        new HtmlReport().write(Samples.full(samples), folder.resolve("r.html"));
        assertTrue(Files.size(folder.resolve("r.html")) < 400_000);
    }
}
