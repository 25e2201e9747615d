package org.ukihashi.ui.results.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.ukihashi.engine.Text;
import org.ukihashi.report.chart.Frame;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Surface;
import org.ukihashi.report.chart.Surface.Anchor;
import org.ukihashi.report.chart.Surface.Font;
import org.ukihashi.report.plot.ShownUnit;

/** The values of a chart's curves at the points nearest to the cursor. */
public record ReadOut(String heading, List<Entry> entries) {
    private static final int LINE = 16;
    private static final int GAP = 14;

    /** One curve's point, in the units of the data. */
    public record Entry(String text, int colour, double x, double y) {}

    /** The read-out at an x of the data. A curve that has no point near it is left out. */
    static Optional<ReadOut> at(List<Curve> curves, double x, double span) {
        int[] indices = curves.stream().mapToInt(curve -> curve.nearest(x)).toArray();
        IntToDoubleFunction away = i -> Math.abs(curves.get(i).x()[indices[i]] - x);
        return IntStream.range(0, indices.length)
                .filter(i -> indices[i] >= 0)
                .boxed()
                .min(Comparator.comparingDouble(away::applyAsDouble))
                .map(best -> {
                    String heading = place(curves.get(best), indices[best]);
                    List<Entry> entries = new ArrayList<>();
                    for (int i = 0; i < indices.length; i++) {
                        Curve curve = curves.get(i);
                        if (indices[i] >= 0 && away.applyAsDouble(i) <= away.applyAsDouble(best) + span / 40) {
                            String place = place(curve, indices[i]);
                            double y = curve.y()[indices[i]];
                            entries.add(new Entry(
                                    curve.name() + ": "
                                            + ShownUnit.withPrefix(
                                                    curve.yAxis().value(y),
                                                    curve.yAxis().unit())
                                            + (place.equals(heading) ? "" : " at " + place),
                                    curve.colour(),
                                    curve.x()[indices[i]],
                                    y));
                        }
                    }
                    return new ReadOut(heading, entries);
                });
    }

    /** Marks the points, and writes the values in a box beside the cursor that stays within the given size. */
    void paint(Surface surface, Frame frame, Point cursor, Point size) {
        surface.clipped(frame.left(), frame.top(), frame.width(), frame.height(), () -> {
            surface.line(new double[] {cursor.x, frame.top(), cursor.x, frame.bottom()}, Palette.GREY, 0.8, false);
            for (Entry entry : entries) {
                double[] point = {frame.pixelX(entry.x()), frame.pixelY(entry.y())};
                surface.dots(point, 0xFFFFFF, 10);
                surface.dots(point, entry.colour(), 6);
            }
        });
        double width = 26
                + Stream.concat(Stream.of(heading), entries.stream().map(Entry::text))
                        .mapToDouble(text -> surface.textWidth(text, Font.LABEL))
                        .max()
                        .orElse(0);
        double height = LINE * (entries.size() + 1) + 8;
        double left = Math.max(0, cursor.x + GAP + width < size.x ? cursor.x + GAP : cursor.x - GAP - width) + 0.5;
        double top = Math.max(0, Math.min(cursor.y + GAP, size.y - height - 2)) + 0.5;
        double[] box = {left, top, left + width, top, left + width, top + height, left, top + height, left, top};
        surface.fill(box, 0xFFFFFF);
        surface.line(box, Palette.GREY, 1, false);
        double y = top + 4 + LINE / 2.0;
        surface.text(heading, left + 6, y, Font.LABEL, Anchor.START, false);
        for (Entry entry : entries) {
            y += LINE;
            surface.dots(new double[] {left + 10, y}, entry.colour(), 7);
            surface.text(entry.text(), left + 19, y, Font.LABEL, Anchor.START, false);
        }
    }

    private static String place(Curve curve, int index) {
        double x = curve.xAxis().value(curve.x()[index]);
        String unit = curve.xAxis().unit();
        return curve.category(index)
                .orElseGet(() -> unit.equals("Hz") && x > 0
                        ? Text.number(x, 4) + " Hz (" + Text.number(1 / x, 4) + " s)"
                        : (Text.number(x, curve.xAxis().quantity().equals("Time") ? 7 : 4) + " " + unit).strip());
    }
}
