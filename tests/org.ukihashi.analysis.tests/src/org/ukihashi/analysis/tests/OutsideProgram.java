package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Finds and runs the open solvers against which exports are checked. */
final class OutsideProgram {
    private OutsideProgram() {}

    /**
     * The program that is named, or else the one on PATH. Without it the test is skipped, or fails if UKIHASHI_NO_SKIP is set.
     *
     * @param absent says how to get it
     */
    static Path find(Optional<Path> named, String command, String absent) {
        Optional<Path> found = named.map(Stream::of)
                .orElseGet(() -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, command)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            assertNull(System.getenv("UKIHASHI_NO_SKIP"), absent);
            System.out.println("Skipped: " + absent);
            Assumptions.abort(absent);
        }
        return found.orElseThrow().toAbsolutePath();
    }

    /** Runs a program in its input's folder, and returns the file that holds what it printed. */
    static Path run(Path program, Path input) throws IOException, InterruptedException {
        String name = String.valueOf(input.getFileName());
        Path log = input.resolveSibling(name + ".log");
        Process process = new ProcessBuilder(program.toString(), name)
                .directory(input.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(2, TimeUnit.MINUTES), program + " has not ended");
        } finally {
            process.destroyForcibly();
        }
        return log;
    }
}
