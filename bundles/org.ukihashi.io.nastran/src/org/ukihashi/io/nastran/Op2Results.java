package org.ukihashi.io.nastran;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.StoredMode;

/** The result tables of an OP2, whose records alternate between an identification and its data. */
final class Op2Results {
    private static final int STATIC = 1;
    private static final int REAL_MODES = 2;
    private static final int BUCKLING = 8;
    private static final int COMPLEX_MODES = 9;
    private static final int FORCE = 4;
    private static final int EIGENVECTOR = 7;
    private static final int GRID_POINT = 1;

    private record Identification(
            int approach, int table, int elementType, int subcase, int mode, double eigenvalue, int words) {}

    private final Op2Records records;
    private final Roots roots;
    private final ModeCollector into;
    private RunKind kind = RunKind.UNKNOWN;

    /** A file may hold its shapes twice, in different axes: the first kind of table is used. */
    private String shapeTable = "";

    Op2Results(Op2Records records, Roots roots, ModeCollector into) {
        this.records = records;
        this.roots = roots;
        this.into = into;
    }

    static boolean isResult(String table) {
        return table.matches("B?LAMA|CLAMA|B?OUGV?1|B?OPHIG|OEF1X?");
    }

    RunKind kind() {
        return kind;
    }

    /** Reads the rest of a table, from its second record to its end. */
    void read(String table) {
        while (records.nextRecord()) {
            ByteBuffer words = records.whole();
            if (words.capacity() < 10 * records.wordBytes()) {
                throw records.damaged(
                        "table " + table + " has an identification of only " + words.capacity() + " bytes");
            }
            var id = new Identification(
                    records.integer(words, 0) / 10,
                    records.integer(words, 1),
                    records.integer(words, 2),
                    records.integer(words, 3),
                    records.integer(words, 4),
                    records.real(words, 5),
                    records.integer(words, 9));
            if (!records.nextRecord()) {
                return;
            }
            kind = kind.or(kind(table, id));
            if (table.equals("LAMA")) {
                eigenvalues();
            } else if (id.approach() == REAL_MODES && id.table() == FORCE && table.startsWith("OEF")) {
                forces(id);
            } else if (id.approach() == REAL_MODES
                    && id.table() == EIGENVECTOR
                    && (shapeTable.isEmpty() || shapeTable.equals(table))) {
                shapeTable = table;
                if (!table.startsWith("B")) {
                    GridModel.declareAxes(into);
                }
                shapes(id);
            }
        }
    }

    private static RunKind kind(String table, Identification id) {
        if (table.equals("BLAMA") || id.approach() == BUCKLING) {
            return RunKind.BUCKLING;
        }
        if (table.equals("CLAMA") || id.approach() == COMPLEX_MODES) {
            return RunKind.COMPLEX;
        }
        if (table.equals("LAMA") || id.approach() == REAL_MODES) {
            return RunKind.NO_VECTORS;
        }
        return id.approach() == STATIC || !table.startsWith("OEF") ? RunKind.STATIC : RunKind.UNKNOWN;
    }

    private void eigenvalues() {
        ByteBuffer row = records.entryOf(7);
        while (records.read(row)) {
            roots.add(records.integer(row, 0), records.real(row, 2), records.real(row, 5));
        }
    }

    private void shapes(Identification id) {
        if (id.words() != 2 + Dof.COUNT) {
            throw records.damaged("an eigenvector has " + id.words() + " words for each point in place of 8");
        }
        StoredMode mode = roots.mode(id.subcase(), id.mode(), id.eigenvalue());
        ByteBuffer entry = records.entryOf(id.words());
        while (records.read(entry)) {
            int node = records.integer(entry, 0) / 10;
            if (records.integer(entry, 1) == GRID_POINT && mode.offerNode(node)) {
                mode.putShape(node, reals(entry, 2, Dof.COUNT));
            }
        }
    }

    private void forces(Identification id) {
        int count = BeamForces.valueCount(id.elementType());
        if (count == 0 || id.words() != 1 + count) {
            return;
        }
        StoredMode mode = roots.mode(id.subcase(), id.mode(), id.eigenvalue());
        ByteBuffer entry = records.entryOf(id.words());
        while (records.read(entry)) {
            BeamForces.put(mode, id.elementType(), records.integer(entry, 0) / 10, reals(entry, 1, count));
        }
    }

    private double[] reals(ByteBuffer entry, int first, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, k -> records.real(entry, first + k));
        return values;
    }
}
