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

    /** How a curve is drawn. */
    public enum Style {
        LINE,
        DASHED,
        POINTS
    }

    /** One curve. The arrays must not be changed. */
    public record Curve(String name, Style style, double[] x, double[] y) {}
}
