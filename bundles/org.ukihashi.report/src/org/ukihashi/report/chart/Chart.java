package org.ukihashi.report.chart;

import java.util.List;

/**
 * What a chart shows, with no word on pixels.
 *
 * @param series in the order of painting
 * @param window what is shown before any zooming
 * @param toScale whether a unit is equally long on both axes, as in a drawing
 */
public record Chart(
        String title,
        Axis x,
        Axis y,
        List<Series> series,
        List<Note> notes,
        Window window,
        boolean toScale,
        List<Mark> marks) {
    /** A named place on the horizontal axis, such as a pontoon on a plot along the bridge. */
    public record Mark(String text, double x) {}

    /** A chart with no marks. */
    public Chart(String title, Axis x, Axis y, List<Series> series, List<Note> notes, Window window, boolean toScale) {
        this(title, x, y, series, notes, window, toScale, List.of());
    }

    public Chart withMarks(List<Mark> newMarks) {
        return new Chart(title, x, y, series, notes, window, toScale, newMarks);
    }

    /** A text just above and to the right of a point of the data. One that would cover an earlier one is left out. */
    public record Note(String text, double x, double y) {}

    /** A chart that shows all of its data. */
    public Chart(String title, Axis x, Axis y, List<Series> series) {
        this(title, x, y, series, List.of(), Window.around(series), false);
    }

    public Chart withTitle(String newTitle) {
        return new Chart(newTitle, x, y, series, notes, window, toScale, marks);
    }

    public Chart withWindow(Window newWindow) {
        return new Chart(title, x, y, series, notes, newWindow, toScale, marks);
    }
}
