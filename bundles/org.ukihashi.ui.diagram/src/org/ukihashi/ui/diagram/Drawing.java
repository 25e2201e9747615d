package org.ukihashi.ui.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.PointMass;
import org.ukihashi.model.internal.Generated;

/** A scene laid out at one scale: its sheets one above the other, with room for the load arrows at the left. */
final class Drawing {
    /** The width kept for the load arrows, in pixels. */
    static final int LEGEND = 150;

    private static final int MARGIN = 22;

    /** The scale from which all details are drawn, in pixels per metre. */
    private static final double DETAILED = 0.6;

    /** Keeps the drawing within the coordinates that every platform can paint. */
    private static final double LARGEST = 28_000;

    final Scene scene;
    final List<Sheet> sheets = new ArrayList<>();
    final Dimension size;
    final double scale;
    /** The lowest and highest corner of what it was laid out for, m. */
    final double[][] box;

    final Set<Layer> layers;
    private final List<EObject> loads;
    private final List<Item> items = new ArrayList<>();
    private final Map<Item, Glyph> glyphs = new HashMap<>();

    /** At the wanted scale in pixels per metre; if there is none, at the one that fills the window. */
    Drawing(
            Scene scene,
            double[][] box,
            List<Projection> projections,
            Set<Layer> layers,
            OptionalDouble wanted,
            Dimension window) {
        this.scene = scene;
        this.box = box;
        this.layers = layers;
        loads = scene.loads();
        int right = projections.get(0).right;
        double wide = box[1][right] - box[0][right];
        double high = projections.stream()
                .mapToDouble(each -> box[1][each.up] - box[0][each.up])
                .sum();
        int margins = 2 * MARGIN * projections.size();
        double fitting = Math.min(
                Math.max(50, window.width - LEGEND - 2 * MARGIN) / wide, Math.max(50, window.height - margins) / high);
        scale = Math.max(fitting / 8, Math.min(wanted.orElse(fitting), LARGEST / Math.max(wide, high)));
        size = new Dimension(
                Math.max(window.width, (int) (wide * scale) + LEGEND + 2 * MARGIN),
                Math.max(window.height, (int) (high * scale) + margins));
        double spare = (size.height - high * scale) / projections.size();
        // In a low window the arrows stand in several columns, and the bridge makes way as far as it can.
        int perColumn = Glyph.arrowsPerColumn((int) ((box[1][1] - box[0][1]) * scale + spare) + 1);
        int arrows = projections.contains(Projection.PLAN) ? LEGEND * ((loads.size() + perColumn - 1) / perColumn) : 0;
        double left = Math.max(
                LEGEND + (size.width - LEGEND - wide * scale) / 2,
                Math.min(arrows, size.width - wide * scale - MARGIN));
        double originX = left - box[0][right] * scale;
        double top = 0;
        for (Projection projection : projections) {
            double height = (box[1][projection.up] - box[0][projection.up]) * scale + spare;
            sheets.add(new Sheet(
                    projection,
                    scale,
                    originX,
                    top + spare / 2 + box[1][projection.up] * scale,
                    new Rectangle(0, (int) top, size.width, (int) height + 1)));
            top += height;
        }
        for (Sheet sheet : scene.isBlank() ? List.<Sheet>of() : sheets) {
            elements(sheet.projection()).stream()
                    .filter(element -> layers.contains(Layer.of(element)))
                    .filter(element -> !isTooSmall(element))
                    .forEach(element -> items.add(new Item(element, sheet.projection())));
        }
    }

    /** The nodes and masses that a layout makes would hide the bridge itself when it is seen from afar. */
    private boolean isTooSmall(EObject element) {
        return scale < DETAILED
                && (element instanceof PointMass || element instanceof FrameNode)
                && Generated.is(element);
    }

    /** Whether a box in m lies on every sheet. */
    boolean hasRoomFor(double[][] other) {
        return sheets.stream()
                .allMatch(sheet -> Stream.of(other).map(sheet::pixel).allMatch(sheet.band()::contains));
    }

    /** The sheet under a pixel. */
    Sheet sheetAt(Point pixel) {
        return sheets.stream()
                .filter(sheet -> pixel.y < sheet.band().bottom())
                .findFirst()
                .orElse(sheets.get(sheets.size() - 1));
    }

    Sheet sheet(Projection projection) {
        return sheets.stream()
                .filter(sheet -> sheet.projection() == projection)
                .findFirst()
                .orElse(sheets.get(0));
    }

    Glyph glyph(Item item) {
        return glyphs.computeIfAbsent(
                item, key -> new Glyph(scene, sheet(item.projection()), item.element(), loads.indexOf(item.element())));
    }

    /** What can be selected on the layers that are shown, in the order of painting. */
    List<Item> items() {
        return items;
    }

    /** What a projection has on all layers, in the order of painting. */
    List<EObject> elements(Projection projection) {
        return Stream.of(
                        scene.pontoons(),
                        FrameScene.lines(scene),
                        scene.shownMoorings(),
                        FrameScene.points(scene, projection),
                        projection == Projection.PLAN ? loads : List.<EObject>of())
                .<EObject>flatMap(List::stream)
                // The masses that a layout gives its pontoons lie beneath them, so that a click finds the pontoon.
                .sorted(Comparator.comparing(element -> !(element instanceof PointMass && Generated.is(element))))
                .toList();
    }
}
