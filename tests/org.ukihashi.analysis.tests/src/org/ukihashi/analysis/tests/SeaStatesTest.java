package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.sea.Water;

/** Seas that vary, records, second-order forces, tide and long waves, each against a closed form or an equivalent case. */
class SeaStatesTest {
    private static final String SEA = "kind=\"jonswap\" height=\"2\" period=\"7\" periodKind=\"Tp\"";
    private static final String PAIR = """
            <site depth="40"/>
            <rigidBody node="1" mass="9e6" inertia="0 0 0" locked="ux uy rx ry rz"/>
            <rigidBody node="2" position="150 0 0" mass="9e6" inertia="0 0 0" locked="ux uy rx ry rz"/>
            <pontoonType name="box" coefficients="pontoon.1"/>
            <pontoon name="A" type="box" node="1"/><pontoon name="B" type="box" node="2"/>
            <output><channel name="gap" node="2" motion="uz" relativeTo="1"/></output>
            """;

    @TempDir
    Path folder;

    private CaseResult run(String structure, String loads, String settings) {
        return Models.run(
                Models.write(
                        folder,
                        structure + "<environment name=\"e\"" + (loads.startsWith("<") ? ">" : " ") + loads
                                + "</environment><case name=\"c\" environment=\"e\" " + settings + "/>"),
                "c");
    }

    private static double std(CaseResult result, String channel) {
        return Models.row(result, channel).std();
    }

    @ParameterizedTest
    @CsvSource({"analysis=\"spectral\",0.002", "analysis=\"time\" startUp=\"100\",0.015"})
    void aPontoonInALocalSeaMovesAsInThatSeaEverywhere(String analysis, double share) {
        CaseResult varying = run(
                PAIR,
                "<waves " + SEA + "><local pontoon=\"B\" height=\"1.2\" period=\"10\" heading=\"40\"/></waves>",
                analysis);
        String spectral = "analysis=\"spectral\"";
        assertEquals(
                1, std(varying, "node.1.uz") / std(run(PAIR, "<waves " + SEA + "/>", spectral), "node.1.uz"), share);
        String there = "<waves kind=\"jonswap\" height=\"1.2\" period=\"10\" periodKind=\"Tp\" heading=\"40\"/>";
        assertEquals(1, std(varying, "node.2.uz") / std(run(PAIR, there, spectral), "node.2.uz"), share);
    }

    /** In a beam sea both pontoons move as one if it is coherent, and independently if not. */
    @ParameterizedTest
    @CsvSource({"analysis=\"spectral\",1e-6", "analysis=\"time\" startUp=\"100\",0.06"})
    void coherenceDecidesTheRelativeMotion(String analysis, double share) {
        // The root of a variance that is rounding alone.
        assertEquals(0, std(run(PAIR, "<waves " + SEA + "/>", analysis), "gap"), 1e-7);
        CaseResult apart = run(PAIR, "<waves " + SEA + " coherent=\"false\"/>", analysis);
        assertEquals(1, std(apart, "gap") / (Math.sqrt(2) * std(apart, "node.1.uz")), share);
    }

    @Test
    void theVariancesOfWindSeaAndSwellAdd() {
        String wind =
                "<waves kind=\"tma\" height=\"1\" period=\"5\" periodKind=\"Tp\" spreading=\"10\" spreadingKind=\"mitsuyasu\"/>";
        String swell = "<waves kind=\"torsethaugen\" height=\"0.8\" period=\"13\" periodKind=\"Tp\" heading=\"20\"/>";
        double expected = Math.hypot(
                std(run(PAIR, wind, "analysis=\"spectral\""), "gap"),
                std(run(PAIR, swell, "analysis=\"spectral\""), "gap"));
        assertEquals(1, std(run(PAIR, wind + swell, "analysis=\"spectral\""), "gap") / expected, 0.002);
        assertEquals(1, std(run(PAIR, wind + swell, "analysis=\"time\" startUp=\"100\""), "gap") / expected, 0.04);
    }

    private void table(String name, String header, double end, double step, DoubleFunction<String> cells) {
        Models.put(
                folder.resolve(name),
                IntStream.rangeClosed(0, (int) Math.round(end / step))
                        .mapToObj(k -> Text.number(k * step, 9) + "," + cells.apply(k * step))
                        .collect(Collectors.joining("\n", "time_s," + header + "\n", "\n")));
    }

    @Test
    void aMeasuredRecordGivesTheMotionOfTheWaveThatItRecords() {
        double omega = 2 * Math.PI / 8;
        double wavenumber = new Water(40, 1025, 9.80665).wavenumber(omega);
        table(
                "probe.csv",
                "elevation_m",
                600,
                0.25,
                t -> String.valueOf(3 + 0.7 * Math.cos(omega * t + 50 * wavenumber)));
        String settings = "analysis=\"time\" startUp=\"200\" duration=\"200\" timeStep=\"0.05\"";
        CaseResult measured =
                run(PAIR, "<waves kind=\"record\" file=\"probe.csv\" position=\"-50 9 0\" heading=\"0\"/>", settings);
        CaseResult regular = run(PAIR, "<waves kind=\"regular\" height=\"1.4\" period=\"8\" heading=\"0\"/>", settings);
        Complex expected = Models.harmonic(regular, "node.2.uz", omega);
        assertEquals(
                0,
                Models.harmonic(measured, "node.2.uz", omega).subtract(expected).abs(),
                0.005 * expected.abs());
        assertTrue(measured.provenance().inputs().containsKey("probe.csv"));
        var failure = assertThrows(
                InputException.class,
                () -> run(PAIR, "<waves kind=\"record\" file=\"probe.csv\"/>", "analysis=\"time\""));
        assertTrue(failure.getMessage().contains("longer than the wave record"), failure.getMessage());
    }

    private static final String SOFT = Models.replaced(
            Models.PONTOON,
            "stiffness=\"6e5\" damping=\"3e5\"",
            "stiffness=\"5e4\" damping=\"1.5e5\"",
            "name=\"box\"",
            "name=\"box\" interpolation=\"linear\"");

    @Test
    void aQtfBuiltByNewmansRuleGivesNewmansForce() {
        Models.write(folder, "");
        List<String[]> rows = Models.read(folder.resolve("pontoon.8"))
                .lines()
                .map(line -> line.strip().split("\\s+"))
                .filter(row -> Double.parseDouble(row[1]) == 60)
                .toList();
        var qtf = new StringBuilder();
        rows.forEach(a -> rows.stream()
                .filter(b -> a[3].equals(b[3]) && Double.parseDouble(a[0]) <= Double.parseDouble(b[0]))
                .forEach(b -> {
                    double value = (Double.parseDouble(a[6]) + Double.parseDouble(b[6])) / 2;
                    qtf.append(Text.format(
                            "%s %s 60.0 60.0 %s %E %d.0 %E 0.0%n",
                            a[0], b[0], a[3], Math.abs(value), value < 0 ? 180 : 0, value));
                }));
        Models.put(folder.resolve("pontoon.12d"), qtf.toString());
        for (String analysis : List.of("time\" duration=\"600", "spectral")) {
            List<CaseResult> results = Stream.of("newman", "qtf")
                    .map(drift -> run(
                            SOFT,
                            "<waves " + SEA + " heading=\"60\"/>",
                            "moorings=\"springs\" drag=\"false\" drift=\"" + drift + "\" analysis=\"" + analysis
                                    + "\""))
                    .toList();
            for (String channel : List.of("node.1.ux", "node.1.uy", "node.1.rz")) {
                ChannelStatistics newman = Models.row(results.get(0), channel);
                assertEquals(newman.max(), Models.row(results.get(1), channel).max(), 1e-4 * newman.std(), channel);
                assertEquals(newman.mean(), Models.row(results.get(1), channel).mean(), 1e-4 * newman.std(), channel);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "spreading=\"6\""})
    void slowDriftInFrequencyAgreesWithThatInTime(String spreading) {
        String waves = "<waves " + SEA + " " + spreading + "/>";
        String settings = "moorings=\"springs\" drag=\"false\" analysis=";
        double spectral = std(run(SOFT, waves, "drift=\"newman\" " + settings + "\"spectral\""), "node.1.uy");
        assertTrue(
                spectral > 3 * std(run(SOFT, waves, "drift=\"mean\" " + settings + "\"spectral\""), "node.1.uy"),
                "the slow motion must dominate");
        assertEquals(
                1,
                std(
                                run(
                                        SOFT,
                                        waves,
                                        "drift=\"newman\" " + settings
                                                + "\"time\" startUp=\"600\" duration=\"100000\" timeStep=\"0.15\" recordStep=\"1.5\""),
                                "node.1.uy")
                        / spectral,
                0.06);
    }

    @Test
    void aFreePontoonRisesWithTheTideAndATetheredOneInPart() {
        assertEquals(
                1.5,
                Models.row(run(PAIR, "tide=\"1.5\">", "analysis=\"static\""), "node.1.uz")
                        .mean(),
                1e-9);
        double buoyancy = 1025 * 9.80665 * 30 * 52;
        String tether =
                "<mooringSet name=\"m\"><spring name=\"k\" node=\"1\" direction=\"0 0 1\" stiffness=\"1e7\"/></mooringSet>";
        assertEquals(
                1.5 * buoyancy / (buoyancy + 1e7),
                Models.row(run(PAIR + tether, "tide=\"1.5\">", "analysis=\"static\" moorings=\"m\""), "node.1.uz")
                        .mean(),
                1e-6);
    }

    @Test
    void theCurrentIsInterpolatedAlongTheBridge() {
        CaseResult result = run(
                Models.PONTOON,
                "<current speed=\"2\" heading=\"80\"><point x=\"-100\" factor=\"1\"/><point x=\"300\" factor=\"0\" turn=\"40\"/></current>",
                "analysis=\"static\" moorings=\"springs\"");
        assertEquals(
                0.5 * 1025 * 1.2 * 165 * 1.5 * 1.5,
                Models.row(result, "mooring.y.force").mean(),
                1e-3);
    }

    /** A free body of the water's own density goes with the water. */
    @Test
    void aFreePontoonRidesALongWave() {
        table("tsunami.csv", "level_m,current_m_s", 1500, 2, t -> {
            double shape = Math.exp(-Math.pow((t - 700) / 200, 2));
            return 2 * shape + "," + 0.99 * shape;
        });
        String body = Models.replaced(
                PAIR,
                "position=\"150 0 0\" mass=\"9e6\" inertia=\"0 0 0\" locked=\"ux uy",
                "position=\"0 990 0\" mass=\"8.79e6\" inertia=\"0 0 0\" locked=\"ux");
        CaseResult result = run(body, "<longWave file=\"tsunami.csv\"/>", "analysis=\"time\" duration=\"1500\"");
        double[] heave = Models.series(result, "node.2.uz");
        assertEquals(2, Matrices.peak(heave), 0.01);
        assertEquals(
                700 + 990 / Math.sqrt(9.80665 * 40),
                Matrices.peakIndex(heave)
                        * result.response().history().orElseThrow().step(),
                2);
        assertEquals(1, Models.row(result, "node.2.uy").max() / (0.99 * 200 * Math.sqrt(Math.PI)), 0.03);
    }
}
