package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.result.CaseResult;

/** Morison members against the closed forms of linear waves in deep water. */
class MorisonTest {
    private static final double RHO = 1025;
    private static final double K = Math.pow(2 * Math.PI / 8, 2) / 9.81;
    private static final String PILE = """
            <site depth="150" gravity="9.81"/>
            <frame modes="2">
              <section name="s" shape="tube" diameter="20" wall="5"/>
              <node id="1" position="0 0 -150"/><node id="2" position="0 0 6"/>
              <beam id="1" from="1" to="2" section="s" divisions="4"/><support nodes="1"/>
            </frame>
            <damping ratio="0.5"/>
            <member name="m" nodes="1 2" diameter="1" inertia="0" drag="1" addedMass="0" strips="40"/>
            <environment name="e"><waves kind="regular" height="6" period="8" heading="30"/></environment>
            <case name="c" analysis="time" environment="e" duration="32" startUp="40" timeStep="0.05" recordStep="0.05"/>
            """;

    @TempDir
    Path folder;

    private CaseResult run(String... replacements) {
        return Models.run(Models.write(folder, Models.replaced(PILE, replacements)), "c");
    }

    /** The drag is ρ g CD D a²/4 up to still water; Wheeler's stretching scales it by the depth under crest and trough. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void dragInAnObliqueWave(boolean stretching) {
        CaseResult result = run("strips", "stretching=\"" + stretching + "\" strips");
        double drag = RHO * 9.81 * 9 / 4;
        double gain = stretching ? 3.0 / 150 : 0;
        assertEquals(1 + gain, Models.row(result, "member.m.fy").max() / (drag / 2), 0.008);
        assertEquals(gain - 1, Models.row(result, "member.m.fx").min() / (drag * Math.sqrt(0.75)), 0.008);
    }

    /** With cos^2s(θ/2) spreading, the share of the force's variance across the mean heading is (2s + 1) / ((s + 1)(s + 2)). */
    @ParameterizedTest
    @CsvSource({"spectral,0.01", "time,0.06"})
    void aShortCrestedSeaSharesTheForceBetweenTheAxes(String analysis, double tolerance) {
        CaseResult result = run(
                "inertia=\"0\" drag=\"1\"",
                "diffraction=\"true\" drag=\"0\"",
                "kind=\"regular\"",
                "kind=\"jonswap\" periodKind=\"Tp\" spreading=\"4\"",
                "\"30\"",
                "\"0\"",
                "\"time\"",
                "\"" + analysis + "\"",
                "duration=\"32\" startUp=\"40\" timeStep=\"0.05\" recordStep=\"0.05\"",
                "duration=\"1800\"",
                "strips=\"40\"",
                "strips=\"10\"");
        assertEquals(
                1,
                Models.row(result, "member.m.fy").std()
                        / Models.row(result, "member.m.fx").std()
                        / Math.sqrt(9.0 / 21),
                tolerance);
    }

    /** A member that leans 45° into a current takes the drag of the velocity across it. */
    @Test
    void aLeaningMemberInACurrent() {
        CaseResult result = run(
                "0 0 6",
                "156 0 6",
                "<waves kind=\"regular\" height=\"6\" period=\"8\" heading=\"30\"/>",
                "<current speed=\"2\" heading=\"0\"/>");
        assertEquals(RHO / 2 * 2 * 150, Models.row(result, "member.m.fx").mean(), 100);
    }

    /** A horizontal member at depth d takes ρ CM (πD²/4) g k a exp(−kd) on each metre. */
    @Test
    void inertiaOnAHorizontalMember() {
        CaseResult result = run(
                "0 0 -150",
                "0 0 -10",
                "0 0 6",
                "0 12 -10",
                "inertia=\"0\" drag=\"1\"",
                "drag=\"0\"",
                "heading=\"30\"",
                "heading=\"0\"");
        assertEquals(
                1,
                Models.row(result, "member.m.fx").max() / (12 * RHO * Math.PI / 2 * 9.81 * K * 3 * Math.exp(-10 * K)),
                0.002);
    }
}
