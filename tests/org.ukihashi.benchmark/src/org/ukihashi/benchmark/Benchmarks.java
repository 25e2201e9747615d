package org.ukihashi.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.kernel.Kernels;

/** Runs the benchmarks that are named on the command line, or all, inside the built product. */
public final class Benchmarks implements IApplication {
    /** One benchmark, which prints its figures. */
    @FunctionalInterface
    private interface Benchmark {
        void run() throws Exception;
    }

    @Override
    public Object start(IApplicationContext context) throws Exception {
        main((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        return EXIT_OK;
    }

    public static void main(String[] names) throws Exception {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("commands", CommandsBenchmark::run);
        all.put("design", CommandsBenchmark::design);
        all.put("growth", GrowthBenchmark::run);
        all.put("storm", StormBenchmark::run);
        all.put("scale", ScaleBenchmark::run);
        all.put("lines", LinesBenchmark::run);
        all.put("wind", WindBenchmark::run);
        all.put("sweep", SweepBenchmark::run);
        all.put("curved", CurvedBenchmark::run);
        all.put("frame", FrameBenchmark::run);
        all.put("traffic", TrafficBenchmark::run);
        all.put("panel", PanelBenchmark::run);
        all.put("kernels", KernelBenchmark::run);
        all.put("import", ImportBenchmark::run);
        all.put("views", ViewBenchmark::run);
        System.out.println(Text.format(
                "Java %s, %d cores, %s kernels, heap limit %d MB",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                Kernels.BEST == Kernels.SCALAR ? "scalar" : "vector",
                Runtime.getRuntime().maxMemory() >> 20));
        for (String name : names.length == 0 ? all.keySet() : List.of(names)) {
            System.out.println(System.lineSeparator() + "== " + name);
            all.getOrDefault(name, () -> System.out.println("There is no such benchmark. Choose from " + all.keySet()))
                    .run();
        }
    }

    @Override
    public void stop() {
        // Nothing outlives the process.
    }
}
