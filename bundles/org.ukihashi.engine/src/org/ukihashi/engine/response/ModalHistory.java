package org.ukihashi.engine.response;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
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
        Kernels.BEST.addCombination(channel.displacement(), displacement, values, 0, values.length);
        Kernels.BEST.addCombination(channel.acceleration(), acceleration, values, 0, values.length);
        Kernels.BEST.addCombination(
                channel.ground(),
                Channel.GROUND.stream().map(recorded::get).toArray(double[][]::new),
                values,
                0,
                values.length);
        return values;
    }
}
