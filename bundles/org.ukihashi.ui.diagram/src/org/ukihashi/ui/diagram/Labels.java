package org.ukihashi.ui.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.MorisonMember;
import org.ukihashi.model.Pontoon;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.ui.document.FeNode;

/** Places the labels of a drawing in the order of their importance. One that would touch an earlier one is left out. */
public final class Labels {
    /** The side of the squares in which placed labels are looked up, in pixels. */
    private static final int CELL = 64;

    private static final int GAP = 3;

    /** The sizes of texts, with every digit as 0. Measuring a text takes longer than placing it. */
    private static final Map<String, Dimension> SIZES = new HashMap<>();

    /** A text with its box in pixels of the whole drawing, and its colour as 0xRRGGBB. */
    public record Placed(String text, Rectangle box, int colour) {}

    private final Drawing drawing;
    private final List<Placed> placed = new ArrayList<>();
    private final Map<Point, List<Rectangle>> taken = new HashMap<>();

    private Labels(Drawing drawing) {
        this.drawing = drawing;
    }

    /** The labels of a drawing. Those of the loads and of what is singled out come first, and node numbers last. */
    static List<Placed> of(Drawing drawing, Predicate<EObject> singledOut) {
        var labels = new Labels(drawing);
        labels.place(singledOut);
        return labels.placed;
    }

    private void place(Predicate<EObject> singledOut) {
        Scene scene = drawing.scene;
        List<Item> items = drawing.items();
        items.stream().filter(item -> Layer.of(item.element()) == Layer.LOADS).forEach(item -> add(item, Palette.INK));
        for (FeNode node : scene.document.selected(FeNode.class)) {
            if (scene.has(node.id())) {
                drawing.sheets.forEach(sheet -> add(
                        "Node " + node.id(),
                        sheet.pixel(scene.node(node.id())).translate(0, -24),
                        ElementPart.SELECTED));
            }
        }
        Predicate<Item> first = item ->
                item.projection() == drawing.sheets.get(0).projection() && Layer.of(item.element()) != Layer.LOADS;
        items.stream()
                .filter(first)
                .filter(item -> singledOut.test(item.element()))
                .forEach(item -> add(item, ElementPart.SELECTED));
        if (drawing.layers.contains(Layer.NAMES)) {
            for (Class<?> kind : List.of(Pontoon.class, Mooring.class, MorisonMember.class)) {
                items.stream()
                        .filter(first)
                        .filter(item -> kind.isInstance(item.element()))
                        .forEach(item -> add(item, Palette.INK));
            }
        }
        if (drawing.layers.contains(Layer.NODE_NUMBERS)) {
            for (Sheet sheet : drawing.sheets) {
                new TreeMap<>(scene.geometry.positions())
                        .forEach((id, position) ->
                                add(id.toString(), sheet.pixel(position).translate(0, -20), Palette.BLUE));
            }
        }
    }

    private void add(Item item, int colour) {
        Glyph glyph = drawing.glyph(item);
        if (!glyph.label.isEmpty()) {
            add(glyph.label, glyph.labelAt, colour);
        }
    }

    /** Places a text with the middle of its top at a pixel, if there is room. */
    private void add(String text, Point top, int colour) {
        Dimension size = SIZES.computeIfAbsent(
                text.replaceAll("\\d", "0"), like -> FigureUtilities.getTextExtents(like, Backdrop.smallFont()));
        var box = new Rectangle(Math.max(0, top.x - size.width / 2), Math.max(0, top.y), size.width, size.height);
        Rectangle room = box.getExpanded(GAP, 0);
        List<List<Rectangle>> cells = new ArrayList<>();
        for (int x = room.x / CELL; x <= room.right() / CELL; x++) {
            for (int y = room.y / CELL; y <= room.bottom() / CELL; y++) {
                cells.add(taken.computeIfAbsent(new Point(x, y), cell -> new ArrayList<>()));
            }
        }
        if (cells.stream().flatMap(List::stream).noneMatch(room::intersects)) {
            cells.forEach(cell -> cell.add(room));
            placed.add(new Placed(text, box, colour));
        }
    }
}
