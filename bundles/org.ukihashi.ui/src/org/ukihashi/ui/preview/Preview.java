package org.ukihashi.ui.preview;

import java.util.List;
import org.ukihashi.engine.Text;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Series;
import org.ukihashi.report.chart.Window;

/**
 * What stands beside a form.
 *
 * @param charts the most telling one first
 * @param facts figures that follow from the form's values, one to a line
 */
public record Preview(List<Chart> charts, List<String> facts) {
    static Preview of(Chart chart) {
        return new Preview(List.of(chart), List.of());
    }

    /** A chart with equal scales on both axes, in m, and some room around what it shows. */
    static Chart drawing(String title, String across, String up, List<Series> series) {
        Window tight = Window.around(series);
        double room = 0.05 * Math.max(tight.width(), tight.height());
        return new Chart(
                title,
                new Axis(across, "m"),
                new Axis(up, "m"),
                series,
                List.of(),
                new Window(tight.left() - room, tight.right() + room, tight.bottom() - room, tight.top() + room),
                true);
    }

    /** Such as "Area: 1.55 m²". */
    static String fact(String name, double value, String unit) {
        return (name + ": " + Text.number(value, 4) + " " + unit).strip();
    }
}
