package org.ukihashi.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.Beam;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.FrameSpring;
import org.ukihashi.model.MorisonMember;
import org.ukihashi.model.PileFoot;
import org.ukihashi.model.PointMass;
import org.ukihashi.model.RigidLink;
import org.ukihashi.model.Stay;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.ui.diagram.Glyph.Stroke;

/** The strokes, in pixels, of a member or of a part of a frame. Only a member's diameter is to scale. */
final class FrameStrokes {

    private static final int SPRING = 0xA5508A;
    /** Half the least width of a member, so that it can be clicked beside the beam that lies on it. */
    private static final int MEMBER_REACH = 4;

    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Point> nodes;

    /** For an element that has at least one node in the scene. */
    FrameStrokes(Scene scene, Sheet sheet, EObject element) {
        nodes = element instanceof FrameNode node
                ? List.of(sheet.pixel(node.getPosition().toArray()))
                : FrameScene.nodes(element).stream()
                        .filter(scene::has)
                        .map(id -> sheet.pixel(scene.node(id)))
                        .toList();
        if (element instanceof MorisonMember member) {
            double radius = Math.max(MEMBER_REACH, Math.min(1000, member.getDiameter() / 2 * sheet.scale()));
            for (int i = 0; i < Math.max(1, nodes.size() - 1); i++) {
                tube(nodes.get(i), nodes.get(Math.min(i + 1, nodes.size() - 1)), radius);
            }
        } else if (element instanceof Beam) {
            fan(Backdrop.STEEL, 2);
        } else if (element instanceof Stay) {
            fan(Backdrop.STEEL, 1);
        } else if (element instanceof RigidLink) {
            fan(Palette.GREY, 1);
        } else if (element instanceof FrameSpring) {
            fan(SPRING, 1);
            nodes.forEach(at -> symbol(at, SPRING, 0xFFFFFF, 0, -9, 9, 0, 0, 9, -9, 0));
        } else if (element instanceof PointMass) {
            nodes.forEach(at -> symbol(at, Palette.INK, Palette.VERMILION, 0, 0, -6, -8, 0, -14, 6, -8));
        } else if (element instanceof FrameNode) {
            symbol(nodes.get(0), Backdrop.STEEL, 0xFFFFFF, -2, -2, 2, -2, 2, 2, -2, 2);
        } else {
            int fill = element instanceof PileFoot ? Palette.SAND : Palette.GREY;
            nodes.forEach(at -> symbol(at, Palette.INK, fill, 0, 0, 8, 13, -8, 13));
        }
    }

    List<Stroke> strokes() {
        return strokes;
    }

    /** Where findings are marked: between the first two nodes. */
    Point centre() {
        return nodes.get(0)
                .getTranslated(nodes.get(Math.min(1, nodes.size() - 1)))
                .scale(0.5);
    }

    /** Lines from the first node to each of the others. */
    private void fan(int colour, int width) {
        Point hub = nodes.get(0);
        nodes.stream()
                .skip(1)
                .forEach(end -> strokes.add(new Stroke(
                        new PointList(new int[] {hub.x, hub.y, end.x, end.y}), colour, width, OptionalInt.empty())));
    }

    /** A rectangle, or a circle where it is seen from its end. */
    private void tube(Point from, Point to, double radius) {
        var outline = new PointList();
        double length = from.getDistance(to);
        if (length < 1) {
            double round = Math.max(radius, 2 * MEMBER_REACH);
            for (int degrees = 0; degrees < 360; degrees += 20) {
                outline.addPoint(Glyph.along(from, degrees, round));
            }
        } else {
            double across = 90 + Math.toDegrees(Math.atan2(from.y - to.y, to.x - from.x));
            outline.addPoint(Glyph.along(from, across, radius));
            outline.addPoint(Glyph.along(to, across, radius));
            outline.addPoint(Glyph.along(to, across, -radius));
            outline.addPoint(Glyph.along(from, across, -radius));
        }
        strokes.add(new Stroke(outline, Palette.GREEN, 1, OptionalInt.of(Palette.MEMBER)));
    }

    /** A polygon, given as x and y of each corner from the node. */
    private void symbol(Point at, int colour, int fill, int... corners) {
        var outline = new PointList(corners);
        outline.translate(at);
        strokes.add(new Stroke(outline, colour, 1, OptionalInt.of(fill)));
    }
}
