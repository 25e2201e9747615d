package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.engine.structure.SectionForces;
import org.ukihashi.model.Motion;
import org.ukihashi.model.StressChannel;

/** Which channels lie along the girder, and where. */
public final class Envelopes {
    private static final List<String> MOTIONS = List.of(
            "Displacement ux",
            "Displacement uy",
            "Displacement uz",
            "Rotation rx",
            "Rotation ry",
            "Rotation rz",
            "Acceleration ax",
            "Acceleration ay",
            "Acceleration az");
    private static final List<String> FORCES =
            List.of("Axial force N", "Shear Qy", "Shear Qz", "Torque Mx", "Moment My", "Moment Mz");

    private Envelopes() {}

    /** The envelopes of motions and, where the modes have them, of section forces. Nodes with no position are left out. */
    public static List<Envelope> of(Structure structure, Channels channels) {
        Geometry geometry = structure.basis().geometry();
        List<Integer> nodes = girder(geometry, channels);
        if (nodes.size() < 2) {
            return List.of();
        }
        double[] distances = distances(geometry, nodes);
        List<Envelope> envelopes = new ArrayList<>();
        for (Motion motion : Motion.VALUES) {
            envelopes.add(new Envelope(
                    MOTIONS.get(motion.getValue()),
                    List.of("m", "rad", "m/s2").get(motion.getValue() / 3),
                    distances,
                    nodes.stream().map(node -> Channels.name(node, motion)).toList()));
        }
        for (Motion motion : channels.inGirderAxes()) {
            envelopes.add(new Envelope(
                    MOTIONS.get(motion.getValue()) + " in the girder's axes",
                    envelopes.get(motion.getValue()).unit(),
                    distances,
                    nodes.stream()
                            .map(node -> Channels.nameInGirderAxes(node, motion))
                            .toList()));
        }
        List<Section> sections = sections(structure.basis(), nodes, distances);
        for (int component = 0; !sections.isEmpty() && component < FORCES.size(); component++) {
            int c = component;
            envelopes.add(new Envelope(
                    FORCES.get(c),
                    c < 3 ? "N" : "N m",
                    sections.stream().mapToDouble(Section::distance).toArray(),
                    sections.stream()
                            .map(section -> Channels.name(section.forces(), c))
                            .toList()));
        }
        return envelopes;
    }

    private static List<Integer> girder(Geometry geometry, Channels channels) {
        return channels.girder().stream()
                .filter(geometry.positions()::containsKey)
                .toList();
    }

    private static double[] distances(Geometry geometry, List<Integer> nodes) {
        double[] distances = new double[nodes.size()];
        for (int i = 1; i < distances.length; i++) {
            double[] step = Matrices.plus(
                    geometry.positions().get(nodes.get(i)),
                    -1,
                    geometry.positions().get(nodes.get(i - 1)));
            distances[i] = distances[i - 1] + Matrices.norm(step);
        }
        return distances;
    }

    /** The distance in m along the girder of each of its sections, in order, by element and station, such as {@code 12.a}. */
    static Map<String, Double> sectionsAlongGirder(Structure structure, Channels channels) {
        Geometry geometry = structure.basis().geometry();
        List<Integer> nodes = girder(geometry, channels);
        Map<String, Double> along = new LinkedHashMap<>();
        sections(structure.basis(), nodes, distances(geometry, nodes))
                .forEach(section -> along.put(
                        section.forces().element() + "."
                                + Channels.place(section.forces().station()),
                        section.distance()));
        return along;
    }

    /** The elements, with those of a divided beam, which share its number and follow each other, joined into one. */
    private static Collection<Geometry.Element> whole(Geometry geometry) {
        return geometry.elements().stream()
                .collect(Collectors.toMap(
                        Geometry.Element::id,
                        element -> element,
                        (first, next) -> new Geometry.Element(first.id(), new int[] {
                            first.nodes()[0], next.nodes()[next.nodes().length - 1]
                        })))
                .values();
    }

    /** A stress along its beam, for each stress channel that asks for it. */
    public static List<Envelope> ofStresses(Structure structure, Channels channels) {
        Geometry geometry = structure.basis().geometry();
        return channels.stresses().stream()
                .filter(StressChannel::isAlong)
                .map(stress -> {
                    double length = whole(geometry).stream()
                            .filter(element -> element.id() == stress.getElement())
                            .mapToDouble(element -> Matrices.norm(Matrices.plus(
                                    geometry.positions().get(element.nodes()[1]),
                                    -1,
                                    geometry.positions().get(element.nodes()[0]))))
                            .findFirst()
                            .orElse(1);
                    List<SectionForces> stations = channels.stations(stress);
                    return new Envelope(
                            "Stress " + stress.getName() + " along element " + stress.getElement(),
                            "Pa",
                            stations.stream()
                                    .mapToDouble(forces -> length * forces.station())
                                    .toArray(),
                            stations.stream()
                                    .map(forces -> stress.getName() + "." + Channels.place(forces.station()))
                                    .toList());
                })
                .toList();
    }

    /** A station of a beam of the girder, with the distances of itself and of its beam's middle. */
    private record Section(SectionForces forces, double middle, double distance) {}

    private static List<Section> sections(ModalBasis basis, List<Integer> nodes, double[] distances) {
        Map<Integer, Double> along = new HashMap<>();
        IntStream.range(0, distances.length).forEach(i -> along.put(nodes.get(i), distances[i]));
        Map<Integer, double[]> beams = new HashMap<>();
        for (Geometry.Element element : whole(basis.geometry())) {
            if (element.nodes().length == 2 && Arrays.stream(element.nodes()).allMatch(along::containsKey)) {
                beams.put(
                        element.id(),
                        Arrays.stream(element.nodes()).mapToDouble(along::get).toArray());
            }
        }
        return basis.sectionForces().stream()
                .filter(forces -> beams.containsKey(forces.element()))
                .map(forces -> {
                    double[] ends = beams.get(forces.element());
                    return new Section(
                            forces, (ends[0] + ends[1]) / 2, ends[0] + forces.station() * (ends[1] - ends[0]));
                })
                .sorted(Comparator.comparingDouble(Section::middle).thenComparingDouble(Section::distance))
                .toList();
    }
}
