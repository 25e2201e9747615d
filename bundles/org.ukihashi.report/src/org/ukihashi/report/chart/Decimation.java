package org.ukihashi.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Turns a curve into pixels, keeping of each run of points within one pixel column only the first, lowest, highest and
 * last. The picture stays the same, so no peak is lost, and what is painted does not grow with the record's length.
 */
final class Decimation {
    private Decimation() {}

    /** The pieces of the curve between its NaNs, each as x0, y0, x1, y1 and so on. */
    static List<double[]> pieces(double[] x, double[] y, Frame frame) {
        List<double[]> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= x.length; i++) {
            if (i == x.length || !Double.isFinite(x[i] + y[i])) {
                if (i > start) {
                    pieces.add(piece(x, y, start, i, frame));
                }
                start = i + 1;
            }
        }
        return pieces;
    }

    private static double[] piece(double[] x, double[] y, int from, int to, Frame frame) {
        DoubleStream.Builder points = DoubleStream.builder();
        int first = from;
        while (first < to) {
            // All that lies to one side of the frame counts as one column.
            double column = Math.floor(frame.pixelX(x[first]));
            double low = column < frame.left() - 1
                    ? Double.NEGATIVE_INFINITY
                    : frame.dataX(Math.min(column, frame.right() + 1));
            double high = column > frame.right()
                    ? Double.POSITIVE_INFINITY
                    : frame.dataX(Math.max(column + 1, frame.left() - 1));
            int lowest = first;
            int highest = first;
            int last = first;
            while (last + 1 < to && x[last + 1] >= low && x[last + 1] < high) {
                last++;
                lowest = y[last] < y[lowest] ? last : lowest;
                highest = y[last] > y[highest] ? last : highest;
            }
            int previous = -1;
            for (int kept : new int[] {first, Math.min(lowest, highest), Math.max(lowest, highest), last}) {
                if (kept > previous) {
                    points.add(frame.pixelX(x[kept])).add(frame.pixelY(y[kept]));
                }
                previous = kept;
            }
            first = last + 1;
        }
        return points.build().toArray();
    }
}
