package org.ukihashi.ui.tests;

import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.ukihashi.ui.diagram.DiagramPage;
import org.ukihashi.ui.diagram.Projection;

/** Sends mouse events to the plan of a diagram that is fitted to its window, so that GEF's tools do the rest. */
record Mouse(DiagramPage diagram) {
    /** Picks a tool from the palette. */
    Mouse with(String tool) {
        PaletteViewer palette = diagram.viewer().getEditDomain().getPaletteViewer();
        List<?> entries =
                ((PaletteContainer) palette.getPaletteRoot().getChildren().get(0)).getChildren();
        palette.setActiveTool((ToolEntry) entries.stream()
                .filter(entry ->
                        entry instanceof ToolEntry each && each.getLabel().equals(tool))
                .findFirst()
                .orElseThrow());
        return this;
    }

    /** The pixel of a place, m. */
    Point at(double x, double y) {
        return diagram.sheet(Projection.PLAN).pixel(new double[] {x, y, 0});
    }

    /** The length of a pixel, m. */
    double pixel() {
        return 1 / diagram.sheet(Projection.PLAN).scale();
    }

    void click(Point place) {
        drag(place, place);
    }

    void drag(Point from, Point to) {
        diagram.viewer().flush();
        send(SWT.MouseMove, from, 0, 0);
        send(SWT.MouseDown, from, 1, 0);
        if (!from.equals(to)) {
            send(SWT.MouseMove, to, 0, SWT.BUTTON1);
        }
        send(SWT.MouseUp, to, 1, SWT.BUTTON1);
        Bench.pump();
    }

    private void send(int type, Point place, int button, int held) {
        var event = new Event();
        event.x = place.x;
        event.y = place.y;
        event.button = button;
        event.stateMask = held;
        diagram.viewer().getControl().notifyListeners(type, event);
    }
}
