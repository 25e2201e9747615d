package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.response.ModalSpectra;
import org.ukihashi.report.HtmlReport;
import org.ukihashi.study.Studies;
import org.ukihashi.study.SweepRequest;
import org.ukihashi.testing.TestData;

/** Results in fewer numbers. The expected values are those of the same result in full. */
class SmallResultsTest {
    @TempDir
    Path folder;

    private Path model() {
        return Models.write(folder, Models.PONTOON + """
    <environment name="e"><waves kind="jonswap" height="1" period="6" periodKind="Tp" heading="60"/></environment>
    <case name="time" analysis="time" moorings="springs" environment="e" duration="100"/>
    <case name="spectral" analysis="spectral" moorings="springs" environment="e"/>
    <case name="rao" analysis="rao" moorings="springs" environment="e"/>
    """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"time", "spectral", "rao"})
    void namedChannelsAndAllStatisticsAreKept(String name) {
        Cli.succeed("run", model(), "--case", name, "--out", folder.resolve("all"));
        Cli.succeed("run", model(), "--case", name, "--out", folder.resolve("few"), "--keep", "named");
        CaseResult all = ResultFolder.read(folder.resolve("all").resolve(name));
        CaseResult few = ResultFolder.read(folder.resolve("few").resolve(name));
        assertEquals(all.summary(), few.summary());
        assertEquals(
                all.featured(),
                few.response().channels().stream().map(Channel::name).toList());
        BiFunction<Response, String, double[]> values = (response, named) -> {
            Channel channel = response.channel(named).orElseThrow();
            return response.history()
                    .map(history -> history.series(channel))
                    .or(() -> response.spectra()
                            .map(spectra -> spectra.density(channel).values()))
                    .orElseGet(() -> Stream.of(response.transfer().orElseThrow().rao(channel))
                            .mapToDouble(Complex::getImaginary)
                            .toArray());
        };
        for (String channel : all.featured()) {
            double[] expected = values.apply(all.response(), channel);
            assertArrayEquals(expected, values.apply(few.response(), channel), 1e-12 * Matrices.peak(expected));
        }
        ResultFolder.write(few, folder.resolve("again"), List.of(new HtmlReport()));
        assertTrue(Models.read(folder.resolve("again/report.html")).contains("node.1.uy"));
    }

    /** Three bytes keep 16 bits of a number, and four keep 24. */
    @Test
    void largeArraysComeBackWithinTheirRounding() throws IOException {
        CaseResult small = Models.run(model(), "spectral");
        var random = new Random(23);
        IntFunction<double[][]> rows =
                count -> Stream.generate(() -> random.doubles(2100, -1, 1).toArray())
                        .limit(count)
                        .toArray(double[][]::new);
        double[][][] parts = {rows.apply(700), rows.apply(0), rows.apply(3)};
        double[][] record = rows.apply(2000);
        Response given = small.response();
        var response = new Response(
                given.shapes(),
                given.modes(),
                given.equilibrium(),
                given.channels(),
                Optional.empty(),
                Optional.of(new ModalSpectra(new double[] {1, 2, 3}, parts, parts)),
                Optional.of(new ModalHistory(0, 1, record, record, Map.of())),
                List.of());
        ResultFolder.write(
                new CaseResult(
                        small.name(),
                        small.analysis(),
                        small.provenance(),
                        small.layout(),
                        response,
                        small.summary(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()),
                folder.resolve("large"),
                List.of());
        Response read = ResultFolder.read(folder.resolve("large")).response();
        for (int k = 0; k < parts.length; k++) {
            assertEquals(parts[k].length, read.spectra().orElseThrow().real()[k].length);
            for (int part = 0; part < parts[k].length; part++) {
                assertArrayEquals(parts[k][part], read.spectra().orElseThrow().imaginary()[k][part], 0x1.1p-17);
            }
        }
        for (int mode = 0; mode < record.length; mode++) {
            assertArrayEquals(record[mode], read.history().orElseThrow().acceleration()[mode], 0x1p-24);
        }
        assertTrue(Files.size(folder.resolve("large/results.h5")) < 2 * 2100 * (3 * 3 * 700 + 4 * 2000));
    }

    @Test
    void aCompactSweepHasTheTablesNumbers() {
        Cli.succeed("sweep", model(), "--case", "spectral", "--grid", "hs=1,2", "--out", folder.resolve("table"));
        Cli.succeed(
                "sweep",
                model(),
                "--case",
                "spectral",
                "--grid",
                "hs=1,2",
                "--out",
                folder.resolve("compact"),
                "--compact");
        assertFalse(Files.exists(folder.resolve("compact/sweep.csv")));
        try (var file = new HdfFile(folder.resolve("compact/sweep.h5"))) {
            List<String> channels =
                    List.of((String[]) file.getDatasetByPath("channel").getData());
            float[][] std = (float[][]) file.getDatasetByPath("std").getData();
            for (Map<String, String> row : TestData.rows(folder.resolve("table/sweep.csv"))) {
                double expected = TestData.number(row, "std");
                assertEquals(
                        expected,
                        std[Integer.parseInt(row.get("hs")) - 1][channels.indexOf(row.get("channel"))],
                        1e-7 * expected + 1e-30);
            }
        }
    }

    /** The seven-span bridge has some hundreds of channels. */
    @Test
    void aVeryLargeTableIsAnnounced() {
        for (String heights : List.of("hs=1:30:1", "hs=1:9000:1")) {
            SweepRequest.Loaded sweep = new SweepRequest(
                            Models.SEVEN_SPAN, "", "spectral", "", List.of(heights), false, "", Overrides.NONE)
                    .load();
            assertEquals(
                    heights.contains("9000"),
                    Studies.notice(sweep.analyser(), sweep.name(), folder)
                            .filter(words -> words.contains("MB, for 9000 runs"))
                            .isPresent());
        }
    }
}
