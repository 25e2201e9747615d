package org.ukihashi.benchmark;

import java.util.List;
import org.ukihashi.benchmark.Timing.Work;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;
import org.ukihashi.engine.numerics.kernel.RoundedMatrix;
import org.ukihashi.engine.numerics.kernel.SingleMatrix;
import org.ukihashi.engine.numerics.kernel.StripMatrix;

/** The long bridge's step loop, and the dense kernels at its sizes, against the processor's multiply-add peak. */
final class PeakShares {
    private static final int MODES = 400;

    /** A kernel, and whether it works in single precision, whose peak is twice as high. */
    private record Kernel(String name, boolean single, Work work) {}

    private PeakShares() {}

    static void print(StepLoop loop) {
        int half = (int) (loop.multiplyAdds() / loop.steps() / 2);
        List<Kernel> kernels = List.of(
                new Kernel("Multiply-add peak of one core", false, MultiplyAddPeak.work()),
                new Kernel("Matrix times matrix, as in the wind", false, product(64, 313, MODES)),
                new Kernel("Matrix times matrix, as in the statistics", true, singleProduct(32, MODES, 128)),
                new Kernel("Matrix times vector, in the nearest cache", false, product(1, 96, 32)),
                new Kernel("Matrix times vector, as large as half a step", true, roundedProduct(half / MODES, MODES)),
                new Kernel("Only reading as many numbers", true, ReadingPeak.work(half)));
        double[] rates = Timing.bestRates(kernels.stream().map(Kernel::work).toList());
        for (int k = 0; k < rates.length; k++) {
            printShare(kernels.get(k).name(), kernels.get(k).single(), rates[k], rates[0]);
        }
        Timing.print(
                "Step loop",
                "%.2f s; a step takes %.0f us and %d multiply-adds",
                loop.seconds(),
                1e6 * loop.seconds() / loop.steps(),
                loop.multiplyAdds() / loop.steps());
        loop.printAllocation();
        printShare("Step loop, against two cores", true, loop.multiplyAdds() / loop.seconds(), 2 * rates[0]);
    }

    private static Work product(int rows, int inner, int columns) {
        double[][] values = KernelBenchmark.noise(inner, columns);
        PackedMatrix matrix = rows > 1
                ? PackedMatrix.forProducts(values, columns, Kernels.BEST)
                : PackedMatrix.of(values, columns, Kernels.BEST);
        double[][] weights = KernelBenchmark.noise(rows, inner);
        double[][] sums = new double[rows][matrix.width()];
        return new Work(rows * inner * columns, () -> matrix.addProduct(weights, sums));
    }

    private static Work singleProduct(int rows, int inner, int columns) {
        var matrix = new SingleMatrix(inner, columns);
        float[][] weights = new float[rows][inner];
        float[][] products = new float[rows][matrix.width()];
        return new Work(rows * inner * columns, () -> matrix.multiply(weights, 0, products));
    }

    private static Work roundedProduct(int rows, int columns) {
        StripMatrix.Part product = new RoundedMatrix(KernelBenchmark.noise(rows, columns), columns).part(0, columns);
        double[] weights = KernelBenchmark.noise(1, rows)[0];
        double[] sum = new double[columns];
        return new Work(rows * columns, () -> product.add(weights, sum));
    }

    private static void printShare(String what, boolean single, double rate, double peak) {
        Timing.print(
                what,
                "%.1f G/s, %.0f %% of the peak" + (single ? ", or %.0f %% of that in single precision" : ""),
                rate / 1e9,
                100 * rate / peak,
                50 * rate / peak);
    }
}
