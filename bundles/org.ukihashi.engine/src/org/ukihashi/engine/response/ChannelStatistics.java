package org.ukihashi.engine.response;

import java.util.function.ToDoubleFunction;
import org.ukihashi.engine.statistics.Moments;

/**
 * One row of the summary, in the channel's SI unit.
 *
 * @param min the lowest value of a record, or the expected lowest of a spectral case
 * @param max the highest value of a record, or the expected highest of a spectral case
 * @param period mean time between upward crossings of the mean, s; 0 if there are none
 */
public record ChannelStatistics(
        String channel, String unit, double mean, double std, double min, double max, double period) {

    /** The statistics of a Gaussian channel, with extremes that lie the given swing from its mean. */
    public static ChannelStatistics of(
            Channel channel, double mean, Moments moments, ToDoubleFunction<Moments> swings) {
        double swing = swings.applyAsDouble(moments);
        return new ChannelStatistics(
                channel.name(),
                channel.unit(),
                mean,
                moments.std(),
                mean - swing,
                mean + swing,
                moments.zeroCrossingPeriod());
    }

    /** The statistics of a channel that does not vary. */
    public static ChannelStatistics steady(Channel channel, double value) {
        return new ChannelStatistics(channel.name(), channel.unit(), value, 0, value, value, 0);
    }
}
