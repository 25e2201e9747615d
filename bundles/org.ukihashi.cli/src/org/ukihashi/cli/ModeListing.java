package org.ukihashi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.engine.structure.SectionForces;
import org.ukihashi.io.ImportedModes;
import org.ukihashi.io.StoredMode;

/** Prints the modes in a file as they are stored: in its units, neither turned nor rescaled. */
final class ModeListing extends FileListing {
    ModeListing(PrintWriter out) {
        super(out);
    }

    void describe(List<ImportedModes> sets) {
        ImportedModes first = sets.get(0);
        Geometry geometry = first.geometry();
        fact("Format", first.formatName());
        fact("Files", first.sources().stream().map(Path::toString).collect(Collectors.joining(", ")));
        fact(
                "Geometry",
                geometry.positions().isEmpty()
                        ? "none"
                        : geometry.positions().size() + " nodes, "
                                + geometry.elements().size() + " elements; "
                                + extent(geometry.positions().values()));
        for (int k = 0; k < sets.size(); k++) {
            ImportedModes set = sets.get(k);
            if (sets.size() > 1) {
                fact("Subcase", set.subcases().get(k));
            }
            fact(
                    "Modes",
                    set.refusal().isPresent()
                            ? "none that can be used"
                            : set.modeNumbers().size() + ", with shapes at " + set.nodeCount() + " nodes");
            fact(
                    "Beam forces",
                    set.sectionForces().isEmpty()
                            ? "none"
                            : "at " + set.sectionForces().size() + " sections");
            frequencies(set.modes().stream().filter(mode -> mode.number() > 0).toList());
        }
    }

    /** With several sets of modes, a row {@code subcase} opens each. */
    void printValues(List<ImportedModes> sets) {
        row("quantity", "mode", "node", "dof", "value");
        for (int k = 0; k < sets.size(); k++) {
            ImportedModes set = sets.get(k);
            if (sets.size() > 1) {
                row("subcase", "", "", "", set.subcases().get(k));
            }
            row("modes", "", "", "", set.modeNumbers().size());
            row("nodes", "", "", "", set.nodeCount());
            set.modes().forEach(this::printMode);
            for (SectionForces section : set.sectionForces()) {
                for (int m = 0; m < section.values().length; m++) {
                    components(
                            "section_force_at_" + Text.number(section.station()),
                            set.modes().get(m).number(),
                            section.element(),
                            section.values()[m]);
                }
            }
        }
        sets.get(0).geometry().positions().forEach((node, position) -> components("coordinate", "", node, position));
    }

    private void frequencies(List<StoredMode> modes) {
        String layout = "%6s %14s %12s %14s %18s";
        if (!modes.isEmpty()) {
            out.println(Text.format(layout, "mode", "frequency, Hz", "period, s", "eigenvalue", "generalised mass"));
        }
        for (StoredMode mode : modes) {
            OptionalDouble mass = mode.generalisedMass();
            out.println(Text.format(
                    layout,
                    mode.number(),
                    Text.number(mode.frequency(), 6),
                    Text.number(1 / mode.frequency()),
                    Text.number(mode.eigenvalue(), 6),
                    mass.isPresent() ? Text.number(mass.getAsDouble(), 6) : "not given"));
        }
    }

    private void printMode(StoredMode mode) {
        if (!Double.isNaN(mode.eigenvalue())) {
            row("frequency_hz", mode.number(), "", "", mode.frequency());
            row("eigenvalue", mode.number(), "", "", mode.eigenvalue());
        }
        mode.generalisedMass().ifPresent(mass -> row("generalized_mass", mode.number(), "", "", mass));
        mode.shapes().forEach((node, values) -> components("shape", mode.number(), node, values));
    }

    private void components(String quantity, Object mode, int node, double[] values) {
        for (int k = 0; k < values.length; k++) {
            row(quantity, mode, node, k + 1, values[k]);
        }
    }
}
