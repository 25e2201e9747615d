package org.ukihashi.io.exchange.sesam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.ModeReader;
import org.ukihashi.io.StoredMode;
import org.ukihashi.io.text.MemoryBudget;

/**
 * Reads the nodes, elements and eigenvectors of one superelement from a SESAM interface file, such as Sestra's R1.SIF. Nodes
 * and elements get their external numbers. The file is read twice, because shapes may come before the cases that they refer to.
 */
public final class SesamModeReader implements ModeReader {
    private static final Set<String> DEFINITIONS =
            Set.of("HIERARCH", "UNITS", "GNODE", "GCOORD", "GELMNT1", "RDNODRES", "RDRESREF");
    private static final int EIGENVALUE_ANALYSIS = 1;
    private static final int ANGULAR_FREQUENCY = 1;

    /** The external number of each internal one. */
    private final Map<Integer, Integer> nodes = new HashMap<>();

    private final Map<Integer, SifRecord> componentLists = new HashMap<>();

    /** The mode of each result case; empty for a case of another kind. */
    private final Map<Integer, Optional<StoredMode>> cases = new HashMap<>();

    private final Map<StoredMode, Integer> shapeCounts = new HashMap<>();
    private int superelements;
    private int positions;

    @Override
    public boolean accepts(FileStart start) {
        return SifFile.isSif(start) && !SifFile.isHydrodynamic(start);
    }

    @Override
    public void read(Path file, ModeCollector into, Progress progress) {
        var budget = new MemoryBudget(file, "Use a smaller model");
        List<SifRecord> geometry = new ArrayList<>();
        SifFile.read(file, DEFINITIONS, progress.part(0, 0.3), record -> {
            budget.take(100 + Double.BYTES * record.fields().length);
            switch (record.name()) {
                case "GCOORD", "GELMNT1" -> geometry.add(record);
                default -> define(record, into);
            }
        });
        geometry.forEach(record -> place(record, into));
        if (positions != nodes.size()) {
            throw new InputException(file + ": it has " + nodes.size() + " nodes (GNODE) and " + positions
                    + " positions (GCOORD). The file is damaged: write it again.");
        }
        into.ifNoShapes(
                "the file holds no eigenvectors (RVNODDIS). Name the R1.SIF of an eigenvalue analysis in Sestra.");
        if (!cases.isEmpty() && shapeCounts.isEmpty()) {
            into.refuse(
                    "its results are static, forced, complex or buckling ones. Run an eigenvalue analysis in Sestra.");
        }
        SifFile.read(
                file,
                Set.of("RVNODDIS"),
                progress.part(0.3, 1),
                record -> record.counted().lookUp(2, cases, "RDRESREF").ifPresent(mode -> shape(record, mode)));
        if (Set.copyOf(shapeCounts.values()).size() > 1) {
            throw new InputException(file + ": its modes have shapes at different numbers of nodes, from "
                    + Collections.min(shapeCounts.values()) + " to " + Collections.max(shapeCounts.values())
                    + ". The file is damaged, or only some modes were stored: write it again with all.");
        }
    }

    private void define(SifRecord record, ModeCollector into) {
        switch (record.name()) {
            case "HIERARCH" -> {
                if (++superelements > 1) {
                    throw record.error("starts a second superelement. Analyse the bridge as a single one.");
                }
            }
            case "UNITS" -> {
                // Length in m and force in N. With time in seconds, mass is force over length.
                if (!(record.real(3) > 0 && record.real(4) > 0)) {
                    throw record.error("has a unit of length or force that is not positive. Correct it.");
                }
                into.stateUnits(record.real(3), record.real(4) / record.real(3));
            }
            case "GNODE" -> {
                if (nodes.containsKey(record.integer(2))) {
                    throw record.error("defines node " + record.integer(2)
                            + " again. Analyse the bridge as a single superelement.");
                }
                nodes.put(record.integer(2), record.integer(1));
            }
            case "RDNODRES" -> componentLists.put(record.counted().integer(2), record);
            default -> cases.put(record.counted().integer(2), mode(record, into));
        }
    }

    /** RDRESREF has the run, the kind of analysis and a flag for complex results, then triples of kind, number and value. */
    private Optional<StoredMode> mode(SifRecord record, ModeCollector into) {
        if (record.integer(5) != EIGENVALUE_ANALYSIS
                || record.integer(6) != 0
                || record.integer(8) != ANGULAR_FREQUENCY) {
            return Optional.empty();
        }
        StoredMode mode = into.mode(record.integer(3), record.integer(9));
        if (shapeCounts.containsKey(mode)) {
            throw record.error("defines mode " + mode.number() + " again. The file is damaged: write it again.");
        }
        shapeCounts.put(mode, 0);
        mode.setFrequency(record.real(10) / (2 * Math.PI));
        return Optional.of(mode);
    }

    private void place(SifRecord record, ModeCollector into) {
        if (record.name().equals("GCOORD")) {
            positions++;
            into.putNode(
                    record.lookUp(1, nodes, "GNODE"), new double[] {record.real(2), record.real(3), record.real(4)});
            return;
        }
        int[] corners = IntStream.rangeClosed(5, record.fields().length)
                .filter(field -> record.integer(field) != 0)
                .map(field -> record.lookUp(field, nodes, "GNODE"))
                .toArray();
        if (corners.length > 1) {
            into.putElement(record.integer(1), corners);
        }
    }

    private void shape(SifRecord record, StoredMode mode) {
        int node = record.lookUp(3, nodes, "GNODE");
        SifRecord components = record.lookUp(4, componentLists, "RDNODRES");
        if (record.integer(5) != 0) {
            throw record.error(
                    "gives node " + node + " in local axes (RDTRANS). Store the displacements in global axes.");
        }
        double[] values = new double[6];
        for (int k = 0; k < components.integer(3); k++) {
            int component = components.integer(4 + k);
            if (component < 1 || component > values.length) {
                throw components.error(
                        "lists the component " + component + ". Only 1 to 6, the motions of a node, are read.");
            }
            values[component - 1] = record.real(6 + k);
        }
        shapeCounts.merge(mode, 1, Integer::sum);
        if (mode.offerNode(node)) {
            mode.putShape(node, values);
        }
    }
}
