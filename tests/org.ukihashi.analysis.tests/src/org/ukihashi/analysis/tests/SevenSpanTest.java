package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ukihashi.testing.TestData.number;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/** The example through the command line, against the independent NumPy solution in the reference data's seven-span. */
class SevenSpanTest {
    @TempDir
    static Path folder;

    private static Cli call;

    @BeforeAll
    static void run() {
        call = Cli.succeed("run", Models.SEVEN_SPAN, "--out", folder.resolve("90"));
        Cli.succeed(
                "run",
                Models.SEVEN_SPAN,
                "--out",
                folder.resolve("60"),
                "--heading",
                60,
                "--case",
                "rao",
                "--case",
                "spectral",
                "--case",
                "linear-time");
    }

    private static double value(String heading, String name, String channel, String statistic) {
        return TestData.rows(folder.resolve(heading).resolve(name).resolve("summary.csv")).stream()
                .filter(row -> row.get("channel").equals(channel))
                .mapToDouble(row -> number(row, statistic))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void statisticsMatch() {
        var rows = TestData.rows(TestData.reference("seven-span/expected.csv"));
        assertTrue(rows.size() > 50);
        assertAll(rows.stream().map(row -> () -> {
            double ours = value(
                    row.get("options").isEmpty() ? "90" : "60",
                    row.get("case"),
                    row.get("channel"),
                    row.get("statistic"));
            assertEquals(1, ours / number(row, "value"), number(row, "tolerance_percent") / 100, row.toString());
        }));
    }

    @Test
    void raosMatchWithinOnePercentOfEachPeak() {
        Map<List<String>, List<Map<String, String>>> curves =
                TestData.rows(TestData.reference("seven-span/expected-rao.csv")).stream()
                        .collect(Collectors.groupingBy(row -> List.of(row.get("heading_deg"), row.get("channel"))));
        assertEquals(10, curves.size());
        curves.forEach((key, expected) -> {
            var ours = TestData.rows(folder.resolve(key.get(0)).resolve("rao/rao.csv")).stream()
                    .filter(row -> row.get("channel").equals(key.get(1)))
                    .toList();
            double peak = expected.stream()
                    .mapToDouble(row -> number(row, "amplitude"))
                    .max()
                    .orElseThrow();
            assertEquals(expected.size(), ours.size());
            for (int k = 0; k < ours.size(); k++) {
                assertEquals(number(expected.get(k), "frequency_hz"), number(ours.get(k), "frequency_hz"), 1e-9);
                assertEquals(
                        0,
                        complex(ours.get(k)).subtract(complex(expected.get(k))).abs(),
                        0.01 * peak,
                        expected.get(k).toString());
            }
        });
    }

    private static Complex complex(Map<String, String> row) {
        return new Complex(0, Math.toRadians(number(row, "phase_deg"))).exp().multiply(number(row, "amplitude"));
    }

    @ParameterizedTest
    @CsvSource({"90,uy", "90,uz", "90,rx", "90,ay", "90,az", "60,uy", "60,uz", "60,rx"})
    void varianceInTimeEqualsVarianceInFrequencyAtMidspan(String heading, String motion) {
        String channel = "node.136." + motion;
        double ratio = value(heading, "linear-time", channel, "std") / value(heading, "spectral", channel, "std");
        assertEquals(1, ratio * ratio, 0.015);
    }

    @Test
    void aCleanRunPrintsATableAndWritesWholeFolders() {
        assertEquals("", call.err());
        for (String name : List.of("rao", "spectral", "linear-time", "current", "regular", "storm")) {
            Path results = folder.resolve("90").resolve(name);
            assertTrue(call.out().contains("\n" + name + " "), call.out());
            assertTrue(call.out().contains(results.resolve("report.html").toString()));
            assertTrue(Models.read(results.resolve("summary.csv")).startsWith("channel,unit,mean,std,min,max"));
            assertEquals(name, ResultFolder.read(results).name());
        }
        assertTrue(Models.read(folder.resolve("90/linear-time/report.html"))
                .contains("Variance in time against variance in frequency"));
    }

    /** The diagonal that seven-span/README.md gives for Ogilvie's relation with an ω⁻³ tail. */
    @Test
    void theInfiniteAddedMassMatches() {
        Table table = ResultFolder.read(folder.resolve("90/current")).tables().stream()
                .filter(t -> t.topic() == Topic.COEFFICIENTS)
                .findFirst()
                .orElseThrow();
        double[] expected = {1.246e6, 6.98e5, 1.812e7, 2.398e9, 5.79e8, 2.88e8};
        for (int i = 0; i < expected.length; i++) {
            assertEquals(1, Double.parseDouble(table.rows().get(i).get(1)) / expected[i], 0.005);
        }
    }

    /** The cross mass of 1.319 % was found with NumPy from the CONM2 cards and the F06's shapes. */
    @Test
    void theReportSaysThatTheRigidModesWereMadeOrthogonal() {
        assertTrue(Models.read(folder.resolve("90/rao/report.html")).contains("cross mass of 1.3 %"));
    }

    @Test
    void theThreadCountChangesNoNumber() {
        Cli.succeed(
                "run",
                Models.SEVEN_SPAN,
                "--out",
                folder.resolve("one"),
                "--threads",
                1,
                "--case",
                "storm",
                "--case",
                "spectral");
        for (String file : List.of("storm/summary.csv", "storm/series.csv", "spectral/summary.csv")) {
            assertTrue(
                    Models.read(folder.resolve("90").resolve(file))
                            .equals(Models.read(folder.resolve("one").resolve(file))),
                    file);
        }
    }

    @Test
    void theTunedPathAgreesWithThePlainOne() {
        Analyser analyser = Analyser.of(ModelFile.load(Models.SEVEN_SPAN));
        Overrides shorter = Overrides.NONE.with(Overrides.Quantity.DURATION, 300.0);
        CaseResult plain = analyser.run("storm", shorter, CodePath.PLAIN, Progress.NONE);
        CaseResult tuned = analyser.run("storm", shorter, CodePath.TUNED, Progress.NONE);
        for (String channel :
                List.of("node.136.uy", "node.136.az", "node.2.rx", "mooring.C3c.force", "mooring.F1a.force")) {
            double[] expected = Models.series(plain, channel);
            assertArrayEquals(expected, Models.series(tuned, channel), 1e-3 * Matrices.peak(expected), channel);
        }
    }
}
