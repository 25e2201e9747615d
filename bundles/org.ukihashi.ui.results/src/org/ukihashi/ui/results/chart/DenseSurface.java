package org.ukihashi.ui.results.chart;

import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.ukihashi.report.chart.Surface;
import org.ukihashi.ui.SwtSurface;
import org.ukihashi.ui.Ui;

/**
 * Paints a line that has several points to each column of pixels as one upright bar a column. That looks the same, and is
 * far faster than having the system stroke a path that keeps crossing itself. All else is passed on.
 */
final class DenseSurface implements Surface {
    private static final double POINTS_PER_COLUMN = 2.5;
    private static final int LEAST_POINTS = 500;

    /** Keeps coordinates within what every platform's graphics can take. */
    private static final int FARTHEST = 30_000;

    private final GC gc;
    private final Surface plain;
    private Rectangle seen = new Rectangle(0, 0, FARTHEST, FARTHEST);

    /** For a graphics context that has no clipping of its own. */
    DenseSurface(GC gc) {
        this.gc = gc;
        plain = new SwtSurface(gc);
    }

    @Override
    public void line(double[] points, int colour, double width, boolean dashed) {
        if (dashed || !isDense(points)) {
            plain.line(points, colour, width, dashed);
            return;
        }
        gc.setBackground(Ui.colour(colour));

        int column = (int) Math.floor(points[0]);
        double low = points[1];
        double high = low;
        for (int i = 2; i < points.length && column <= seen.x + seen.width; i += 2) {
            column = (int) Math.max(column, Math.min(points[i], seen.x - 2));
            while (points[i] >= column + 1 && column <= seen.x + seen.width) {
                double edge = points[i - 1]
                        + (points[i + 1] - points[i - 1]) * (column + 1 - points[i - 2]) / (points[i] - points[i - 2]);
                bar(column++, Math.min(low, edge), Math.max(high, edge));
                low = edge;
                high = edge;
            }
            low = Math.min(low, points[i + 1]);
            high = Math.max(high, points[i + 1]);
        }
        bar(column, low, high);
    }

    @Override
    public void fill(double[] points, int colour) {
        plain.fill(points, colour);
    }

    @Override
    public void dots(double[] points, int colour, double diameter) {
        plain.dots(points, colour, diameter);
    }

    @Override
    public void text(String text, double x, double y, Font font, Anchor anchor, boolean upwards) {
        plain.text(text, x, y, font, anchor, upwards);
    }

    @Override
    public double textWidth(String text, Font font) {
        return plain.textWidth(text, font);
    }

    @Override
    public void clipped(double left, double top, double width, double height, Runnable painting) {

        Rectangle whole = seen;
        seen = new Rectangle((int) left, (int) top, (int) Math.ceil(width) + 1, (int) Math.ceil(height) + 1);
        gc.setClipping(seen);
        painting.run();
        gc.setClipping((Rectangle) null);
        seen = whole;
    }

    private void bar(int column, double low, double high) {
        int top = (int) Math.max(-FARTHEST, Math.min(FARTHEST, Math.floor(low)));
        gc.fillRectangle(column, top, 1, (int) Math.max(top, Math.min(FARTHEST, high)) - top + 1);
    }

    private static boolean isDense(double[] points) {
        int count = points.length / 2;
        // The ends of a zoomed record lie far outside the picture, so its middle half is judged.
        return count > LEAST_POINTS
                && count / 2 > POINTS_PER_COLUMN * (points[2 * (3 * count / 4)] - points[2 * (count / 4)])
                && IntStream.range(1, count).allMatch(i -> points[2 * i] >= points[2 * i - 2]);
    }
}
