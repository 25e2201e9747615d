package org.ukihashi.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Beam;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.MorisonMember;
import org.ukihashi.model.value.Ids;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.ui.document.FeNode;

/** What the mouse does to a member or to a part of a frame. */
final class FrameGestures {
    /** A node lines up with another that is within so many pixels. */
    private static final int SNAP = 4;

    private final Scene scene;
    private final Sheet sheet;

    FrameGestures(Scene scene, Sheet sheet) {
        this.scene = scene;
        this.sheet = sheet;
    }

    /** Moves a node in the plane of the sheet. */
    void move(FrameNode node, Point from, Point to) {
        double[] before = node.getPosition().toArray();
        setPosition(node, sheet.pixel(before).getTranslated(to.x - from.x, to.y - from.y), before);
    }

    /** Puts a new node at the second pixel, a beam or member between the nodes at both, and the rest at the first's node. */
    void place(EObject element, Point from, Point to) {
        if (element instanceof FrameNode node) {
            setPosition(node, to, scene.geometry.positions().isEmpty() ? new double[3] : scene.node(start(to)));
            return;
        }
        int first = start(from);
        int second = nodesAt(to)
                .min(Comparator.comparingDouble(id -> Math.abs(nearness(id) - nearness(first))))
                .orElse(first);
        if (element instanceof Beam beam) {
            beam.setFrom(first);
            beam.setTo(second);
        } else {
            element.eSet(
                    element.eClass().getEStructuralFeature("nodes"),
                    new Ids(
                            element instanceof MorisonMember && second != first
                                    ? List.of(first, second)
                                    : List.of(first)));
        }
    }

    /** Of the nodes at a pixel, the selected one, or else the one nearest to the eye. */
    private int start(Point pixel) {
        Set<Integer> chosen = Stream.concat(
                        scene.document.selected(FrameNode.class).stream().map(FrameNode::getId),
                        scene.document.selected(FeNode.class).stream().map(FeNode::id))
                .collect(Collectors.toSet());
        return nodesAt(pixel)
                .max(Comparator.comparingDouble(id -> chosen.contains(id) ? Double.MAX_VALUE : nearness(id)))
                .orElseThrow(() -> new InputException("There is no node to attach it to. Add a frame node first."));
    }

    /** The node nearest to a pixel, and those that lie behind it or before it. */
    private Stream<Integer> nodesAt(Point pixel) {
        Set<Integer> all = scene.geometry.positions().keySet();
        return all.stream()
                .map(id -> sheet.pixel(scene.node(id)))
                .min(Comparator.comparingDouble(pixel::getDistance))
                .stream()
                .flatMap(nearest ->
                        all.stream().filter(id -> sheet.pixel(scene.node(id)).equals(nearest)));
    }

    private double nearness(int node) {
        return sheet.projection().nearness(scene.node(node));
    }

    /** A coordinate that is near the reference's or another node's takes that one exactly. */
    private void setPosition(FrameNode node, Point pixel, double[] reference) {
        double[] position = sheet.position(pixel, reference);
        for (int axis : new int[] {sheet.projection().right, sheet.projection().up}) {
            double aim = position[axis];
            position[axis] = Math.abs(reference[axis] - aim) * sheet.scale() < SNAP
                    ? reference[axis]
                    : scene.geometry.positions().values().stream()
                            .map(other -> other[axis])
                            .filter(value -> Math.abs(value - aim) * sheet.scale() < SNAP)
                            .min(Comparator.comparingDouble(value -> Math.abs(value - aim)))
                            .orElse(aim);
        }
        node.setPosition(new Xyz(position[0], position[1], position[2]));
    }
}
