package org.ukihashi.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ukihashi.engine.Text;
import org.ukihashi.testing.TestData;

/** Times a program in a process of its own. */
final class Command {
    /** The property in which the product's script names itself. */
    static final String LAUNCHER = "ukihashi.launcher";

    private Command() {}

    /**
     * What a process took.
     *
     * @param wall by the clock, s
     * @param processor on all cores together, s. It is read every 10 ms while the process lives, so it misses the last of them.
     * @param memory its peak, MB; or 0 where the system does not tell
     */
    record Cost(double wall, double processor, long memory) {
        @Override
        public String toString() {
            return Text.format("%.1f s, with %.1f s of processor time", wall, processor);
        }
    }

    /** Whether the benchmark runs in a built product, which it can start again. */
    static boolean hasProduct() {
        return System.getProperty(LAUNCHER) != null;
    }

    /** Runs a case of the checkout's examples as a user does, into an empty folder. The script replaces itself with Java. */
    static Cost runExample(String path, String name) throws IOException, InterruptedException {
        try (var scratch = new Scratch()) {
            return run(
                    product(),
                    scratch.folder(),
                    "run",
                    TestData.checkout("examples/" + path),
                    "--case",
                    name,
                    "--out",
                    "results");
        }
    }

    /** The start script of the product in which the benchmark runs. */
    static Path product() {
        return Path.of(System.getProperty(LAUNCHER));
    }

    /** Runs a product's command in a folder, without the benchmark's own options and plug-ins. */
    static Cost run(Path script, Path folder, Object... arguments) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(Stream.concat(Stream.of(script), Stream.of(arguments))
                        .map(String::valueOf)
                        .toList())
                .directory(folder.toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "UKIHASHI_PLUGINS"));
        return run(builder, folder.resolve("log"));
    }

    /** Runs a program with its messages in a log, which the exception quotes if the program fails. */
    static Cost run(ProcessBuilder builder, Path log) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        double processor = 0;
        long memory = 0;
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
            processor = Math.max(processor, Timing.processorTime(process.toHandle()));
            memory = Math.max(memory, Timing.peakMemory(process.pid()));
        }
        double wall = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IllegalStateException(builder.command().get(0) + " ended with status " + process.exitValue()
                    + ". It wrote:" + System.lineSeparator() + Files.readString(log));
        }
        return new Cost(wall, processor, memory);
    }
}
