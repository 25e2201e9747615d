package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A check that could not be made is listed as not checked, and keeps the design from passing. */
class DesignGapsTest extends DesignBench {
    static Stream<Arguments> gaps() {
        return Stream.of(
                Arguments.of("ULS", "anchor capacity", "no anchor capacity: west", new String[] {
                    "anchor=\"-280 0 -50\" length=\"294\" anchorCapacity=\"8e5\"",
                    "anchor=\"-280 0 -50\" length=\"294\""
                }),
                Arguments.of("ULS", "line capacity", "no capacity: sway", new String[] {
                    "stiffness=\"1e6\" damping=\"2e5\" capacity=\"5e6\"", "stiffness=\"1e6\" damping=\"2e5\""
                }),
                Arguments.of("ULS", "stress", "beams 1 have no stress point", new String[] {
                    "shape=\"tube\" diameter=\"4\" wall=\"0.04\"", "area=\"0.5\" iy=\"1\" iz=\"1\" torsion=\"2\""
                }),
                Arguments.of("ULS", "line capacity", "permanent case lacks these moorings: extra", new String[] {
                    "<case name=\"high tide\" analysis=\"static\" moorings=\"lines\"",
                    "<mooringSet name=\"other\"><spring name=\"extra\" node=\"13\" direction=\"0 1 0\" stiffness=\"1e6\"/></mooringSet><case name=\"high tide\" analysis=\"static\" moorings=\"other\""
                }),
                Arguments.of("ULS", "flutter margin", "names no study", new String[] {"stability=\"stability\"", ""}),
                Arguments.of("ULS", "buckling", "has no loads to raise", new String[] {
                    "analysis=\"buckling\" moorings=\"lines\" environment=\"thrust\"",
                    "analysis=\"buckling\" moorings=\"lines\""
                }),
                Arguments.of("ULS", "parametric resonance", "covers no mode", new String[] {
                    "duration=\"10\" timeStep=\"0.1\"",
                    "duration=\"12\" timeStep=\"0.1\" recordStep=\"3\"",
                    "<pulsation factor=\"0.5\" period=\"4\"/>",
                    ""
                }),
                Arguments.of("SLS", "acceleration", "no spectral or time case", new String[] {
                    "<with load=\"swell\"/>", "<with load=\"tide\"/>"
                }),
                Arguments.of("ALS", "ship impact", "has a ship", new String[] {
                    "<with load=\"ship\"/>", "<with load=\"ship\" factor=\"0\"/>"
                }),
                Arguments.of("ALS", "pier stress", "does not hold the whole impact", new String[] {
                    "duration=\"12\"", "duration=\"2\""
                }),
                Arguments.of("FLS", "line fatigue", "leaves out these lines: west", new String[] {
                    "<line intercept", "<line moorings=\"east\" intercept"
                }),
                Arguments.of(
                        "FLS", "girder fatigue", "names no fatigue study", new String[] {" fatigue=\"fatigue\"", ""}));
    }

    private void assertNotChecked(String state, String check, String reason) {
        assertEquals(
                List.of("not checked"),
                rows(state, check, reason).stream()
                        .map(row -> row.get("status"))
                        .distinct()
                        .toList(),
                () -> written("design.csv")
                        .lines()
                        .filter(line -> line.endsWith("not checked"))
                        .toList()
                        .toString());
    }

    @ParameterizedTest(name = "{1}: {2}")
    @MethodSource("gaps")
    void whatTheModelLacksIsNamed(String state, String check, String reason, String[] changes) throws IOException {
        assertSays(design(changes), "Incomplete");
        assertNotChecked(state, check, reason);
    }

    /** The coefficients do not reach a period of 0.3 s. */
    @Test
    void nothingPassesOnALoadOrAStudyWithAFailedRun() throws IOException {
        Path model = model("<fatigue name=\"fatigue\"", "<fatigue name=\"fatigue\" climate=\"design-climate.csv\"");
        Models.put(folder.resolve("design-storms.csv"), "name,hs,Tp\nlow,0.1,9\nshort,0.01,0.3\n");
        Models.put(folder.resolve("design-climate.csv"), "hs,Tp,percent\n0.02,9,99\n0.01,0.3,1\n");
        Cli call = call(model);
        assertTrue(call.status() != 0 && call.out().contains("Incomplete"), call::toString);
        assertNotChecked("ULS", "girder stress", "Storm");
        assertNotChecked("ULS", "line capacity", "could not be solved in short");
        assertNotChecked("SLS", "hours of closure", "");
        assertNotChecked("FLS", "girder fatigue", "");
        assertNotChecked("FLS", "line fatigue", "Some runs of study 'fatigue' failed");
    }

    /** The hinge buckles under a thrust of 25 MN. */
    @Test
    void nothingPassesOnABridgeThatIsUnstableUnderALoad() throws IOException {
        Cli call = call(model(
                "<environment name=\"high tide\" tide=\"1\"/>",
                "<environment name=\"high tide\"><load node=\"15\" force=\"-3e7 0 0\"/></environment>"));
        assertFalse(call.out().contains("Passes"), call::toString);
        assertNotChecked("ULS", "girder stress", "Tide");
        assertNotChecked("ULS", "girder stress", "makes the bridge unstable");
    }

    /** An explicit step of 0.5 s is unstable for the modes of the spans. */
    @Test
    void anImpactThatCannotBeSolvedIsNotChecked() throws IOException {
        Cli call = call(model(
                "duration=\"12\" timeStep=\"0.02\"",
                "duration=\"400\" timeStep=\"0.5\" integrator=\"newmark\" beta=\"0\""));
        assertFalse(call.out().contains("Passes"), call::toString);
        assertNotChecked("ALS", "pier stress", "Impact");
        assertNotChecked("ALS", "pier stress", "could not be solved");
    }

    @Test
    void importedModesHaveNoStressToCheck() throws IOException {
        Path model = Models.sevenSpan(Files.createDirectory(folder.resolve("imported")), "<output ", """
  <case name="still" analysis="static" moorings="nonlinear"/>
  <design name="d" permanentCase="still" yieldStrength="355e6">
    <designLoad name="current" case="current"/>
    <loadCombination name="c" limitState="ULS"><with load="current"/></loadCombination>
  </design>
  <output\s""");
        assertSays(call(model), "Incomplete");
        assertNotChecked("ULS", "girder stress", "");
    }
}
