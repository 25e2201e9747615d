package org.ukihashi.report.chart;

import java.util.Arrays;
import java.util.List;

/** Paints the data of one series, or its sample in the legend. */
final class SeriesPainter {
    /** Of the distance between two categories. */
    private static final double BAR_WIDTH = 0.64;

    private static final double WIDEST_BAR = 36;

    private SeriesPainter() {}

    static void paint(Series series, Frame frame, Surface surface) {
        int colour = series.colour();
        if (series.style() == Series.Style.BARS) {
            double half = Math.min(
                            WIDEST_BAR,
                            BAR_WIDTH * frame.width() / frame.window().width())
                    / 2;
            for (int i = 0; i < series.x().length; i++) {
                double x = frame.pixelX(series.x()[i]);
                surface.fill(
                        rectangle(x - half, frame.pixelY(series.y()[i]), x + half, frame.pixelY(series.base()[i])),
                        colour);
            }
        } else if (series.style() == Series.Style.BAND) {
            List<double[]> upper = Decimation.pieces(series.x(), series.y(), frame);
            List<double[]> lower = Decimation.pieces(series.x(), series.base(), frame);
            for (int i = 0; i < Math.min(upper.size(), lower.size()); i++) {
                surface.fill(outline(upper.get(i), lower.get(i)), colour);
            }
        } else {
            Decimation.pieces(series.x(), series.y(), frame).forEach(points -> draw(series, points, surface));
        }
    }

    /** Paints a sample of the given width that starts at x and is centred on y. */
    static void sample(Series series, double x, double y, double width, Surface surface) {
        if (series.style() == Series.Style.THIN) {
            // A hairline would not show its colour.
            surface.line(new double[] {x, y, x + width, y}, series.colour(), 1.5, false);
            return;
        }
        draw(
                series,
                switch (series.style()) {
                    case POINTS -> new double[] {x + width / 2, y};
                    case POLYGONS, BAND, BARS -> rectangle(x, y - 4, x + width, y + 4);
                    default -> new double[] {x, y, x + width, y};
                },
                surface);
    }

    private static void draw(Series series, double[] points, Surface surface) {
        int colour = series.colour();
        switch (series.style()) {
            case POLYGONS, BAND, BARS -> surface.fill(points, colour);
            case POINTS -> surface.dots(points, colour, 4);
            case THIN -> surface.line(points, colour, 0.8, false);
            case THICK -> surface.line(points, colour, 2.6, false);
            default -> surface.line(points, colour, 1.5, series.style() == Series.Style.DASHED);
        }
    }

    private static double[] rectangle(double left, double top, double right, double bottom) {
        return new double[] {left, top, right, top, right, bottom, left, bottom};
    }

    /** One edge followed by the other, backwards. */
    private static double[] outline(double[] forwards, double[] backwards) {
        double[] points = Arrays.copyOf(forwards, forwards.length + backwards.length);
        for (int i = 0; i < backwards.length; i += 2) {
            points[points.length - i - 2] = backwards[i];
            points[points.length - i - 1] = backwards[i + 1];
        }
        return points;
    }
}
