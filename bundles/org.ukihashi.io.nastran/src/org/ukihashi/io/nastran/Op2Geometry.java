package org.ukihashi.io.nastran;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.support.BinaryFile;

/** The records of the OP2 tables GEOM1 and GEOM2: a code of three words, then entries of one length. */
final class Op2Geometry {
    private static final int CODE_WORDS = 3;

    private final Op2Records records;
    private final GridModel model;

    /** GEOM2 may come before GEOM1, and its entries cannot be told apart until the nodes are known. */
    private final List<ByteBuffer> elementRecords = new ArrayList<>();

    private long elementBytes;

    Op2Geometry(Op2Records records, GridModel model) {
        this.records = records;
        this.model = model;
    }

    /** Keeps a record of GEOM2 for later, as far as memory allows. */
    void keepElements(ByteBuffer record) {
        elementBytes += record.capacity();
        if (length(record) > 0 && elementBytes <= BinaryFile.largestRecord()) {
            elementRecords.add(record);
        }
    }

    void copyTo(ModeCollector into) {
        elementRecords.forEach(this::readElements);
        model.copyTo(into);
        if (elementBytes > BinaryFile.largestRecord()) {
            into.warn("Some elements of the OP2 are not drawn, for lack of memory. Allow more with JAVA_OPTS=-Xmx8g.");
        }
    }

    void readNodes(ByteBuffer record) {
        if (length(record) <= 0) {
            return;
        }
        int variant = records.integer(record, 2);
        switch (records.integer(record, 0)) {
            case 4501 -> grids(record, variant == 1120001 && records.wordBytes() == 4);
            case 2101 -> systemsOnPoints(record, 'R', variant != 8);
            case 2001 -> systemsOnPoints(record, 'C', variant != 9);
            case 2201 -> systemsOnPoints(record, 'S', variant != 10);
            case 1801 -> systemsOnGrids(record, 'R');
            case 1701 -> systemsOnGrids(record, 'C');
            case 1901 -> systemsOnGrids(record, 'S');
            default -> {
                // Other cards do not place nodes.
            }
        }
    }

    /** Some releases add a word to an entry, so the length is the first that divides the record and finds its nodes. */
    private void readElements(ByteBuffer record) {
        for (ElementKind kind : ElementKind.values()) {
            if (kind.code == records.integer(record, 0)) {
                IntStream.of(kind.words, kind.words + 1)
                        .filter(words -> length(record) % words == 0
                                && entries(record, words)
                                        .allMatch(at -> model.hasGrid(records.integer(record, at + kind.firstNode()))))
                        .limit(1)
                        .flatMap(words -> entries(record, words))
                        .forEach(at -> model.addElement(
                                records.integer(record, at), integers(record, at + kind.firstNode(), kind.corners)));
            }
        }
    }

    private void grids(ByteBuffer record, boolean doubled) {
        entries(record, doubled ? 11 : 8).forEach(at -> {
            double[] x = reals(record, at + 2, 3, doubled);
            model.addGrid(
                    records.integer(record, at),
                    new GridModel.Grid(
                            records.integer(record, at + 1),
                            x[0],
                            x[1],
                            x[2],
                            records.integer(record, at + (doubled ? 8 : 5))));
        });
    }

    private void systemsOnPoints(ByteBuffer record, char kind, boolean variant) {
        boolean doubled = variant && records.wordBytes() == 4 && length(record) % 22 == 0;
        entries(record, doubled ? 22 : 13)
                .forEach(at -> model.addSystem(
                        records.integer(record, at),
                        kind,
                        records.integer(record, at + 3),
                        reals(record, at + 4, 9, doubled)));
    }

    private void systemsOnGrids(ByteBuffer record, char kind) {
        entries(record, 6)
                .forEach(at -> model.addSystem(records.integer(record, at), kind, integers(record, at + 3, 3)));
    }

    private int length(ByteBuffer record) {
        return record.capacity() / records.wordBytes() - CODE_WORDS;
    }

    /** The first word of each entry. */
    private IntStream entries(ByteBuffer record, int words) {
        if (length(record) % words != 0) {
            throw records.damaged("geometry record " + records.integer(record, 0) + " is no whole number of entries");
        }
        return IntStream.range(0, length(record) / words).map(k -> CODE_WORDS + k * words);
    }

    private int[] integers(ByteBuffer record, int first, int count) {
        return IntStream.range(first, first + count)
                .map(at -> records.integer(record, at))
                .toArray();
    }

    /** Reals of one word each, or doubles that take two words of a 32-bit file. */
    private double[] reals(ByteBuffer record, int first, int count, boolean doubled) {
        return IntStream.range(0, count)
                .mapToDouble(k -> doubled ? record.getDouble(4 * first + 8 * k) : records.real(record, first + k))
                .toArray();
    }
}
