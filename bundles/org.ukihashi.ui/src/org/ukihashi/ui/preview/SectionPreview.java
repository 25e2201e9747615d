package org.ukihashi.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.analysis.input.Sections;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.PlateSection;
import org.ukihashi.model.PlateShape;
import org.ukihashi.model.Section;
import org.ukihashi.model.SectionShape;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;

/** A section's outline about its centroid, with the stress points that it lists and the properties that a run takes. */
final class SectionPreview {
    private static final int SIDES = 72;

    private SectionPreview() {}

    /** A layout's box is a frame's box of the same plates. */
    static Preview of(PlateSection plates) {
        Section section = BridgeFactory.eINSTANCE.createSection();
        section.setName(plates.getName());
        section.setShape(plates.getShape() == PlateShape.TUBE ? SectionShape.TUBE : SectionShape.BOX);
        section.setWall(plates.getPlate());
        for (EAttribute given : plates.eClass().getEAllAttributes()) {
            EStructuralFeature same = section.eClass().getEStructuralFeature(given.getName());
            if (same != null && same.getEType() == given.getEType() && plates.eIsSet(given)) {
                section.eSet(same, plates.eGet(given));
            }
        }
        return of(section);
    }

    static Preview of(Section given) {
        var section = Sections.properties(given);
        List<Series> series = new ArrayList<>();
        String title = "Section " + given.getName();
        if (given.getShape() == SectionShape.TUBE) {
            series.add(circle(given.getDiameter() / 2));
            series.add(circle(given.getDiameter() / 2 - given.getWall()));
        } else if (given.getShape() == SectionShape.BOX) {
            double bottom = given.isSetBottomPlate() ? given.getBottomPlate() : given.getPlate();
            double centroid = given.getWidth() * given.getDepth() * (given.getPlate() - bottom) / 2 / section.area();
            series.add(rectangle("", Series.Style.THICK, given.getWidth(), given.getDepth(), -centroid));
        } else if (given.getWidth() > 0 && given.getDepth() > 0) {
            series.add(rectangle("Extent", Series.Style.DASHED, given.getWidth(), given.getDepth(), 0));
        } else {
            // A solid rectangle of side s has the radius of gyration s / √12.
            series.add(rectangle(
                    "Rectangle with its radii of gyration",
                    Series.Style.DASHED,
                    Math.sqrt(12 * section.iz() / section.area()),
                    Math.sqrt(12 * section.iy() / section.area()),
                    0));
        }
        series.add(new Series("Centroid", Series.Style.POINTS, Palette.INK, new double[] {0}, new double[] {0}));
        if (!given.getStressPoints().isEmpty()) {
            series.add(new Series(
                    "Stress points",
                    Series.Style.POINTS,
                    Palette.VERMILION,
                    given.getStressPoints().stream()
                            .mapToDouble(point -> point.getY())
                            .toArray(),
                    given.getStressPoints().stream()
                            .mapToDouble(point -> point.getZ())
                            .toArray()));
        }
        return new Preview(
                List.of(Preview.drawing(title, "y", "z", series)),
                List.of(
                        Preview.fact("Area", section.area(), "m²"),
                        Preview.fact("Iy", section.iy(), "m⁴"),
                        Preview.fact("Iz", section.iz(), "m⁴"),
                        Preview.fact("Torsion constant", section.torsion(), "m⁴"),
                        Preview.fact(
                                "Mass", (given.getDensity() * section.area() + given.getExtraMass()) / 1000, "t/m")));
    }

    private static Series rectangle(String name, Series.Style style, double width, double depth, double middle) {
        double top = middle + depth / 2;
        double bottom = middle - depth / 2;
        return new Series(
                name,
                style,
                Palette.BLUE,
                new double[] {-width / 2, width / 2, width / 2, -width / 2, -width / 2},
                new double[] {bottom, bottom, top, top, bottom});
    }

    private static Series circle(double radius) {
        double[] angles = IntStream.rangeClosed(0, SIDES)
                .mapToDouble(i -> 2 * Math.PI * i / SIDES)
                .toArray();
        return new Series(
                "",
                Series.Style.LINE,
                Palette.BLUE,
                DoubleStream.of(angles).map(angle -> radius * Math.cos(angle)).toArray(),
                DoubleStream.of(angles).map(angle -> radius * Math.sin(angle)).toArray());
    }
}
