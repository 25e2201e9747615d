package org.ukihashi.analysis.exchange;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.resolve.Resolved;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.io.Formats;
import org.ukihashi.io.mooring.MooringLeg;
import org.ukihashi.io.mooring.MooringSystem;
import org.ukihashi.io.mooring.MooringSystem.Line;
import org.ukihashi.io.mooring.MooringSystem.LineType;
import org.ukihashi.io.mooring.MooringSystem.Point;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Chain;
import org.ukihashi.model.ChainType;
import org.ukihashi.model.MooringSet;
import org.ukihashi.model.Named;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.Segment;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.model.value.Xyz;

/**
 * The lines of a mooring file as chain types and a mooring set that fit a model. Each run of lines from a fairlead to an anchor
 * becomes one chain, with a segment for each further line and a clump or buoy for each joint.
 *
 * @param types those that the set needs, with names that the model does not use
 * @param warnings what the user should know about the file and about how it fits the model
 */
public record MooringImport(List<ChainType> types, MooringSet set, List<String> warnings) {
    /** An anchor within this share of the depth from the seabed lies on it. */
    private static final double ON_SEABED = 0.01;

    /** A fairlead further than this from its node is probably misplaced, unless the hull is that large, m. */
    private static final double LONGEST_ARM = 100;

    /**
     * Reads a file for a model, which is not changed. Z counts from still water in both.
     *
     * @param node takes all fairleads, and the file's origin is put straight above or below it. Without one, the file is in the
     *     model's axes, and each fairlead goes to the nearest node that has a pontoon.
     */
    public static MooringImport of(Bridge bridge, Path file, OptionalInt node, String name, Progress progress) {
        List<String> warnings = new ArrayList<>();
        MooringSystem system = Formats.readMoorings(file, warnings::add);
        List<MooringLeg> legs;
        try {
            legs = MooringLeg.of(system);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
        Map<Integer, double[]> nodes = nodes(bridge, node, progress);
        Water water = Inputs.water(bridge.getSite());
        compare("water depth", system.depth(), water.depth(), warnings);
        compare("water density", system.density(), water.density(), warnings);
        compare("gravity", system.gravity(), water.gravity(), warnings);

        Set<String> taken =
                bridge.getChainTypes().stream().map(Named::getName).collect(Collectors.toCollection(HashSet::new));
        Map<LineType, ChainType> types = new LinkedHashMap<>();
        system.types().forEach(type -> types.put(type, chainType(type, free(type.name(), taken), water)));
        MooringSet set = BridgeFactory.eINSTANCE.createMooringSet();
        set.setName(free(
                name,
                bridge.getMooringSets().stream().map(Named::getName).collect(Collectors.toCollection(HashSet::new))));
        double[] above = node.isPresent() ? nodes.values().iterator().next() : new double[3];
        double[] origin = {above[0], above[1], 0};
        double depth = system.depth().orElse(water.depth());
        for (MooringLeg leg : legs) {
            Chain chain = chain(leg, types, water);
            place(chain, leg, origin, nodes, warnings);
            chain.setSeabed(Double.isInfinite(depth) || -chain.getAnchor().z() > (1 - ON_SEABED) * depth);
            set.getChains().add(chain);
        }
        return new MooringImport(List.copyOf(types.values()), set, List.copyOf(warnings));
    }

    /** Puts the types and the set into the model. */
    public void addTo(Bridge bridge) {
        bridge.getChainTypes().addAll(types);
        bridge.getMooringSets().add(set);
    }

    /** The positions in m of the nodes that may take fairleads. */
    private static Map<Integer, double[]> nodes(Bridge bridge, OptionalInt node, Progress progress) {
        Resolved resolved = Resolved.of(bridge);
        resolved.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .findFirst()
                .ifPresent(finding -> {
                    throw new ElementException(finding.element(), finding.message());
                });
        Bridge plain = resolved.plain();
        List<Integer> numbers = node.isPresent()
                ? List.of(node.getAsInt())
                : plain.getPontoons().stream().map(Pontoon::getNode).toList();
        if (numbers.isEmpty()) {
            throw new InputException("The model has no pontoon to take the fairleads. Name a node for them.");
        }
        Structure structure = new Inputs(plain).structure(progress);
        Map<Integer, double[]> positions = new TreeMap<>();
        numbers.forEach(number -> positions.put(number, structure.position(plain, number)));
        return positions;
    }

    private static void compare(String what, OptionalDouble stated, double site, List<String> warnings) {
        if (stated.isPresent() && Math.abs(stated.getAsDouble() / site - 1) > 0.005) {
            warnings.add("The file's " + what + " is " + Text.number(stated.getAsDouble()) + " and the site's "
                    + (Double.isFinite(site) ? Text.number(site) : "is not given")
                    + ", in SI units. The site is left as it is.");
        }
    }

    private static String free(String wanted, Set<String> taken) {
        String name = wanted;
        for (int number = 2; !taken.add(name); number++) {
            name = wanted + "-" + number;
        }
        return name;
    }

    private static ChainType chainType(LineType read, String name, Water water) {
        ChainType type = BridgeFactory.eINSTANCE.createChainType();
        type.setName(name);
        type.setWeight(rounded(read.weight(water)));
        type.setAxialStiffness(read.axialStiffness());
        type.setMass(read.mass());
        type.setDragDiameter(read.diameter());
        type.setDrag(read.across().drag());
        type.setAddedMass(read.across().addedMass());
        type.setAxialDrag(read.along().drag());
        type.setAxialAddedMass(read.along().addedMass());
        read.damping().ifPresent(type::setInternalDamping);
        return type;
    }

    /** A chain is named after its line at the fairlead. */
    private static Chain chain(MooringLeg leg, Map<LineType, ChainType> types, Water water) {
        Chain chain = BridgeFactory.eINSTANCE.createChain();
        Line top = leg.lines().get(0);
        chain.setName("line" + top.id());
        chain.setType(types.get(top.type()));
        chain.setLength(top.length());
        for (int k = 1; k < leg.lines().size(); k++) {
            Point joint = leg.points().get(k);
            Segment segment = BridgeFactory.eINSTANCE.createSegment();
            segment.setType(types.get(leg.lines().get(k).type()));
            segment.setLength(leg.lines().get(k).length());
            if (joint.mass() + joint.volume() + joint.flow().drag() > 0) {
                segment.setClump(rounded(joint.weight(water)));
                segment.setClumpMass(
                        rounded(joint.mass() + joint.flow().addedMass() * water.density() * joint.volume()));
                segment.setClumpDragArea(joint.flow().drag());
            }
            chain.getSegments().add(segment);
        }
        return chain;
    }

    private static void place(
            Chain chain, MooringLeg leg, double[] origin, Map<Integer, double[]> nodes, List<String> warnings) {
        double[] fairlead = Matrices.plus(origin, 1, leg.fairlead().position());
        Map.Entry<Integer, double[]> nearest = Collections.min(
                nodes.entrySet(),
                Comparator.comparingDouble(node -> Matrices.norm(Matrices.plus(fairlead, -1, node.getValue()))));
        double[] arm = Matrices.plus(fairlead, -1, nearest.getValue());
        chain.setNode(nearest.getKey());
        chain.setOffset(xyz(arm));
        chain.setAnchor(xyz(Matrices.plus(origin, 1, leg.anchor().position())));
        if (Matrices.norm(arm) > LONGEST_ARM) {
            warnings.add("The fairlead of '" + chain.getName() + "' is " + Text.number(Matrices.norm(arm))
                    + " m from node " + nearest.getKey() + ". Check the file's origin.");
        }
        if (leg.fairlead().mass() + leg.fairlead().volume() > 0) {
            warnings.add("The mass and volume of the fairlead of '" + chain.getName() + "' are left out.");
        }
    }

    private static Xyz xyz(double[] values) {
        return new Xyz(rounded(values[0]), rounded(values[1]), rounded(values[2]));
    }

    /** Ten digits, so that the model's file shows no round-off. */
    private static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(10)).doubleValue();
    }
}
