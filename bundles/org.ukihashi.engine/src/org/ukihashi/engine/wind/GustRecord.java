package org.ukihashi.engine.wind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.Signals;
import org.ukihashi.engine.numerics.Synthesis;
import org.ukihashi.engine.numerics.Turns;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;

/** One realisation of a wind field: gusts with random phases that do not repeat within the record. It is used once. */
final class GustRecord {
    /** One factor of the coherence serves frequencies up to this ratio apart. */
    private static final double SAME_COHERENCE = 1.06;
    /** The first of the random streams, which lies beyond those of the wave systems. */
    private static final int STREAM = 100_000;
    /** The frequencies that are multiplied at a time. */
    private static final int BLOCK = 32;
    /** The bands that the threads share between two chances to cancel. */
    private static final int BATCH = 12;

    private final WindField field;
    private final Simulation simulation;
    private final int points;
    /** Between frequencies, rad/s. */
    private final double step;

    private final double[] omegas;

    /** Takes amplitudes from any thread. Those of one frequency come from one thread, component after component. */
    @FunctionalInterface
    private interface Sink {
        /** Rows 2i and 2i + 1 are the real and imaginary parts at each point of the frequency with index first + i, m/s. */
        void accept(int component, int first, double[][] gusts);
    }

    GustRecord(WindField field, Simulation simulation) {
        this.field = field;
        this.simulation = simulation;
        points = field.size();
        step = 2 * Math.PI / simulation.realisation().duration();
        double highest = Math.min(
                field.turbulence().highestOmega(), Math.PI / simulation.grid().step());
        // Halfway between the waves' frequencies, so that over the record the two loads are uncorrelated.
        omegas = new double[(int) Math.max(1, highest / step)];
        Arrays.setAll(omegas, k -> (k + 0.5) * step);
    }

    /** For each component, one signal for each point. */
    List<Signals> atPoints() {
        double[][][] real = new double[3][points][omegas.length];
        double[][][] imaginary = new double[3][points][omegas.length];
        draw((component, first, gusts) -> add(gusts, first, real[component], imaginary[component]));
        Synthesis synthesis = Synthesis.of(omegas, simulation.grid().end(), simulation.path());
        return IntStream.range(0, 3)
                .mapToObj(component -> synthesis.signals(real[component], imaginary[component]))
                .toList();
    }

    /** Signals that are sums of the gusts with the weights [component][point][signal], formed before the synthesis. */
    Signals combined(double[][][] weights) {
        int count = weights[0][0].length;
        List<PackedMatrix> packed = Arrays.stream(weights)
                .map(byPoint -> PackedMatrix.forProducts(byPoint, count, Kernels.BEST))
                .toList();
        double[][] real = new double[count][omegas.length];
        double[][] imaginary = new double[count][omegas.length];
        draw((component, first, gusts) -> {
            double[][] sums = new double[gusts.length][packed.get(component).width()];
            packed.get(component).addProduct(gusts, sums);
            add(sums, first, real, imaginary);
        });
        return Synthesis.lean(omegas, simulation.grid().end()).signals(real, imaginary);
    }

    private static void add(double[][] amplitudes, int first, double[][] real, double[][] imaginary) {
        for (int s = 0; s < real.length; s++) {
            for (int i = 0; i < amplitudes.length / 2; i++) {
                real[s][first + i] += amplitudes[2 * i][s];
                imaginary[s][first + i] += amplitudes[2 * i + 1][s];
            }
        }
    }

    private void draw(Sink sink) {
        List<Integer> starts = new ArrayList<>();
        for (int k = 0; k < omegas.length; k++) {
            if (k == 0 || omegas[k] > SAME_COHERENCE * omegas[starts.get(starts.size() - 1)]) {
                starts.add(k);
            }
        }
        int bands = starts.size();
        starts.add(omegas.length);
        for (int component = 0; component < 3; component++) {
            int drawnComponent = component;
            var random = simulation.realisation().random(STREAM + component);
            var ofGauges = simulation.realisation().random(STREAM + 3 + component);
            for (int from = 0; field.turbulence().deviations()[component] > 0 && from < bands; from += BATCH) {
                simulation.checkCancelled();
                List<ForkJoinTask<?>> tasks = new ArrayList<>();
                for (int b = from; b < Math.min(bands, from + BATCH); b++) {
                    int start = starts.get(b);
                    // Drawn in order on this thread, so that they do not depend on how the threads share the work.
                    double[][] turns = new double[starts.get(b + 1) - start][points];
                    for (double[] row : turns) {
                        Arrays.setAll(row, p -> (p < field.loaded() ? random : ofGauges).nextDouble());
                    }
                    tasks.add(
                            0,
                            ForkJoinTask.adapt(() -> drawBand(drawnComponent, start, turns, sink))
                                    .fork());
                }
                tasks.forEach(ForkJoinTask::join);
            }
        }
    }

    /** The frequencies from the given index on that share a factor, with their phases in turns: [frequency][point]. */
    private void drawBand(int component, int start, double[][] turns, Sink sink) {
        double lowest = omegas[start];
        List<PackedMatrix> factor = Arrays.stream(field.coherenceFactor(
                        component, (lowest + Math.max(lowest, lowest * SAME_COHERENCE - step)) / 2))
                .filter(part -> part.length > 0)
                .map(part ->
                        PackedMatrix.forProducts(part, points, simulation.path().kernels()))
                .toList();
        double amplitude = Math.sqrt(2 * step);
        for (int from = 0; from < turns.length; from += BLOCK) {
            int count = Math.min(BLOCK, turns.length - from);
            double[][] noise = new double[2 * count][points];
            for (int i = 0; i < count; i++) {
                Turns.phasors(1, turns[from + i], noise[2 * i], noise[2 * i + 1]);
            }
            double[][] gusts = new double[2 * count][factor.get(0).width()];
            factor.get(0).addUpperProduct(noise, gusts);
            if (factor.size() > 1) {
                double[][] turned = new double[noise.length][];
                Arrays.setAll(turned, row -> row % 2 == 0 ? Matrices.scaled(-1, noise[row + 1]) : noise[row - 1]);
                factor.get(1).addUpperProduct(turned, gusts);
            }
            for (int i = 0; i < count; i++) {
                double[][] roots = field.roots(component, omegas[start + from + i]);
                for (int p = 0; p < points; p++) {
                    double re = amplitude * gusts[2 * i][p];
                    double im = amplitude * gusts[2 * i + 1][p];
                    gusts[2 * i][p] = re * roots[0][p] - im * roots[1][p];
                    gusts[2 * i + 1][p] = re * roots[1][p] + im * roots[0][p];
                }
            }
            sink.accept(component, start + from, gusts);
        }
    }
}
