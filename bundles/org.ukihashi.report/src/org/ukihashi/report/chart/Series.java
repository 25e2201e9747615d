package org.ukihashi.report.chart;

/**
 * Points that are drawn alike. A NaN breaks a line, or ends one polygon. The arrays must not be changed.
 *
 * @param name for the legend, which leaves out an empty one and shows a repeated one once
 * @param colour 0xRRGGBB
 * @param base the other edge of a band or the other end of each bar; empty for other styles
 */
public record Series(String name, Style style, int colour, double[] x, double[] y, double[] base) {
    /** How the points are drawn. */
    public enum Style {
        LINE,
        THIN,
        THICK,
        DASHED,
        POINTS,
        POLYGONS,
        BAND,
        BARS
    }

    public Series(String name, Style style, int colour, double[] x, double[] y) {
        this(name, style, colour, x, y, new double[0]);
    }
}
