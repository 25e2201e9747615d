package org.ukihashi.engine.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Matrices;

/** The statistics of many channels of a simulation. */
public final class RecordSummary {
    /** Samples taken at a time, so that the modal record stays in the cache while every channel is formed from it. */
    private static final int BLOCK = 512;

    private final double mean;
    private double squares;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double last = Double.POSITIVE_INFINITY;
    private int crossings;

    private RecordSummary(double mean) {
        this.mean = mean;
    }

    /**
     * One row for each channel.
     *
     * @param extremes the lowest and highest values of channels that were watched between the samples
     */
    public static List<ChannelStatistics> of(
            ModalHistory history, List<Channel> channels, Map<String, double[]> extremes, Progress progress) {
        int count = history.sampleCount();
        double[] meanDisplacement = means(history.displacement());
        double[] meanAcceleration = means(history.acceleration());
        List<RecordSummary> sums = new ArrayList<>();
        for (Channel channel : channels) {
            double[] recorded = history.recorded().get(channel.name());
            sums.add(new RecordSummary(
                    recorded != null
                            ? means(new double[][] {recorded})[0]
                            : channel.at(meanDisplacement) + Matrices.dot(channel.acceleration(), meanAcceleration)));
        }
        double[] values = new double[count];
        for (int from = 0; from < count; from += BLOCK) {
            progress.reached((double) from / count);
            int to = Math.min(count, from + BLOCK);
            for (int c = 0; c < channels.size(); c++) {
                history.fill(channels.get(c), values, from, to);
                sums.get(c).add(values, from, to);
            }
        }
        List<ChannelStatistics> rows = new ArrayList<>();
        for (int c = 0; c < channels.size(); c++) {
            Channel channel = channels.get(c);
            RecordSummary sum = sums.get(c);
            double[] range = extremes.getOrDefault(channel.name(), new double[] {sum.min, sum.max});
            double std = range[0] == range[1] ? 0 : Math.sqrt(sum.squares / count);
            double period = sum.crossings > 0 ? (count - 1) * history.step() / sum.crossings : 0;
            rows.add(new ChannelStatistics(channel.name(), channel.unit(), sum.mean, std, range[0], range[1], period));
        }
        return rows;
    }

    private static double[] means(double[][] rows) {
        double[] ones = new double[rows[0].length];
        Arrays.fill(ones, 1);
        return Matrices.scaled(1.0 / ones.length, Matrices.times(rows, ones));
    }

    private void add(double[] values, int from, int to) {
        double sum = 0;
        double before = last;
        for (int i = from; i < to; i++) {
            double value = values[i];
            sum += (value - mean) * (value - mean);
            if (value < min) {
                min = value;
            }
            if (value > max) {
                max = value;
            }
            if (before < mean && value >= mean) {
                crossings++;
            }
            before = value;
        }
        squares += sum;
        last = before;
    }
}
