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
import org.ukihashi.engine.numerics.kernel.PackedMatrix;

/** The statistics of many channels of a simulation. */
public final class RecordSummary {
    /** Samples taken at a time, so that the modal record stays in the cache while every channel is formed from it. */
    private static final int BLOCK = 128;
    /** Channels formed at a time. */
    private static final int CHANNELS = 32;
    /** The channels of one thread's task, for which it lays out each block of the record once. */
    private static final int TASK = 512;
    /** The samples between two reports of progress. */
    private static final int STRETCH = 32 * BLOCK;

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
        List<List<Integer>> tasks = plain.values().stream()
                .flatMap(indices -> IntStream.range(0, (indices.size() + TASK - 1) / TASK)
                        .mapToObj(t -> indices.subList(t * TASK, Math.min(indices.size(), (t + 1) * TASK))))
                .toList();
        for (int from = 0; from < count; from += STRETCH) {
            progress.reached((double) from / count);
            int first = from;
            tasks.parallelStream()
                    .forEach(task -> add(
                            history,
                            first,
                            task.stream().map(channels::get).toList(),
                            task.stream().map(sums::get).toList()));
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

    /** Adds a stretch of the record to the sums of channels that all follow the displacements, or all the accelerations. */
    private static void add(ModalHistory history, int first, List<Channel> channels, List<RecordSummary> sums) {
        boolean accelerations = channels.get(0).acceleration().length > 0;
        double[][] record = accelerations ? history.acceleration() : history.displacement();
        double[][] weights = channels.stream()
                .map(own -> accelerations ? own.acceleration() : own.displacement())
                .toArray(double[][]::new);
        var block = new PackedMatrix(record.length, BLOCK, Kernels.BEST);
        double[][] values = new double[CHANNELS][BLOCK];
        int end = Math.min(history.sampleCount(), first + STRETCH);
        for (int from = first; from < end; from += BLOCK) {
            int count = Math.min(BLOCK, end - from);
            for (int m = 0; m < record.length; m++) {
                block.setRow(m, record[m], from, count);
            }
            for (int c = 0; c < weights.length; c += CHANNELS) {
                double[][] some = Arrays.copyOfRange(weights, c, Math.min(weights.length, c + CHANNELS));
                block.addProduct(some, values);
                for (int i = 0; i < some.length; i++) {
                    sums.get(c + i).add(values[i], count);
                    Arrays.fill(values[i], 0);
                }
            }
        }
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
