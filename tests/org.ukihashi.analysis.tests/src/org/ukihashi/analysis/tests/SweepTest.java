package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.testing.TestData;

/** Sweeps against single runs, and against linearity. */
class SweepTest {
    private static final String CASE = """
            <environment name="e"><waves kind="jonswap" height="1" period="8" periodKind="Tp"/></environment>
            <case name="c" analysis="spectral" moorings="springs" environment="e" drag="false"/>
            """;

    @TempDir
    Path folder;

    private Cli sweep(String table, Object... more) {
        return Cli.call(Stream.concat(
                        Stream.of(
                                "sweep",
                                folder.resolve("model.ukihashi"),
                                "--case",
                                "c",
                                "--table",
                                Models.put(folder.resolve("t.csv"), table),
                                "--out",
                                folder.resolve("s")),
                        Stream.of(more))
                .toArray());
    }

    private double[] heave() {
        return TestData.rows(folder.resolve("s/sweep.csv")).stream()
                .filter(row -> row.get("channel").equals("node.1.uz"))
                .mapToDouble(row -> TestData.number(row, "std"))
                .toArray();
    }

    @Test
    void eachRowIsTheRunWithItsOverrides() {
        Path model = Models.write(folder, Models.PONTOON + CASE);
        Cli call = sweep("Site A\nHs;Period;hours\n0,5;7;10\n1,5;7;3\n1;;4\n", "--grid", "heading=0:60:60");
        assertEquals(0, call.status(), call.err());
        assertTrue(call.err().contains("change nothing: hours"), call.err());
        assertEquals(6, heave().length);
        assertEquals(3, heave()[2] / heave()[0], 1e-6);

        Cli.succeed("run", model, "--hs", 1.5, "--period", 7, "--heading", 60, "--out", folder.resolve("r"));
        List<String> summary =
                Models.read(folder.resolve("r/c/summary.csv")).lines().toList();
        List<String> swept = Models.read(folder.resolve("s/sweep.csv")).lines().toList();
        assertEquals("hs,period,heading," + summary.get(0), swept.get(0));
        assertTrue(summary.stream().skip(1).allMatch(row -> swept.contains("1.5,7,60," + row)));
    }

    @Test
    void itResumesAndNoticesAChangedModel() throws IOException {
        Models.write(folder, Models.PONTOON + CASE);
        String table = "hs\n1\n２．０\n3\n";
        sweep(table);
        assertEquals(2, heave()[1] / heave()[0], 1e-6);
        String whole = Models.read(folder.resolve("s/sweep.csv"));
        try (Stream<Path> files = Files.list(folder.resolve("s/runs"))) {
            List<Path> runs = files.toList();
            Files.delete(runs.get(0));
            Files.write(runs.get(1), Arrays.copyOf(Files.readAllBytes(runs.get(1)), 60));
        }
        assertTrue(sweep(table).out().contains("Solved now: 2."));
        assertEquals(whole, Models.read(folder.resolve("s/sweep.csv")));
        Models.write(folder, Models.PONTOON + CASE.replace("\"8\"", "\"9\""));
        assertTrue(sweep(table).out().contains("Solved now: 3."));
    }

    @Test
    void aFailedRunIsNamedAndTheOthersGoOn() {
        Models.write(folder, Models.PONTOON + CASE);
        Cli call = sweep("period\n0.3\n8\n");
        assertEquals(2, call.status());
        assertTrue(call.err().contains("run 1 (--period 0.3)"), call.err());
        assertEquals(1, heave().length);
        assertTrue(sweep("hs\n1\n-2\n").err().contains("line 3"));
    }
}
