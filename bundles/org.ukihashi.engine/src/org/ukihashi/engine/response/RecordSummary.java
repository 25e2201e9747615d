package org.ukihashi.engine.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;

/** The statistics of many channels of a simulation. */
public final class RecordSummary {
    /** Samples taken at a time, so that the modal record stays in the cache while every channel is formed from it. */
    private static final int BLOCK = 512;

    /** Channels formed at a time. */
    private static final int CHANNELS = 16;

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

            sums.add(new RecordSummary(
                    !isPlain(history, channel)
                            ? means(new double[][] {history.series(channel)})[0]
                            : channel.at(meanDisplacement) + Matrices.dot(channel.acceleration(), meanAcceleration)));
        }
        // Channels that follow only the displacements, or only the accelerations, are formed together as matrix
        // products.
        Map<Boolean, List<Integer>> plain = IntStream.range(0, channels.size())
                .filter(c -> isPlain(history, channels.get(c)))
                .boxed()
                .collect(Collectors.partitioningBy(c -> channels.get(c).acceleration().length > 0));
        IntStream.range(0, channels.size())
                .filter(c -> !isPlain(history, channels.get(c)))
                .forEach(c -> sums.get(c).add(history.series(channels.get(c)), count));
        for (int from = 0; from < count; from += BLOCK) {
            progress.reached((double) from / count);
            int first = from;
            plain.forEach((accelerations, indices) -> {
                double[][] block = Arrays.stream(accelerations ? history.acceleration() : history.displacement())
                        .map(mode -> Arrays.copyOfRange(mode, first, first + BLOCK))
                        .toArray(double[][]::new);
                double[][] values = new double[CHANNELS][BLOCK];
                for (int c = 0; c < indices.size(); c += CHANNELS) {
                    List<Integer> some = indices.subList(c, Math.min(indices.size(), c + CHANNELS));
                    Arrays.stream(values).forEach(row -> Arrays.fill(row, 0));
                    Kernels.BEST.addProduct(
                            some.stream()
                                    .map(channels::get)
                                    .map(own -> accelerations ? own.acceleration() : own.displacement())
                                    .toArray(double[][]::new),
                            block,
                            values,
                            0,
                            BLOCK);
                    IntStream.range(0, some.size())
                            .forEach(i -> sums.get(some.get(i)).add(values[i], Math.min(BLOCK, count - first)));
                }
            });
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

    private static boolean isPlain(ModalHistory history, Channel channel) {
        return !history.recorded().containsKey(channel.name())
                && channel.offset() == 0
                && channel.ground().length == 0
                && channel.displacement().length + channel.acceleration().length == history.displacement().length;
    }

    private static double[] means(double[][] rows) {
        double[] ones = new double[rows[0].length];
        Arrays.fill(ones, 1);
        return Matrices.scaled(1.0 / ones.length, Matrices.times(rows, ones));
    }

    private void add(double[] values, int count) {
        double sum = 0;
        double before = last;
        for (int i = 0; i < count; i++) {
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
