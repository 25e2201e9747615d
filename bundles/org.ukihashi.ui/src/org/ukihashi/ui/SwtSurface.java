package org.ukihashi.ui;

import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.ukihashi.report.chart.Surface;

/** Paints charts onto an SWT graphics context, whose colours, font and line style it changes. */
public final class SwtSurface implements Surface {
    private static final int[] DASHES = {5, 4};
    /** Keeps coordinates within what every platform's graphics can take. */
    private static final double FARTHEST = 30_000;

    private final GC gc;

    public SwtSurface(GC gc) {
        this.gc = gc;
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        gc.setLineJoin(SWT.JOIN_ROUND);
    }

    @Override
    public void line(double[] points, int colour, double width, boolean dashed) {
        gc.setForeground(Ui.colour(colour));
        gc.setLineAttributes(new LineAttributes((float) width, SWT.CAP_FLAT, SWT.JOIN_ROUND));
        gc.setLineDash(dashed ? DASHES : null);
        // SWT moves strokes by half a pixel so that whole numbers give sharp lines; charts have done that already.
        withPath(points, -0.5, gc::drawPath);
    }

    @Override
    public void fill(double[] points, int colour) {
        gc.setBackground(Ui.colour(colour));
        withPath(points, 0, gc::fillPath);
    }

    @Override
    public void dots(double[] points, int colour, double diameter) {
        gc.setBackground(Ui.colour(colour));
        int size = (int) Math.max(2, Math.round(diameter));
        for (int i = 0; i + 1 < points.length; i += 2) {
            gc.fillOval(
                    Math.round(bounded(points[i] - size / 2.0)),
                    Math.round(bounded(points[i + 1] - size / 2.0)),
                    size,
                    size);
        }
    }

    @Override
    public void text(String text, double x, double y, Surface.Font font, Surface.Anchor anchor, boolean upwards) {
        use(font);
        gc.setForeground(Ui.colour(font.colour()));
        Point size = gc.stringExtent(text);
        int before = size.x * anchor.ordinal() / 2;
        if (!upwards) {
            gc.drawString(text, Math.round(bounded(x)) - before, Math.round(bounded(y)) - size.y / 2, true);
            return;
        }
        var earlier = new Transform(gc.getDevice());
        var turned = new Transform(gc.getDevice());
        gc.getTransform(earlier);
        gc.getTransform(turned);
        turned.translate(Math.round(x), Math.round(y));
        turned.rotate(-90);
        gc.setTransform(turned);
        gc.drawString(text, -before, -size.y / 2, true);
        gc.setTransform(earlier);
        earlier.dispose();
        turned.dispose();
    }

    @Override
    public double textWidth(String text, Surface.Font font) {
        use(font);
        return gc.stringExtent(text).x;
    }

    @Override
    public void clipped(double left, double top, double width, double height, Runnable painting) {
        Rectangle earlier = gc.getClipping();
        gc.setClipping(earlier.intersection(
                new Rectangle((int) left, (int) top, (int) Math.ceil(width) + 1, (int) Math.ceil(height) + 1)));
        try {
            painting.run();
        } finally {
            gc.setClipping(earlier);
        }
    }

    private void use(Surface.Font font) {
        int points = (int) Math.round(font.size() * ("cocoa".equals(SWT.getPlatform()) ? 1 : 0.75));
        gc.setFont(JFaceResources.getResources()
                .get(JFaceResources.getDialogFontDescriptor()
                        .setHeight(points)
                        .setStyle(font.bold() ? SWT.BOLD : SWT.NORMAL)));
    }

    private void withPath(double[] points, double shift, Consumer<org.eclipse.swt.graphics.Path> use) {
        if (points.length < 4) {
            return;
        }
        var path = new org.eclipse.swt.graphics.Path(gc.getDevice());
        path.moveTo(bounded(points[0] + shift), bounded(points[1] + shift));
        for (int i = 2; i + 1 < points.length; i += 2) {
            path.lineTo(bounded(points[i] + shift), bounded(points[i + 1] + shift));
        }
        use.accept(path);
        path.dispose();
    }

    private static float bounded(double value) {
        return (float) Math.max(-FARTHEST, Math.min(FARTHEST, value));
    }
}
