package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ukihashi.analysis.tests.SectionModel.AIR;
import static org.ukihashi.analysis.tests.SectionModel.DAMPING;
import static org.ukihashi.analysis.tests.SectionModel.HEAVE;
import static org.ukihashi.analysis.tests.SectionModel.HEIGHT;
import static org.ukihashi.analysis.tests.SectionModel.INERTIA;
import static org.ukihashi.analysis.tests.SectionModel.MASS;
import static org.ukihashi.analysis.tests.SectionModel.TWIST;
import static org.ukihashi.analysis.tests.SectionModel.WIDTH;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.testing.TestData;

/** Galloping, divergence, vortex shedding and the study over headings, against closed forms for a rigid deck. */
class WindStabilityTest {
    /** The flutter speed of IABSE step 1.1a with Theodorsen's function, from its determinant; the benchmark publishes 77.45 m/s. */
    private static final double FLUTTER = 77.48;

    /** Where ½ρU²B² CM' equals the stiffness in twist, with CM' = π/2. */
    private static final double DIVERGENCE =
            Math.sqrt(2 * INERTIA * TWIST * TWIST / (AIR * WIDTH * WIDTH * Math.PI / 2));

    private static final String PLATE = SectionModel.SLOPES + "derivatives='flatPlate'";

    @TempDir
    Path folder;

    private static List<List<String>> rows(CaseResult result, String title) {
        return result.tables().stream()
                .filter(table -> table.title().startsWith(title))
                .findFirst()
                .orElseThrow()
                .rows();
    }

    /** Den Hartog: the wind's damping ½ρU (B CL' + D CD) cancels the structure's. The table has the same as K H1 = −CL' − D CD / B. */
    @ParameterizedTest
    @ValueSource(strings = {"", SectionModel.TABLE + "form='polimi' liftPositive='up'"})
    void aFallingLiftGallopsAtDenHartogsSpeed(String derivatives) {
        Models.put(folder.resolve("derivatives.csv"), "reduced_velocity,h1\n0.1,-0.3\n50,-0.3\n");
        CaseResult result = SectionModel.run(
                folder, "uz", "drag='1.55' liftSlope='-0.5' " + derivatives, "speed='10'", "analysis='flutter'");
        assertEquals(
                2 * DAMPING * MASS * HEAVE / (AIR / 2 * WIDTH * 0.3),
                Models.row(result, "flutter.speed").mean(),
                0.01);
        assertEquals(0.1, Models.row(result, "flutter.frequency").mean(), 1e-5);
        assertEquals("Galloping", rows(result, "Critical wind speeds").get(0).get(0));
        assertEquals(List.of(), result.warnings());
    }

    /** Only the waves that it makes damp the pontoon's heave. At the onset, the wind's damping cancels that of the coefficients' file. */
    @Test
    void radiationDampingDelaysAPontoonsGalloping() {
        Path model = Models.write(folder, """
                <site depth="40" airDensity="1.22" density="1025"/>
                <rigidBody node="1" position="0 0 0.01" mass="8.79e6" inertia="2e9 7e8 2.6e9" locked="ux uy rx ry rz"/>
                <rigidBody node="2" position="400 0 0.01" mass="1" inertia="1 1 1" locked="ux uy uz rx ry rz"/>
                <pontoonType name="box" coefficients="pontoon.1"/><pontoon name="P" type="box" node="1"/>
                <windSection name="deck" nodes="1 2" width="30" height="4" liftSlope="-5"/>
                <environment name="e"><wind speed="20" exponent="0"/></environment>
                <case name="c" analysis="flutter" environment="e"/>
                """);
        CaseResult result = Models.run(model, "c");
        double omega = 2 * Math.PI * Models.row(result, "flutter.frequency").mean();
        // WAMIT's columns are the period, the two motions, A / ρ and B / (ρ ω).
        var damping = new TreeMap<Double, Double>();
        Models.read(folder.resolve("pontoon.1"))
                .lines()
                .map(line -> line.strip().split("\\s+"))
                .filter(cells -> cells.length == 5 && cells[1].equals("3") && cells[2].equals("3"))
                .forEach(cells ->
                        damping.put(2 * Math.PI / Double.parseDouble(cells[0]), 1025 * Double.parseDouble(cells[4])));
        Map.Entry<Double, Double> below = damping.floorEntry(omega);
        Map.Entry<Double, Double> above = damping.higherEntry(omega);
        double radiation = omega
                * (below.getValue()
                        + (above.getValue() - below.getValue())
                                * (omega - below.getKey())
                                / (above.getKey() - below.getKey()));
        double expected = radiation / (AIR / 2 * 30 * 5 * 200);
        assertEquals(expected, Models.row(result, "flutter.speed").mean(), 0.02 * expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"quasiSteady", "flatPlate"})
    void theDeckDivergesWhereTheWindTakesItsStiffnessInTwist(String derivatives) {
        CaseResult result = SectionModel.run(
                folder,
                "rx",
                SectionModel.SLOPES + "derivatives='" + derivatives + "'",
                "speed='30'",
                "analysis='flutter'");
        assertEquals(DIVERGENCE, Models.row(result, "flutter.divergence").mean(), 0.01);
        assertEquals(DIVERGENCE, Models.row(result, "flutter.stable").mean(), 0.01);
        assertEquals(List.of(), result.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"'static'", "'modes'", "'spectral'", "'time' duration='300'", "'flutter'"})
    void aCaseAboveTheFlutterSpeedSaysSoAndOneBelowDoesNot(String analysis) {
        Function<Double, CaseResult> at = share -> SectionModel.run(
                folder,
                "uz rx",
                PLATE,
                "turbulence='vonKarman' intensities='0.01 0 0.001' speed='" + share * FLUTTER + "'",
                "analysis=" + analysis);
        Models.assertFinds(at.apply(1.02), CaseFinding.CRITICAL_WIND, "77.5 m/s", "flutter");
        assertEquals(
                List.of(),
                at.apply(0.98).findings().stream()
                        .filter(finding ->
                                CaseFinding.CRITICAL_WIND.matches(finding) || CaseFinding.BRANCH_LOST.matches(finding))
                        .toList());
    }

    /** With no mean moment the deck is still in balance, though not a stable one. */
    @ParameterizedTest
    @ValueSource(strings = {"static", "flutter"})
    void aCaseAboveTheSpeedOfDivergenceSaysSo(String analysis) {
        Models.assertFinds(
                SectionModel.run(folder, "rx", PLATE, "speed='95'", "analysis='" + analysis + "'"),
                CaseFinding.WIND_DIVERGES,
                "90.5 m/s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quasiSteady", "flatPlate"})
    void divergenceIsNamedAsTheCauseWhereThereIsNoEquilibrium(String derivatives) {
        Path model = SectionModel.write(
                folder,
                "rx",
                SectionModel.SLOPES + "moment='0.01' derivatives='" + derivatives + "'",
                "speed='95'",
                "analysis='static'");
        assertTrue(assertThrows(AnalysisException.class, () -> Models.run(model, "c"))
                .getMessage()
                .contains("static divergence, 90.5 m/s"));
    }

    @Test
    void aSearchThatFindsNothingGivesItsEnd() {
        CaseResult result = SectionModel.run(
                folder, "uz rx", PLATE, "speed='30'", "analysis='flutter' highestWind='60' windStep='7'");
        assertEquals(60, Models.row(result, "flutter.stable").mean());
        assertTrue(result.statistics("flutter.speed").isEmpty()
                && result.statistics("flutter.divergence").isEmpty());
    }

    /** U = f D / St. Scruton's number is 4π ζ m / (ρ D²) in heave, and 4π ζ I / (ρ D⁴) in twist. */
    @Test
    void theVortexTableHasEachModesSpeedAndScrutonNumber() {
        List<List<String>> rows = rows(
                SectionModel.run(
                        folder, "uz rx", PLATE + " strouhal='0.1'", "speed='20' heading='30'", "analysis='flutter'"),
                "Vortex shedding");
        assertEquals(
                List.of("Vertical yes", "Vertical yes", "Twist no", "Twist no"),
                rows.stream().map(row -> row.get(1) + " " + row.get(7)).toList());
        double scruton = 4 * Math.PI * DAMPING / (AIR * HEIGHT * HEIGHT);
        assertArrayEquals(
                new double[] {4, 8, scruton * MASS},
                rows.get(0).subList(4, 7).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                0.05);
        assertArrayEquals(
                new double[] {11.12, 22.24, scruton * INERTIA / (HEIGHT * HEIGHT)},
                rows.get(3).subList(4, 7).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                0.05);
    }

    @Test
    void theCriticalSpeedGoesWithTheNormalWind() {
        Path model = SectionModel.write(
                folder,
                "uz rx",
                PLATE,
                "speed='30'",
                "analysis='flutter'",
                "<stability name='s' case='c' headings='0 30 90 240'/>");
        Cli.succeed("study", model);
        List<Map<String, String>> rows = TestData.rows(folder.resolve("model.results/s/stability.csv"));
        assertEquals(4, rows.size());
        assertEquals(300, Double.parseDouble(rows.get(0).get("stable_speed")));
        assertEquals("", rows.get(0).get("flutter_speed"));
        for (Map<String, String> row : rows.subList(1, 4)) {
            double normal = Math.abs(Math.sin(Math.toRadians(Double.parseDouble(row.get("wind_heading")))));
            assertEquals(FLUTTER, normal * Double.parseDouble(row.get("flutter_speed")), 0.03);
            assertEquals(DIVERGENCE, normal * Double.parseDouble(row.get("divergence_speed")), 0.03);
        }
    }

    @Test
    void flutterCsvFollowsEachModeFromStillAir() {
        Cli.succeed(
                "run",
                SectionModel.write(
                        folder,
                        "uz",
                        "liftSlope='4'",
                        "speed='10'",
                        "analysis='flutter' highestWind='20' windStep='5'"));
        List<Map<String, String>> rows = TestData.rows(folder.resolve("model.results/c/flutter.csv"));
        assertEquals(10, rows.size());
        for (Map<String, String> row : rows) {
            double damping =
                    DAMPING + AIR / 2 * Double.parseDouble(row.get("wind_speed")) * WIDTH * 4 / (2 * MASS * HEAVE);
            assertEquals(damping, Double.parseDouble(row.get("damping_ratio")), 1e-6);
            assertEquals(0.1 * Math.sqrt(1 - damping * damping), Double.parseDouble(row.get("frequency_hz")), 1e-6);
        }
    }
}
