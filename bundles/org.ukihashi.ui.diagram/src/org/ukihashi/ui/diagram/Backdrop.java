package org.ukihashi.ui.diagram;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.FeNode;

/** The figure behind the elements: water and seabed; and over them, the structure, the labels and the signs. */
@NonNullByDefault({})
final class Backdrop extends Figure {
    static final int STEEL = 0x33506B;
    private static final int MOST_DOTS = 3000;

    private final DiagramPage page;
    private Drawing drawing;
    /** Element edges as x0, y0, x1, y1, each once, so that a fine mesh costs no more than its pixels. */
    private Set<List<Integer>> edges = Set.of();

    Backdrop(DiagramPage page) {
        this.page = page;
    }

    static Font smallFont() {
        return JFaceResources.getResources()
                .get(JFaceResources.getDialogFontDescriptor().increaseHeight(-2));
    }

    void show(Drawing shown) {
        drawing = shown;
        edges = new HashSet<>();
        Scene scene = drawing.scene;
        for (Sheet sheet : drawing.layers.contains(Layer.STRUCTURE) ? drawing.sheets : List.<Sheet>of()) {
            for (Geometry.Element element : scene.geometry.elements()) {
                int[] nodes = element.nodes();
                for (int i = 0; i < (nodes.length == 2 ? 1 : nodes.length); i++) {
                    if (scene.has(nodes[i]) && scene.has(nodes[(i + 1) % nodes.length])) {
                        Point from = sheet.pixel(scene.node(nodes[i]));
                        Point to = sheet.pixel(scene.node(nodes[(i + 1) % nodes.length]));
                        edges.add(List.of(from.x, from.y, to.x, to.y));
                    }
                }
            }
        }
        setPreferredSize(drawing.size);
        repaint();
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        fill(graphics, 0xFFFFFF, getBounds());
        graphics.setForegroundColor(Ui.colour(Palette.GREY));
        String note = drawing.scene.document.inspector().structureNote();
        if (drawing.scene.isBlank()) {
            String text = note.isEmpty()
                    ? "The positions of the nodes are not known. Name a geometry file on the Structure page."
                    : note;
            graphics.drawText(text.replaceAll("(.{60,90}) ", "$1\n"), 30, 30);
            return;
        }
        graphics.setFont(smallFont());
        drawing.sheets.forEach(sheet -> paintSheet(graphics, sheet));
        graphics.setForegroundColor(Ui.colour(Palette.VERMILION));
        graphics.drawText(note, Drawing.LEGEND, 4);
    }

    @Override
    protected void paintBorder(Graphics graphics) {
        graphics.setAntialias(SWT.ON);
        graphics.setForegroundColor(Ui.colour(STEEL));
        graphics.setLineWidth(edges.size() > MOST_DOTS ? 1 : 2);
        Rectangle visible = graphics.getClip(new Rectangle()).expand(4, 4);
        for (List<Integer> edge : edges) {
            if (visible.intersects(
                    new Rectangle(new Point(edge.get(0), edge.get(1)), new Point(edge.get(2), edge.get(3))))) {
                graphics.drawLine(edge.get(0), edge.get(1), edge.get(2), edge.get(3));
            }
        }
        Scene scene = drawing.scene;
        graphics.setFont(smallFont());
        for (Sheet sheet : drawing.sheets) {
            graphics.setBackgroundColor(Ui.colour(STEEL));
            scene.geometry.positions().values().stream()
                    .limit(
                            !drawing.layers.contains(Layer.NODES)
                                            || scene.geometry.positions().size() > MOST_DOTS && !edges.isEmpty()
                                    ? 0
                                    : 10L * MOST_DOTS)
                    .map(sheet::pixel)
                    .filter(visible::contains)
                    .forEach(dot -> graphics.fillOval(dot.x - 2, dot.y - 2, 4, 4));
            graphics.setForegroundColor(Ui.colour(ElementPart.SELECTED));
            scene.document.selected(FeNode.class).stream()
                    .filter(node -> scene.has(node.id()))
                    .forEach(node -> {
                        Point dot = sheet.pixel(scene.node(node.id()));
                        graphics.drawOval(dot.x - 5, dot.y - 5, 10, 10);
                    });
        }
        if (!scene.isBlank()) {
            paintWords(graphics, visible);
        }
    }

    private void paintWords(Graphics graphics, Rectangle visible) {
        List<Rectangle> signs = page.signs().paint(graphics);
        for (Labels.Placed label : page.labels()) {
            if (visible.intersects(label.box()) && signs.stream().noneMatch(label.box()::intersects)) {
                graphics.setForegroundColor(Ui.colour(label.colour()));
                graphics.drawText(label.text(), label.box().getLocation());
            }
        }
    }

    private void paintSheet(Graphics graphics, Sheet sheet) {
        Rectangle band = sheet.band();
        int surface = sheet.projection() == Projection.PLAN ? band.y : (int) Math.round(sheet.originY());
        fill(graphics, Palette.WATER, new Rectangle(0, surface, band.width, band.bottom() - surface));
        if (sheet.projection() != Projection.PLAN) {
            drawing.scene.depth().ifPresent(depth -> {
                int seabed = sheet.pixel(new double[] {0, 0, -depth}).y;
                fill(graphics, Palette.SAND, new Rectangle(0, seabed, band.width, band.bottom() - seabed));
            });
            fill(graphics, Palette.MID_BLUE, new Rectangle(0, surface, band.width, 1));
        }
    }

    private static void fill(Graphics graphics, int colour, Rectangle area) {
        graphics.setBackgroundColor(Ui.colour(colour));
        graphics.fillRectangle(area);
    }
}
