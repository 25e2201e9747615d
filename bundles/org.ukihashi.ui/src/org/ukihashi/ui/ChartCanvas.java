package org.ukihashi.ui;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.ChartPainter;
import org.ukihashi.report.chart.Surface;

/** Shows one chart as it is, or a note in its place. */
public final class ChartCanvas extends Canvas {
    private static final int SMALLEST = 120;
    private static final int MARGIN = 16;

    private Optional<Chart> chart = Optional.empty();
    private String note = "";

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> paint(event.gc));
    }

    public void show(Chart shown) {
        chart = Optional.of(shown);
        redraw();
    }

    public void show(String text) {
        chart = Optional.empty();
        note = text;
        redraw();
    }

    /** The chart that is shown. */
    public Optional<Chart> chart() {
        return chart;
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        gc.setBackground(Ui.colour(0xFFFFFF));
        gc.fillRectangle(area);
        if (area.width < SMALLEST || area.height < SMALLEST) {
            return;
        }
        if (chart.isPresent()) {
            ChartPainter.paint(chart.get(), chart.get().window(), new SwtSurface(gc), area.width, area.height);
            return;
        }
        var layout = new TextLayout(getDisplay());
        layout.setFont(getFont());
        layout.setText(note);
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(area.width - 2 * MARGIN);
        gc.setForeground(Ui.colour(Surface.Font.SMALL.colour()));
        layout.draw(gc, MARGIN, (area.height - layout.getBounds().height) / 2);
        layout.dispose();
    }
}
