package org.ukihashi.io.hydro;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ukihashi.engine.Text;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ImportedMesh;
import org.ukihashi.io.MeshReader;
import org.ukihashi.io.text.Lines;

/** Reads WAMIT's low-order mesh: a title, length scale and gravity, two symmetry flags, a count, then the vertices. */
public final class GdfReader implements MeshReader {
    @Override
    public boolean accepts(FileStart start) {
        List<double[]> top = start.text()
                .lines()
                .skip(1)
                .filter(line -> !line.isBlank())
                .limit(3)
                .map(NumberStream::leading)
                .toList();
        return top.size() == 3
                && top.get(0).length == 2
                && top.get(1).length == 2
                && top.get(2).length > 0
                && Arrays.stream(top.get(1)).allMatch(flag -> Math.abs(flag) <= 1);
    }

    @Override
    public ImportedMesh read(Path file) {
        try (Lines lines = Lines.open(file)) {
            lines.next();
            double gravity = NumberStream.nextLine(lines, 2, "the length scale and gravity")[1];
            if (Math.abs(gravity / 9.81 - 1) > 0.05) {
                throw lines.error(
                        "gravity is " + Text.number(gravity) + ", so the mesh is not in metres. Export it in metres.");
            }
            double[] mirrored = NumberStream.nextLine(lines, 2, "the symmetry flags");
            double[] count = NumberStream.nextLine(lines, 1, "the number of panels");
            if (count.length > 1 && count[1] != 0) {
                throw lines.error("this is a higher-order geometry (IGDEF = " + Text.number(count[1])
                        + "). Use the low-order mesh that ILOWGDF writes.");
            }
            var panels = new PanelList(file);
            var numbers = new NumberStream(lines);
            for (int left = NumberStream.within(lines, count[0], 1, PanelList.MAX_COUNT, "the number of panels");
                    left > 0;
                    left--) {
                panels.addPanel(numbers.next(12, "the panels"));
            }
            return panels.mesh(mirrored[0] == 1, mirrored[1] == 1);
        }
    }
}
