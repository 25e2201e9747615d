package org.ukihashi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.testing.TestData;

/** A sweep that is killed, and one that a real Slurm runs, against the same sweep in one undisturbed process. */
class SweepProcessesTest {
    /** Shell syntax and Slurm's own patterns. */
    private static final String NAME = "a $(touch hit) `touch hit`; %j 'q'";

    private static final String MODEL = """
            <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1">
              <site depth="40"/>
              <rigidBody node="1" mass="8.79e6" inertia="2e9 7e8 2.6e9" locked="ux rz"/>
              <pontoonType name="box" coefficients="FILE" dragCoefficients="1.2 1.2 0" dragAreas="286 165 0"/>
              <pontoon name="P" type="box" node="1"/>
              <mooringSet name="m"><spring name="y" node="1" direction="0 1 0" stiffness="6e5" damping="3e5"/></mooringSet>
              <environment name="e"><waves kind="jonswap" height="1" period="8" periodKind="Tp"/></environment>
              <case name="NAME" analysis="time" moorings="m" environment="e" duration="3000"/>
            </ukihashi:Bridge>
            """;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        Product.requireBuilt();
        model = Files.writeString(
                folder.resolve("m.ukihashi"),
                MODEL.replace("NAME", NAME)
                        .replace(
                                "FILE",
                                TestData.checkout("examples/seven-span/pontoon.1")
                                        .toString()));
    }

    private Object[] command(List<String> start, Object... more) {
        return Stream.of(List.of(Product.SCRIPT), start, List.of(model, "--case", NAME), List.of(more))
                .flatMap(List::stream)
                .toArray();
    }

    private Map<Path, FileTime> finished(String out) throws IOException {
        Map<Path, FileTime> times = new HashMap<>();
        try (Stream<Path> files =
                Files.list(Files.createDirectories(folder.resolve(out).resolve("runs")))) {
            for (Path file : files.filter(own -> !own.getFileName().toString().contains("."))
                    .toList()) {
                times.put(file, Files.getLastModifiedTime(file));
            }
        }
        return times;
    }

    private String table(String out) throws IOException {
        return Files.readString(folder.resolve(out).resolve("sweep.csv"));
    }

    @Test
    void aKilledSweepRepeatsNoRunAndGivesTheSameTable() throws Exception {
        Call.of(folder, command(List.of("sweep"), "--grid", "seed=1:40:1", "--out", "whole"))
                .expect(0);
        Object[] sweep = command(List.of("sweep"), "--grid", "seed=1:40:1", "--out", "killed", "--threads", 1);
        for (int more : new int[] {1, 5}) {
            int wanted = finished("killed").size() + more;
            Process process = Call.builder(folder, sweep).start();
            try {
                Product.await("a finished run", () -> finished("killed").size() >= wanted);
            } finally {
                process.destroyForcibly().waitFor();
            }
        }
        var before = finished("killed");
        assertTrue(before.size() < 40, "The kill came too late");
        Call.of(folder, sweep).expect(0, "Solved now: " + (40 - before.size()) + ".");
        assertTrue(finished("killed").entrySet().containsAll(before.entrySet()));
        assertEquals(table("whole"), table("killed"));
    }

    /** The stand-ins answer as sbatch(1) and squeue(1) describe --parsable and --clusters. */
    @Test
    void aJobOnAnotherClusterIsAskedForAndCancelledThere() throws Exception {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Map<String, String> programs = Map.of(
                "sbatch", "echo '42;big'",
                "squeue", "case $* in *--clusters=big*) printf 'CLUSTER: big\\n42 0 RUNNING\\n42 1 PENDING\\n';; esac",
                "scancel", "echo \"$*\" >cancelled");
        for (Map.Entry<String, String> program : programs.entrySet()) {
            assertTrue(Files.writeString(bin.resolve(program.getKey()), "#!/bin/sh\n" + program.getValue() + "\n")
                    .toFile()
                    .setExecutable(true));
        }
        Files.writeString(model, Files.readString(model).replace(NAME, "sea"));
        try (var product = new RunningProduct(folder, "env", "PATH=" + bin + ":" + System.getenv("PATH"))) {
            product.call("slurm submit m.ukihashi --case sea --grid hs=1,2 --out out --sbatch=--clusters=big")
                    .expect(0, "job 42.");
            product.call("slurm resubmit out").expect(0, "Nothing to submit");
            product.call("slurm cancel out").expect(0, "cancelled: 2.");
        }
        assertEquals("--quiet --clusters=big 42\n", Files.readString(folder.resolve("out/slurm/cancelled")));
    }

    private Call slurm(String action, String... more) throws Exception {
        return Call.of(
                folder,
                Stream.concat(Stream.of(Product.SCRIPT, "slurm", action, NAME), Stream.of(more))
                        .toArray());
    }

    private void awaitEmptyQueue() throws Exception {
        Product.await("an empty queue", () -> {
            Thread.sleep(300);
            return Call.of(folder, "squeue", "--noheader").expect(0).out().isBlank();
        });
    }

    @Test
    void aDesignOnSlurmGivesTheLocalTableByteForByte() throws Exception {
        Product.require(
                System.getenv("UKIHASHI_TEST_SLURM") != null, "this needs the Slurm that .ci/with-slurm starts.");
        try (DirectoryStream<Path> files = Files.newDirectoryStream(TestData.checkout("tests/stored/1"), "design*")) {
            for (Path file : files) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Path design = folder.resolve("design.ukihashi");
        Files.writeString(design, Files.readString(design).replaceFirst("(?s)stability=\"stability\".*?>", ">"));
        Call.of(folder, Product.SCRIPT, "design", design, "--set", "axle=7e5", "--out", "local")
                .expect(0);
        Call.of(folder, Product.SCRIPT, "design", design, "--set", "axle=7e5", "--out", NAME, "--slurm", 2)
                .expect(0, "Solved now: 0. Failed: 0.");
        assertEquals(
                -1,
                Files.mismatch(
                        folder.resolve("local/design.csv"), folder.resolve(NAME).resolve("design.csv")));
        try (Stream<Path> files = Files.walk(folder)) {
            assertTrue(files.noneMatch(file -> file.endsWith("hit")));
        }
    }

    @Test
    void slurmGivesTheLocalNumbersAfterACancelAndAResubmission() throws Exception {
        Product.require(
                System.getenv("UKIHASHI_TEST_SLURM") != null, "this needs the Slurm that .ci/with-slurm starts.");
        // The coefficients do not reach the last period, so that run fails.
        Files.writeString(folder.resolve("t.csv"), "period,seed\n6,1\n6,2\n7,1\n8,1\n9,1\n0.3,1\n");
        Call.of(folder, command(List.of("sweep"), "--table", "t.csv", "--out", "local"))
                .expect(2, "run 6");
        Object[] submit = command(
                List.of("slurm", "submit"),
                "--table",
                "t.csv",
                "--out",
                NAME,
                "--tasks",
                3,
                "--sbatch=--begin=now+600");
        Call.of(folder, submit).expect(0, "Tasks: 3.");
        Call.of(folder, submit).expect(2, "has tasks in the queue");
        slurm("status").expect(0, "Queued: 6.", "3 pending");
        slurm("cancel").expect(0, "cancelled: 3.");
        awaitEmptyQueue();
        slurm("status").expect(0, "Stopped: 6.");
        slurm("resubmit", "--sbatch=--begin=now").expect(0, "Tasks: 3.");
        awaitEmptyQueue();
        slurm("status").expect(0, "Finished: 5. Failed: 1. Stopped: 0.", "lies outside");
        assertTrue(Files.readString(folder.resolve(NAME).resolve("slurm/task-2.log"))
                .contains("run 6"));
        var before = finished(NAME);
        slurm("resubmit").expect(0, "Tasks: 1.");
        awaitEmptyQueue();
        assertEquals(before, finished(NAME));
        slurm("collect").expect(2, "run 6", "Failed: 1.");
        assertEquals(table("local"), table(NAME));
        try (Stream<Path> files = Files.walk(folder)) {
            assertTrue(files.noneMatch(file -> file.endsWith("hit")));
        }
        Files.writeString(model, Files.readString(model).replace("6e5", "7e5"));
        slurm("collect").expect(2, "has changed since the sweep was submitted");
    }
}
