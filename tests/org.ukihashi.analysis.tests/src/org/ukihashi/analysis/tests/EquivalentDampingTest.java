package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ukihashi.analysis.tests.Variants.set;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.result.CaseResult;

/** Identification beyond the published table, against the nonlinear run of the same case. */
class EquivalentDampingTest {
    private static final List<String> SHORT = set("duration", "3276.8", "1200");

    @TempDir
    Path folder;

    private CaseResult run(String name, List<String> replacements) {
        return new Variants("examples/jack-up/legs.ukihashi", folder).run(name, replacements);
    }

    private static double sway(CaseResult result) {
        return Models.row(result, "deck.sway").std();
    }

    /** The published example finds no match at 0.42 rad/s. */
    @Test
    void itSaysWhenNoDampingMatches() {
        List<String> warnings = run(
                        "third-harmonic", set("period", "17.951958", "14.959965", "duration", "359.03916", "299.1993"))
                .warnings();
        assertTrue(warnings.stream().anyMatch(warning -> warning.startsWith("No damping")), warnings::toString);
    }

    @Test
    void anotherCaseReusesTheDampingWithWilsonsMethod() {
        double identified = sway(run("storm", SHORT));
        assertEquals(
                1,
                sway(run("reuse", Variants.both(SHORT, List.of("seed=\"2\"", "timeStep=\"0.05\"")))) / identified,
                0.02);
    }

    @Test
    void itMatchesUnderAnEarthquakeToo() {
        Models.put(
                folder.resolve("quake.csv"),
                IntStream.rangeClosed(0, 1200)
                        .mapToObj(k -> k * 0.25 + "," + 0.1 * Math.sin(0.26 * k) * Math.sin(Math.PI * k / 1200))
                        .collect(Collectors.joining("\n", "time_s,acceleration_m_s2\n", "\n")));
        String model = """
                <site depth="30"/>
                <frame modes="2">
                  <section name="s" shape="tube" diameter="2" wall="0.04"/>
                  <node id="1" position="0 0 -30"/><node id="2" position="0 0 5"/>
                  <beam id="1" from="1" to="2" section="s" divisions="4"/><support nodes="1"/><mass nodes="2" mass="1.5e6"/>
                </frame>
                <damping ratio="0.01"/>
                <member name="m" nodes="1 2" diameter="2" drag="2" strips="6"/>
                <environment name="e"><waves kind="fullyDeveloped" height="6" heading="0"/><groundMotion x="quake.csv"/></environment>
                <case name="c" analysis="identification" environment="e" duration="900" startUp="0" timeStep="0.1"/>
                """;
        CaseResult identified = Models.run(Models.write(folder, model), "c");
        CaseResult exact = Models.run(Models.write(folder, model.replace("identification", "time")), "c");
        assertEquals(
                1,
                Models.row(identified, "node.2.ux").std()
                        / Models.row(exact, "node.2.ux").std(),
                0.02);
    }
}
