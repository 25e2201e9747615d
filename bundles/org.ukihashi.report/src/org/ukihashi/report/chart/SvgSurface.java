package org.ukihashi.report.chart;

import java.util.HexFormat;
import java.util.stream.DoubleStream;

/** Paints into SVG text that stands alone or inside HTML. Positions are rounded to a tenth of a pixel. */
public final class SvgSurface implements Surface {
    private static final String NARROW = " .,:;'!|()[]/iIjlftr";
    private static final String WIDE = "mwMW%…∞";
    private static final char FIRST_FULL_WIDTH = '\u2E80';

    private final StringBuilder svg = new StringBuilder();

    private SvgSurface() {}

    /** The chart as an {@code <svg>} element of the given size in pixels. */
    public static String render(Chart chart, int width, int height) {
        SvgSurface surface = new SvgSurface();
        ChartPainter.paint(chart, chart.window(), surface, width, height);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"" + Markup.escape(chart.title())
                + "\" viewBox=\"0 0 " + width + " " + height + "\" width=\"" + width + "\" height=\"" + height
                + "\" font-family=\"Arial,Helvetica,sans-serif\" fill=\"none\" stroke-linejoin=\"round\">" + surface.svg
                + "</svg>";
    }

    @Override
    public void line(double[] points, int colour, double width, boolean dashed) {
        path(points, 'l', "");
        colour("stroke", colour).number("stroke-width", width);
        svg.append(dashed ? " stroke-dasharray=\"5 3\"/>" : "/>");
    }

    @Override
    public void fill(double[] points, int colour) {
        path(points, 'l', "");
        colour("fill", colour).svg.append("/>");
    }

    @Override
    public void dots(double[] points, int colour, double diameter) {
        path(points, 'm', "h0");
        colour("stroke", colour).number("stroke-width", diameter).svg.append(" stroke-linecap=\"round\"/>");
    }

    @Override
    public void text(String text, double x, double y, Font font, Anchor anchor, boolean upwards) {
        if (text.isEmpty()) {
            return;
        }
        double toBaseline = 0.35 * font.size();
        svg.append(upwards ? "<text transform=\"rotate(-90)\"" : "<text");
        number("x", upwards ? -y : x).number("y", (upwards ? x : y) + toBaseline);
        number("font-size", font.size()).colour("fill", font.colour());
        svg.append(font.bold() ? " font-weight=\"bold\"" : "");
        svg.append(
                anchor == Anchor.START
                        ? ""
                        : anchor == Anchor.END ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
        svg.append('>').append(Markup.escape(text)).append("</text>");
    }

    /** An estimate for Arial, since the reader's browser chooses the font. */
    @Override
    public double textWidth(String text, Font font) {
        double ems = 0;
        for (char c : text.toCharArray()) {
            if (c >= FIRST_FULL_WIDTH || WIDE.indexOf(c) >= 0) {
                ems += c >= FIRST_FULL_WIDTH ? 1 : 0.86;
            } else {
                ems += NARROW.indexOf(c) >= 0 ? 0.29 : Character.isUpperCase(c) ? 0.69 : 0.55;
            }
        }
        return ems * font.size() * (font.bold() ? 1.08 : 1);
    }

    /** A nested viewport clips without an id, so that any number of charts can share a page. */
    @Override
    public void clipped(double left, double top, double width, double height, Runnable painting) {
        svg.append("<svg");
        number("x", left).number("y", top).number("width", width).number("height", height);
        svg.append(" viewBox=\"");
        DoubleStream.of(left, top, width, height)
                .forEach(value -> tenths(Math.round(10 * value)).append(' '));
        svg.append("\">");
        painting.run();
        svg.append("</svg>");
    }

    /** Opens a path element that goes from point to point by relative steps, which are short. */
    private void path(double[] points, char step, String atEachPoint) {
        svg.append("<path d=\"");
        long x = 0;
        long y = 0;
        for (int i = 0; i < points.length; i += 2) {
            long dx = Math.round(10 * points[i]) - x;
            long dy = Math.round(10 * points[i + 1]) - y;
            svg.append(i == 0 ? 'M' : step);
            tenths(dx).append(dy < 0 ? "" : " ");
            tenths(dy).append(atEachPoint);
            x += dx;
            y += dy;
        }
        svg.append('"');
    }

    private SvgSurface number(String attribute, double value) {
        svg.append(' ').append(attribute).append("=\"");
        tenths(Math.round(10 * value)).append('"');
        return this;
    }

    private SvgSurface colour(String attribute, int colour) {
        svg.append(' ')
                .append(attribute)
                .append("=\"#")
                .append(HexFormat.of().toHexDigits(colour, 6))
                .append('"');
        return this;
    }

    private StringBuilder tenths(long tenths) {
        long size = Math.abs(tenths);
        svg.append(tenths < 0 ? "-" : "").append(size / 10);
        return size % 10 == 0 ? svg : svg.append('.').append(size % 10);
    }
}
