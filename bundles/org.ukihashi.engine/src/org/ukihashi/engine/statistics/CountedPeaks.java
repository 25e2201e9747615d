package org.ukihashi.engine.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The peaks and waves that are counted on a record. The arrays must not be changed.
 *
 * @param duration s
 * @param peaks every local maximum, from the mean
 * @param heights from lowest to highest value of each wave between upward crossings of the mean, rising
 */
public record CountedPeaks(double duration, double std, double[] peaks, double[] heights) {

    /** Counts on a record with the given step in s. */
    public static CountedPeaks of(double[] record, double step) {
        double mean = StatUtils.mean(record);
        DoubleStream.Builder peaks = DoubleStream.builder();
        DoubleStream.Builder heights = DoubleStream.builder();
        int crossing = -1;
        for (int k = 1; k < record.length; k++) {
            if (k + 1 < record.length && record[k] > record[k - 1] && record[k] >= record[k + 1]) {
                peaks.add(record[k] - mean);
            }
            if (record[k - 1] < mean && record[k] >= mean) {
                if (crossing >= 0) {
                    heights.add(StatUtils.max(record, crossing, k - crossing)
                            - StatUtils.min(record, crossing, k - crossing));
                }
                crossing = k;
            }
        }
        return new CountedPeaks(
                step * (record.length - 1),
                Math.sqrt(StatUtils.populationVariance(record)),
                peaks.build().toArray(),
                heights.build().sorted().toArray());
    }

    public double meanPeak() {
        return Arrays.stream(peaks).average().orElse(0);
    }

    /** The mean time between peaks, s; 0 if there are none. */
    public double peakPeriod() {
        return peaks.length > 0 ? duration / peaks.length : 0;
    }

    /** The mean time between upward crossings, s; 0 if there is no whole wave. */
    public double zeroCrossingPeriod() {
        return heights.length > 0 ? duration / (heights.length + 1) : 0;
    }

    /** The mean of the highest third of the heights. */
    public double significantHeight() {
        return Arrays.stream(heights).skip(2L * heights.length / 3).average().orElse(0);
    }

    /** The moments that give the counted periods, for the theory that the peaks are compared with. */
    public Peaks asTheory() {
        double crossing = zeroCrossingPeriod() > 0 ? Math.pow(2 * Math.PI / zeroCrossingPeriod(), 2) : 0;
        double peak = peakPeriod() > 0 ? Math.pow(2 * Math.PI / peakPeriod(), 2) : 0;
        return new Peaks(std * std, std * std * crossing, std * std * crossing * peak);
    }
}
