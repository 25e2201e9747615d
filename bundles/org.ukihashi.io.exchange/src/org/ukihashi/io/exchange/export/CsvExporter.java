package org.ukihashi.io.exchange.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.Exporter;
import org.ukihashi.io.text.CsvWriter;

/** Wet modes, histories of channels, or histories of nodal loads, as one table. */
public final class CsvExporter implements Exporter {
    private static final List<String> LOADS = List.of("fx", "fy", "fz", "mx", "my", "mz");

    @Override
    public void write(Content content, Path file) throws IOException {
        try (var out = new CsvWriter(file)) {
            if (content instanceof Content.Modes modes) {
                write(out, modes);
            } else if (content instanceof Content.Series series) {
                write(out, series.times(), series.values());
            } else {
                var loads = (Content.Loads) content;
                Map<String, double[]> columns = new LinkedHashMap<>();
                loads.histories()
                        .forEach(h -> columns.put(
                                "node." + h.node() + "." + LOADS.get(h.dof().ordinal()), h.values()));
                write(out, loads.times(), columns);
            }
        }
    }

    private static void write(CsvWriter out, double[] times, Map<String, double[]> columns) throws IOException {
        out.row(Stream.concat(Stream.of("time_s"), columns.keySet().stream()).toList());
        for (int k = 0; k < times.length; k++) {
            out.number(times[k]);
            for (double[] column : columns.values()) {
                out.number(column[k]);
            }
            out.endRow();
        }
    }

    private static void write(CsvWriter out, Content.Modes modes) throws IOException {
        out.row(List.of("mode", "frequency_hz", "damping_ratio", "node", "ux", "uy", "uz", "rx", "ry", "rz"));
        for (int m = 0; m < modes.hertz().length; m++) {
            for (Map.Entry<Integer, double[][]> node : modes.shapes().entrySet()) {
                out.text(String.valueOf(m + 1)).number(modes.hertz()[m]).number(modes.dampingRatios()[m]);
                out.text(String.valueOf(node.getKey()));
                for (double value : node.getValue()[m]) {
                    out.number(value);
                }
                out.endRow();
            }
        }
    }
}
