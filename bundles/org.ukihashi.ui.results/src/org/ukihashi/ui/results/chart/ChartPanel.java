package org.ukihashi.ui.results.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.ChartStyle;
import org.ukihashi.report.chart.Frame;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Window;
import org.ukihashi.ui.SwtSurface;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.results.Exports;

/**
 * Charts under the mouse. The wheel zooms, a drag zooms to a box, a drag with another button or Ctrl pans, and a double
 * click resets. The picture is kept, so moving the read-out paints no curve.
 */
public final class ChartPanel extends Canvas {
    private static final double WHEEL_ZOOM = 1.3;

    /** A drag shorter than this in one direction, in pixels, leaves that axis as it is. */
    private static final int LEAST_DRAG = 8;

    private record Drag(int chart, Frame frame, Point start, boolean pans) {}

    private ChartGrid grid = new ChartGrid(List.of());
    private List<List<Curve>> curves = List.of();
    private List<Frame> frames = List.of();
    private Optional<Image> picture = Optional.empty();
    private Optional<Drag> drag = Optional.empty();
    private Point cursor = new Point(-1, -1);
    private List<Chart> source = List.of();
    private UnaryOperator<Chart> naming = chart -> chart;
    private ChartStyle style = ChartStyle.PLAIN;
    private Runnable shown = () -> {};

    public ChartPanel(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> changed());
        addListener(SWT.Dispose, event -> picture.ifPresent(Image::dispose));
        addListener(SWT.MouseWheel, this::wheel);
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, this::release);
        addListener(SWT.MouseDoubleClick, event -> reset());
        addListener(SWT.MouseExit, event -> {
            cursor = new Point(-1, -1);
            redraw();
        });
    }

    /** Shows the charts. If they have the x axis of the last ones and its range, a zoom along it is kept. */
    public void show(List<Chart> charts) {
        show(charts, chart -> chart);
    }

    /** The same, with readable names put in for painting. What is copied or exported as data keeps the channels' ids. */
    public void show(List<Chart> given, UnaryOperator<Chart> names) {
        source = given;
        naming = names;
        List<Chart> charts = given.stream().map(names).map(style::apply).toList();
        ChartGrid earlier = grid;
        grid = new ChartGrid(charts);
        if (!charts.isEmpty() && !earlier.charts().isEmpty()) {
            Chart before = earlier.charts().get(0);
            Window whole = new ChartGrid(earlier.charts()).window(0);
            if (before.x().equals(charts.get(0).x())
                    && whole.left() == grid.window(0).left()
                    && whole.right() == grid.window(0).right()) {
                grid.show(
                        0,
                        grid.window(0)
                                .withX(
                                        earlier.window(0).left(),
                                        earlier.window(0).right()));
            }
        }
        curves = charts.stream().map(Curve::of).toList();
        frames = List.of();
        drag = Optional.empty();
        changed();
        shown.run();
    }

    /** The charts' values, over frequency or period as chosen. */
    public List<Chart> data() {
        return source.stream().map(style::inPeriods).toList();
    }

    public ChartStyle style() {
        return style;
    }

    public void setStyle(ChartStyle chosen) {
        style = chosen;
        show(source, naming);
    }

    List<Chart> source() {
        return source;
    }

    /** Says what to do whenever other charts or another style are shown. */
    void onShow(Runnable listener) {
        shown = listener;
    }

    public ChartGrid grid() {
        return grid;
    }

    /** Where the charts were last painted. */
    public List<Frame> frames() {
        return frames;
    }

    /** The values under the cursor. */
    public Optional<ReadOut> readOut() {
        return chartAt(cursor.x, cursor.y, 0)
                .flatMap(i -> ReadOut.at(
                        curves.get(i),
                        frames.get(i).dataX(cursor.x),
                        frames.get(i).window().width()));
    }

    /** The charts as they are zoomed, in at least the size of a page's figure. */
    ImageData picture() {
        int width = Math.max(900, getSize().x);
        int height = Math.max(Math.min(1200, 150 + 250 * grid.charts().size()), getSize().y);
        return Exports.picture(getDisplay(), 2 * width, 2 * height, gc -> grid.paint(gc, width, height, 2));
    }

    /** That picture as a PNG file. */
    public Exports.Content png() {
        return Exports.png(picture());
    }

    void reset() {
        drag = Optional.empty();
        grid.reset();
        changed();
    }

    private void changed() {
        picture.ifPresent(Image::dispose);
        picture = Optional.empty();
        redraw();
    }

    /** The chart at a point, or up to the given number of pixels to its left. */
    private Optional<Integer> chartAt(int x, int y, int reach) {
        return IntStream.range(0, frames.size())
                .boxed()
                .filter(i -> {
                    Frame frame = frames.get(i);
                    return x >= frame.left() - reach && x <= frame.right() && y >= frame.top() && y <= frame.bottom();
                })
                .findFirst();
    }

    private void wheel(Event event) {
        chartAt(event.x, event.y, 60).ifPresent(i -> {
            Frame was = frames.get(i);
            Window window = grid.window(i);
            var frame = new Frame(window, was.left(), was.top(), was.width(), was.height());
            double factor = Math.pow(WHEEL_ZOOM, -Math.signum(event.count));
            double x = frame.dataX(event.x);
            double y = frame.dataY(event.y);
            grid.show(
                    i,
                    event.x < frame.left() || (event.stateMask & SWT.MODIFIER_MASK) != 0
                            ? window.withY(y + factor * (window.bottom() - y), y + factor * (window.top() - y))
                            : window.withX(x + factor * (window.left() - x), x + factor * (window.right() - x)));
            changed();
        });
    }

    private void press(Event event) {
        cursor = new Point(event.x, event.y);
        boolean pans = event.button != 1 || (event.stateMask & SWT.MODIFIER_MASK) != 0;
        drag = chartAt(event.x, event.y, 0).map(i -> new Drag(i, frames.get(i), cursor, pans));
    }

    private void move(Event event) {
        cursor = new Point(event.x, event.y);
        drag.filter(Drag::pans).ifPresent(pan -> {
            Frame frame = pan.frame();
            grid.show(
                    pan.chart(),
                    window(
                            frame,
                            frame.left() + pan.start().x - event.x,
                            frame.top() + pan.start().y - event.y,
                            frame.width(),
                            frame.height()));
            changed();
        });
        redraw();
    }

    private void release(Event event) {
        cursor = new Point(event.x, event.y);
        drag.filter(box -> !box.pans()).ifPresent(box -> {
            double[] sides = box(box);
            grid.show(box.chart(), window(box.frame(), sides[0], sides[1], sides[2], sides[3]));
        });
        drag = Optional.empty();
        changed();
    }

    /** Left, top, width and height in pixels of the box that is being dragged. */
    private double[] box(Drag box) {
        Frame frame = box.frame();
        double x = Math.max(frame.left(), Math.min(frame.right(), cursor.x));
        double y = Math.max(frame.top(), Math.min(frame.bottom(), cursor.y));
        double width = Math.abs(x - box.start().x);
        double height = Math.abs(y - box.start().y);
        return new double[] {
            width < LEAST_DRAG ? frame.left() : Math.min(x, box.start().x),
                    height < LEAST_DRAG ? frame.top() : Math.min(y, box.start().y),
            width < LEAST_DRAG ? frame.width() : width, height < LEAST_DRAG ? frame.height() : height
        };
    }

    private static Window window(Frame frame, double left, double top, double width, double height) {
        return new Window(frame.dataX(left), frame.dataX(left + width), frame.dataY(top + height), frame.dataY(top));
    }

    private void paint(GC gc) {
        Point size = getSize();
        if (picture.isEmpty()) {
            var image = new Image(getDisplay(), Math.max(1, size.x), Math.max(1, size.y));
            picture = Optional.of(image);
            var own = new GC(image);
            try {
                frames = grid.paint(own, size.x, size.y, 1);
            } finally {
                own.dispose();
            }
        }
        gc.drawImage(picture.orElseThrow(), 0, 0);
        if (drag.isEmpty()) {
            chartAt(cursor.x, cursor.y, 0)
                    .ifPresent(i -> readOut()
                            .ifPresent(values -> values.paint(new SwtSurface(gc), frames.get(i), cursor, size)));
        }
        drag.filter(box -> !box.pans() && !box.start().equals(cursor))
                .map(this::box)
                .ifPresent(sides -> {
                    var box = new Rectangle((int) sides[0], (int) sides[1], (int) sides[2], (int) sides[3]);
                    gc.setForeground(Ui.colour(Palette.BLUE));
                    gc.setBackground(Ui.colour(Palette.BLUE));
                    gc.drawRectangle(box);
                    gc.setAlpha(40);
                    gc.fillRectangle(box);
                });
    }
}
