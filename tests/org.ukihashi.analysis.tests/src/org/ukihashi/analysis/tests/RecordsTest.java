package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.file.ModelFile;

/** Earthquakes and load histories on one degree of freedom, against Duhamel's integral and closed forms. */
class RecordsTest {
    private static final String BODY = """
            <site/><damping ratio="0.05"/>
            <rigidBody node="1" mass="2000" inertia="0 0 0" locked="ux uz rx ry rz"/>
            <mooringSet name="m"><spring name="k" node="1" direction="0 1 0" stiffness="32000"/></mooringSet>
            """;
    private static final double OMEGA = 4;

    @TempDir
    Path folder;

    /** A made-up record in g, at steps of 0.01 s. */
    private static double shaking(int k) {
        double t = 0.01 * k;
        return 0.3 * t * Math.exp(-t / 2) * (Math.sin(5 * t) + 0.5 * Math.sin(11.3 * t + 1));
    }

    private void writeRecord(int declared) {
        Models.put(
                folder.resolve("quake.AT2"),
                "MADE-UP RECORD\r\nTest, 1/1/2000, Nowhere, 90\r\nACCELERATION TIME SERIES IN UNITS OF G\r\nNPTS=   "
                        + declared + ", DT=   .0100 SEC,\r\n"
                        + IntStream.range(0, 1500)
                                .mapToObj(k -> Text.format("%15.7E", shaking(k)) + (k % 5 == 4 ? "\r\n" : ""))
                                .collect(Collectors.joining()));
    }

    private CaseResult run(String structure, String loads, String settings) {
        return Models.run(
                Models.write(
                        folder,
                        structure + "<environment name=\"e\">" + loads
                                + "</environment><case name=\"c\" environment=\"e\" " + settings + "/>"),
                "c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"y=\"quake.AT2\"", "x=\"quake.csv\" rotation=\"90\" scale=\"2\""})
    void oneModeFollowsDuhamelsIntegral(String records) {
        writeRecord(1500);
        Models.put(
                folder.resolve("quake.csv"),
                IntStream.range(0, 1500)
                        .mapToObj(k -> (7 + 0.01 * k) + "," + 9.80665 / 2 * shaking(k))
                        .collect(Collectors.joining("\n", "time_s,acceleration_m_s2\n", "\n")));
        CaseResult result =
                run(BODY, "<groundMotion " + records + "/>", "moorings=\"m\" analysis=\"time\" duration=\"14\"");
        double[] ours = Models.series(result, "node.1.uy");
        double[] absolute = Models.series(result, "node.1.ay");
        double step = result.response().history().orElseThrow().step();
        double damped = OMEGA * Math.sqrt(1 - 0.05 * 0.05);
        for (int k = 7; k < ours.length - 1; k += 31) {
            double t = k * step;
            double duhamel = IntStream.range(0, (int) Math.round(t / 0.01))
                    .mapToDouble(j -> -9.80665
                            * shaking(j)
                            * Math.exp(-0.05 * OMEGA * (t - 0.01 * j))
                            * Math.sin(damped * (t - 0.01 * j))
                            * 0.01
                            / damped)
                    .sum();
            assertEquals(duhamel, ours[k], 0.005 * Matrices.peak(ours));
            double velocity = (ours[k + 1] - ours[k - 1]) / (2 * step);
            assertEquals(
                    -OMEGA * OMEGA * ours[k] - 0.1 * OMEGA * velocity, absolute[k], 0.005 * Matrices.peak(absolute));
        }
    }

    /** Nothing ties a free pontoon to the ground, so it stays where it is while the ground moves away below it. */
    @Test
    void aFreePontoonIsNotShakenSidewaysButIsLiftedWithTheWater() {
        writeRecord(1500);
        String pontoon = """
                <site depth="40"/><rigidBody node="1" mass="8794500" inertia="0 0 0" locked="ux rx ry rz"/>
                <pontoonType name="box" coefficients="pontoon.1" volume="8580"/><pontoon name="P" type="box" node="1" rotation="30"/>
                """;
        CaseResult result =
                run(pontoon, "<groundMotion y=\"quake.AT2\" z=\"quake.AT2\"/>", "analysis=\"time\" duration=\"20\"");
        double ground = Models.row(result, "ground.ay").max();
        assertEquals(0, Models.row(result, "node.1.ay").max(), 1e-3 * ground);
        assertEquals(ground, Models.row(result, "node.1.az").max(), 1e-3 * ground);
    }

    @Test
    void participationComesFromTheBulkDataOrATableOrIsAskedFor() {
        writeRecord(1500);
        String[] quake = {
            "<current speed=\"1.5\" heading=\"90\"/>",
            "<groundMotion x=\"quake.AT2\"/>",
            "name=\"current\" analysis=\"static\"",
            "name=\"current\" analysis=\"time\" duration=\"15\""
        };
        Path model = Models.sevenSpan(folder, quake);
        CaseResult fromMasses = Models.run(model, "current");
        assertEquals(
                Models.row(fromMasses, "ground.ax").std(),
                Models.row(fromMasses, "node.101.ax").std(),
                1e-9,
                "the support moves with the ground");

        var structure = new Inputs(ModelFile.load(model)).structure(Progress.NONE);
        Models.put(
                folder.resolve("factors.csv"),
                IntStream.range(0, 60)
                        .mapToObj(m -> (m + 1) + ","
                                + structure.masses().entrySet().stream()
                                        .mapToDouble(e -> Matrices.dot(
                                                e.getValue()[0],
                                                structure.basis().shapes().get(e.getKey())[m]))
                                        .sum()
                                + ",0,0")
                        .collect(Collectors.joining("\n", "mode,x,y,z\n", "\n")));
        Models.put(
                folder.resolve("bridge.bdf"),
                Models.read(folder.resolve("bridge.bdf")).replaceAll("(?m)^(CONM2|\\+M).*\\R", ""));
        Cli.call("check", model).assertFails(2, "groundMotion", "participation", "MEFFMASS");
        Models.put(model, Models.replaced(Models.read(model), "<modes ", "<modes participation=\"factors.csv\" "));
        assertEquals(
                1,
                Models.row(Models.run(model, "current"), "node.3.ux").std()
                        / Models.row(fromMasses, "node.3.ux").std(),
                1e-4);
    }

    @Test
    void aRecordThatIsCutShortIsRefused() {
        writeRecord(2000);
        var failure = assertThrows(
                InputException.class,
                () -> run(BODY, "<groundMotion y=\"quake.AT2\"/>", "analysis=\"time\" duration=\"5\""));
        assertTrue(failure.getMessage().contains("declares 2000 values"), failure.getMessage());
    }

    @ParameterizedTest
    @CsvSource({"analysis=\"time\" startUp=\"100\" duration=\"400\"", "analysis=\"spectral\""})
    void aHarmonicLoadHistoryGivesTheSteadyResponse(String analysis) {
        Models.put(
                folder.resolve("load.csv"),
                IntStream.range(0, 25_001)
                        .mapToObj(k -> 0.02 * k + "," + (800 + 500 * Math.sin(2 * 0.02 * k)))
                        .collect(Collectors.joining("\n", "time_s,fy\n", "\n")));
        ChannelStatistics sway = Models.row(
                run(BODY, "<loadHistory node=\"1\" file=\"load.csv\" scale=\"2\"/>", "moorings=\"m\" " + analysis),
                "node.1.uy");
        assertEquals(0.05, sway.mean(), 2e-4);
        assertEquals(
                1, sway.std() / (1000 / Math.hypot(32_000 - 2000 * 4, 0.1 * OMEGA * 2000 * 2) / Math.sqrt(2)), 0.01);
    }
}
