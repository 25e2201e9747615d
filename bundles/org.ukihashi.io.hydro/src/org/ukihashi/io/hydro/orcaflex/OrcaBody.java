package org.ukihashi.io.hydro.orcaflex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ukihashi.io.CoefficientCollector;

/**
 * One body of an OrcaFlex model. Its axes are those of its vessel.
 *
 * @param data what holds its reference origin and its stiffness: the draught, or its entry in a multibody group
 * @param place X and Y of the vessel's origin among the other bodies, m; zero for a single body
 */
record OrcaBody(YamlNode type, YamlNode draught, YamlNode data, double[] place, OrcaUnits units) {
    /** Angles below this are round-off, degrees. */
    private static final double NO_ANGLE = 1e-3;

    /** The bodies of the multibody group if there is one, and else one for each vessel type that is in use. */
    static List<OrcaBody> all(YamlNode root, Optional<YamlNode> group, OrcaUnits units, Consumer<String> warnings) {
        List<YamlNode> vessels = root.list("Vessels");
        Map<String, List<YamlNode>> users =
                vessels.stream().collect(Collectors.groupingBy(vessel -> vessel.text("VesselType")));
        Map<String, YamlNode> types = new LinkedHashMap<>();
        root.list("VesselTypes").forEach(type -> types.put(type.get("Name").text(), type));
        for (YamlNode vessel : vessels) {
            if (!types.containsKey(vessel.text("VesselType"))) {
                throw vessel.error("names the type '" + vessel.text("VesselType")
                        + "', which is not among the VesselTypes. Correct the name.");
            }
        }
        List<YamlNode> members = group.map(found -> found.list("Bodies"))
                .orElseGet(() -> types.values().stream()
                        .filter(type -> vessels.isEmpty() || users.containsKey(type.text("Name")))
                        .toList());
        if (members.isEmpty() || members.size() > CoefficientCollector.MAX_MODES / 6) {
            throw root.error("has " + members.size() + " bodies. It needs from 1 to "
                    + CoefficientCollector.MAX_MODES / 6 + " VesselTypes that its Vessels use.");
        }
        List<OrcaBody> bodies = new ArrayList<>();
        List<Double> headings = new ArrayList<>();
        for (YamlNode member : members) {
            String name = member.text(group.isPresent() ? "VesselType" : "Name");
            YamlNode type = types.remove(name);
            if (type == null) {
                throw member.error("needs a vessel type '" + name + "' of its own. Correct the name.");
            }
            List<YamlNode> own = users.getOrDefault(name, List.of());
            YamlNode draught = draught(
                    type,
                    member.find("Draught").or(() -> own.stream().findFirst().flatMap(vessel -> vessel.find("Draught"))),
                    warnings);
            if (members.size() > 1 && own.size() != 1 && group.isPresent()) {
                throw member.error(
                        "needs exactly one vessel of the type '" + name + "', which says where the body lies.");
            }
            double[] place = members.size() > 1 && !own.isEmpty() ? place(own.get(0), units, headings) : new double[2];
            if (own.stream()
                    .flatMap(vessel -> vessel.find("Length").stream())
                    .anyMatch(length -> type.find("Length")
                            .filter(base -> base.number() != length.number())
                            .isPresent())) {
                warnings.accept("OrcaFlex scales the type '" + name
                        + "' to the Length of a vessel. It is read without that scaling.");
            }
            bodies.add(new OrcaBody(type, draught, group.isPresent() ? member : draught, place, units));
        }
        if (!types.isEmpty()) {
            warnings.accept("these vessel types are "
                    + (group.isPresent() ? "outside the multibody group" : "used by no vessel") + ", and are left out: "
                    + String.join(", ", types.keySet()) + ".");
        }
        if (group.isEmpty() && bodies.size() > 1) {
            warnings.accept("its " + bodies.size()
                    + " vessel types are in no multibody group, so they are read as bodies that do not interact.");
        }
        return bodies;
    }

    /** The point to which its matrices refer, in the vessel's axes, m. */
    double[] referenceOrigin() {
        return data.triple("ReferenceOrigin", units.metres(), new double[3]);
    }

    /** The same point in the axes of the set, with z up from still water, m. */
    double[] referencePoint() {
        double[] origin = referenceOrigin();
        // The datum position is the height above still water, the heel and the trim.
        double[] datum =
                data.triple("ReferenceOriginDatumPosition", 1, new double[] {origin[2] / units.metres(), 0, 0});
        if (Math.abs(datum[1]) > NO_ANGLE || Math.abs(datum[2]) > NO_ANGLE) {
            throw data.get("ReferenceOriginDatumPosition")
                    .error("has a heel or a trim, which is not read. Solve with an upright mesh.");
        }
        return new double[] {place[0] + origin[0], place[1] + origin[1], datum[0] * units.metres()};
    }

    private static YamlNode draught(YamlNode type, Optional<YamlNode> named, Consumer<String> warnings) {
        List<YamlNode> draughts = type.list("Draughts");
        YamlNode chosen = draughts.stream()
                .filter(draught -> named.isEmpty()
                        || draught.text("Name").equals(named.get().text()))
                .findFirst()
                .orElseThrow(() -> type.error("has no draught"
                        + named.map(name -> " '" + name.text() + "'").orElse("") + " in '" + type.text("Name")
                        + "'. Save the whole model from OrcaFlex."));
        if (draughts.size() > 1) {
            warnings.accept("of the " + draughts.size() + " draughts of '" + type.text("Name") + "', '"
                    + chosen.text("Name") + "' is read. For another, give it to the type's first vessel.");
        }
        return chosen;
    }

    /** The vessel's place in axes that have the heading of the vessels, which all must share. */
    private static double[] place(YamlNode vessel, OrcaUnits units, List<Double> headings) {
        double heading = vessel.find("InitialHeading")
                .map(YamlNode::number)
                .orElse(vessel.triple("Orientation", 1, new double[3])[2]);
        headings.add(heading);
        if (Math.abs(Math.IEEEremainder(heading - headings.get(0), 360)) > NO_ANGLE) {
            throw vessel.error("gives '" + vessel.text("Name")
                    + "' another Orientation than the first vessel. Solve with all meshes in the same axes.");
        }
        if (vessel.find("Connection")
                .filter(to -> !to.text().matches("(?i)free|fixed"))
                .isPresent()) {
            throw vessel.get("Connection").error("places a vessel relative to another object. Make it Free or Fixed.");
        }
        double[] at = vessel.triple("InitialPosition", units.metres(), new double[3]);
        double cos = Math.cos(Math.toRadians(heading));
        double sin = Math.sin(Math.toRadians(heading));
        return new double[] {cos * at[0] + sin * at[1], cos * at[1] - sin * at[0]};
    }
}
