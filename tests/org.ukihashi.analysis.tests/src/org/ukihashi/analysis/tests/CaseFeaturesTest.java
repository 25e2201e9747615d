package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;

/** Settings of a case, each against a closed form. */
class CaseFeaturesTest {
    @TempDir
    Path folder;

    private CaseResult run(String elements) {
        return Models.run(Models.write(folder, elements), "c");
    }

    @Test
    void steadyLoadsCurrentAndMeanDriftPushOnTheSprings() {
        CaseResult result = run(Models.PONTOON + """
                <environment name="e">
                  <waves kind="regular" height="2" period="5" heading="90"/>
                  <current speed="2" heading="180"/><load node="1" force="1e5 0 0" moment="0 0 4e6"/>
                </environment>
                <case name="c" analysis="static" moorings="springs" environment="e" drift="mean"/>
                """);
        double drift = Models.read(folder.resolve("pontoon.8"))
                        .lines()
                        .map(line -> Arrays.stream(line.strip().split("\\s+"))
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .filter(row -> row[0] == 5 && row[1] == 90 && row[3] == 2)
                        .findFirst()
                        .orElseThrow()[6]
                * 1025
                * 9.80665;
        assertEquals(
                (1e5 - 0.5 * 1025 * 1.2 * 286 * 4) / 4e5,
                Models.row(result, "node.1.ux").mean(),
                1e-6);
        assertEquals(drift, Models.row(result, "mooring.y.force").mean(), 1e-5 * drift);
        assertEquals(0.02, Models.row(result, "node.1.rz").mean(), 1e-6);
    }

    @Test
    void aTabulatedSpringFollowsItsCurve() {
        CaseResult result = run(Models.replaced(Models.PONTOON, "</mooringSet>", """
                <curveSpring name="t" node="1" direction="-2 0 0">
                  <point displacement="-1" force="-1e5"/><point displacement="0" force="0"/><point displacement="2" force="1.2e6"/>
                </curveSpring></mooringSet>
                """) + """
                <environment name="e"><load node="1" force="-1.5e6 0 0"/></environment>
                <case name="c" analysis="static" moorings="springs" environment="e"/>
                """);
        assertEquals(9e5, Models.row(result, "mooring.t.force").mean(), 1);
    }

    private static final String MASS_ON_SPRING = """
            <site/>
            <rigidBody node="1" mass="1000" inertia="0 0 0" locked="uy uz rx ry rz"/>
            <mooringSet name="m"><spring name="k" node="1" direction="1 0 0" stiffness="4000"/></mooringSet>
            <case name="c" analysis="modes" moorings="m"/>
            """;

    @ParameterizedTest
    @CsvSource({
        "ratio=\"0.03\",0.03",
        "ratio=\"0.03\" ratios=\"0.07\",0.07",
        "kind=\"rayleigh\" alpha=\"0.2\" beta=\"0.01\",0.06"
    })
    void dampingGivesItsShareOfCritical(String damping, double share) {
        NaturalMode mode = run(MASS_ON_SPRING + "<damping " + damping + "/>")
                .response()
                .modes()
                .get(0);
        assertEquals(2, mode.omega(), 1e-9);
        assertEquals(share, mode.dampingRatio(), 1e-9);
    }

    /** A mode in mm-t-N with A(∞), buoyancy and a spring built in equals the rigid body to which they are added. */
    @Test
    void whatTheModesIncludeIsNotCountedTwice() {
        String rest = """
                <site depth="40"/><damping ratio="0.02"/>
                <pontoonType name="box" coefficients="pontoon.1"/><pontoon name="P" type="box" node="1"/>
                <mooringSet name="m"><spring name="k" node="1" direction="0 0 1" stiffness="5e6"/></mooringSet>
                <environment name="e"><waves kind="jonswap" height="2" period="8" periodKind="Tp"/></environment>
                <case name="c" analysis="spectral" moorings="m" environment="e"/>
                """;
        CaseResult added =
                run("<rigidBody node=\"1\" mass=\"9e6\" inertia=\"0 0 0\" locked=\"ux uy rx ry rz\"/>" + rest);

        double stiffness = 5e6 + 1025 * 9.80665 * 30 * 52;
        Bridge bridge = ModelFile.load(folder.resolve("model.ukihashi"));
        double addedMass = new Inputs(bridge)
                .hull(bridge.getPontoonTypes().get(0))
                .radiation()
                .orElseThrow()
                .infiniteMass()[2][2];
        double omega = Math.sqrt(stiffness / (9e6 + addedMass));
        Models.put(folder.resolve("heave.bdf"), "BEGIN BULK\nGRID,1,,0.,0.,0.\nENDDATA\n");
        Models.put(
                folder.resolve("heave.f06"),
                Text.format(
                        """
                1
                                                              R E A L   E I G E N V A L U E S
                   MODE    EXTRACTION      EIGENVALUE            RADIANS             CYCLES            GENERALIZED         GENERALIZED
                    NO.       ORDER                                                                       MASS              STIFFNESS
                        1         1        %1$.6E        %2$.6E        %3$.6E        %4$.6E        %5$.6E
                1
                      EIGENVALUE =  %1$.6E
                          CYCLES =  %3$.6E         R E A L   E I G E N V E C T O R   N O .          1

                      POINT ID.   TYPE          T1             T2             T3             R1             R2             R3
                             1      G      0.0            0.0            1.000000E+00   0.0            0.0            0.0
                1                                        * * * END OF JOB * * *
                """,
                        omega * omega,
                        omega,
                        omega / (2 * Math.PI),
                        stiffness / (omega * omega) / 1000,
                        stiffness / 1000));
        CaseResult included = run("""
                <modes file="heave.f06" geometry="heave.bdf" units="mm-t-N"
                    includesAddedMass="true" includesHydrostatics="true" includesLinearMoorings="true"/>
                """ + rest);
        for (String channel : List.of("node.1.uz", "mooring.k.force")) {
            assertEquals(
                    1,
                    Models.row(included, channel).std()
                            / Models.row(added, channel).std(),
                    1e-4);
        }
    }

    private ChannelStatistics sway(String waves, String analysis) {
        return Models.row(
                run(Models.PONTOON + "<environment name=\"e\">" + waves
                        + "</environment><case name=\"c\" moorings=\"springs\"" + " environment=\"e\" drag=\"false\" "
                        + analysis + "/>"),
                "node.1.uy");
    }

    @Test
    void aTabulatedSpectrumEqualsTheFormulaItWasTakenFrom() {
        String points = IntStream.rangeClosed(10, 250)
                .mapToDouble(n -> 0.002 * n)
                .mapToObj(f -> Text.format(
                        "<point frequency=\"%s\" density=\"%s\"/>",
                        f, 0.257 * 4 * Math.pow(7, -4) * Math.pow(f, -5) * Math.exp(-1.03 * Math.pow(7 * f, -4))))
                .collect(Collectors.joining());
        double formula = sway(
                        "<waves kind=\"bretschneiderMitsuyasu\" height=\"2\" period=\"7\" periodKind=\"T1/3\"/>",
                        "analysis=\"spectral\"")
                .std();
        assertEquals(
                formula,
                sway("<waves kind=\"table\">" + points + "</waves>", "analysis=\"spectral\"")
                        .std(),
                0.002 * formula);
    }

    @ParameterizedTest
    @CsvSource({"'',evenGrid,0.01", "'',equalEnergy,0.04", "'',randomInBins,0.04", "spreading=\"3\",evenGrid,0.02"})
    void everyKindOfComponentsGivesTheSpectralStatistics(String spreading, String components, double share) {
        String waves = "<waves kind=\"jonswap\" height=\"2\" period=\"6\" periodKind=\"Tz\" heading=\"70\" " + spreading
                + "/>";
        ChannelStatistics spectral = sway(waves, "analysis=\"spectral\"");
        ChannelStatistics time = sway(waves, "analysis=\"time\" startUp=\"200\" components=\"" + components + "\"");
        assertEquals(1, time.std() / spectral.std(), share);
        assertEquals(1, time.period() / spectral.period(), 0.04);
        assertEquals(1, time.max() / spectral.max(), 0.25);
    }

    @Test
    void aHistoryStartsAndStaysAtEquilibrium() {
        Path model = Models.sevenSpan(
                folder, "name=\"current\" analysis=\"static\"", "name=\"current\" analysis=\"time\" duration=\"50\"");
        ChannelStatistics sway = Models.row(Models.run(model, "current"), "node.136.uy");
        assertEquals(0.47677, sway.mean(), 0.002); // seven-span/expected.csv
        assertEquals(sway.min(), sway.max(), 1e-6);
    }

    /** A radial line of horizontal tension H on an arm r with a span L resists yaw with H (r + r²/L). */
    @Test
    void pretensionHoldsAPontoonInYaw() {
        String chains = IntStream.of(1, -1)
                .mapToObj(s -> Text.format(
                        "<chain name=\"C%d\" node=\"1\" type=\"c\" offset=\"%d 0 -70\" anchor=\"%s 0 -320\" length=\"902.2\"/>",
                        s, 5 * s, 853.67 * s))
                .collect(Collectors.joining());
        CaseResult result = run("""
                <site/><rigidBody node="1" mass="1" inertia="1 1 1e6" locked="ux uy uz rx ry"/>
                <chainType name="c" weight="698.0945" axialStiffness="384.243e6" friction="0.001"/>
                <case name="c" analysis="modes" moorings="m"/>
                """ + "<mooringSet name=\"m\">" + chains + "</mooringSet>");
        double stiffness = 2 * 736_939.3 * (5 + 25 / 848.67); // H of the OC3 line, from MAP++
        assertEquals(
                Math.sqrt(stiffness / 1e6), result.response().modes().get(0).omega(), 1e-4);
    }

    @Test
    void wavesWithNoStartUpGetAWarning() {
        String model = Models.PONTOON + """
<environment name="e"><waves kind="regular" height="1" period="8"/></environment>
<case name="c" analysis="time" moorings="springs" environment="e" duration="40"/>
""";
        Function<String, Boolean> warns = text -> Models.run(Models.write(folder, text), "c").warnings().stream()
                .anyMatch(warning -> warning.contains("no startUp"));
        assertTrue(warns.apply(model));
        assertFalse(warns.apply(model.replace("duration=", "startUp=\"80\" duration=")));
    }

    @Test
    void aLongStepGetsAWarningWithABetterValue() {
        Path model = Models.sevenSpan(folder, "duration=\"600\"", "duration=\"60\" timeStep=\"0.4\"");
        String err = Cli.succeed("run", model, "--case", "regular").err();
        assertTrue(err.contains("time step of 0.4 s is too long") && err.contains("Use 0.05 s"), err);
    }

    @Test
    void overridesChangeTheFirstWaveSystem() {
        Analyser analyser = Analyser.of(ModelFile.load(Models.SEVEN_SPAN));
        CaseResult overridden = analyser.run(
                "spectral",
                Overrides.NONE
                        .with(Overrides.Quantity.HS, 3.0)
                        .with(Overrides.Quantity.PERIOD, 7.0)
                        .with(Overrides.Quantity.SPREADING, 8.0),
                Progress.NONE);
        CaseResult edited = Models.run(
                Models.sevenSpan(folder, "height=\"1\" period=\"6\"", "height=\"3\" period=\"7\" spreading=\"8\""),
                "spectral");
        assertEquals(Models.row(edited, "node.136.uy"), Models.row(overridden, "node.136.uy"));
        assertEquals("--hs 3 --period 7 --spreading 8", overridden.provenance().overrides());
    }
}
