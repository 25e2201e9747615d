package org.ukihashi.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.CurvedBridge;
import org.ukihashi.testing.TestData;

/** Case A of the reference data's curved bridge, against that data's NumPy baseline in the same run. */
final class CurvedBenchmark {
    private CurvedBenchmark() {}

    static void run() throws IOException, InterruptedException {
        Path data = TestData.referenceFolder().resolve("curved-bridge");
        if (!Files.exists(data)) {
            System.out.println("Skipped: " + data + " is absent; name its folder in UKIHASHI_REFERENCE_DATA.");
            return;
        }
        Path model = CurvedBridge.write(data, Files.createTempDirectory("curved"));
        Analyser analyser = Analyser.of(ModelFile.load(model));
        Files.delete(model);
        Files.delete(model.getParent());
        Runnable solve = () -> analyser.run("A", Overrides.NONE, Progress.NONE);
        Timing.median(30, solve);
        double ours =
                DoubleStream.generate(() -> Timing.once(solve)).limit(5).min().orElseThrow();
        Timing.print("Case A with all its channels and tables, best of 5", "%.3f s", ours);
        String python = Objects.requireNonNullElse(System.getenv("PYTHON"), "python3");
        Process baseline = new ProcessBuilder(
                        python, "-B", data.resolve("baseline.py").toString(), "--time")
                .redirectErrorStream(true)
                .start();
        String printed = new String(baseline.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (baseline.waitFor() != 0) {
            System.out.println("The baseline needs NumPy and pandas; name a Python that has them in PYTHON.");
            return;
        }
        double theirs = Double.parseDouble(printed.replaceAll("(?s).*: ([\\d.]+) s.*", "$1"));
        Timing.print("baseline.py --time", "%.3f s; ours takes %.2f of it", theirs, ours / theirs);
    }
}
