package org.ukihashi.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ukihashi.testing.TestData;

/** How long the workbench's UI thread is held while the fjord crossing is opened and edited. It starts a workbench in which {@link EditorWalk} does the work. */
final class EditorBenchmark {
    private EditorBenchmark() {}

    static void run() throws IOException, InterruptedException {
        if (!Command.hasProduct()) {
            System.out.println("The editor is timed only in a built product.");
            return;
        }
        try (var scratch = new Scratch();
                Stream<Path> files = Files.list(TestData.checkout("examples/fjord-crossing"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, scratch.folder().resolve(file.getFileName()));
            }
            var builder = new ProcessBuilder(System.getProperty(Command.LAUNCHER), "workbench");
            builder.environment()
                    .put(
                            "UKIHASHI_WORKSPACE",
                            scratch.folder().resolve("workspace").toString());
            builder.environment()
                    .put(
                            EditorWalk.MODEL,
                            scratch.folder().resolve("bridge.ukihashi").toString());
            Path log = scratch.folder().resolve("log");
            Command.run(builder, log);
            System.out.print(Files.readString(log));
        }
    }
}
