package org.ukihashi.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.ukihashi.concept.layout.HullForm;
import org.ukihashi.concept.layout.LayoutSummary;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.PontoonType;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;

/** A pontoon as it is drawn to float: seen along the bridge with its draft and freeboard, and in plan. */
final class HullPreview {
    private static final int CORNER_STEPS = 12;

    private HullPreview() {}

    /** Whether the type gives all three of its dimensions. */
    static boolean hasSize(PontoonType type) {
        return type.getSize() != null
                && DoubleStream.of(type.getSize().toArray()).allMatch(side -> side > 0);
    }

    /**
     * Draws the type's box.
     *
     * @param height from keel to deck in m, if it is known
     * @param floating what a layout has worked out for the pontoons of this kind, if it has
     */
    static Preview of(PontoonType type, OptionalDouble height, List<LayoutSummary.Floating> floating) {
        if (!hasSize(type)) {
            throw new InputException(
                    "Give pontoon type '" + type.getName() + "' a width, a length and a draft to see its hull.");
        }
        double width = type.getSize().x();
        double length = type.getSize().y();
        double draft = type.getSize().z();
        double radius = type.getPanels() == null ? 0 : type.getPanels().getCornerRadius();
        double deck = height.orElse(draft) - draft;
        double side = length / 2;
        double[] across = {-side, side, side, -side, -side};
        double[] up = {-draft, -draft, deck, deck, -draft};
        Chart section = Preview.drawing(
                "Seen along the bridge",
                "Across the bridge",
                "Height",
                List.of(
                        new Series("", Series.Style.POLYGONS, Palette.SAND, across, up),
                        new Series("", Series.Style.LINE, Palette.INK, across, up),
                        new Series(
                                "Still water",
                                Series.Style.LINE,
                                Palette.BLUE,
                                new double[] {-1.15 * side, 1.15 * side},
                                new double[2])));
        List<String> facts = new ArrayList<>(List.of(Preview.fact("Draft", draft, "m")));
        if (floating.isEmpty()) {
            facts.add(
                    height.isPresent() ? Preview.fact("Freeboard", deck, "m") : "Freeboard: give the height to see it");
        } else {
            facts.add(Preview.fact(
                    "Least freeboard",
                    floating.stream()
                            .mapToDouble(LayoutSummary.Floating::freeboard)
                            .min()
                            .orElseThrow(),
                    "m"));
            facts.add(Preview.fact(
                    "Least GM",
                    floating.stream()
                            .mapToDouble(LayoutSummary.Floating::gm)
                            .min()
                            .orElseThrow(),
                    "m"));
            facts.add(Preview.fact(
                    "Least ballast",
                    floating.stream()
                                    .mapToDouble(each -> each.ballast().mass())
                                    .min()
                                    .orElseThrow()
                            / 1000,
                    "t"));
        }
        facts.add(Preview.fact(
                "Displacement of this outline", new HullForm(width, length, draft, radius).waterplane() * draft, "m³"));
        return new Preview(List.of(section, plan(width, length, radius)), facts);
    }

    private static Chart plan(double width, double length, double radius) {
        int count = 4 * (CORNER_STEPS + 1);
        double[] x = new double[count + 1];
        double[] y = new double[count + 1];
        for (int i = 0; i <= count; i++) {
            int corner = i % count / (CORNER_STEPS + 1);
            double angle = Math.PI / 2 * (corner + (double) (i % (CORNER_STEPS + 1)) / CORNER_STEPS);
            x[i] = (corner == 0 || corner == 3 ? 1 : -1) * (length / 2 - radius) + radius * Math.cos(angle);
            y[i] = (corner < 2 ? 1 : -1) * (width / 2 - radius) + radius * Math.sin(angle);
        }
        return Preview.drawing(
                "Plan",
                "Length, across the bridge",
                "Width",
                List.of(
                        new Series("", Series.Style.POLYGONS, Palette.SAND, x, y),
                        new Series("", Series.Style.LINE, Palette.INK, x, y)));
    }
}
