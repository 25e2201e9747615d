package org.ukihashi.ui.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.model.Beam;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Frame;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.MorisonMember;
import org.ukihashi.model.value.Ids;

/** What the diagram shows of a frame and of members. It comes from the model, so a frame that cannot be solved is shown too. */
final class FrameScene {
    /** A frame with more nodes and beams is drawn as a whole, as imported modes are. */
    private static final int MOST_PARTS = 3000;

    private FrameScene() {}

    /** The model's own nodes and beams, over what only the solved structure knows: bulk data, and the nodes inside beams. */
    static Geometry geometry(Bridge bridge, Geometry solved) {
        Frame frame = bridge.getFrame();
        if (frame == null) {
            return solved;
        }
        Map<Integer, double[]> positions = new TreeMap<>(solved.positions());
        List<Geometry.Element> elements = new ArrayList<>();
        if (frame.getFile() == null) {
            Set<Integer> named = new HashSet<>();
            bridge.eAllContents().forEachRemaining(element -> named.addAll(Structure.namedNodes(element)));
            positions.keySet().retainAll(named);
        } else {
            Set<Integer> own = frame.getBeams().stream().map(Beam::getId).collect(Collectors.toSet());
            solved.elements().stream()
                    .filter(element -> !own.contains(element.id()))
                    .forEach(elements::add);
        }
        placed(frame)
                .forEach(node -> positions.put(node.getId(), node.getPosition().toArray()));
        if (isLarge(frame)) {
            frame.getBeams()
                    .forEach(beam ->
                            elements.add(new Geometry.Element(beam.getId(), new int[] {beam.getFrom(), beam.getTo()})));
        }
        return new Geometry(positions, elements);
    }

    /** Members, beams, stays, links and springs, in the order of painting. */
    static List<EObject> lines(Scene scene) {
        List<EObject> lines = new ArrayList<>(scene.document.bridge().getMembers());
        lines.addAll(selectable(scene, Frame::getLinks));
        lines.addAll(selectable(scene, Frame::getSprings));
        lines.addAll(selectable(scene, Frame::getStays));
        lines.addAll(selectable(scene, Frame::getBeams));
        return lines.stream().filter(line -> isDrawn(scene, line)).toList();
    }

    /** Masses, supports and pile feet, and over them the nodes, of which the one nearest to the eye is last. */
    static List<EObject> points(Scene scene, Projection projection) {
        List<EObject> points = new ArrayList<>();
        points.addAll(selectable(scene, Frame::getMasses));
        points.addAll(selectable(scene, Frame::getSupports));
        points.addAll(selectable(scene, Frame::getFeet));
        points.removeIf(point -> !isDrawn(scene, point));
        selectable(scene, frame -> placed(frame).toList()).stream()
                .sorted(Comparator.comparingDouble(
                        node -> projection.nearness(node.getPosition().toArray())))
                .forEach(points::add);
        return points;
    }

    /** Whether the element is a member or a part of a frame. */
    static boolean isStructural(EObject element) {
        return element instanceof MorisonMember
                || BridgePackage.Literals.FRAME.getEAllContainments().stream()
                        .anyMatch(list -> list.getEType() == element.eClass());
    }

    /** The nodes that a member or a part of a frame joins or stands at. */
    static List<Integer> nodes(EObject element) {
        return Stream.of("from", "to", "leader", "followers", "nodes")
                .map(name -> element.eClass().getEStructuralFeature(name))
                .filter(feature -> feature != null && element.eIsSet(feature))
                .map(element::eGet)
                .flatMap(value -> value instanceof Ids ids ? ids.values().stream() : Stream.of((Integer) value))
                .toList();
    }

    private static boolean isDrawn(Scene scene, EObject element) {
        return nodes(element).stream().anyMatch(scene::has);
    }

    private static Stream<FrameNode> placed(Frame frame) {
        return frame.getNodes().stream().filter(node -> node.getPosition() != null);
    }

    private static <T extends EObject> List<T> selectable(Scene scene, Function<Frame, List<T>> kind) {
        return scene.plain.getFrame() == null || isLarge(scene.plain.getFrame())
                ? List.of()
                : scene.parts(bridge -> bridge.getFrame() == null ? List.of() : kind.apply(bridge.getFrame()));
    }

    private static boolean isLarge(Frame frame) {
        return frame.getNodes().size() + frame.getBeams().size() > MOST_PARTS;
    }
}
