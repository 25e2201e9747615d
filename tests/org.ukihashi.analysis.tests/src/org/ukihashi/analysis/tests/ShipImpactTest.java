package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.build.transit.TransitFinding;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.Ship;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/** Ship impact against closed forms, and the mistakes that can be made with it. */
class ShipImpactTest {
    private static final String POINTS =
            "<point indentation=\"0.5\" force=\"2e7\"/><point indentation=\"5.5\" force=\"4e7\"/>";

    /** The reference's ship against a body that is so heavy that it is a wall. */
    private static final String WALL = """
            <site/>
            <rigidBody node="1" mass="1e14" inertia="1e17 1e17 1e17" locked="ux uz rx ry rz"/>
            <mooringSet name="m"><spring name="s" node="1" direction="0 1 0" stiffness="1e16"/></mooringSet>
            <environment name="e"><ship node="1" mass="5.5e6" speed="5">POINTS</ship></environment>
            <case name="c" analysis="time" moorings="m" environment="e" duration="3"/>
            """.replace("POINTS", POINTS);

    /** A box of 20 by 40 m, turned by 30°, that is all but free in surge, sway and yaw, and a ship with an elastic bow. */
    private static final String FLOAT = """
            <site/>
            <rigidBody node="1" mass="4.1e6" inertia="5e8 5e8 6e8" locked="uz rx ry"/>
            <pontoonType name="box" size="20 40 5" addedMass="9e5 9e5 0 0 0 0"/>
            <pontoon name="P" type="box" node="1" rotation="30"/>
            <mooringSet name="m">
              <spring name="x" node="1" direction="1 0 0" stiffness="10"/><spring name="y" node="1" direction="0 1 0" stiffness="10"/>
              <spring name="z" node="1" direction="0 0 1" rotational="true" stiffness="1000"/>
            </mooringSet>
            <environment name="e"><ship node="1" mass="1e6" speed="2" heading="120" offset="8 -20 0"><point indentation="0" force="0"/><point indentation="1" force="4e7"/></ship></environment>
            <case name="c" analysis="time" moorings="m" environment="e" duration="1"/>
            """;

    @TempDir
    Path folder;

    private Path wall(String... replacements) {
        return Models.write(folder, Models.replaced(WALL, replacements));
    }

    private CaseResult run(String... replacements) {
        return Models.run(wall(replacements), "c");
    }

    @Test
    void theWallMeetsItsClosedForm() {
        CaseResult result = run();
        assertEquals(List.of(), result.warnings());
        TransitReference.assertRows(
                "closed_form.csv", "rigid-wall", 5, quantity -> TransitReference.value(result, quantity));
    }

    @Test
    void aLaterShipAndWilsonsMethodGiveTheSameWall() {
        CaseResult result = run(
                "speed=\"5\"",
                "speed=\"5\" time=\"1\"",
                "duration=\"3\"",
                "duration=\"4\" startUp=\"2\" integrator=\"wilson\"");
        TransitReference.assertRows(
                "closed_form.csv", "rigid-wall", 5, quantity -> TransitReference.value(result, quantity));
        assertEquals(0, TransitReference.history(result, "impact.force").held(0.99));
    }

    /** An elastic collision with the mass M that the point shows: the ship leaves at v (m − M)/(m + M), and the force is v √(k m M/(m + M)). */
    private static void assertElastic(double mass, double force, double velocity) {
        assertEquals(1, force / (2 * Math.sqrt(4e7 * 1e6 * mass / (1e6 + mass))), 1e-3);
        assertEquals(2 * (1e6 - mass) / (1e6 + mass), velocity, 1e-3);
    }

    /** With an arm r about the centre, 1/M = 1/mass + r²/I. The offset is in the pontoon's axes, so the arm is 8 m. */
    @Test
    void anEccentricImpactTurnsAFloat() {
        CaseResult result = Models.run(Models.write(folder, FLOAT), "c");
        assertElastic(
                1 / (1 / 5e6 + 64 / 6e8),
                Models.row(result, "impact.force").max(),
                Models.row(result, "impact.ship_velocity").min());
        assertTrue(Models.row(result, "node.1.rz").max() > 0.01);
    }

    /** A ship that is aimed at the middle has no arm, from any direction. One with an offset keeps it. */
    @Test
    void theStudyAimsAtTheMiddleUnlessTheShipHasAnOffset() {
        Path model = Models.write(
                folder, Models.replaced(FLOAT, " offset=\"8 -20 0\"", "") + "<impacts name=\"s\" case=\"c\"/>");
        Cli.succeed("study", model);
        List<Map<String, String>> rows = TestData.rows(folder.resolve("model.results/s/impacts.csv"));
        assertEquals(
                List.of(45.0, 90.0, 135.0, 225.0, 270.0, 315.0),
                rows.stream().map(row -> TestData.number(row, "heading")).toList());
        rows.forEach(row -> assertEquals(1, TestData.number(row, "force") / (2 * Math.sqrt(4e7 * 5e6 / 6)), 1e-3));
        Ship aimed = Analyser.of(ModelFile.load(model))
                .problem("c", Overrides.NONE.striking("P", 135), Progress.NONE)
                .environment()
                .orElseThrow()
                .getShip();
        assertArrayEquals(new double[] {10, -10, 0}, aimed.getOffset().toArray(), 1e-9);
        assertEquals(165, aimed.getHeading());
        Cli.succeed("run", Models.write(folder, FLOAT), "--strike", "P@0", "--out", folder.resolve("out"));
        CaseResult result = ResultFolder.read(folder.resolve("out/c"));
        assertEquals(
                2 * Math.sqrt(4e7 / (1e-6 + 1 / 5e6 + 400 / 6e8)),
                Models.row(result, "impact.force").max(),
                1e4);
    }

    /** At first the bridge hardly moves, so the force rises as k v t. The radiated waves then take some of the work on the bridge. */
    @Test
    void aShipStrikesImportedModes() {
        CaseResult result = Models.run(
                Models.sevenSpan(
                        folder,
                        "<case name=\"rao\"",
                        "<environment name=\"e\"><ship node=\"3\" mass=\"5.5e6\" speed=\"5\">" + POINTS
                                + "</ship></environment><case name=\"c\" analysis=\"time\" moorings=\"linear\" environment=\"e\" duration=\"20\"/><case name=\"rao\""),
                "c");
        assertEquals(1, TransitReference.history(result, "impact.force").held(0.04) / (4e7 * 5 * 0.04), 0.01);
        // It is below the wall's closed form, and above the force at which the bow yields.
        assertEquals(2.5e7, Models.row(result, "impact.force").max(), 5e6);
        double remainder = TransitReference.cell(result, "Balance of energy", 7, 1);
        assertTrue(
                remainder > 0.1 && remainder < TransitReference.cell(result, "Balance of energy", 4, 1),
                "remainder " + remainder);
    }

    @Test
    void doubtfulImpactsRunWithAWarning() {
        Models.assertFinds(run("duration=\"3\"", "duration=\"1\""), TransitFinding.RECORD_ENDS_IN_CONTACT);
        Models.assertFinds(run("speed=\"5\"", "speed=\"9\""), TransitFinding.CRUSH_CURVE_EXCEEDED, "5.5 m");
        Models.assertFinds(run("speed=\"5\"", "speed=\"5\" time=\"3\""), TransitFinding.SHIP_AFTER_RECORD);
        Models.assertFinds(
                run("speed=\"5\"", "speed=\"5\" unloading=\"1e7\""), TransitFinding.CRUSH_CURVE_TOO_STEEP, "40 MN/m");
        Models.assertFinds(run("speed=\"5\"", "speed=\"5\" heading=\"0\""), CaseFinding.LOAD_ON_SUPPORT, "ux");
        Models.assertFinds(
                run("duration=\"3\"", "duration=\"3\" timeStep=\"0.2\""), TransitFinding.STEP_TOO_LONG_FOR_TRANSIT);
        Models.assertFinds(
                run("duration=\"3\"", "duration=\"3\" recordStep=\"0.5\""),
                TransitFinding.RECORD_STEP_TOO_LONG_FOR_TRANSIT);
        Models.assertFinds(
                run("\"time\"", "\"static\"", " duration=\"3\"", ""), TransitFinding.TRANSIT_LEFT_OUT, "ship");
        Models.assertWarns(run("5.5e6", "5500").warnings(), "not in tonnes");
        Models.assertWarns(run("2e7", "2e4", "4e7", "4e4").warnings(), "not in kN");
        Models.assertWarns(run("\"0.5\"", "\"500\"", "\"5.5\"", "\"5500\"").warnings(), "not in mm");
        Models.assertFinds(
                Models.run(Models.write(folder, Models.replaced(FLOAT, "8 -20 0", "20 8 0")), "c"),
                TransitFinding.SHIP_MISSES_HULL,
                "10 m");
        Models.assertFinds(
                Models.run(
                        Models.write(
                                folder,
                                Models.replaced(
                                        FLOAT, "mass=\"1e6\"", "mass=\"8e6\"", "duration=\"1\"", "duration=\"2\"")),
                        "c"),
                TransitFinding.SHIP_STILL_ADVANCING);
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        Cli.call("run", wall(POINTS, "")).assertFails(2, "at least two <point>");
        Cli.call("run", wall("\"5.5\"", "\"0.4\"")).assertFails(2, "0.4 after 0.5");
        Cli.call("run", wall("\"2e7\"", "\"0\"")).assertFails(2, "must rise from the first contact");
        Cli.call("run", wall("<ship node=\"1\"", "<ship node=\"7\"")).assertFails(2, "node 7");
        Cli.call("run", wall("\"0.5\"", "\"0\"")).assertFails(2, "at no indentation must be 0");
        Cli.call("run", wall(), "--strike", "P").assertFails(2, "such as P3@270");
        Cli.call("study", Models.write(folder, FLOAT + "<impacts name=\"s\" case=\"c\" pontoons=\"P Q\"/>"))
                .assertFails(2, "named like 'Q'");
        Cli.call(
                        "study",
                        Models.write(
                                folder, FLOAT + "<case name=\"d\" analysis=\"time\"/><impacts name=\"s\" case=\"d\"/>"))
                .assertFails(2, "has a <ship>");
    }
}
