package org.ukihashi.study.fatigue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.build.mooring.ChainRestraint;
import org.ukihashi.analysis.build.mooring.DynamicLines;
import org.ukihashi.analysis.build.mooring.Moorings;
import org.ukihashi.analysis.build.mooring.Restraint;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.solve.Probe;
import org.ukihashi.analysis.solve.Probe.Term;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.fatigue.FatigueCurve;
import org.ukihashi.engine.structure.SectionForces;
import org.ukihashi.model.Chain;
import org.ukihashi.model.ChainType;
import org.ukihashi.model.Fatigue;
import org.ukihashi.model.FatigueDetail;
import org.ukihashi.model.FatigueLine;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.StressChannel;
import org.ukihashi.study.common.Girder;

/** The places at which a fatigue study sums damage, each with its channel and its curve. */
final class FatigueSpots {
    private static final double MEGAPASCAL = 1e6;

    private final Girder girder;
    private final List<Probe> probes = new ArrayList<>();
    private final Map<String, FatigueCurve> curves = new HashMap<>();
    private final List<Spot> spots = new ArrayList<>();

    /**
     * One place.
     *
     * @param group the detail's name, or {@link #LINES}
     * @param place the section, stress channel or mooring
     * @param distance along the girder, m, if it is a section of it
     * @param definition the detail or line of the study that gives its curve
     * @param node the nearest node of the structure
     * @param mooring the line that it is a part of, if any
     */
    record Spot(
            String channel,
            String group,
            String place,
            OptionalDouble distance,
            EObject definition,
            int node,
            Optional<Mooring> mooring) {}

    /** The group of all chains and tendons. */
    static final String LINES = "Mooring lines";

    FatigueSpots(Fatigue study, Girder girder) {
        this.girder = girder;
        study.getDetails().forEach(detail -> ElementException.within(detail, () -> add(detail)));
        study.getLines().forEach(line -> ElementException.within(line, () -> add(line)));
    }

    List<Spot> spots() {
        return spots;
    }

    Measure measure() {
        return new Measure("", probes, curves);
    }

    private List<Spot> add(FatigueDetail detail) {
        if (detail.getChannel() != null) {
            if (girder.channels().stresses().stream()
                    .noneMatch(stress -> detail.getChannel().equals(stress.getName()))) {
                throw new InputException("<output> has no <stress> named '" + detail.getChannel() + "'.");
            }
            add(detail, detail.getChannel(), OptionalDouble.empty(), List.of(new Term(detail.getChannel(), 0, 1)));
            return spots;
        }
        Envelope axial = girder.envelopes().stream()
                .filter(envelope -> envelope.unit().equals("N"))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "there are no section forces along a girder. List its nodes as the girder of <output>, and give modes that hold beam forces."));
        Map<String, Integer> elements = new HashMap<>();
        girder.problem()
                .structure()
                .basis()
                .sectionForces()
                .forEach(forces -> elements.put(Channels.name(forces, 0), forces.element()));
        for (int i = 0; i < axial.distances().length; i++) {
            String name = axial.channels().get(i);
            String section = name.substring(0, name.lastIndexOf('.'));
            double[] perForce = girder.channels()
                    .stressPerForce(detail, elements.getOrDefault(name, 0), detail.getY(), detail.getZ());
            add(
                    detail,
                    section,
                    OptionalDouble.of(axial.distances()[i]),
                    IntStream.range(0, perForce.length)
                            .filter(c -> perForce[c] != 0)
                            .mapToObj(c -> new Term(section + "." + SectionForces.COMPONENTS.get(c), 0, perForce[c]))
                            .toList());
        }
        return spots;
    }

    private void add(FatigueDetail detail, String place, OptionalDouble distance, List<Term> stress) {
        String name = "fatigue." + probes.size();
        probes.add(new Probe(
                name,
                "Pa",
                stress.stream()
                        .map(term -> term.times(detail.getConcentration(), 0))
                        .toList()));
        curves.put(
                name,
                FatigueCurve.of(
                        detail.getLogIntercept(),
                        detail.getSlope(),
                        detail.isSetSecondSlope() ? detail.getSecondSlope() : detail.getSlope(),
                        detail.getKneeCycles(),
                        MEGAPASCAL));
        spots.add(new Spot(name, detail.getName(), place, distance, detail, node(detail, distance), Optional.empty()));
    }

    /** The station of the girder that is nearest to a distance, or else the nearer end of the beam of a detail's stress channel. */
    private int node(FatigueDetail detail, OptionalDouble distance) {
        if (distance.isPresent()) {
            return Collections.min(
                            girder.stations(),
                            Comparator.comparingDouble(
                                    station -> Math.abs(station.distance() - distance.getAsDouble())))
                    .node();
        }
        StressChannel stress = girder.channels().stresses().stream()
                .filter(named -> detail.getChannel().equals(named.getName()))
                .findFirst()
                .orElseThrow();
        List<Integer> nodes = girder.problem().structure().basis().geometry().elements().stream()
                .filter(element -> element.id() == stress.getElement())
                .flatMap(element -> Arrays.stream(element.nodes()).boxed())
                .distinct()
                .toList();
        return nodes.isEmpty()
                ? girder.stations().get(0).node()
                : nodes.get((int) Math.round(stress.getStation() * (nodes.size() - 1)));
    }

    private List<Spot> add(FatigueLine line) {
        Predicate<String> named = Measure.matcher(Objects.requireNonNullElse(line.getMoorings(), "*"));
        List<Mooring> moorings = girder.problem().moorings().stream()
                .filter(mooring -> Restraint.of(mooring).anchor().isPresent() && named.test(mooring.getName()))
                .toList();
        if (moorings.isEmpty()) {
            throw new InputException("the case has no chain or tendon"
                    + (line.getMoorings() == null ? "." : " named like '" + line.getMoorings() + "'."));
        }
        int before = spots.size();
        Map<Mooring, Chain> dynamic = new HashMap<>();
        DynamicLines.of(girder.problem()).forEach(chain -> dynamic.put(chain, chain));
        for (Mooring mooring : moorings) {
            Chain chain = dynamic.get(mooring);
            if (chain == null && line.getType() == null) {
                add(
                        line,
                        mooring,
                        mooring.getName(),
                        Moorings.channel(mooring),
                        Restraint.of(mooring).capacity());
            } else if (chain != null) {
                List<ChainType> types = new ChainRestraint(chain).types();
                DynamicLines.tops(chain).stream()
                        .filter(top -> line.getType() == null
                                || line.getType()
                                        .getName()
                                        .equals(types.get(top.number() - 1).getName()))
                        .forEach(top -> add(
                                line,
                                chain,
                                chain.getName() + (types.size() > 1 ? ", segment " + top.number() : ""),
                                top.channel(),
                                top.capacity()));
            }
        }
        if (spots.size() == before) {
            throw new InputException(
                    "no dynamic line of those has a segment of its type. A quasi-static line gives only its tension at the fairlead.");
        }
        return spots;
    }

    private void add(FatigueLine line, Mooring mooring, String name, String channel, OptionalDouble capacity) {
        double strength = line.isSetBreakingLoad()
                ? line.getBreakingLoad()
                : capacity.orElseThrow(
                        () -> new InputException("'" + name + "' has no capacity. Give a breakingLoad."));
        if (curves.put(
                        channel,
                        FatigueCurve.of(Math.log10(line.getIntercept()), line.getSlope(), line.getSlope(), 1, strength))
                != null) {
            throw new InputException("'" + name + "' has a curve from an earlier <line>. Name each mooring once.");
        }
        spots.add(
                new Spot(channel, LINES, name, OptionalDouble.empty(), line, mooring.getNode(), Optional.of(mooring)));
    }
}
