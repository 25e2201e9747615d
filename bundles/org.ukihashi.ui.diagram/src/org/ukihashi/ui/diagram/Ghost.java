package org.ukihashi.ui.diagram;

import java.util.OptionalInt;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.ui.Ui;

/** Shows what a drag would do, with the values beside the pointer. */
@NonNullByDefault({})
final class Ghost extends Figure {
    private Glyph glyph;
    private String note;
    private Point pointer;

    void show(IFigure layer, Glyph shown, String text, Point at) {
        glyph = shown;
        note = text;
        pointer = at;
        if (getParent() == null) {
            layer.add(this);
        }
        setBounds(layer.getBounds());
        repaint();
    }

    void hide() {
        if (getParent() != null) {
            getParent().remove(this);
        }
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        glyph.paint(graphics, OptionalInt.of(ElementPart.SELECTED));
        graphics.setFont(Backdrop.smallFont());
        Dimension size = FigureUtilities.getTextExtents(note, Backdrop.smallFont());
        int x = Math.min(pointer.x + 16, getBounds().right() - size.width - 4);
        graphics.setBackgroundColor(Ui.colour(0xFFFFFF));
        graphics.setForegroundColor(Ui.colour(Palette.INK));
        graphics.fillText(note, x, pointer.y + 16);
    }
}
