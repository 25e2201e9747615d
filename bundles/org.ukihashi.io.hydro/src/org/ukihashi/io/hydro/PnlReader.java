package org.ukihashi.io.hydro;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ImportedMesh;
import org.ukihashi.io.MeshReader;
import org.ukihashi.io.text.Lines;

/** Reads HAMS's mesh: counts and symmetry flags, then nodes and panels, with lines of text between the lists. */
public final class PnlReader implements MeshReader {
    @Override
    public boolean accepts(FileStart start) {
        return start.text().toLowerCase(Locale.ROOT).contains("number of panels, nodes");
    }

    @Override
    public ImportedMesh read(Path file) {
        try (Lines lines = Lines.open(file)) {
            double[] head = row(lines, 4, "the counts and symmetry flags");
            int count = NumberStream.within(lines, head[0], 1, PanelList.MAX_COUNT, "the number of panels");
            var panels = new PanelList(file);
            for (int left = NumberStream.within(lines, head[1], 3, PanelList.MAX_COUNT, "the number of nodes");
                    left > 0;
                    left--) {
                panels.addNode(row(lines, 4, "a node"), lines);
            }
            for (int k = 0; k < count; k++) {
                int corners = NumberStream.within(lines, row(lines, 2, "a panel")[1], 3, 4, "the number of vertices");
                panels.addPanel(Arrays.copyOfRange(lines.numbers(2 + corners), 2, 2 + corners), lines);
            }
            return panels.mesh(head[2] == 1, head[3] == 1);
        }
    }

    private static double[] row(Lines lines, int count, String what) {
        boolean text = true;
        while (text) {
            text = NumberStream.leading(lines.require(what)).length == 0;
        }
        return NumberStream.thisLine(lines, count, what);
    }
}
