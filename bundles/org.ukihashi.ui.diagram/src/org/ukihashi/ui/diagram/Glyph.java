package org.ukihashi.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Polygon;
import org.eclipse.draw2d.Polyline;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.ukihashi.analysis.problem.WaveSystems;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Current;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.Named;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.Waves;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.edit.Values;

/** How one element looks on one sheet: strokes in pixels, a label, and the points at which it is gripped. */
final class Glyph {
    private static final int HULL = 0xF3C669;
    private static final int SYMBOL = 16;
    private static final int ARROW = 22;
    private static final int ARROW_PITCH = 88;
    private static final int REACH = 4;

    /** A line, or a polygon if it has a fill. */
    record Stroke(PointList points, int colour, int width, OptionalInt fill) {}

    final List<Stroke> strokes = new ArrayList<>();
    /** Where findings are marked, and about which it turns. */
    Point centre = new Point();
    /** The handle that turns it, or that moves its anchor. */
    Optional<Point> grip = Optional.empty();

    /** Its text, which {@link Labels} places with the middle of its top at labelAt if there is room. */
    String label = "";

    Point labelAt = new Point();

    private final Sheet sheet;

    /** The box of the pontoon that a line leaves. A click there is meant for the pontoon, however near the line passes. */
    private Optional<Rectangle> hull = Optional.empty();

    Glyph(Scene scene, Sheet sheet, EObject element, int loadIndex) {
        this.sheet = sheet;
        if (element instanceof Pontoon pontoon) {
            hull(scene, pontoon);
        } else if (element instanceof Mooring mooring) {
            centre = sheet.pixel(scene.top(mooring));
            label = Schema.name(mooring);
            labelAt = centre.getTranslated(0, SYMBOL);
            Scene.vector(mooring, "anchor")
                    .ifPresentOrElse(anchor -> line(scene.line(mooring, anchor)), () -> symbol(mooring));
            if (Scene.vector(mooring, "anchor").isPresent() && sheet.projection() == Projection.PLAN) {
                hull = scene.pontoons().stream()
                        .filter(pontoon -> pontoon.getNode() == mooring.getNode())
                        .map(pontoon -> pixels(scene.keel(pontoon)).getBounds())
                        .filter(box -> !box.contains(grip.orElseThrow()))
                        .findFirst();
            }
        } else if (FrameScene.isStructural(element)) {
            var part = new FrameStrokes(scene, sheet, element);
            strokes.addAll(part.strokes());
            centre = part.centre();
            label = element instanceof Named named ? Schema.name(named) : PartNames.title(element);
            labelAt = centre.getTranslated(0, 6);
        } else {
            arrow(element, loadIndex);
        }
    }

    /** The box around its strokes. */
    Rectangle shape() {
        var box = new Rectangle(centre.x, centre.y, 1, 1);
        strokes.forEach(stroke -> box.union(stroke.points().getBounds()));
        return box;
    }

    /** That box with room for the marks of findings and of the selection. */
    Rectangle bounds() {
        return shape().expand(SYMBOL, SYMBOL);
    }

    /** Whether the pixel lies on a line or inside a polygon. */
    boolean touches(int x, int y) {
        return hull.filter(box -> box.contains(x, y)).isEmpty()
                && strokes.stream().anyMatch(stroke -> {
                    var shape = new Polygon();
                    shape.setPoints(stroke.points());
                    var edge = new Polyline();
                    edge.setPoints(stroke.points());
                    edge.setLineWidth(2 * REACH);
                    return edge.containsPoint(x, y) || stroke.fill().isPresent() && shape.containsPoint(x, y);
                });
    }

    /** Paints it in its own colours, or all in one. */
    void paint(Graphics graphics, OptionalInt highlight) {
        graphics.setAntialias(SWT.ON);
        for (Stroke stroke : strokes) {
            graphics.setForegroundColor(Ui.colour(highlight.orElse(stroke.colour())));
            graphics.setLineWidth(stroke.width() + (highlight.isPresent() ? 1 : 0));
            if (stroke.fill().isPresent()) {
                graphics.setBackgroundColor(Ui.colour(stroke.fill().getAsInt()));
                graphics.fillPolygon(stroke.points());
                graphics.drawPolygon(stroke.points());
            } else {
                graphics.drawPolyline(stroke.points());
            }
        }
    }

    private void hull(Scene scene, Pontoon pontoon) {
        centre = sheet.pixel(scene.centre(pontoon));
        PointList outline = pixels(scene.keel(pontoon));
        Rectangle box = outline.getBounds();
        label = Schema.name(pontoon);
        labelAt = new Point(centre.x, box.bottom() + 3);
        if (sheet.projection() == Projection.PLAN) {
            grip = Optional.of(
                    along(centre, pontoon.getRotation(), Scene.size(pontoon)[0] / 2 * sheet.scale() + SYMBOL));
        } else {
            // The model gives no freeboard, so half the draft stands for it.
            int deck = centre.y - Math.max(1, (box.y - centre.y) / 2);
            outline = new PointList(new int[] {box.x, deck, box.right(), deck, box.right(), box.y, box.x, box.y});
        }
        strokes.add(new Stroke(outline, 0x8A6410, 1, OptionalInt.of(HULL)));
    }

    private void line(double[][] points) {
        // Seen from above a line is straight, which rounding each point to a pixel would spoil.
        PointList pixels = pixels(
                sheet.projection() == Projection.PLAN ? new double[][] {points[0], points[points.length - 1]} : points);
        Point end = pixels.getLastPoint();
        strokes.add(new Stroke(pixels, Palette.GREEN, 1, OptionalInt.empty()));
        polygon(Palette.INK, Palette.INK, end.getTranslated(0, -4), end.getTranslated(4, 3), end.getTranslated(-4, 3));
        grip = Optional.of(end);
        labelAt = end.getTranslated(0, end.y < centre.y ? -SYMBOL - 3 : 4);
        centre = new Point((centre.x + end.x) / 2, (centre.y + end.y) / 2);
    }

    /** Fenders and springs have no size in the model, so their symbols keep theirs in pixels. */
    private void symbol(Mooring mooring) {
        boolean fender = mooring.eClass().getEAllReferences().stream()
                .anyMatch(reference -> reference.getEType() == BridgePackage.Literals.FENDER_TYPE);
        int colour = fender ? Palette.VERMILION : 0xA5508A;
        List<Double> angles = new ArrayList<>();
        for (String feature : List.of("direction", "secondDirection")) {
            Scene.vector(mooring, feature)
                    .map(Xyz::toArray)
                    .filter(axis -> Math.hypot(axis[sheet.projection().right], axis[sheet.projection().up])
                            > 0.2 * Matrices.norm(axis))
                    .ifPresent(axis -> angles.add(
                            Math.toDegrees(Math.atan2(axis[sheet.projection().up], axis[sheet.projection().right]))));
        }
        if (angles.isEmpty()) {
            polygon(
                    colour,
                    0xFFFFFF,
                    along(centre, 0, 4),
                    along(centre, 90, 4),
                    along(centre, 180, 4),
                    along(centre, 270, 4));
            return;
        }
        if (sheet.projection() == Projection.PLAN) {
            grip = Optional.of(along(centre, angles.get(0), 2 * SYMBOL));
        }
        if (mooring.eClass().getEStructuralFeature("secondDirection") != null) {
            List.copyOf(angles).forEach(angle -> angles.add(angle + 180));
        }
        for (double angle : angles) {
            if (fender) {
                polygon(
                        colour,
                        0xF3B48A,
                        at(angle, 4, 3),
                        at(angle, SYMBOL - 2, 6),
                        at(angle, SYMBOL - 2, -6),
                        at(angle, 4, -3));
            } else {
                polyline(
                        colour,
                        1,
                        centre,
                        at(angle, 6, 0),
                        at(angle, 8, 4),
                        at(angle, 12, -4),
                        at(angle, 16, 4),
                        at(angle, 20, -4),
                        at(angle, 22, 0),
                        at(angle, 26, 0),
                        at(angle, 26, 5),
                        at(angle, 26, -5));
            }
        }
    }

    /** How many load arrows stand above one another on a sheet of this height in pixels. */
    static int arrowsPerColumn(int height) {
        return Math.max(1, (height - ARROW) / ARROW_PITCH);
    }

    private void arrow(EObject load, int index) {
        double heading = (Double) load.eGet(load.eClass().getEStructuralFeature("heading"));
        int colour = load instanceof Waves ? Palette.BLUE : load instanceof Current ? Palette.GREEN : Palette.GREY;
        int perColumn = arrowsPerColumn(sheet.band().height);
        centre = new Point(
                Drawing.LEGEND / 2 + Drawing.LEGEND * (index / perColumn),
                sheet.band().y + 56 + ARROW_PITCH * (index % perColumn));
        polyline(colour, 2, at(heading, -ARROW, 0), at(heading, ARROW - 8, 0));
        polygon(colour, colour, at(heading, ARROW, 0), at(heading, ARROW - 10, 5), at(heading, ARROW - 10, -5));
        if (load instanceof Waves) {
            Stream.of(-16, -9, -2)
                    .forEach(crest -> polyline(
                            colour,
                            1,
                            at(heading, crest - 2, 10),
                            at(heading, crest, 4),
                            at(heading, crest, -4),
                            at(heading, crest - 2, -10)));
        }
        EStructuralFeature speed = load.eClass().getEStructuralFeature("speed");
        label = Meta.label(load.eClass()) + ", " + Text.number(heading) + "°\n"
                + (load instanceof Waves waves
                        ? WaveSystems.describe(waves)
                        : speed == null ? "" : Values.text(load, speed) + " " + Meta.unit(speed));
        labelAt = centre.getTranslated(0, ARROW + 3);
        grip = Optional.of(at(heading, ARROW + 5, 0));
    }

    /** The pixel so far along a direction from the centre, and so far to its left. */
    private Point at(double degrees, double ahead, double left) {
        return along(along(centre, degrees, ahead), degrees + 90, left);
    }

    static Point along(Point from, double degrees, double distance) {
        return from.getTranslated((int) Math.round(distance * Math.cos(Math.toRadians(degrees))), (int)
                -Math.round(distance * Math.sin(Math.toRadians(degrees))));
    }

    private void polyline(int colour, int width, Point... points) {
        strokes.add(new Stroke(list(Stream.of(points)), colour, width, OptionalInt.empty()));
    }

    private void polygon(int colour, int fill, Point... points) {
        strokes.add(new Stroke(list(Stream.of(points)), colour, 1, OptionalInt.of(fill)));
    }

    private PointList pixels(double[][] positions) {
        return list(Stream.of(positions).map(sheet::pixel));
    }

    private static PointList list(Stream<Point> points) {
        var list = new PointList();
        points.forEach(list::addPoint);
        return list;
    }
}
