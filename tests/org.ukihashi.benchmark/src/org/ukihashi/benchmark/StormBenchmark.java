package org.ukihashi.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;

/** The seven-span storm: the tuned path against the plain one, against real time, and over duration and cores. */
final class StormBenchmark {
    /** The storm's start-up and record, s. */
    private static final double SIMULATED = 3900;

    private final Analyser analyser = Timing.example("seven-span/bridge.ukihashi");

    private StormBenchmark() {}

    private CaseResult storm(Overrides overrides, CodePath path) {
        return analyser.run("storm", overrides, path, Progress.NONE);
    }

    static void run() throws IOException {
        var benchmark = new StormBenchmark();
        Runnable storm = () -> benchmark.storm(Overrides.NONE, CodePath.TUNED);
        Timing.print("First run, files and compilation included", "%.2f s", Timing.once(storm));
        Timing.median(12, storm);
        double tuned = Timing.median(7, storm);
        Timing.print("Tuned, one core", "%.3f s, %.0f times real time", tuned, SIMULATED / tuned);
        benchmark.allocation();
        benchmark.scaling(tuned);
        Path status = Path.of("/proc/self/status");
        if (Files.exists(status)) {
            Files.readAllLines(status).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .forEach(line -> Timing.print(
                            "Peak memory of the process so far",
                            "%d MB",
                            Long.parseLong(line.replaceAll("\\D", "")) >> 10));
        }
        Overrides longer = Overrides.NONE.with(Overrides.Quantity.DURATION, 5 * SIMULATED - 300);
        Timing.print(
                "Five times the simulated time",
                "%.2f times the cost",
                Timing.median(3, () -> benchmark.storm(longer, CodePath.TUNED)) / tuned);
        benchmark.againstPlain(tuned);
    }

    private void scaling(double tuned) {
        Overrides spread = Overrides.NONE.with(Overrides.Quantity.SPREADING, 8.0);
        Timing.print(
                "Short-crested", "%.2f times the cost", Timing.median(5, () -> storm(spread, CodePath.TUNED)) / tuned);
        double both = Timing.median(
                5, () -> IntStream.range(0, 2).parallel().forEach(i -> storm(Overrides.NONE, CodePath.TUNED)));
        Timing.print("Two cases at once", "%.2f times the throughput", 2 * tuned / both);
    }

    /** The bytes that the thread allocates between two reports of progress in the middle of the step loop. */
    private void allocation() {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] bytes = new long[2];
        analyser.run("storm", Overrides.NONE, fraction -> {
            if (fraction < 0.7) {
                bytes[fraction < 0.3 ? 0 : 1] = threads.getCurrentThreadAllocatedBytes();
            }
        });
        Timing.print("Allocated in the middle half of the step loop", "%d bytes", bytes[1] - bytes[0]);
    }

    private void againstPlain(double tunedTime) {
        storm(Overrides.NONE.with(Overrides.Quantity.DURATION, 100.0), CodePath.PLAIN);
        var result = new AtomicReference<CaseResult>();
        double time = Timing.once(() -> result.set(storm(Overrides.NONE, CodePath.PLAIN)));
        Timing.print("Plain", "%.1f s, %.0f times the tuned time", time, time / tunedTime);
        CaseResult plain = result.get();
        CaseResult tuned = storm(Overrides.NONE, CodePath.TUNED);
        double worst = 0;
        double statistics = 0;
        for (String name : plain.featured()) {
            Channel channel = plain.response().channel(name).orElseThrow();
            double[] expected = plain.response().history().orElseThrow().series(channel);
            double[] actual = tuned.response().history().orElseThrow().series(channel);
            if (Matrices.peak(expected) > 1e-4) {
                ChannelStatistics a = plain.statistics(name).orElseThrow();
                ChannelStatistics b = tuned.statistics(name).orElseThrow();
                double apart = Matrices.peak(new double[] {a.mean() - b.mean(), a.min() - b.min(), a.max() - b.max()});
                statistics = Math.max(
                        statistics, Math.max(Math.abs(b.std() / a.std() - 1), apart / Matrices.peak(expected)));
                worst = Math.max(worst, Matrices.peak(Matrices.plus(actual, -1, expected)) / Matrices.peak(expected));
            }
        }
        Timing.print("Largest difference of any statistic", "%.4f %%", 100 * statistics);
        Timing.print("Largest difference of any history, as a share of its peak", "%.4f %%", 100 * worst);
    }
}
