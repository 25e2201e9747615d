package org.ukihashi.report.chart;

import java.util.List;
import java.util.stream.Stream;

/** The part of a chart's data that is shown, in the data's units. */
public record Window(double left, double right, double bottom, double top) {
    private static final double MARGIN = 0.06;
    /** Keeps the first and last dot whole. */
    private static final double SIDE_MARGIN = 0.012;

    /** The window that shows all the points, with a margin above and below unless they end at zero. */
    public static Window around(List<Series> all) {
        double[] x = range(all.stream().map(Series::x).toList());
        double[] y = range(all.stream()
                .flatMap(series -> Stream.of(series.y(), series.base()))
                .toList());
        double margin = MARGIN * (y[1] - y[0]);
        boolean nearZero = y[0] >= 0 && y[0] <= 2 * margin;
        double side = all.stream().anyMatch(series -> series.style() == Series.Style.POINTS)
                ? SIDE_MARGIN * (x[1] - x[0])
                : 0;
        return new Window(x[0] - side, x[1] + side, nearZero ? 0 : y[0] - margin, y[1] == 0 ? 0 : y[1] + margin);
    }

    public Window withX(double newLeft, double newRight) {
        return new Window(newLeft, newRight, bottom, top);
    }

    public Window withY(double newBottom, double newTop) {
        return new Window(left, right, newBottom, newTop);
    }

    /** The window that also shows zero. Where that makes it taller, the margin on the far side grows with it. */
    public Window withZero() {
        double margin = MARGIN * Math.max(bottom, -top);
        return bottom > 0 ? withY(0, top + margin) : top < 0 ? withY(bottom - margin, 0) : this;
    }

    /** The least window that holds this one and the other. */
    public Window union(Window other) {
        return new Window(
                Math.min(left, other.left),
                Math.max(right, other.right),
                Math.min(bottom, other.bottom),
                Math.max(top, other.top));
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    /** The least and greatest finite value, moved apart if they are as good as equal. */
    private static double[] range(List<double[]> arrays) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double[] values : arrays) {
            for (double value : values) {
                if (Double.isFinite(value)) {
                    low = value < low ? value : low;
                    high = value > high ? value : high;
                }
            }
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (low > high || size < Double.MIN_NORMAL) {
            return new double[] {-1, 1};
        }
        return high - low > 1e-9 * size ? new double[] {low, high} : new double[] {low - size / 10, high + size / 10};
    }
}
