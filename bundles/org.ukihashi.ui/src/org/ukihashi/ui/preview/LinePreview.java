package org.ukihashi.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.mooring.ChainRestraint;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.engine.mooring.Catenary;
import org.ukihashi.engine.mooring.LineLaw;
import org.ukihashi.model.Chain;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;

/** A mooring line as it is laid, with its node at zero displacement: its shape, its pretension, and its force against offset. */
final class LinePreview {
    private static final int SHAPE_POINTS = 120;

    private LinePreview() {}

    static Preview of(Chain chain, Structure structure) {
        LineLaw.Placement placement = new ChainRestraint(chain).placement(structure, 0);
        Catenary rest = placement.atRest();
        double fairlead = chain.getAnchor().z() - placement.chord()[2];
        double[][] points = rest.profile(SHAPE_POINTS);
        double[] ends = {0, Math.hypot(placement.chord()[0], placement.chord()[1])};
        List<Series> series =
                new ArrayList<>(List.of(new Series("", Series.Style.LINE, Palette.MID_BLUE, ends, new double[2])));
        if (chain.isSeabed()) {
            series.add(new Series("", Series.Style.THICK, Palette.SAND, ends, new double[] {
                chain.getAnchor().z(), chain.getAnchor().z()
            }));
        }
        series.add(new Series(
                "",
                Series.Style.LINE,
                Palette.GREEN,
                Stream.of(points).mapToDouble(point -> point[0]).toArray(),
                Stream.of(points).mapToDouble(point -> fairlead - point[1]).toArray()));
        return new Preview(
                List.of(
                        new Chart(
                                "Shape of " + chain.getName(),
                                new Axis("Distance from the fairlead", "m"),
                                new Axis("Z", "m"),
                                series),
                        force(chain, placement)),
                List.of(
                        Preview.fact("Pretension", rest.tension() / 1000, "kN"),
                                Preview.fact("Horizontal force", rest.horizontal() / 1000, "kN"),
                        Preview.fact("Length", placement.line().length(), "m"),
                                Preview.fact("On the seabed", rest.groundedLength(), "m")));
    }

    /** From as far towards the anchor as the line has slack, to where it is nearly straight. */
    private static Chart force(Chain chain, LineLaw.Placement placement) {
        double span = Math.hypot(placement.chord()[0], placement.chord()[1]);
        double rise = -placement.chord()[2];
        double length = placement.line().length();
        double reach = Math.max(0.005 * length, Math.sqrt(Math.max(0, length * length - rise * rise)) - span);
        double[] offsets = Previews.steps(-Math.min(reach, 0.9 * span), reach);
        double[] horizontal = new double[offsets.length];
        double[] tension = new double[offsets.length];
        var line = new Catenary(placement.line());
        for (int i = 0; i < offsets.length; i++) {
            line.solveCold(span + offsets[i], rise);
            horizontal[i] = line.horizontal();
            tension[i] = line.tension();
        }
        line.solveCold(span, rise);
        return new Chart(
                "Force against offset of " + chain.getName(),
                new Axis("Offset away from the anchor", "m"),
                new Axis("Force", "N"),
                List.of(
                        new Series("Horizontal", Series.Style.LINE, Palette.BLUE, offsets, horizontal),
                        new Series("Tension", Series.Style.DASHED, Palette.VERMILION, offsets, tension),
                        new Series("At rest", Series.Style.POINTS, Palette.INK, new double[] {0}, new double[] {
                            line.horizontal()
                        })));
    }
}
