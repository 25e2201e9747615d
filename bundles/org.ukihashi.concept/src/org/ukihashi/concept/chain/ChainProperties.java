package org.ukihashi.concept.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ukihashi.engine.mooring.CatenaryLine;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.ChainGrade;
import org.ukihashi.model.ChainType;
import org.ukihashi.model.Site;

/**
 * What a metre of line weighs, and how it stretches and breaks. A value that the type states goes before a formula's.
 *
 * @param weight in water, N/m
 * @param axialStiffness EA, N
 * @param capacity the minimum breaking load, N, if it is known
 */
public record ChainProperties(double weight, double axialStiffness, OptionalDouble capacity) {

    /** The properties of a valid type, in the water of its model's site. */
    public static ChainProperties of(ChainType type) {
        double d = 1000 * type.getDiameter();
        // The two legs of a link carry the load.
        double area = Math.PI * type.getDiameter() * type.getDiameter() / 2;
        return new ChainProperties(
                type.isSetWeight() ? type.getWeight() : weightInWater(type, d),
                type.isSetAxialStiffness() ? type.getAxialStiffness() : modulus(type, d) * area,
                type.isSetCapacity()
                        ? OptionalDouble.of(type.getCapacity())
                        : type.isSetDiameter()
                                ? OptionalDouble.of(breakingLoad(type.getGrade(), d))
                                : OptionalDouble.empty());
    }

    /** A line's segments for the engine, from the fairlead down. The first has the given type and length in m. */
    public static CatenaryLine line(
            ChainType first, double length, List<org.ukihashi.model.Segment> further, boolean seabed) {
        List<CatenaryLine.Segment> segments = new ArrayList<>();
        for (int i = 0; i <= further.size(); i++) {
            ChainType type = i == 0 ? first : further.get(i - 1).getType();
            ChainProperties properties = of(type);
            segments.add(new CatenaryLine.Segment(
                    i == 0 ? length : further.get(i - 1).getLength(),
                    properties.weight(),
                    properties.axialStiffness(),
                    type.getFriction(),
                    i < further.size() ? further.get(i).getClump() : 0));
        }
        return new CatenaryLine(segments, seabed);
    }

    /** The mass in air is 0.0219 d² kg/m with studs and 0.0199 d² without, with d in mm. These are the usual catalogue figures. */
    private static double weightInWater(ChainType type, double d) {
        Site site = type.eContainer() instanceof Bridge bridge && bridge.getSite() != null
                ? bridge.getSite()
                : BridgeFactory.eINSTANCE.createSite();
        return (type.isStudless() ? 0.0199 : 0.0219)
                * d
                * d
                * (1 - site.getDensity() / Steel.DENSITY)
                * site.getGravity();
    }

    /** The effective modulus of DNV-OS-E301 (2010 on), Pa. It gives none for studless R3S and R4S, which take those of R3 and R4. */
    private static double modulus(ChainType type, double d) {
        if (!type.isStudless()) {
            return 5.6e10;
        }
        return 1e10
                * switch (type.getGrade()) {
                    case R3, R3S -> 5.40 - 0.0040 * d;
                    case R4, R4S -> 5.45 - 0.0025 * d;
                    case R5 -> 6.00 - 0.0033 * d;
                };
    }

    /** The breaking test load of DNV-OS-E302, c d² (44 − 0.08 d) kN with d in mm, in N. */
    private static double breakingLoad(ChainGrade grade, double d) {
        double c = switch (grade) {
            case R3 -> 0.0223;
            case R3S -> 0.0249;
            case R4 -> 0.0274;
            case R4S -> 0.0304;
            case R5 -> 0.0320;
        };
        return 1000 * c * d * d * (44 - 0.08 * d);
    }
}
