package org.ukihashi.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.ukihashi.engine.Text;
import org.ukihashi.ui.Ui;

/**
 * The signs that stay in the window however the drawing is moved: the sheets' titles, the ruler, the scale bar and north.
 *
 * @param sight the part of the drawing that is in the window, in pixels
 */
public record MapSigns(List<Sheet> sheets, Rectangle sight, OptionalDouble bearing) {
    private static final int TEXT = 0x52606D;
    private static final int LEAST_STEP = 70;
    private static final int LINE = 16;

    /** The length of the scale bar and of a step of the ruler: the least round number of metres that takes 70 pixels. */
    public double step() {
        double scale = sheets.get(0).scale();
        double power = Math.pow(10, Math.floor(Math.log10(LEAST_STEP / scale)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(metres -> metres * scale >= LEAST_STEP)
                .findFirst()
                .orElse(10 * power);
    }

    /** The way to north in plan, in pixels. +X lies the site's bearing clockwise from north, so north lies as far anticlockwise from +X. */
    public Optional<Point> north() {
        return bearing.isPresent() && sheets.get(0).projection() == Projection.PLAN
                ? Optional.of(Glyph.along(new Point(), bearing.getAsDouble(), LINE))
                : Optional.empty();
    }

    /** Paints the signs, and returns the boxes that they take. */
    List<Rectangle> paint(Graphics graphics) {
        graphics.setForegroundColor(Ui.colour(TEXT));
        graphics.setBackgroundColor(Ui.colour(TEXT));
        graphics.setLineWidth(1);
        List<Rectangle> taken = new ArrayList<>();
        for (Sheet sheet : sheets) {
            Rectangle seen = sheet.band().getIntersection(sight);
            if (seen.height >= 2 * LINE) {
                Projection view = sheet.projection();
                graphics.drawText(
                        view.title + "   " + "XYZ".charAt(view.right) + " →  " + "XYZ".charAt(view.up) + " ↑",
                        seen.x + 8,
                        seen.y + 3);
                taken.add(new Rectangle(seen.x, seen.y, Drawing.LEGEND, LINE + 2));
            }
        }
        taken.add(ruler(graphics));
        taken.add(scaleBar(graphics));
        north().ifPresent(way -> taken.add(arrow(graphics, way)));
        return taken;
    }

    private Rectangle ruler(Graphics graphics) {
        Sheet sheet = sheets.get(0);
        double pixels = step() * sheet.scale();
        for (long tick = (long) Math.ceil((sight.x - sheet.originX()) / pixels);
                sheet.originX() + tick * pixels < sight.right();
                tick++) {
            int x = (int) Math.round(sheet.originX() + tick * pixels);
            graphics.drawLine(x, sight.bottom() - 8, x, sight.bottom());
            graphics.drawText(Text.number(tick * step(), 6) + " m", x + 3, sight.bottom() - 15);
        }
        return new Rectangle(sight.x, sight.bottom() - LINE, sight.width, LINE);
    }

    private Rectangle scaleBar(Graphics graphics) {
        int length = (int) Math.round(step() * sheets.get(0).scale());
        var bar = new Rectangle(sight.right() - length - 12, sight.y + LINE + 3, length, 4);
        graphics.drawRectangle(bar);
        graphics.fillRectangle(bar.x, bar.y, length / 2, bar.height);
        graphics.drawText(Text.number(step(), 6) + " m", bar.x, sight.y + 3);
        return new Rectangle(bar.x, sight.y, length, LINE + 8);
    }

    private Rectangle arrow(Graphics graphics, Point way) {
        var centre = new Point(sight.right() - 2 * LINE - 4, sight.y + 4 * LINE - 4);
        var side = new Point(way.y / 3, -way.x / 3);
        var needle = new PointList();
        needle.addPoint(centre.getTranslated(way));
        needle.addPoint(centre.getTranslated(way.getNegated()).translate(side));
        needle.addPoint(centre.getTranslated(-way.x / 2, -way.y / 2));
        needle.addPoint(centre.getTranslated(way.getNegated()).translate(side.getNegated()));
        graphics.fillPolygon(needle);
        graphics.drawText("N", centre.x + way.x * 3 / 2 - 4, centre.y + way.y * 3 / 2 - 7);
        return new Rectangle(centre, centre).expand(2 * LINE, 2 * LINE);
    }
}
