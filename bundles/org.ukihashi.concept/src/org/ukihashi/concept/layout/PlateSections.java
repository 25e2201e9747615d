package org.ukihashi.concept.layout;

import org.eclipse.emf.ecore.EObject;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.stress.ThinBox;
import org.ukihashi.model.PlateSection;
import org.ukihashi.model.PlateShape;
import org.ukihashi.model.Section;

/** The section properties of thin-walled boxes and tubes. */
public final class PlateSections {
    private PlateSections() {}

    private static ThinBox box(PlateSection plates) {
        return new ThinBox(
                plates.getWidth(),
                plates.getDepth(),
                plates.getPlate(),
                plates.isSetBottomPlate() ? plates.getBottomPlate() : plates.getPlate(),
                plates.isSetWebPlate() ? plates.getWebPlate() : plates.getPlate());
    }

    private static double area(PlateSection plates) {
        return plates.getShape() == PlateShape.TUBE
                ? Math.PI * (plates.getDiameter() - plates.getPlate()) * plates.getPlate()
                : box(plates).area();
    }

    /** The mass of a metre, with the extra mass, kg/m. */
    public static double massPerMetre(PlateSection plates) {
        return plates.getDensity() * area(plates) + plates.getExtraMass();
    }

    /** Adds the section to a frame. A box is added by its properties. */
    public static EObject addTo(EObject frame, PlateSection plates) {
        var section = (Section)
                (plates.getShape() == PlateShape.TUBE
                        ? Elements.add(
                                frame,
                                "section",
                                "name",
                                plates.getName(),
                                "shape",
                                "tube",
                                "diameter",
                                plates.getDiameter(),
                                "wall",
                                plates.getPlate())
                        : addBox(frame, plates));
        section.setExtraMass(Double.parseDouble(Text.number(plates.getExtraMass(), 10)));
        section.setElasticModulus(plates.getElasticModulus());
        section.setDensity(plates.getDensity());
        return section;
    }

    private static EObject addBox(EObject frame, PlateSection plates) {
        ThinBox box = box(plates);
        return Elements.add(
                frame,
                "section",
                "name",
                plates.getName(),
                "area",
                box.area(),
                "iy",
                box.iy(),
                "iz",
                box.iz(),
                "depth",
                box.depth(),
                "width",
                box.width(),
                "torsion",
                box.torsion(),
                "shearAreaY",
                box.shearAreaY(),
                "shearAreaZ",
                box.shearAreaZ(),
                "extraPolarMass",
                plates.getExtraMass() * box.width() * box.width() / 12);
    }

    /** Lists a box's stress points in the section that was added for it. A tube has its own. */
    static void addStressPoints(EObject section, PlateSection plates) {
        if (plates.getShape() == PlateShape.BOX) {
            box(plates)
                    .points()
                    .forEach(point -> Elements.add(
                            section,
                            "stressPoint",
                            "name",
                            point.name(),
                            "y",
                            point.y(),
                            "z",
                            point.z(),
                            "perShearY",
                            point.perShearY(),
                            "perShearZ",
                            point.perShearZ(),
                            "perTorque",
                            point.perTorque()));
        }
    }
}
