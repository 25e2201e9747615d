package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.testing.TestData;

/** The small design of tests/stored, without its study of convergence and its other designs. Its runs are solved once for all tests. */
abstract class DesignBench {
    static final Path STORED = TestData.checkout("tests/stored/1");
    private static final Map<String, byte[]> RUNS = new HashMap<>();

    @TempDir
    Path folder;

    /** Writes the model, with each given text replaced by the one after it. */
    Path model(String... replacements) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(STORED, "design-*")) {
            for (Path file : files) {
                if (!Files.exists(folder.resolve(file.getFileName()))) {
                    Files.copy(file, folder.resolve(file.getFileName()));
                }
            }
        }
        String plain = Models.read(STORED.resolve("design.ukihashi"))
                .replaceFirst("convergence=\"convergence\" variants[^>]*", "");
        return Models.put(folder.resolve("m.ukihashi"), Models.replaced(plain, replacements));
    }

    /** Gives the test's folder the finished runs of the unchanged model. */
    @BeforeEach
    void startFromTheSolvedDesign() throws IOException {
        Path runs = Files.createDirectories(folder.resolve("out/runs"));
        if (RUNS.isEmpty()) {
            design();
            for (Path file : runFiles()) {
                RUNS.put(file.getFileName().toString(), Files.readAllBytes(file));
            }
        }
        for (Map.Entry<String, byte[]> run : RUNS.entrySet()) {
            Files.write(runs.resolve(run.getKey()), run.getValue());
        }
    }

    List<Path> runFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out/runs"))) {
            return files.sorted().toList();
        }
    }

    Cli design(String... replacements) throws IOException {
        return Cli.succeed("design", model(replacements), "--out", folder.resolve("out"));
    }

    Cli call(Path model, String... options) {
        return Cli.call(Stream.concat(Stream.of("design", model, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
    }

    String written(String file) {
        return Models.read(folder.resolve("out").resolve(file));
    }

    /** The rows of design.csv, highest first, of a limit state and check whose place or governing load holds a text. */
    List<Map<String, String>> rows(String state, String check, String text) {
        return TestData.rows(folder.resolve("out/design.csv")).stream()
                .filter(row -> state.equals(row.get("limit_state"))
                        && check.equals(row.get("check"))
                        && (row.get("where") + " " + row.get("governing")).contains(text))
                .toList();
    }

    double highest(String state, String check, String text) {
        return TestData.number(rows(state, check, text).get(0), "utilisation");
    }

    static void assertSays(Cli call, String... texts) {
        assertEquals(0, call.status(), call.err());
        for (String text : texts) {
            assertTrue(call.out().contains(text), () -> "'" + text + "' is not in: " + call.out() + call.err());
        }
    }
}
