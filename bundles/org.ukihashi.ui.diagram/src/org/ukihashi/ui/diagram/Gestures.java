package org.ukihashi.ui.diagram;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.model.Chain;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.PointMass;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.ui.edit.Values;

/** What the mouse does to an element. Each method sets values, on the element itself or on a copy that shows the outcome. */
final class Gestures {
    /** Turning goes in steps of so many degrees, or of one with Shift. */
    private static final int TURN_STEP = 5;
    /** A new chain's length over the distance to its anchor, which leaves a part of it on the seabed. */
    private static final double SLACK = 1.016;
    /** How deep a new anchor lies in deep water, m. */
    private static final double DEEP = 100;

    private final Scene scene;
    private final Sheet sheet;

    Gestures(Scene scene, Sheet sheet) {
        this.scene = scene;
        this.sheet = sheet;
    }

    /**
     * Moves an anchor, or else snaps the element to the nearest node.
     *
     * @param keepLength whether a chain keeps its length; otherwise it keeps its slack
     */
    void move(EObject element, Point from, Point to, boolean keepLength) {
        Optional<Xyz> anchor = Scene.vector(element, "anchor");
        if (anchor.isPresent() && element instanceof Mooring mooring) {
            double[] before = anchor.get().toArray();
            Point grip = sheet.pixel(before);
            double[] after = sheet.position(grip.getTranslated(to.x - from.x, to.y - from.y), before);
            if (Math.abs(to.y - from.y) < 4 || before[2] == -scene.depth().orElse(Double.NaN) && after[2] < before[2]) {
                after[sheet.projection().up] = before[sheet.projection().up];
            }
            set(element, "anchor", after);
            if (!keepLength && element instanceof Chain chain) {
                chain.setLength(Math.max(
                        1,
                        tenths(chain.getLength()
                                + distance(scene.top(mooring), after)
                                - distance(scene.top(mooring), before))));
            }
        } else if (element instanceof FrameNode node) {
            new FrameGestures(scene, sheet).move(node, from, to);
        } else if (element instanceof Pontoon || element instanceof Mooring) {
            scene.nearestNode(sheet, to, element instanceof Pontoon)
                    .ifPresent(node -> element.eSet(element.eClass().getEStructuralFeature("node"), node));
        }
    }

    /** Points a pontoon's x axis, a mooring's direction or a load's heading from the centre at the pixel. */
    void turn(EObject element, Point centre, Point to, boolean finely) {
        int step = finely ? 1 : TURN_STEP;
        double degrees = step * Math.round(Math.toDegrees(Math.atan2(centre.y - to.y, to.x - centre.x)) / step);
        if (element instanceof Pontoon pontoon) {
            pontoon.setRotation(degrees);
        } else if (element instanceof Mooring) {
            double[] old = Scene.vector(element, "direction").map(Xyz::toArray).orElse(new double[] {1, 0, 0});
            set(element, "direction", Scene.turned(new double[] {Math.hypot(old[0], old[1]), 0, old[2]}, degrees));
        } else {
            element.eSet(element.eClass().getEStructuralFeature("heading"), (degrees + 360) % 360);
        }
    }

    /** Puts a new element at the node nearest to the first pixel, with its anchor or direction at the second. */
    void place(EObject element, Point from, Point to) {
        if (FrameScene.isStructural(element)) {
            new FrameGestures(scene, sheet).place(element, from, to);
            return;
        }
        int node = scene.nearestNode(sheet, from, element instanceof Pontoon)
                .orElseThrow(() ->
                        new InputException("There is no node to attach it to. Give the model a structure first."));
        if (element instanceof Pontoon pontoon) {
            pontoon.setNode(node);
            return;
        }
        var mooring = (Mooring) element;
        boolean dragged = from.getDistance(to) > 8;
        Optional<Pontoon> hull = scene.pontoons().stream()
                .filter(pontoon -> new Glyph(scene, sheet, pontoon, 0).touches(from.x, from.y))
                .findFirst();
        mooring.setNode(hull.map(Pontoon::getNode).orElse(node));
        double[] at = scene.node(mooring.getNode());
        double[] aim = sheet.position(to, at);
        if (mooring.eClass().getEStructuralFeature("anchor") != null) {
            hull.flatMap(pontoon -> Stream.of(scene.keel(pontoon))
                            .min(Comparator.comparingDouble(
                                    corner -> sheet.pixel(corner).getDistance(to))))
                    .ifPresent(corner -> set(mooring, "offset", Matrices.plus(corner, -1, at)));
            anchor(mooring, dragged ? Optional.of(aim) : Optional.empty(), aim[1] < at[1] ? -1 : 1);
        } else if (mooring.eClass().getEStructuralFeature("direction") != null) {
            set(mooring, "direction", new double[] {0, 1, 0});
            if (dragged && sheet.projection() == Projection.PLAN) {
                turn(mooring, sheet.pixel(at), to, false);
            }
        }
    }

    /** Without an aim, a chain runs six depths to one side, and any other line goes straight down. */
    private void anchor(Mooring mooring, Optional<double[]> aim, int side) {
        double depth = scene.depth().orElse(DEEP);
        double[] top = scene.top(mooring);
        double[] anchor =
                aim.orElse(Scene.plus(top, new double[] {0, mooring instanceof Chain ? side * 6 * depth : 0, 0}));
        anchor[2] = -depth;
        set(mooring, "anchor", anchor);
        if (mooring instanceof Chain chain) {
            chain.setLength(tenths(SLACK * distance(top, anchor)));
        }
    }

    /** The values that a gesture has set, for the note beside the pointer. */
    static String describe(EObject element) {
        return Stream.of(
                        "position",
                        "from",
                        "to",
                        "nodes",
                        "node",
                        "rotation",
                        "heading",
                        "anchor",
                        "length",
                        "direction")
                .map(name -> element.eClass().getEStructuralFeature(name))
                .filter(Objects::nonNull)
                .filter(feature -> !(element instanceof PointMass && "rotation".equals(feature.getName())))
                .map(feature ->
                        (Meta.label(feature) + " " + Values.text(element, feature) + " " + Meta.unit(feature)).strip())
                .collect(Collectors.joining(", "));
    }

    /** Sets a feature of three numbers, to four decimals. */
    static void set(EObject element, String feature, double[] vector) {
        double[] tidy = DoubleStream.of(vector)
                .map(value -> Math.round(value * 1e4) / 1e4)
                .toArray();
        element.eSet(element.eClass().getEStructuralFeature(feature), new Xyz(tidy[0], tidy[1], tidy[2]));
    }

    private static double tenths(double value) {
        return Math.round(10 * value) / 10.0;
    }

    private static double distance(double[] a, double[] b) {
        return Matrices.norm(Matrices.plus(a, -1, b));
    }
}
