package org.ukihashi.analysis.result;

import java.util.List;

/**
 * Curves that belong in one plot.
 *
 * @param group what the figure shares with its neighbours, such as a pontoon type
 * @param xLabel the quantity and its unit
 * @param yLabel the quantity and its unit
 */
public record Figure(Topic topic, String group, String title, String xLabel, String yLabel, List<Curve> curves) {

    /** The group of a rose, whose curves are petals around the origin. A NaN ends each petal, and the longest come first. */
    public static final String ROSE = "rose";

    /** How a curve is drawn. */
    public enum Style {
        LINE,
        DASHED,
        POINTS
    }

    /** One curve. The arrays must not be changed. */
    public record Curve(String name, Style style, double[] x, double[] y) {}
}
