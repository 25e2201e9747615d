package org.ukihashi.ui.diagram;

import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.ui.Ui;

/** The whole drawing in small, with a box around what the window shows. A click or a drag moves the window there. */
final class Overview extends Canvas {
    private static final int WIDTH = 190;
    private static final int HEIGHT = 110;

    private final DiagramPage page;

    Overview(Composite parent, DiagramPage page) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.page = page;
        setToolTipText("Overview. Click or drag to go there.");
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, this::go);
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                go(event);
            }
        });
    }

    /** Takes its place at the lower right, above the ruler, unless the window shows everything. */
    void follow() {
        Drawing drawing = page.drawing();
        Rectangle sight = page.sight();
        int width = (int) Math.ceil(factor() * drawing.size.width);
        int height = (int) Math.ceil(factor() * drawing.size.height);
        setBounds(sight.width - width - 6, sight.height - height - 20, width, height);
        setVisible(drawing.layers.contains(Layer.OVERVIEW)
                && page.isZoomed()
                && (drawing.size.width > sight.width + 30 || drawing.size.height > sight.height + 30));
        redraw();
    }

    /** Its pixels to one of the drawing. */
    private double factor() {
        Dimension size = page.drawing().size;
        return Math.min((double) WIDTH / size.width, (double) HEIGHT / size.height);
    }

    private void go(Event event) {
        page.centreOn(new Point(event.x / factor(), event.y / factor()));
    }

    private void paint(GC gc) {
        Drawing drawing = page.drawing();
        double factor = factor();
        gc.setBackground(Ui.colour(0xFFFFFF));
        gc.fillRectangle(getClientArea());
        gc.setForeground(Ui.colour(Backdrop.STEEL));
        for (Sheet sheet : drawing.sheets) {
            drawing.scene.geometry.positions().values().stream()
                    .map(position -> sheet.pixel(position).scale(factor))
                    .distinct()
                    .forEach(dot -> gc.drawPoint(dot.x, dot.y));
        }
        for (Item item : drawing.items()) {
            if (Set.of(Layer.PONTOONS, Layer.MOORINGS, Layer.STRUCTURE).contains(Layer.of(item.element()))) {
                drawing.glyph(item).strokes.stream().limit(1).forEach(stroke -> {
                    gc.setForeground(Ui.colour(stroke.colour()));
                    gc.drawPolyline(IntStream.of(stroke.points().toIntArray())
                            .map(pixel -> (int) (factor * pixel))
                            .toArray());
                });
            }
        }
        gc.setForeground(Ui.colour(Palette.GREY));
        gc.drawRectangle(0, 0, getSize().x - 1, getSize().y - 1);
        Rectangle box = page.sight().scale(factor);
        gc.setForeground(Ui.colour(ElementPart.SELECTED));
        gc.setLineWidth(2);
        gc.drawRectangle(box.x, box.y, box.width, box.height);
    }
}
