package org.ukihashi.engine.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ukihashi.engine.Progress;

/** The statistics of many channels of a simulation. */
public final class RecordSummary {
    private final ModalHistory history;
    private final List<Channel> channels;
    private final Tally[] tallies;

    private RecordSummary(ModalHistory history, List<Channel> channels) {
        this.history = history;
        this.channels = channels;
        tallies = new Tally[channels.size()];
    }

    /**
     * One row for each channel.
     *
     * @param extremes the lowest and highest values of channels that were watched between the samples
     */
    public static List<ChannelStatistics> of(
            ModalHistory history, List<Channel> channels, Map<String, double[]> extremes, Progress progress) {
        var summary = new RecordSummary(history, channels);
        summary.tally(progress);
        List<ChannelStatistics> rows = new ArrayList<>();
        for (int c = 0; c < channels.size(); c++) {
            Channel channel = channels.get(c);
            Tally tally = summary.tallies[c];
            double[] range = extremes.getOrDefault(channel.name(), new double[] {tally.min, tally.max});
            double std = range[0] == range[1] ? 0 : tally.std();
            double period = tally.crossings > 0 ? (history.sampleCount() - 1) * history.step() / tally.crossings : 0;
            rows.add(
                    new ChannelStatistics(channel.name(), channel.unit(), tally.mean, std, range[0], range[1], period));
        }
        return rows;
    }

    private void tally(Progress progress) {
        for (int c = 0; c < tallies.length; c++) {
            if (!isPlain(channels.get(c))) {
                double[] series = history.series(channels.get(c));
                tallies[c] = new Tally(ModalSums.means(new double[][] {series})[0]);
                tallies[c].add(series, series.length);
            }
        }
        int[] displacements = plain(Channel::displacement);
        int[] accelerations = plain(Channel::acceleration);
        double share = displacements.length / Math.max(1.0, displacements.length + accelerations.length);
        tally(displacements, history.displacement(), Channel::displacement, progress.part(0, share));
        tally(accelerations, history.acceleration(), Channel::acceleration, progress.part(share, 1));
    }

    private void tally(int[] indices, double[][] record, Function<Channel, double[]> kind, Progress progress) {
        double[][] weights =
                Arrays.stream(indices).mapToObj(channels::get).map(kind).toArray(double[][]::new);
        Tally[] found = new ModalSums(record).of(weights, progress);
        for (int i = 0; i < indices.length; i++) {
            tallies[indices[i]] = found[i];
        }
    }

    /** The indices of the channels that have weights of one kind, and nothing else. */
    private int[] plain(Function<Channel, double[]> kind) {
        return IntStream.range(0, channels.size())
                .filter(c -> isPlain(channels.get(c)) && kind.apply(channels.get(c)).length > 0)
                .toArray();
    }

    private boolean isPlain(Channel channel) {
        return !history.recorded().containsKey(channel.name())
                && channel.offset() == 0
                && channel.ground().length == 0
                && channel.displacement().length + channel.acceleration().length == history.displacement().length;
    }
}
