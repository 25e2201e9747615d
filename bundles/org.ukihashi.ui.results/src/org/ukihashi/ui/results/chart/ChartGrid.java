package org.ukihashi.ui.results.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Transform;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.ChartPainter;
import org.ukihashi.report.chart.Frame;
import org.ukihashi.report.chart.Window;
import org.ukihashi.ui.Ui;

/** Some charts with the part of each that is shown. Those with the same x axis zoom along it together. */
public final class ChartGrid {
    private static final int MARGIN = 6;

    /** A window is never narrower than this share of the size of its numbers, or rounding would show. */
    private static final double FINEST = 1e-9;

    /** Nor is it ever more than this many times as wide as the data. */
    private static final double COARSEST = 100;

    private final List<Chart> charts;
    private final List<Window> windows = new ArrayList<>();

    public ChartGrid(List<Chart> charts) {
        this.charts = charts;
        reset();
    }

    public List<Chart> charts() {
        return charts;
    }

    public Window window(int index) {
        return windows.get(index);
    }

    /** Shows all of every chart. */
    public void reset() {
        windows.clear();
        for (Chart chart : charts) {
            var linked = charts.stream()
                    .filter(other -> other.x().equals(chart.x()))
                    .map(Chart::window)
                    .toList();
            windows.add(chart.window()
                    .withX(
                            linked.stream().mapToDouble(Window::left).min().orElseThrow(),
                            linked.stream().mapToDouble(Window::right).max().orElseThrow()));
        }
    }

    /** Shows another window of one chart, unless it is absurdly small or large. */
    public void show(int index, Window window) {
        Window all = charts.get(index).window();
        if (window.width() > FINEST * Math.max(all.width(), Math.abs(window.left()))
                && window.height() > FINEST * Math.max(all.height(), Math.abs(window.top()))
                && window.width()
                        <= Math.max(COARSEST * all.width(), window(index).width())
                && window.height() < COARSEST * all.height()) {
            for (int i = 0; i < charts.size(); i++) {
                if (charts.get(i).x().equals(charts.get(index).x())) {
                    windows.set(i, window(i).withX(window.left(), window.right()));
                }
            }
            windows.set(index, window);
        }
    }

    /**
     * Paints the charts on white, and returns where each lies.
     *
     * @param density how many pixels of the context make one of the width, the height and the answer
     */
    public List<Frame> paint(GC gc, int width, int height, int density) {
        gc.setBackground(Ui.colour(0xFFFFFF));
        gc.fillRectangle(0, 0, density * width, density * height);
        int columns = columns(width, height);
        int cellWidth = Math.max(1, width / columns - MARGIN);
        int cellHeight = Math.max(1, height / Math.max(1, rows(columns)) - MARGIN);
        List<Frame> frames = new ArrayList<>();
        for (int i = 0; i < charts.size(); i++) {
            int left = i % columns * (cellWidth + MARGIN) + MARGIN;
            int top = i / columns * (cellHeight + MARGIN) + MARGIN;
            // Each chart has an image of its own, because GTK clips wrongly under a shifted origin.
            var image = new Image(gc.getDevice(), density * cellWidth, density * cellHeight);
            var cell = new GC(image);
            var magnified = new Transform(gc.getDevice(), density, 0, 0, density, 0, 0);
            try {
                cell.setTransform(magnified);
                Frame own = ChartPainter.paint(charts.get(i), window(i), new DenseSurface(cell), cellWidth, cellHeight);
                frames.add(new Frame(own.window(), own.left() + left, own.top() + top, own.width(), own.height()));
            } finally {
                cell.dispose();
                magnified.dispose();
            }
            gc.drawImage(image, density * left, density * top);
            image.dispose();
        }
        return frames;
    }

    private int rows(int columns) {
        return (charts.size() + columns - 1) / columns;
    }

    /** The number of columns that leaves the charts most room. Charts with one x axis would rather be stacked. */
    private int columns(int width, int height) {
        double aspect = charts.stream().map(Chart::x).distinct().count() == 1 ? 2.2 : 1.2;
        return IntStream.rangeClosed(1, charts.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        columns -> Math.min(width / aspect / columns, (double) height / rows(columns))))
                .orElse(1);
    }
}
