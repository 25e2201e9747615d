package org.ukihashi.report.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ukihashi.report.chart.Surface.Anchor;
import org.ukihashi.report.chart.Surface.Font;

/** Lays a chart out and paints it: title, legend, axes, data and notes. Lengths are in pixels. */
public final class ChartPainter {
    private static final double LINE = 16;
    private static final double GAP = 5;
    private static final double LEFT_MARGIN = 58;
    private static final double RIGHT_MARGIN = 12;
    private static final double SAMPLE = 16;
    private static final double LONGEST_CATEGORY = 70;
    private static final double X_TICK_SPACING = 41;
    /** A narrower chart keeps a line for its legend, so that charts side by side line up. */
    private static final double NARROW = 400;

    private static final double Y_TICK_SPACING = 21;

    /** A browser that lacks Arial may take a font this much wider, and the entries of a legend must not meet then. */
    private static final double WIDER_FONT = 1.15;

    private final Chart chart;
    private final Surface surface;
    private final double width;

    private ChartPainter(Chart chart, Surface surface, double width) {
        this.chart = chart;
        this.surface = surface;
        this.width = width;
    }

    /** Paints the window of the chart, and returns where it lies. A chart to scale may show more than was asked. */
    public static Frame paint(Chart chart, Window window, Surface surface, double width, double height) {
        return new ChartPainter(chart, surface, width).paint(window, height);
    }

    private Frame paint(Window asked, double height) {
        double top = heading() + (chart.marks().isEmpty() ? 0 : LINE - 2);
        boolean upwards = widest(chart.x().categories()) + GAP > (width - LEFT_MARGIN - RIGHT_MARGIN) / asked.width();
        upwards &= !chart.x().categories().isEmpty();
        double labelHeight =
                upwards ? Math.min(LONGEST_CATEGORY, widest(chart.x().categories())) + GAP : LINE;
        double plotHeight = Math.max(
                LINE, height - top - labelHeight - (chart.x().quantity().isEmpty() ? GAP : LINE + GAP));
        int yCount = (int) (plotHeight / Y_TICK_SPACING);
        double left = Math.max(
                LEFT_MARGIN,
                widest(Ticks.of(chart.y(), asked.bottom(), asked.top(), yCount).labels()) + LINE + 2 * GAP);
        double plotWidth = Math.max(LINE, width - left - RIGHT_MARGIN);
        Window window = chart.toScale() ? toScale(asked, plotWidth / plotHeight) : asked;
        Frame frame = new Frame(window, left, top, plotWidth, plotHeight);

        double spacing =
                chart.x().categories().isEmpty() ? Math.max(X_TICK_SPACING, plotWidth / 13) : Font.SMALL.size() + 1;
        Ticks xTicks = Ticks.of(chart.x(), window.left(), window.right(), (int) Math.max(3, plotWidth / spacing));
        Ticks yTicks = Ticks.of(chart.y(), window.bottom(), window.top(), Math.min(yCount, 9));
        grid(frame, xTicks, yTicks, upwards);
        marks(frame);
        surface.text(
                xTicks.caption(),
                left + plotWidth / 2,
                frame.bottom() + labelHeight + LINE / 2 + 2,
                Font.LABEL,
                Anchor.MIDDLE,
                false);
        // A low chart has room for the unit only.
        String caption = yTicks.caption();
        boolean fits = surface.textWidth(caption, Font.LABEL) < plotHeight + GAP;
        surface.text(
                fits
                        ? caption
                        : caption.substring(caption.lastIndexOf(", ") + 1).strip(),
                LINE / 2,
                top + plotHeight / 2,
                Font.LABEL,
                Anchor.MIDDLE,
                true);
        surface.clipped(left, top, plotWidth, plotHeight, () -> {
            chart.series().forEach(series -> SeriesPainter.paint(series, frame, surface));
            notes(frame);
        });
        surface.line(
                new double[] {
                    left, top, frame.right(), top, frame.right(), frame.bottom(), left, frame.bottom(), left, top
                },
                Palette.FRAME,
                0.8,
                false);
        return frame;
    }

    /** Paints the title and the legend, and returns the height that they take. */
    private double heading() {
        double y = LINE / 2;
        String title = shortened(chart.title(), Font.TITLE, width - GAP);
        surface.text(title, 1, y, Font.TITLE, Anchor.START, false);
        Map<String, Series> entries = new LinkedHashMap<>();
        chart.series().stream()
                .filter(series -> !series.name().isEmpty())
                .forEach(series -> entries.putIfAbsent(series.name(), series));
        double end = width - RIGHT_MARGIN;
        double total = entries.keySet().stream().mapToDouble(this::entryWidth).sum();
        boolean besideTitle = surface.textWidth(title, Font.TITLE) + total < end;
        double x = Math.max(0, end - total);
        y += width >= NARROW && (besideTitle || entries.isEmpty()) ? 0 : LINE - 2;
        for (Series series : entries.values()) {
            if (x > 0 && x + entryWidth(series.name()) > width) {
                x = 0;
                y += LINE;
            }
            SeriesPainter.sample(series, x + 2 * GAP, y, SAMPLE, surface);
            surface.text(series.name(), x + SAMPLE + 3 * GAP - 1, y, Font.SMALL, Anchor.START, false);
            x += entryWidth(series.name());
        }
        return y + LINE / 2 + GAP;
    }

    private double entryWidth(String name) {
        return SAMPLE + 3 * GAP + WIDER_FONT * surface.textWidth(name, Font.SMALL);
    }

    private void grid(Frame frame, Ticks xTicks, Ticks yTicks, boolean upwards) {
        for (int i = 0; i < yTicks.values().length; i++) {
            double y = frame.pixelY(yTicks.values()[i]);
            int colour = yTicks.values()[i] == 0 && !chart.toScale() ? Palette.FRAME : Palette.GRID;
            surface.line(new double[] {frame.left(), y, frame.right(), y}, colour, 0.8, false);
            surface.text(yTicks.labels().get(i), frame.left() - GAP, y, Font.SMALL, Anchor.END, false);
        }
        for (int i = 0; i < xTicks.values().length; i++) {
            double x = frame.pixelX(xTicks.values()[i]);
            String label = xTicks.labels().get(i);
            if (chart.x().categories().isEmpty()) {
                surface.line(new double[] {x, frame.top(), x, frame.bottom()}, Palette.GRID, 0.8, false);
            }
            if (upwards) {
                surface.text(
                        shortened(label, Font.SMALL, LONGEST_CATEGORY),
                        x,
                        frame.bottom() + GAP,
                        Font.SMALL,
                        Anchor.END,
                        true);
            } else {
                double inside = Math.min(x, width - surface.textWidth(label, Font.SMALL) / 2);
                surface.text(label, inside, frame.bottom() + LINE / 2 + 2, Font.SMALL, Anchor.MIDDLE, false);
            }
        }
    }

    /** Every mark gets a tick above the frame. Those with room get their name, and a line across the chart. */
    private void marks(Frame frame) {
        double free = Double.NEGATIVE_INFINITY;
        for (Chart.Mark mark : chart.marks()) {
            double x = frame.pixelX(mark.x());
            if (x >= frame.left() - 0.5 && x <= frame.right() + 0.5) {
                double half = WIDER_FONT * surface.textWidth(mark.text(), Font.SMALL) / 2;
                surface.line(new double[] {x, frame.top() - 4, x, frame.top()}, Palette.ORANGE, 1.5, false);
                if (x - half >= free && x + half <= width) {
                    surface.line(new double[] {x, frame.top(), x, frame.bottom()}, Palette.MARK, 0.8, true);
                    surface.text(mark.text(), x, frame.top() - 11, Font.SMALL, Anchor.MIDDLE, false);
                    free = x + half + GAP;
                }
            }
        }
    }

    private void notes(Frame frame) {
        List<double[]> taken = new ArrayList<>();
        for (Chart.Note note : chart.notes()) {
            double length = surface.textWidth(note.text(), Font.LABEL);
            double anchor = frame.pixelX(note.x());
            double x = anchor < frame.right() ? Math.min(anchor + GAP, frame.right() - length - 2) : anchor;
            double y = frame.pixelY(note.y()) - LINE / 2;
            if (taken.stream()
                    .noneMatch(other ->
                            Math.abs(other[1] - y) < Font.LABEL.size() && x < other[2] && other[0] < x + length)) {
                surface.text(note.text(), x, y, Font.LABEL, Anchor.START, false);
                taken.add(new double[] {x, y, x + length});
            }
        }
    }

    private double widest(List<String> labels) {
        return labels.stream()
                .mapToDouble(label -> surface.textWidth(label, Font.SMALL))
                .max()
                .orElse(0);
    }

    private String shortened(String text, Font font, double room) {
        String shown = text;
        int kept = Math.min(text.codePointCount(0, text.length()), (int) room);
        while (kept > 0 && surface.textWidth(shown, font) > room) {
            shown = text.substring(0, text.offsetByCodePoints(0, --kept)) + "…";
        }
        return shown;
    }

    /** Widens or heightens the window about its centre to the given ratio of width to height. */
    private static Window toScale(Window window, double ratio) {
        double wider = Math.max(0, window.height() * ratio - window.width()) / 2;
        double higher = Math.max(0, window.width() / ratio - window.height()) / 2;
        return new Window(
                window.left() - wider, window.right() + wider, window.bottom() - higher, window.top() + higher);
    }
}
