package org.ukihashi.analysis.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.stress.StressPoint;
import org.ukihashi.engine.stress.ThinBox;
import org.ukihashi.engine.stress.Tube;
import org.ukihashi.model.Section;
import org.ukihashi.model.SectionShape;

/** What follows from the shape of a model's section: its properties and its stress points. */
public final class Sections {
    private Sections() {}

    private static ThinBox box(Section given) {
        return new ThinBox(
                given.getWidth(),
                given.getDepth(),
                given.getPlate(),
                given.isSetBottomPlate() ? given.getBottomPlate() : given.getPlate(),
                given.isSetWebPlate() ? given.getWebPlate() : given.getPlate());
    }

    /** The section as the engine takes it. */
    public static Frame.Section properties(Section given) {
        double area = given.getArea();
        double[] moments = {given.getIy(), given.getIz(), given.getTorsion()};
        double[] shear = {given.getShearAreaY(), given.getShearAreaZ()};
        double extraPolarMass = given.getExtraPolarMass();
        if (given.getShape() == SectionShape.TUBE) {
            var tube = new Tube(given.getDiameter(), given.getWall());
            area = tube.area();
            moments = new double[] {tube.inertia(), tube.inertia(), 2 * tube.inertia()};
            // Cowper's factor for a thin tube.
            Arrays.fill(
                    shear, given.isShear() ? area * 2 * (1 + given.getPoisson()) / (4 + 3 * given.getPoisson()) : 0);
        } else if (given.getShape() == SectionShape.BOX) {
            ThinBox box = box(given);
            area = box.area();
            moments = new double[] {box.iy(), box.iz(), box.torsion()};
            shear = new double[] {box.shearAreaY(), box.shearAreaZ()};
            if (extraPolarMass == 0) {
                extraPolarMass = given.getExtraMass() * box.width() * box.width() / 12;
            }
        }
        return new Frame.Section(
                area,
                moments[0],
                moments[1],
                moments[2],
                shear[0],
                shear[1],
                given.getElasticModulus(),
                given.getElasticModulus() / (2 * (1 + given.getPoisson())),
                given.getDensity() * area + given.getExtraMass(),
                given.getDensity() * (moments[0] + moments[1]) + extraPolarMass);
    }

    /** The points of its shape and then those that it lists, or an {@link ElementException} if two have one name. */
    public static List<StressPoint> stressPoints(Section given) {
        List<StressPoint.Place> places = new ArrayList<>();
        if (given.getShape() == SectionShape.TUBE) {
            places.addAll(new Tube(given.getDiameter(), given.getWall()).points());
        } else if (given.getShape() == SectionShape.BOX) {
            places.addAll(box(given).points());
        }
        for (var listed : given.getStressPoints()) {
            if (places.stream().anyMatch(place -> place.name().equals(listed.getName()))) {
                throw new ElementException(
                        listed, "its section has a point of that name already. Give this one another.");
            }
            places.add(new StressPoint.Place(
                    listed.getName(),
                    listed.getY(),
                    listed.getZ(),
                    listed.getPerShearY(),
                    listed.getPerShearZ(),
                    listed.getPerTorque()));
        }
        Frame.Section section = properties(given);
        return places.stream()
                .map(place -> place.in(section.area(), section.iy(), section.iz()))
                .toList();
    }
}
