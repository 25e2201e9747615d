package org.ukihashi.io.ansys.export;

import java.io.IOException;
import java.nio.file.Path;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.Exporter;

/** Nodal loads as F commands: with their values for one instant, or with a table over time for a history. */
public final class ForceExporter implements Exporter {
    @Override
    public void write(Content content, Path file) throws IOException {
        var loads = (Content.Loads) content;
        double[] times = loads.times();
        try (var out = new CommandWriter(file, content.notes())) {
            out.comment("Read this file with /INPUT in /SOLU.");
            for (Content.History history : loads.histories()) {
                String label = CommandWriter.FORCES.get(history.dof().ordinal());
                if (times.length == 1) {
                    out.command("F", history.node(), label, history.values()[0]);
                    continue;
                }
                String table = "UK_" + label + "_" + history.node();
                out.command("*DIM", table, "TABLE", times.length, 1, 1, "TIME");
                for (int k = 0; k < times.length; k++) {
                    out.command("*SET", table + "(" + (k + 1), "0)", times[k]);
                    out.command("*SET", table + "(" + (k + 1), "1)", history.values()[k]);
                }
                out.command("F", history.node(), label, "%" + table + "%");
            }
        }
    }
}
