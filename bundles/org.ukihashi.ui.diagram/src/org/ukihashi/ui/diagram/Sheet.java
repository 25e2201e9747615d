package org.ukihashi.ui.diagram;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;

/**
 * One projection as it lies on the canvas.
 *
 * @param scale pixels per metre, the same on both axes
 * @param originX where the global origin lies, in pixels of the whole drawing
 * @param band the strip of the drawing that belongs to it
 */
public record Sheet(Projection projection, double scale, double originX, double originY, Rectangle band) {
    /** The pixel of a global position in m. */
    public Point pixel(double[] position) {
        return new Point((int) Math.round(originX + scale * position[projection.right]), (int)
                Math.round(originY - scale * position[projection.up]));
    }

    /** The position under a pixel, rounded to about a pixel, and as far from the eye as the given one. */
    double[] position(Point pixel, double[] depth) {
        double[] position = depth.clone();
        position[projection.right] = rounded((pixel.x - originX) / scale);
        position[projection.up] = rounded((originY - pixel.y) / scale);
        return position;
    }

    private double rounded(double metres) {
        double perMetre = scale > 30 ? 100 : scale > 3 ? 10 : 1;
        return Math.round(metres * perMetre) / perMetre;
    }
}
