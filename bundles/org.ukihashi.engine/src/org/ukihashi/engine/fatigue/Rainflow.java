package org.ukihashi.engine.fatigue;

import java.util.Arrays;

/** Rainflow counting by the three-point rule of ASTM E1049, in which what is left at the end counts as half cycles. */
public final class Rainflow {
    private Rainflow() {}

    /** Hears each range that is counted. */
    @FunctionalInterface
    public interface Counter {
        /** A range, from trough to peak in the record's unit, and its count: 1 or 0.5. */
        void add(double range, double cycles);
    }

    /** Counts the record's cycles. Its first and last values are taken for turning points. */
    public static void count(double[] record, Counter counter) {
        double[] stack = new double[record.length];
        int start = 0;
        int end = 0;
        for (double value : turningPoints(record)) {
            stack[end++] = value;
            while (end - start >= 3
                    && Math.abs(stack[end - 1] - stack[end - 2]) >= Math.abs(stack[end - 2] - stack[end - 3])) {
                double range = Math.abs(stack[end - 2] - stack[end - 3]);
                if (end - start == 3) {
                    counter.add(range, 0.5);
                    start++;
                } else {
                    counter.add(range, 1);
                    stack[end - 3] = stack[end - 1];
                    end -= 2;
                }
            }
        }
        for (int i = start + 1; i < end; i++) {
            counter.add(Math.abs(stack[i] - stack[i - 1]), 0.5);
        }
    }

    private static double[] turningPoints(double[] record) {
        double[] points = new double[record.length];
        int count = 0;
        for (double value : record) {
            if (count >= 2 && (value - points[count - 1]) * (points[count - 1] - points[count - 2]) >= 0) {
                points[count - 1] = value;
            } else if (count != 1 || value != points[0]) {
                points[count++] = value;
            }
        }
        return Arrays.copyOf(points, count);
    }
}
