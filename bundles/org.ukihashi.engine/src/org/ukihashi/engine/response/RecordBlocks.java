package org.ukihashi.engine.response;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;

/** Forms the histories of many channels of a simulation a block of samples at a time, so that none of them is ever held whole. */
public final class RecordBlocks {
    /** The samples of a block, few enough for the modal record to stay in the cache. */
    public static final int BLOCK = 128;

    /** The groups of channels for which one thread lays out each block of the record. */
    private static final int TASK = 100;

    /** The groups formed in one product. */
    private static final int TOGETHER = 8;

    /** The modal displacements and then the accelerations: [row][sample]. */
    private final double[][] record;

    private final List<Sum> sums;

    /** A channel as weights on the record, and on the few other histories that it holds, such as the loads on its own beam. */
    private record Sum(double offset, double[] weights, double[] onOthers, double[][] others, double mean) {}

    /** Takes the blocks of each group of channels in the order of time. Different groups may come on different threads. */
    @FunctionalInterface
    public interface Taker {
        /** Takes the deviations from the mean, [channel of the group][sample], of so many samples from the given first one. */
        void take(int group, double[][] deviations, int first, int count);
    }

    public RecordBlocks(ModalHistory history, List<Channel> channels) {
        record = Stream.of(history.displacement(), history.acceleration())
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
        double[] means = ModalSums.means(record);
        double[][] loads = history.loads(channels.stream()
                .mapToInt(channel -> channel.loads().length)
                .max()
                .orElse(0));
        sums = channels.stream()
                .map(channel -> sum(history, channel, means, loads))
                .toList();
    }

    private Sum sum(ModalHistory history, Channel channel, double[] means, double[][] loads) {
        if (history.recorded().containsKey(channel.name()) || channel.velocity().length > 0) {
            double[][] own = {history.series(channel)};
            return new Sum(0, new double[record.length], new double[] {1}, own, ModalSums.means(own)[0]);
        }
        int modes = record.length / 2;
        double[] weights = Matrices.joined(
                Arrays.copyOf(channel.displacement(), modes), Arrays.copyOf(channel.acceleration(), modes));
        double[][] ground = history.ground();
        double[] all = Matrices.joined(Arrays.copyOf(channel.ground(), ground.length), channel.loads());
        int[] used = IntStream.range(0, all.length).filter(i -> all[i] != 0).toArray();
        double[] onOthers = Arrays.stream(used).mapToDouble(i -> all[i]).toArray();
        double[][] others = Arrays.stream(used)
                .mapToObj(i -> i < ground.length ? ground[i] : loads[i - ground.length])
                .toArray(double[][]::new);
        double ofOthers = used.length == 0 ? 0 : Matrices.dot(onOthers, ModalSums.means(others));
        return new Sum(
                channel.offset(),
                weights,
                onOthers,
                others,
                channel.offset() + Matrices.dot(weights, means) + ofOthers);
    }

    /** The mean of the channel with the given index. */
    public double mean(int channel) {
        return sums.get(channel).mean();
    }

    /** Its value at one sample. */
    public double at(int channel, int sample) {
        Sum sum = sums.get(channel);
        return sum.offset() + dot(sum.weights(), record, sample) + dot(sum.onOthers(), sum.others(), sample);
    }

    private static double dot(double[] weights, double[][] rows, int sample) {
        double value = 0;
        for (int r = 0; r < weights.length; r++) {
            value += weights[r] * rows[r][sample];
        }
        return value;
    }

    /** Goes through the whole record, with the channels in groups of the given size. */
    public void scan(int size, Taker taker) {
        int groups = sums.size() / size;
        IntStream.range(0, (groups + TASK - 1) / TASK)
                .parallel()
                .forEach(task -> scan(task * TASK, Math.min(groups, (task + 1) * TASK), size, taker));
    }

    private void scan(int firstGroup, int endGroup, int size, Taker taker) {
        double[][] weights = sums.stream().map(Sum::weights).toArray(double[][]::new);
        var block = PackedMatrix.forProducts(record.length, BLOCK, Kernels.BEST);
        double[][] values = new double[TOGETHER * size][BLOCK];
        for (int first = 0; first < record[0].length; first += BLOCK) {
            int count = Math.min(BLOCK, record[0].length - first);
            for (int r = 0; r < record.length; r++) {
                block.setRow(r, record[r], first, count);
            }
            for (int group = firstGroup; group < endGroup; group += TOGETHER) {
                int end = Math.min(endGroup, group + TOGETHER);
                for (int c = group * size; c < end * size; c++) {
                    begin(sums.get(c), values[c - group * size], first, count);
                }
                block.addProduct(Arrays.copyOfRange(weights, group * size, end * size), values);
                for (int g = 0; g < end - group; g++) {
                    taker.take(group + g, Arrays.copyOfRange(values, g * size, (g + 1) * size), first, count);
                }
            }
        }
    }

    /** Overwrites a block with all of a channel's deviation but the part of the modes. */
    private static void begin(Sum sum, double[] values, int first, int count) {
        Arrays.fill(values, sum.offset() - sum.mean());
        for (int r = 0; r < sum.others().length; r++) {
            double weight = sum.onOthers()[r];
            double[] other = sum.others()[r];
            for (int i = 0; i < count; i++) {
                values[i] += weight * other[first + i];
            }
        }
    }
}
