package org.ukihashi.cli;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.engine.Text;

/** The two forms in which {@code inspect} prints: labelled facts for people, and rows of cells. */
abstract class FileListing {
    final PrintWriter out;

    FileListing(PrintWriter out) {
        this.out = out;
    }

    final void fact(String label, Object value) {
        out.println(Text.format("%-20s%s", label, value));
    }

    /** Prints a row of a table. Real numbers keep fifteen digits. */
    final void row(Object... cells) {
        var line = new StringBuilder();
        for (Object cell : cells) {
            line.append(cell instanceof Double value ? Text.number(value, 15) : cell)
                    .append(',');
        }
        out.append(line, 0, line.length() - 1).append('\n');
    }

    /** The box that holds the points. */
    static String extent(Collection<double[]> points) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> {
                    var range =
                            points.stream().mapToDouble(point -> point[axis]).summaryStatistics();
                    return "xyz".charAt(axis) + " " + Text.number(range.getMin(), 6) + " to "
                            + Text.number(range.getMax(), 6);
                })
                .collect(Collectors.joining(", "));
    }
}
