package org.ukihashi.benchmark;

import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.engine.Text;
import org.ukihashi.model.file.ModelFile;

/** Wall-clock times of warm code on a noisy machine. */
final class Timing {
    private Timing() {}

    /** The time of one run, s. */
    static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median time of the given number of runs, s. */
    static double median(int runs, Runnable work) {
        return DoubleStream.generate(() -> once(work)).limit(runs).sorted().toArray()[runs / 2];
    }

    /** Prints one figure. */
    static void print(String what, String pattern, Object... values) {
        System.out.println(Text.format("%-58s ", what) + Text.format(pattern, values));
    }

    /** A model of the checkout's examples. */
    static Analyser example(String path) {
        return Analyser.of(ModelFile.load(Path.of(System.getProperty("ukihashi.checkout"), "examples", path)));
    }
}
