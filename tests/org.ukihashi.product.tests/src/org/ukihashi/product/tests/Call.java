package org.ukihashi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** A process that has ended, with what it printed. */
record Call(int status, String out, String err) {
    static ProcessBuilder builder(Path folder, Object... command) {
        return new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList()).directory(folder.toFile());
    }

    static Call of(Path folder, Object... command) throws IOException, InterruptedException {
        return of(builder(folder, command));
    }

    static Call of(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile("out", ".txt");
        Path err = Files.createTempFile("err", ".txt");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES));
            return new Call(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Asserts the exit status, and that each text was printed. */
    Call expect(int expected, String... texts) {
        assertEquals(expected, status, out + err);
        for (String text : texts) {
            assertTrue((out + err).contains(text), () -> "'" + text + "' is not in: " + out + err);
        }
        return this;
    }
}
