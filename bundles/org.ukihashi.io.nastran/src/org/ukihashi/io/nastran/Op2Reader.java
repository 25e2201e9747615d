package org.ukihashi.io.nastran;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.ModeReader;
import org.ukihashi.io.support.BinaryFile;

/** Reads modes, beam forces and geometry from an OP2 of 32 or 64 bits, in either byte order. */
public final class Op2Reader implements ModeReader {
    @Override
    public boolean accepts(FileStart start) {
        return order(start).isPresent();
    }

    @Override
    public void read(Path file, ModeCollector into, Progress progress) {
        ByteOrder order = order(FileStart.of(file)).orElse(ByteOrder.LITTLE_ENDIAN);
        try (var bytes = new BinaryFile(file, order)) {
            var records = new Op2Records(bytes, order, progress);
            var roots = new Roots(file, into);
            var results = new Op2Results(records, roots, into);
            var geometry = new Op2Geometry(records, new GridModel(file));
            for (Optional<String> table = records.nextTable(); table.isPresent(); table = records.nextTable()) {
                // A table's first record only repeats its name.
                if (records.nextRecord()) {
                    read(table.get(), records, results, geometry);
                }
            }
            if (records.lacksEnd()) {
                into.warn(file + " lacks its end mark. If it is cut short, its last tables are missing.");
            }
            try {
                geometry.copyTo(into);
            } catch (InputException e) {
                into.warn("The geometry in the OP2 is not used. " + e.getMessage());
            }
            roots.listWithoutShapes();
            into.ifNoShapes(results.kind().explain("DISPLACEMENT(PLOT) = ALL in the case control and PARAM,POST,-1"));
        }
    }

    private static void read(String table, Op2Records records, Op2Results results, Op2Geometry geometry) {
        if (Op2Results.isResult(table)) {
            results.read(table);
            return;
        }
        while (records.nextRecord()) {
            if (table.matches("GEOM1S?")) {
                geometry.readNodes(records.whole());
            } else if (table.matches("GEOM2S?")) {
                geometry.keepElements(records.whole());
            }
        }
    }

    /** The byte order in which the file opens with a key of one word that announces a header or a table's name. */
    private static Optional<ByteOrder> order(FileStart start) {
        ByteBuffer bytes = ByteBuffer.wrap(start.bytes());
        return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                .filter(order -> {
                    int word = bytes.capacity() < 16 ? 0 : bytes.order(order).getInt(0);
                    long key = word == 4 ? bytes.getInt(4) : word == 8 ? bytes.getLong(4) : 0;
                    return key >= 2 && key <= 4 && bytes.getInt(4 + word) == word;
                })
                .findFirst();
    }
}
