package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.file.ModelFile;

/** Wind on a rigid strip of girder against closed forms, and on the seven-span bridge in both domains. */
class WindTest {
    private static final double AIR = 1.25;
    private static final double SPEED = 25;
    private static final double MASS = 1e5;
    private static final double STIFFNESS = 1e5;

    @TempDir
    Path folder;

    /** 100 m of girder along X, as two bodies on springs of which each carries 50 m. */
    private CaseResult run(String free, String section, String wind, String settings) {
        var text = new StringBuilder("<site/><damping ratio=\"0.01\"/>");
        var springs = new StringBuilder();
        for (int node = 1; node <= 2; node++) {
            text.append(Text.format(
                    "<rigidBody node=\"%d\" position=\"%d 0 10\" mass=\"%s\" inertia=\"%3$s 1 1\" locked=\"%s\"/>",
                    node, 100 * node, MASS, "ux uy uz rx ry rz".replace(free, "")));
            springs.append(Text.format(
                    "<spring name=\"k%d\" node=\"%1$d\" direction=\"%s\" rotational=\"%s\" stiffness=\"%s\"/>",
                    node, Map.of("uy", "0 1 0", "uz", "0 0 1", "rx", "1 0 0").get(free), free.equals("rx"), STIFFNESS));
        }
        return Models.run(
                Models.write(
                        folder,
                        text + "<windSection name=\"g\" nodes=\"1 2\" width=\"10\" height=\"2\" " + section + "/>"
                                + "<mooringSet name=\"m\">" + springs + "</mooringSet><environment name=\"e\"><wind "
                                + wind + "/></environment>"
                                + "<case name=\"c\" moorings=\"m\" environment=\"e\" " + settings + "/>"),
                "c");
    }

    @ParameterizedTest
    @ValueSource(doubles = {90, 50, 250})
    void theMeanDragFollowsTheNormalWindAndTheProfile(double heading) {
        CaseResult result = run(
                "uy",
                "drag=\"1.4\"",
                "speed=\"20\" referenceHeight=\"40\" profile=\"log\" roughness=\"0.1\" heading=\"" + heading + "\"",
                "analysis=\"static\"");
        double normal = 20 * Math.log(100) / Math.log(400) * Math.sin(Math.toRadians(heading));
        assertEquals(
                AIR / 2 * 1.4 * 2 * 50 * normal * Math.abs(normal) / STIFFNESS,
                Models.row(result, "node.1.uy").mean(),
                1e-9);
    }

    /** Davenport's: S = (ρ Cd A U)² Su |H|², with the aerodynamic damping ρ Cd A U. Each body takes the gust at its own place. */
    @ParameterizedTest
    @CsvSource({"spectral,0.003", "time,0.03"})
    void buffetingOfOneModeMatchesTheClosedForm(String analysis, double share) {
        double gain = AIR * 1.4 * 2 * 50 * SPEED;
        double variance = 0;
        for (double f = 5e-6; f < 1; f += 1e-5) {
            double omega = 2 * Math.PI * f;
            double gust = 2.5 * 2.5 * 4 * (130 / SPEED) / Math.pow(1 + 70.8 * Math.pow(f * 130 / SPEED, 2), 5.0 / 6);
            variance += 1e-5
                    * gain
                    * gain
                    * gust
                    / (Math.pow(STIFFNESS - MASS * omega * omega, 2) + Math.pow(omega * (0.02 * MASS + gain), 2));
        }
        CaseResult result = run(
                "uy",
                "drag=\"1.4\" lumped=\"true\"",
                "speed=\"25\" turbulence=\"vonKarman\" intensities=\"0.1 0.1 0.1\"",
                "analysis=\"" + analysis + "\"" + (analysis.equals("time") ? " startUp=\"300\"" : ""));
        assertEquals(1, Models.row(result, "node.1.uy").std() / Math.sqrt(variance), share);
    }

    /** Den Hartog: the damping in heave is ½ρU (B CL' + D CD) a metre. */
    @Test
    void aFallingLiftTakesTheDampingAwayAndIsWarnedOf() {
        CaseResult steady = run("uz", "drag=\"1\" liftSlope=\"3\"", "speed=\"10\"", "analysis=\"modes\"");
        assertEquals(
                0.01 + AIR / 2 * 10 * 32 * 50 / (2 * MASS),
                steady.response().modes().get(0).dampingRatio(),
                1e-9);
        assertEquals(List.of(), steady.warnings());
        double critical = 0.02 * MASS / (AIR / 2 * 8 * 50);
        assertEquals(
                List.of(),
                run("uz", "drag=\"1\" liftSlope=\"-1\"", "speed=\"" + 0.99 * critical + "\"", "analysis=\"modes\"")
                        .warnings());
        assertTrue(run("uz", "drag=\"1\" liftSlope=\"-1\"", "speed=\"" + 1.01 * critical + "\"", "analysis=\"modes\"")
                .warnings()
                .get(0)
                .contains("loses its damping"));
    }

    /** Wind towards +Y meets the edge at −Y, and lifting that is a rotation about −X. The slope softens the twist. */
    @ParameterizedTest
    @CsvSource({"90,-1", "270,1"})
    void theMomentLiftsTheWindwardEdge(double heading, double sign) {
        CaseResult result = run(
                "rx",
                "moment=\"0.01\" momentSlope=\"0.5\"",
                "speed=\"5\" heading=\"" + heading + "\"",
                "analysis=\"static\"");
        double pressure = AIR / 2 * 25 * 100 * 50;
        assertEquals(
                sign * pressure * 0.01 / (STIFFNESS - pressure * 0.5),
                Models.row(result, "node.1.rx").mean(),
                1e-9);
    }

    @Test
    void piersTakeDragAlongTheirOwnAxes() {
        CaseResult result = Models.run(Models.write(folder, Models.PONTOON + """
                <windArea name="a" nodes="1" offset="0 0 20" rotation="90" areaX="100" areaY="40" drag="1.5"/>
                <environment name="e"><wind speed="10" heading="60" exponent="0.2"/></environment>
                <case name="c" analysis="static" moorings="springs" environment="e"/>
                """), "c");
        double pressure = AIR / 2 * 1.5 * Math.pow(10 * Math.pow(2, 0.2), 2);
        assertEquals(pressure * 40 * 0.25, Models.row(result, "mooring.x.force").mean(), 1e-3);
        assertEquals(
                pressure * 100 * 0.75, Models.row(result, "mooring.y.force").mean(), 1e-3);
    }

    @Test
    void windWithWavesAgreesBetweenTheDomains() {
        Analyser analyser = Analyser.of(ModelFile.load(Models.sevenSpan(folder, "<output", """
                <case name="f" analysis="spectral" moorings="linear" environment="gale" drag="false"/>
                <case name="t" analysis="time" moorings="linear" environment="gale" drag="false" startUp="300"/>
                <output""")));
        CaseResult spectral = analyser.run("f", Overrides.NONE, Progress.NONE);
        List<List<ChannelStatistics>> seeds = IntStream.rangeClosed(1, 10)
                .parallel()
                .mapToObj(seed -> analyser.run("t", Overrides.NONE.with(Overrides.Quantity.SEED, seed), Progress.NONE)
                        .summary())
                .toList();
        for (String channel :
                List.of("node.136.uy", "node.136.uz", "node.136.rx", "node.136.ay", "node.2.uy", "mooring.E1.force")) {
            List<ChannelStatistics> rows = seeds.stream()
                    .flatMap(List::stream)
                    .filter(row -> row.channel().equals(channel))
                    .toList();
            ChannelStatistics expected = Models.row(spectral, channel);
            assertEquals(
                    1,
                    Math.sqrt(rows.stream()
                                    .mapToDouble(row -> row.std() * row.std())
                                    .average()
                                    .orElseThrow())
                            / expected.std(),
                    0.03,
                    channel);
            assertEquals(
                    expected.mean(),
                    rows.stream().mapToDouble(ChannelStatistics::mean).average().orElseThrow(),
                    0.1 * expected.std(),
                    channel);
        }
    }
}
