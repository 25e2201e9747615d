package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelChecksum;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.report.plot.DrawnMember;
import org.ukihashi.study.design.StoredCheck;

/** What leads from the small design's results back to its model. Expected names are those of tests/stored/1/design.ukihashi. */
class DesignInReportsTest extends DesignBench {
    private static final String PLOTS =
            "<plots name=\"My sway\" kind=\"spectrum\" period=\"true\" resolution=\"0.01\"><curve channel=\"node.1.uz\"/><curve channel=\"node.77.uz\"/></plots>"
                    + "<plots name=\"Not wanted\" kind=\"spectrum\" inReport=\"false\"><curve channel=\"node.1.uz\"/></plots><output";

    private StoredCheck first(String kind, String governing) {
        return StoredCheck.read(folder.resolve("out")).stream()
                .filter(check -> check.kind().equals(kind) && check.governing().startsWith(governing))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void eachCheckNamesItsPartAndItsGoverningCase() throws IOException {
        design();
        assertEquals("traffic", first("ULS girder stress", "Traffic").caseName());
        assertTrue(first("ULS girder stress", "Traffic").part().orElseThrow().matches("beam 1[1-4]"));
        StoredCheck flooded = first("ALS freeboard", "Flooding");
        assertEquals(List.of("P", "at rest"), List.of(flooded.part().orElseThrow(), flooded.caseName()));
        assertTrue(flooded.conditions().matches("--failure .?P/middle.*"), flooded.conditions());
        assertEquals(Optional.of("node 13"), first("SLS deflection", "In use").part());
        assertTrue(Set.of("east", "west")
                .contains(first("FLS line fatigue", "").part().orElseThrow()));
        assertEquals("calm", first("FLS girder fatigue", "").caseName());
        assertEquals("flutter", first("ULS flutter margin", "").caseName());
        assertEquals(Optional.empty(), first("ULS buckling", "").part());
    }

    @Test
    void savedPlotsAreInTheReportAndMakeNoResultStale() throws IOException {
        Bridge before = ModelFile.load(model());
        Path file = model("<output", PLOTS);
        Bridge after = ModelFile.load(file);
        assertEquals(
                ModelChecksum.of(before.getCases().get(3)),
                ModelChecksum.of(after.getCases().get(3)));
        assertEquals(
                ModelChecksum.of(before.getDesigns().get(0)),
                ModelChecksum.of(after.getDesigns().get(0)));
        Cli.succeed("run", file, "--case", "storm", "--case", "at rest", "--out", folder.resolve("out"));
        String report = written("storm/report.html");
        for (String words : List.of(
                "My sway",
                "Pontoon P, heave",
                "Period, s",
                "The resolution is 0.01 Hz",
                "This case has no channel node.77.uz",
                "frequency-domain response to waves<")) {
            assertTrue(report.contains(words), words);
        }
        assertFalse(report.contains("Not wanted"));
        assertFalse(written("at rest/report.html").contains("My sway"));
    }

    @Test
    void aReportDrawsTheModelsMorisonMembers() throws IOException {
        Cli.succeed(
                "run",
                model(
                        "<pontoon name=\"P\"",
                        "<member name=\"long leg\" nodes=\"2 1\" diameter=\"2\"/><pontoon name=\"P\"",
                        "<node id=\"11\"",
                        "<node id=\"2\" position=\"0 0 -10\"/><node id=\"11\"",
                        "<beam id=\"11\"",
                        "<beam id=\"2\" from=\"2\" to=\"1\" section=\"pier\"/><beam id=\"11\""),
                "--case",
                "at rest",
                "--out",
                folder.resolve("out"));
        assertEquals(
                List.of(new DrawnMember("long leg", List.of(2, 1), 2)),
                DrawnMember.of(ResultFolder.readProvenance(folder.resolve("out/at rest"))));
        assertTrue(written("at rest/report.html").contains(">Morison member<"));
    }
}
