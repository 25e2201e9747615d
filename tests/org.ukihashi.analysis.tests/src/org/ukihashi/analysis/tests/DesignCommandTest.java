package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ukihashi.analysis.store.StudyFolder;
import org.ukihashi.testing.TestData;

/** What {@code design} solves, reuses and writes. */
class DesignCommandTest extends DesignBench {
    @Test
    void aSecondRunSolvesNothingAndLostRunsAreSolvedAgain() throws IOException {
        assertSays(design(), "Solved now: 0.");
        String table = written("design.csv");
        List<Path> files = runFiles();
        Files.delete(files.get(0));
        Files.write(files.get(1), Arrays.copyOf(Files.readAllBytes(files.get(1)), 100));
        assertSays(design(), "Solved now: 2.");
        assertEquals(table, written("design.csv"));
    }

    @Test
    void aStrengthOrAFactorChangesTheUtilisationAndSolvesNothing() throws IOException {
        design();
        double before = highest("ULS", "girder stress", "Traffic");
        assertSays(call(model(), "--set", "yield_strength=177.5e6"), "Solved now: 0.");
        assertEquals(2 * before, highest("ULS", "girder stress", "Traffic"), 1e-8);
        assertSays(design("materialFactor=\"1.1\"", "materialFactor=\"1.65\""), "Solved now: 0.");
        assertEquals(1.5 * before, highest("ULS", "girder stress", "Traffic"), 1e-8);
    }

    /** The pontoon sinks under 450 kN of the lane's load and the axle. */
    @Test
    void aChangedLoadSolvesOnlyItsOwnRun() throws IOException {
        design();
        double before = highest("SLS", "deflection", "");
        assertSays(call(model(), "--set", "axle=900e3"), "Solved now: 1.");
        assertEquals(before * (450 + 900) / (450 + 600), highest("SLS", "deflection", ""), 1e-6);
    }

    @Test
    void aDesignThatFailsIsStillDone() throws IOException {
        assertSays(call(model(), "--set", "yield_strength=100e6"), "Fails");
        assertEquals("fails", rows("ULS", "girder stress", "Traffic").get(0).get("status"));
        assertTrue(written("report.html").contains("<b>Fails</b>"));
    }

    /** The highest of three seas of one period governs, and is neither first nor last in its table. */
    @Test
    void theGoverningConditionIsTheOneThatIsSimulated() throws IOException {
        design();
        List<String> simulated = StudyFolder.read(folder.resolve("out")).parts().stream()
                .filter(part -> part.title().equals("Frequency domain against simulation"))
                .flatMap(part -> part.tables().get(0).rows().stream())
                .map(row -> row.get(0))
                .distinct()
                .toList();
        assertEquals(List.of("high"), simulated);
        Path storms = folder.resolve("design-storms.csv");
        Models.put(storms, Models.replaced(Models.read(storms), "low,0.1", "low,0.15"));
        assertSays(design(), "Solved now: 1.");
        Models.put(storms, Models.replaced(Models.read(storms), "low,0.15", "low,0.6"));
        assertSays(design(), "Solved now: 3.");
        assertFalse(rows("ULS", "line capacity", "east Storm: low").isEmpty());
    }

    private double other(String design) {
        return TestData.rows(folder.resolve("out/alternatives.csv")).stream()
                .filter(row -> row.values().containsAll(List.of(design, "ULS", "girder stress")))
                .mapToDouble(row -> TestData.number(row, "utilisation"))
                .findFirst()
                .orElseThrow();
    }

    /** The utilisation is inversely proportional to the yield strength. */
    @Test
    void variantsAndASweepAreSetBesideTheDesign() throws IOException {
        assertSays(
                call(
                        model(),
                        "--against",
                        "mild steel",
                        "--against",
                        "heavy axle",
                        "--grid",
                        "yield_strength=100e6,710e6"),
                "Passes",
                "Solved now: 1.");
        double own = highest("ULS", "girder stress", "");
        assertEquals(own * 355 / 235, other("mild steel"), 1e-8);
        assertEquals(own / 2, other("yield_strength = 7.1e8"), 1e-8);
        assertTrue(written("alternatives.csv").contains("yield_strength = 1e8,Fails"));
        double heavy = other("heavy axle");
        assertTrue(heavy > own);
        assertSays(call(model(), "--set", "yield_strength=710e6", "--against", "heavy axle"), "Solved now: 0.");
        assertEquals(heavy / 2, other("heavy axle"), 1e-8);
        call(model(), "--against", "gold").assertFails(2, "'gold'", "mild steel");
        call(model(), "--grid", "colour=1,2").assertFails(2, "colour=1,2", "must name a variable");
    }

    @Test
    void theStoredModelRunsWithItsConvergenceAndItsOtherDesigns() {
        Cli call = call(STORED.resolve("design.ukihashi"));
        assertSays(call, "Passes");
        assertEquals(highest("ULS", "girder stress", "") * 355 / 235, other("mild steel"), 1e-8);
        assertTrue(written("report.html").contains("Convergence: "));
    }

    @Test
    void namesStayTextInTheReport() throws IOException {
        String name = "&lt;script>alert(1)&lt;/script>";
        Path storms = model().resolveSibling("design-storms.csv");
        Models.put(storms, Models.replaced(Models.read(storms), "high", "<script>sea"));
        design(
                "name=\"Traffic\"",
                "name=\"" + name + "\"",
                "Made-up factors.",
                name,
                "Format 1: design",
                name,
                "<designLoad name=\"tide\"",
                "<designLoad name=\"" + name + "\"",
                "load=\"tide\"",
                "load=\"" + name + "\"");
        String report = written("report.html");
        assertTrue(report.contains("&lt;script&gt;alert(1)") && report.contains("&lt;script&gt;sea"));
        assertFalse(report.contains("<script>alert") || report.contains("<script>sea"));
    }

    /** A mooring's name with a blank, in the failures and in the fatigue study. */
    @Test
    void aNameWithABlankIsFoundByAQuestionMark() throws IOException {
        assertSays(design("name=\"east\"", "name=\"to east\"", "failures=\"east\"", "failures=\"to?east\""), "Passes");
        assertFalse(rows("ALS", "pier stress", "to east failed").isEmpty());
        call(model("failures=\"east\"", "failures=\"north\"")).assertFails(2, "'north'", "names no nonlinear mooring");
    }
}
