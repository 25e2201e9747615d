package org.ukihashi.engine.response;

import org.ukihashi.engine.numerics.kernel.SingleScan;

/** The running statistics of one channel about its known mean. */
final class Tally {
    final double mean;
    double squares;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    /** The samples with those values. */
    int lowest;

    int highest;
    /** Upwards through the mean. */
    int crossings;

    private double last = Double.POSITIVE_INFINITY;
    private int samples;

    Tally(double mean) {
        this.mean = mean;
    }

    /** Takes the next samples. */
    void add(double[] values, int count) {
        double sum = 0;
        double before = last;
        for (int i = 0; i < count; i++) {
            double value = values[i];
            sum += (value - mean) * (value - mean);
            if (value < min) {
                min = value;
                lowest = samples + i;
            }
            if (value > max) {
                max = value;
                highest = samples + i;
            }
            if (before < mean && value >= mean) {
                crossings++;
            }
            before = value;
        }
        squares += sum;
        last = before;
        samples += count;
    }

    /** Takes the next samples, which are the mean plus a factor times the values, unless there is a new extreme among them. */
    boolean addIfWithin(float[] values, double factor, SingleScan scan) {
        scan.scan(values);
        if (!(mean + factor * scan.min() >= min && mean + factor * scan.max() <= max)) {
            return false;
        }
        squares += factor * factor * scan.squares();
        crossings += scan.rises() + (last < mean && values[0] >= 0 ? 1 : 0);
        last = mean + factor * values[values.length - 1];
        samples += values.length;
        return true;
    }

    double std() {
        return Math.sqrt(squares / samples);
    }
}
