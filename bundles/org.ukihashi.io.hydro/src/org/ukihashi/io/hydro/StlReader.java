package org.ukihashi.io.hydro;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ImportedMesh;
import org.ukihashi.io.MeshReader;
import org.ukihashi.io.support.BinaryFile;
import org.ukihashi.io.support.Headings;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.Numbers;

/** Reads an STL surface, text or binary, whose unit is taken as the metre. */
public final class StlReader implements MeshReader {
    private static final Pattern TEXT = Pattern.compile("(?i)\\A\\s*+solid[^\\n]*+\\s++facet\\s");
    private static final int HEADER = 84;
    private static final int FACET = 50;

    @Override
    public boolean accepts(FileStart start) {
        // A binary STL has no mark but its length, and a cut one is recognised only by its name.
        ByteBuffer bytes = ByteBuffer.wrap(start.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        return TEXT.matcher(start.text()).find()
                || bytes.capacity() >= HEADER
                        && (start.extension().equals("stl")
                                || start.path().toFile().length() == HEADER + (long) FACET * bytes.getInt(HEADER - 4));
    }

    @Override
    public ImportedMesh read(Path file) {
        var panels = new PanelList(file);
        if (TEXT.matcher(FileStart.of(file).text()).find()) {
            text(file, panels);
        } else {
            try (var bytes = new BinaryFile(file, ByteOrder.LITTLE_ENDIAN)) {
                for (long k = 0; k < bytes.intAt(HEADER - 4); k++) {
                    ByteBuffer facet = bytes.bytesAt(HEADER + FACET * k, FACET);
                    panels.addPanel(IntStream.range(3, 12)
                            .mapToDouble(word -> facet.getFloat(4 * word))
                            .toArray());
                }
            }
        }
        return panels.mesh(false, false);
    }

    private static void text(Path file, PanelList panels) {
        try (Lines lines = Lines.open(file)) {
            boolean ended = false;
            while (lines.next()) {
                String compact = Headings.compact(lines.line());
                ended = compact.isEmpty() ? ended : compact.startsWith("ENDSOLID");
                if (compact.startsWith("OUTERLOOP")) {
                    panels.addPanel(IntStream.range(0, 3)
                            .boxed()
                            .flatMapToDouble(k -> vertex(lines))
                            .toArray());
                }
            }
            if (!ended) {
                throw lines.error("the file ends before 'endsolid'. It is cut short: export it again.");
            }
        }
    }

    private static DoubleStream vertex(Lines lines) {
        List<String> words = Numbers.words(lines.require("a vertex"));
        if (words.size() != 4) {
            throw lines.error("a vertex with x, y and z is due here. Export the mesh again.");
        }
        return words.stream().skip(1).mapToDouble(lines::number);
    }
}
