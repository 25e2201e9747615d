package org.ukihashi.benchmark;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/**
 * The seven-span storm: the tuned path against the plain one, against real time, and over duration and cores. The plain path has direct
 * convolution, sums of cosines, cold catenaries, and every product of the step's equation. The storm is chaotic, so the tuned path carries
 * about 12 digits to stay with the plain one for an hour.
 */
final class StormBenchmark {
    /** The storm's start-up and record, s. */
    private static final double SIMULATED = 3900;

    private final Analyser analyser = Timing.example("seven-span/bridge.ukihashi");

    private StormBenchmark() {}

    private CaseResult storm(Overrides overrides, CodePath path) {
        return analyser.run("storm", overrides, path, Progress.NONE);
    }

    static void run() throws InterruptedException, ExecutionException {
        // A case shares parts of its work among the threads of the pool that runs it.
        var oneCore = new ForkJoinPool(1);
        oneCore.submit(StormBenchmark::measure).get();
        oneCore.shutdown();
    }

    private static void measure() {
        var benchmark = new StormBenchmark();
        Runnable storm = () -> benchmark.storm(Overrides.NONE, CodePath.TUNED);
        Timing.print("First run, files and compilation included", "%.2f s", Timing.once(storm));
        Timing.median(12, storm);
        double tuned = Timing.median(7, storm);
        Timing.print("Tuned, one core", "%.3f s, %.0f times real time", tuned, SIMULATED / tuned);
        StepLoop.of(ModelFile.load(TestData.checkout("examples/seven-span/bridge.ukihashi")), "storm")
                .printAllocation();
        benchmark.scaling(tuned);
        Timing.print(
                "Peak memory of the process so far",
                "%d MB",
                Timing.peakMemory(ProcessHandle.current().pid()));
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
        var twoCores = new ForkJoinPool(2);
        double both = Timing.median(
                5,
                () -> Stream.generate(
                                () -> CompletableFuture.runAsync(() -> storm(Overrides.NONE, CodePath.TUNED), twoCores))
                        .limit(2)
                        .toList()
                        .forEach(CompletableFuture::join));
        twoCores.shutdown();
        Timing.print("Two cases at once", "%.2f times the throughput", 2 * tuned / both);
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
