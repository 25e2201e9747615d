package org.ukihashi.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/**
 * Dynamic mooring lines: one line against MoorDyn, a moored pontoon beside OpenFAST, and a storm against the release's quasi-static one.
 *
 * <p>Figures are processor time on all cores for one simulated second, with the start-up counted as simulated. MoorDyn's is quoted from the
 * reference data, for version 2.7.1 with 50 segments, or 37 in the fjord line. OpenFAST runs in single precision on one thread, with 50
 * segments to a chain, from the input in the folder openfast. It needs the reference data.
 */
final class LinesBenchmark {
    /**
     * MoorDyn's processor time for a simulated second of one line with 50 segments, s. It is quoted from the README of the
     * reference data's {@code dynamic-lines/single-lines}, and is not measured here.
     */
    private static final double MOORDYN = 0.005;
    /** The record of a driven line, s. It is so long that the set-up does not count. */
    private static final double RECORD = 1800;

    private static final int RUNS = 3;

    private LinesBenchmark() {}

    static void run() throws IOException, InterruptedException {
        drivenLines();
        MooredPontoon.compare();
        storm();
    }

    static void drivenLines() {
        Bridge model = ModelFile.load(TestData.checkout("examples/dynamic-lines/line.ukihashi"));
        Analyser analyser = Analyser.of(model);
        Overrides longer = Overrides.NONE.with(Overrides.Quantity.DURATION, RECORD);
        for (String name : List.of("shallow", "taut", "fjord")) {
            Runnable line = () -> analyser.run(name, longer, Progress.NONE);
            line.run();
            line.run();
            Case settings = analyser.problem(name, longer, Progress.NONE).settings();
            double cost = Timing.medianProcessorTime(RUNS, line) / (settings.getStartUp() + settings.getDuration());
            Timing.print(
                    "One line, " + name + ": processor time for a simulated second",
                    "%.6f s; MoorDyn's quoted %.3f s is %.1f times that",
                    cost,
                    MOORDYN,
                    MOORDYN / cost);
        }
        // The record is allocated in the loop, so it is thinned until it cannot hide anything else.
        StepLoop loop = StepLoop.of(model, "shallow", settings -> {
            settings.setDuration(RECORD);
            settings.setRecordStep(RECORD / 30);
        });
        Timing.print(
                "Allocated in a step of the shallow line",
                "%.2f bytes; its thinned record takes %.2f",
                (double) loop.allocated() / loop.steps(),
                loop.record() / loop.steps());
    }

    private static Command.Cost releasedStorm() throws IOException, InterruptedException {
        try (var scratch = new Scratch()) {
            return Command.run(
                    Release.script(),
                    Release.unpack(scratch.folder(), "examples"),
                    "run",
                    "examples/seven-span/bridge.ukihashi",
                    "--case",
                    "storm");
        }
    }

    /** The two commands take turns, so that both meet the same load on the machine. */
    static void storm() throws IOException, InterruptedException {
        if (!Command.hasProduct()) {
            System.out.println("The storm's commands are left out, because they need the built product.");
            return;
        }
        double[] wall = new double[RUNS];
        double[] processor = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            Command.Cost quasiStatic = releasedStorm();
            Command.Cost dynamic = Command.runExample("dynamic-lines/seven-span.ukihashi", "storm");
            Timing.print("Whole command for the storm: the release's quasi-static one", "%s", quasiStatic);
            Timing.print("The same with 24 dynamic chains", "%s", dynamic);
            wall[i] = dynamic.wall() / quasiStatic.wall();
            processor[i] = dynamic.processor() / quasiStatic.processor();
        }
        Arrays.sort(wall);
        Arrays.sort(processor);
        Timing.print(
                "Median of their ratios, against a target of at most 3",
                "%.2f, and %.2f in processor time",
                wall[RUNS / 2],
                processor[RUNS / 2]);
    }
}
