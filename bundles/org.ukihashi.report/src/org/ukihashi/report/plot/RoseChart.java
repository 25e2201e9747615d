package org.ukihashi.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;
import org.ukihashi.report.chart.Series.Style;
import org.ukihashi.report.chart.Window;

/** A wave rose, drawn to scale within two rings. */
final class RoseChart {
    /** From the lowest seas to the highest. */
    private static final int[] COLOURS = {
        Palette.PALE_BLUE, Palette.MID_BLUE, Palette.BLUE, Palette.ORANGE, Palette.VERMILION
    };

    private RoseChart() {}

    static Chart of(Figure rose) {
        Figure.Curve outer = rose.curves().get(0);
        double longest = IntStream.range(0, outer.x().length)
                .mapToDouble(i -> Math.hypot(outer.x()[i], outer.y()[i]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double reach = 2 * Math.max(1, Math.ceil(longest / 2));
        List<Series> series = new ArrayList<>();
        for (double radius : new double[] {reach / 2, reach}) {
            series.add(new Series("", Style.THIN, Palette.GREY, ring(radius, Math::cos), ring(radius, Math::sin)));
        }
        for (int i = 0; i < rose.curves().size(); i++) {
            Figure.Curve curve = rose.curves().get(i);
            series.add(new Series(
                    curve.name(),
                    Style.POLYGONS,
                    COLOURS[Math.min(rose.curves().size() - 1 - i, COLOURS.length - 1)],
                    curve.x(),
                    curve.y()));
        }
        double edge = 1.05 * reach;
        return new Chart(
                rose.title(),
                Axis.parse(rose.xLabel()),
                Axis.parse(rose.yLabel()),
                series,
                List.of(),
                new Window(-edge, edge, -edge, edge),
                true);
    }

    private static double[] ring(double radius, DoubleUnaryOperator part) {
        return IntStream.rangeClosed(0, 72)
                .mapToDouble(step -> radius * part.applyAsDouble(step * Math.PI / 36))
                .toArray();
    }
}
