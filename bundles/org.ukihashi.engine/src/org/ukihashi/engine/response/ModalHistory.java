package org.ukihashi.engine.response;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * The recorded part of a simulation, at even intervals. The arrays must not be changed.
 *
 * @param start time of the first sample since the simulation began, s
 * @param step time between samples, s
 * @param displacement [mode][sample], static part included
 * @param acceleration [mode][sample]
 * @param recorded the histories of channels that are not linear in the modes, by name
 */
public record ModalHistory(
        double start, double step, double[][] displacement, double[][] acceleration, Map<String, double[]> recorded) {
    private static final int ROWS_TOGETHER = 8;

    public int sampleCount() {
        return displacement[0].length;
    }

    /** The channel's value at each sample. */
    public double[] series(Channel channel) {
        if (recorded.containsKey(channel.name())) {
            return Objects.requireNonNull(recorded.get(channel.name())).clone();
        }
        double[] values = new double[sampleCount()];
        Arrays.fill(values, channel.offset());
        add(channel.displacement(), displacement, values);
        add(channel.acceleration(), acceleration, values);
        add(channel.ground(), ground(), values);
        add(channel.loads(), loads(channel.loads().length), values);
        if (channel.velocity().length > 0) {
            addRate(
                    Matrices.times(channel.velocity(), displacement),
                    Matrices.times(channel.velocity(), acceleration),
                    values);
        }
        return values;
    }

    /** Adds a few rows at a time, since a processor reads ahead in only so many. */
    private static void add(double[] weights, double[][] rows, double[] sum) {
        for (int first = 0; first < weights.length; first += ROWS_TOGETHER) {
            int end = Math.min(weights.length, first + ROWS_TOGETHER);
            Kernels.BEST.addCombination(
                    Arrays.copyOfRange(weights, first, end), Arrays.copyOfRange(rows, first, end), sum, 0, sum.length);
        }
    }

    /** The ground's acceleration as [axis][sample]; empty if it was at rest. */
    double[][] ground() {
        return Channel.GROUND.stream()
                .filter(recorded::containsKey)
                .map(recorded::get)
                .toArray(double[][]::new);
    }

    /** The first so many loads on beams, as [load][sample]. */
    double[][] loads(int count) {
        return IntStream.range(0, count)
                .mapToObj(load -> recorded.get(Channel.loadName(load)))
                .toArray(double[][]::new);
    }

    /**
     * Adds the velocity of a quantity whose displacement x and acceleration a are sampled. Velocities are not recorded, but
     * (x₊ − x₋)/2h − h (a₊ − a₋)/12 gives them to the fourth order of the step h, and the end formulas to the third.
     */
    private void addRate(double[] x, double[] a, double[] sum) {
        int last = x.length - 1;
        for (int k = 1; k < last; k++) {
            sum[k] += (x[k + 1] - x[k - 1]) / (2 * step) - step * (a[k + 1] - a[k - 1]) / 12;
        }
        if (last > 0) {
            sum[0] += (x[1] - x[0]) / step - step * (2 * a[0] + a[1]) / 6;
            sum[last] += (x[last] - x[last - 1]) / step + step * (2 * a[last] + a[last - 1]) / 6;
        }
    }
}
