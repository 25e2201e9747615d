package org.ukihashi.analysis.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.CsvTable;

/** A load group's values from another program, such as the section forces of own weight. They are in the channels' units and signs. */
final class GivenValues {
    private static final String CHANNEL = "channel";
    private static final String UNIT = "unit";

    private final CsvTable table;
    private final Map<String, Row> rows = new LinkedHashMap<>();

    private record Row(int index, double min, double max) {}

    /** Reads a table with a column of channels, and either one of values or two of the lowest and highest. */
    static GivenValues read(Path file) {
        return new GivenValues(file);
    }

    private GivenValues(Path file) {
        table = CsvTable.read(file, CHANNEL);
        boolean single = table.has("value");
        if (single ? table.has("min") || table.has("max") : !table.has("min") || !table.has("max")) {
            throw new InputException(file + ": beside channel it needs either the column value, or min and max.");
        }
        for (int r = 0; r < table.rowCount(); r++) {
            var row = new Row(r, table.number(r, single ? "value" : "min"), table.number(r, single ? "value" : "max"));
            if (row.min() > row.max()) {
                throw table.error(r, "min is more than max.");
            }
            if (rows.put(table.text(r, CHANNEL), row) != null) {
                throw table.error(r, "the channel '" + table.text(r, CHANNEL) + "' is given twice.");
            }
        }
    }

    /** The values for the channels of a solved group. Those that the table lacks are zero. */
    Bounds bounds(Bounds solved, String source) {
        rows.forEach((channel, row) -> {
            String unit = solved.find(channel)
                    .orElseThrow(() -> table.error(
                            row.index(), "there is no channel '" + channel + "'. summary.csv of a case lists them."))
                    .unit();
            String given = table.has(UNIT) ? table.text(row.index(), UNIT) : "";
            if (!given.isEmpty() && !bare(given).equals(bare(unit))) {
                throw table.error(
                        row.index(),
                        channel + " is in '" + given + "', and must be in " + unit + ". Convert its values.");
            }
        });
        var bounds = new Bounds();
        for (Bounds.Range range : solved.ranges()) {
            Row row = rows.getOrDefault(range.channel(), new Row(0, 0, 0));
            bounds.add(new Bounds.Range(
                    range.channel(),
                    range.unit(),
                    new Bounds.Bound(row.min(), source),
                    new Bounds.Bound(row.max(), source),
                    0,
                    0));
        }
        return bounds;
    }

    private static String bare(String unit) {
        return unit.replaceAll("[ .·*]", "");
    }
}
