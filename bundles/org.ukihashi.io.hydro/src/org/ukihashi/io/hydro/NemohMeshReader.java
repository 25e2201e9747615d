package org.ukihashi.io.hydro;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ImportedMesh;
import org.ukihashi.io.MeshReader;
import org.ukihashi.io.text.Lines;

/** Reads NEMOH's mesh: 2 and a symmetry flag, then nodes and panels, each list closed by a row of zeros. */
public final class NemohMeshReader implements MeshReader {
    private static final Pattern START = Pattern.compile("\\A\\s*+2[ \\t]++[01][ \\t]*+\\n\\s*+1\\s");

    @Override
    public boolean accepts(FileStart start) {
        return START.matcher(start.text()).find();
    }

    @Override
    public ImportedMesh read(Path file) {
        try (Lines lines = Lines.open(file)) {
            boolean mirrored = NumberStream.nextLine(lines, 2, "the symmetry flag")[1] == 1;
            var panels = new PanelList(file);
            while (NumberStream.nextLine(lines, 1, "the end of the nodes")[0] != 0) {
                panels.addNode(lines.numbers(4), lines);
            }
            while (NumberStream.nextLine(lines, 1, "the end of the panels")[0] != 0) {
                panels.addPanel(Arrays.copyOf(lines.numbers(4), 4), lines);
            }
            return panels.mesh(false, mirrored);
        }
    }
}
