package org.ukihashi.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/**
 * The storm of the 5 km bridge: against real time, over ten times the duration, and against the processor's peak.
 *
 * <p>A warm hour holds wet modes, equilibrium, the flutter check, synthesis, steps and statistics, but not the frame's modes, the hull's
 * coefficients or any file. Its start-up earns no credit, and the second core's polling counts as processor time.
 *
 * <p>The live heap is measured after full collections. The loads' histories grow with the duration too, but are freed while the record is
 * filled, so they set the peak only where the record is the smaller. Those of Morison members and full QTFs are kept to the end.
 *
 * <p>The kernels' rates are the best of many short batches, in turns with the peak's. The step loop is far below them: each step depends on
 * the one before, so its products are of matrix and vector, and reading their 1.6 MB sets the limit.
 */
final class ScaleBenchmark {
    /** The storm's record, s. Its start-up is simulated as well, and not credited. */
    private static final double HOUR = 3600;
    /** Marks the process that has the options below. */
    private static final String OWN_PROCESS = "ukihashi.scale";
    /** A heap with which ten hours pass the solver's check of memory, and full collections that leave no garbage. */
    private static final String OPTIONS = " -Xmx5g -XX:MarkSweepDeadRatio=0 -D" + OWN_PROCESS + "=true";
    /** How often in a run the live heap is measured. */
    private static final int PROBES = 12;

    private static final int RUNS = 7;

    private final Path model;
    private final Analyser analyser;

    /** A run's wall and processor times without the probes', s, the most live heap that they found, and its record, in bytes. */
    private record Cost(double seconds, double processor, double heap, double record) {}

    private ScaleBenchmark(Path model) {
        this.model = model;
        analyser = Analyser.of(ModelFile.load(model));
    }

    static void run() throws IOException, InterruptedException {
        if (!Boolean.getBoolean(OWN_PROCESS)) {
            ProcessBuilder larger = product("-application", "org.ukihashi.benchmark.application", "scale");
            larger.environment().merge("JAVA_OPTS", OPTIONS, String::concat);
            requireSuccess(larger.inheritIO().start());
            return;
        }
        try (var scratch = new Scratch()) {
            var benchmark = new ScaleBenchmark(Files.copy(
                    TestData.checkout("examples/long-bridge/bridge.ukihashi"),
                    scratch.folder().resolve("bridge.ukihashi")));
            benchmark.command("Whole command, with the panel solver");
            benchmark.command("Whole command, with the panel solver's files at hand");
            benchmark.longer(benchmark.storm());
            PeakShares.print(StepLoop.of(ModelFile.load(benchmark.model), "storm"));
        }
    }

    private static ProcessBuilder product(String... arguments) {
        return new ProcessBuilder(
                Stream.concat(Stream.of(TestData.checkout("ukihashi").toString()), Stream.of(arguments))
                        .toList());
    }

    private static void requireSuccess(Process process) throws InterruptedException {
        if (process.waitFor() != 0) {
            throw new IllegalStateException("The product ended with status " + process.exitValue() + ".");
        }
    }

    /** The command as a user runs it. Its scripts end by replacing themselves with Java, so the process is the JVM. */
    private void command(String what) throws IOException, InterruptedException {
        ProcessBuilder builder = product("run", model.toString(), "--case", "storm")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "UKIHASHI_PLUGINS"));
        long start = System.nanoTime();
        Process process = builder.start();
        long memory = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            memory = Math.max(memory, Timing.peakMemory(process.pid()));
        }
        double time = (System.nanoTime() - start) / 1e9;
        requireSuccess(process);
        Timing.print(what, "%.1f s, %.0f times real time, in %d MB", time, HOUR / time, memory);
    }

    private double storm() {
        Runnable storm = () -> analyser.run("storm", Overrides.NONE, Progress.NONE);
        Timing.print("First run, with the frame's modes and compiling", "%.1f s", Timing.once(storm));
        storm.run();
        double before = processorTime();
        double[] times = DoubleStream.generate(() -> Timing.once(storm))
                .limit(RUNS)
                .sorted()
                .toArray();
        double time = times[RUNS / 2];
        Timing.print(
                "One hour, from wet modes to statistics",
                "%.2f s, %.0f times real time; %d runs took %.2f to %.2f s",
                time,
                HOUR / time,
                RUNS,
                times[0],
                times[RUNS - 1]);
        Timing.print("Its processor time, on all cores together", "%.2f s", (processorTime() - before) / RUNS);
        var alone = new ForkJoinPool(1);
        Timing.print(
                "The same on one thread",
                "%.2f s",
                Timing.median(3, () -> alone.submit(storm).join()));
        alone.shutdown();
        return time;
    }

    private static double processorTime() {
        return Timing.processorTime(ProcessHandle.current());
    }

    private void longer(double time) {
        Cost one = cost(HOUR);
        Cost ten = cost(10 * HOUR);
        Timing.print("Ten hours", "%.1f s, %.2f times the cost", ten.seconds(), ten.seconds() / time);
        Timing.print("The same in processor time", "%.2f times the cost", ten.processor() / one.processor());
        Timing.print(
                "Largest live heap in one hour, and in ten", "%.0f MB, %.0f MB", one.heap() / 1e6, ten.heap() / 1e6);
        Timing.print(
                "Its growth over that of the record",
                "%.2f; the record grows by %.0f MB",
                (ten.heap() - one.heap()) / (ten.record() - one.record()),
                (ten.record() - one.record()) / 1e6);
    }

    private Cost cost(double duration) {
        double[] heap = new double[1];
        double[] probing = new double[2];
        int[] probes = new int[1];
        Runnable probe = () -> probing[0] += Timing.once(() -> {
            double before = processorTime();
            System.gc();
            probing[1] += processorTime() - before;
            heap[0] = Math.max(
                    heap[0],
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        });
        double processor = processorTime();
        long start = System.nanoTime();
        CaseResult result =
                analyser.run("storm", Overrides.NONE.with(Overrides.Quantity.DURATION, duration), fraction -> {
                    if (fraction * PROBES >= probes[0]) {
                        probes[0] = (int) (fraction * PROBES) + 1;
                        probe.run();
                    }
                });
        probe.run();
        return new Cost(
                (System.nanoTime() - start) / 1e9 - probing[0],
                processorTime() - processor - probing[1],
                heap[0],
                Timing.bytes(result.response().history().orElseThrow()));
    }
}
