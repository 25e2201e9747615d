package org.ukihashi.io.nastran.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.Exporter;

/** Load histories as a DAREA, a TLOAD1 and a TABLED1 for each loaded degree of freedom, joined by one DLOAD. */
public final class LoadHistoryExporter implements Exporter {
    @Override
    public void write(Content content, Path file) throws IOException {
        var loads = (Content.Loads) content;
        try (var out = new CardWriter(file, content.notes())) {
            out.comment(
                    "INCLUDE this file in the bulk data of a transient run. Its nodes must have CD = 0. Add to the case control:");
            out.comment("DLOAD = " + loads.firstId());
            List<Object> combination = new ArrayList<>(List.of(loads.firstId(), 1.0));
            int id = loads.firstId();
            for (Content.History history : loads.histories()) {
                id++;
                out.card("DAREA", List.of(id, history.node(), history.dof().ordinal() + 1, 1.0));
                out.card("TLOAD1", List.of(id, id, "", 0, id));
                List<Object> table = new ArrayList<>(List.of(id, "", "", "", "", "", "", ""));
                for (int k = 0; k < loads.times().length; k++) {
                    table.addAll(List.of(loads.times()[k], history.values()[k]));
                }
                table.add("ENDT");
                out.card("TABLED1", table);
                combination.addAll(List.of(1.0, id));
            }
            out.card("DLOAD", combination);
        }
    }
}
