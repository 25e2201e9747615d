package org.ukihashi.io.nastran.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.Exporter;

/** One instant's loads as FORCE and MOMENT cards in the basic system. */
public final class StaticLoadExporter implements Exporter {
    @Override
    public void write(Content content, Path file) throws IOException {
        var loads = (Content.Loads) content;
        try (var out = new CardWriter(file, content.notes())) {
            out.comment("INCLUDE this file in the bulk data of a SOL 101 run, and add to the case control:");
            out.comment("LOAD = " + loads.firstId());
            for (Map.Entry<Integer, double[][]> node : loads.values().entrySet()) {
                double[] load = node.getValue()[0];
                for (int i = 0; i < Dof.COUNT; i += 3) {
                    if (load[i] != 0 || load[i + 1] != 0 || load[i + 2] != 0) {
                        out.card(
                                i == 0 ? "FORCE" : "MOMENT",
                                List.of(loads.firstId(), node.getKey(), 0, 1.0, load[i], load[i + 1], load[i + 2]));
                    }
                }
            }
        }
    }
}
