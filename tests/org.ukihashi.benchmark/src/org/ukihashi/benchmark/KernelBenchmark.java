package org.ukihashi.benchmark;

import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ukihashi.engine.numerics.ComplexSolver;
import org.ukihashi.engine.numerics.kernel.Kernels;

/** Shows that each hand-written routine pays, at the sizes of the seven-span bridge. */
final class KernelBenchmark {
    private static final int MODES = 60;
    private static final int PORTS = 40;

    private static final Random RANDOM = new Random(1);

    private KernelBenchmark() {}

    static double[][] noise(int rows, int columns) {
        return Stream.generate(() -> RANDOM.doubles(columns, -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    private static double time(int repeats, Runnable work) {
        return Timing.median(9, () -> {
            for (int i = 0; i < repeats; i++) {
                work.run();
            }
        });
    }

    static void run() {
        double[][] shapes = noise(MODES, PORTS);
        double[] q = noise(1, MODES)[0];
        double[] sum = new double[PORTS];
        var matrix = new DMatrixRMaj(shapes);
        var vector = new DMatrixRMaj(q);
        var product = new DMatrixRMaj(PORTS, 1);
        Timing.print(
                "Modes to ports, against EJML",
                "%.1f times as fast",
                time(50_000, () -> CommonOps_DDRM.multTransA(matrix, vector, product))
                        / time(50_000, () -> Kernels.BEST.addCombination(q, shapes, sum, 0, PORTS)));
        double[][][] z = {noise(MODES, MODES), noise(MODES, MODES)};
        var complex = new ZMatrixRMaj(noise(MODES, 2 * MODES));
        var load = new ZMatrixRMaj(noise(MODES, 2));
        var solution = new ZMatrixRMaj(MODES, 1);
        Timing.print(
                "Complex solution, against EJML",
                "%.1f times as fast",
                time(500, () -> CommonOps_ZDRM.solve(complex, load, solution))
                        / time(
                                500,
                                () -> ComplexSolver.solve(
                                        z[0], z[1], new double[][] {q.clone()}, new double[][] {q.clone()})));
    }
}
