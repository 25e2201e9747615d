package org.ukihashi.io;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.engine.structure.SectionForces;

/**
 * Turns stored modes into SI units and global axes. The modal coordinate stays a pure number, so translations scale with
 * length, generalised masses and moments with mass × length², and forces with mass × length.
 */
record BasisConversion(
        ModeCollector file, List<StoredMode> modes, double length, double mass, Consumer<String> warnings) {
    /** A rigid mode's round-off stays below this share of the largest eigenvalue's magnitude. */
    private static final double ROUND_OFF = 1e-6;

    /** A negative eigenvalue above -(2π / 600 s)² grows too slowly to matter in any model, (rad/s)². */
    private static final double NEGLIGIBLE = 1e-4;

    private static final double[] ABSENT = {};

    ModalBasis basis(List<SectionForces> forces) {
        if (!(length > 0 && mass > 0 && Double.isFinite(length * mass))) {
            throw file.error("the units of length and mass are " + Text.number(length) + " m and " + Text.number(mass)
                    + " kg. Give positive values.");
        }
        Map<Integer, double[]> positions = new LinkedHashMap<>();
        file.positions.forEach((node, at) -> positions.put(node, scaled(at, length, length)));
        List<SectionForces> sections = forces.stream()
                .map(section -> new SectionForces(
                        section.element(),
                        section.station(),
                        Arrays.stream(section.values())
                                .map(values -> scaled(values, mass * length, mass * length * length))
                                .toArray(double[][]::new)))
                .toList();
        return new ModalBasis(
                eigenvalues(), masses(), shapes(), new Geometry(positions, List.copyOf(file.elements)), sections);
    }

    private double[] eigenvalues() {
        double[] values = modes.stream().mapToDouble(StoredMode::eigenvalue).toArray();
        double limit =
                Math.max(NEGLIGIBLE, ROUND_OFF * Arrays.stream(values).max().orElse(0));
        for (StoredMode mode : modes) {
            if (mode.eigenvalue() < -limit) {
                warnings.accept(
                        file.file + ": mode " + mode.number() + " has the negative eigenvalue "
                                + Text.number(mode.eigenvalue(), 6)
                                + " (rad/s)², too large for a rigid-body mode. The structure is unstable or the run is faulty: check the FE model.");
            }
        }
        return values;
    }

    private double[] masses() {
        List<StoredMode> unknown =
                modes.stream().filter(mode -> mode.generalisedMass().isEmpty()).toList();
        if (!unknown.isEmpty()) {
            boolean unitPeaks = unknown.stream()
                    .allMatch(mode -> mode.shapes().values().stream()
                            .flatMapToDouble(Arrays::stream)
                            .anyMatch(value -> Math.abs(value) == 1));
            warnings.accept(file.file + " gives no generalised mass for " + unknown.size() + " of " + modes.size()
                    + " modes. They are assumed to be mass-normalised (generalised mass 1 in the file's units)."
                    + (unitPeaks
                            ? " Each has a component of exactly 1, so this is almost certainly WRONG: run again with mass normalisation."
                            : ""));
        }
        double[] masses = new double[modes.size()];
        for (int m = 0; m < masses.length; m++) {
            double stored = modes.get(m).generalisedMass().orElse(1);
            if (stored <= 0) {
                throw file.error("mode " + modes.get(m).number() + " has the generalised mass " + Text.number(stored)
                        + ". It must be positive: check the run, or leave the mode out.");
            }
            masses[m] = stored * mass * length * length;
        }
        return masses;
    }

    private Map<Integer, double[][]> shapes() {
        Set<Integer> nodes = new LinkedHashSet<>();
        modes.forEach(mode -> nodes.addAll(mode.shapes().keySet()));
        checkAxesAreKnown(nodes);
        Map<Integer, double[][]> shapes = new LinkedHashMap<>();
        for (int node : nodes) {
            double[][] axes = file.axes == ModeCollector.Axes.NODAL ? file.outputAxes.get(node) : null;
            double[][] rows = new double[modes.size()][];
            for (int m = 0; m < rows.length; m++) {
                double[] stored = modes.get(m).shapes().getOrDefault(node, ABSENT);
                if (stored == ABSENT) {
                    throw file.error("node " + node + " has no shape in mode "
                            + modes.get(m).number() + ". Write the same nodes for every mode.");
                }
                rows[m] = scaled(axes == null ? stored : turned(stored, axes), length, 1);
            }
            shapes.put(node, rows);
        }
        return shapes;
    }

    private void checkAxesAreKnown(Set<Integer> nodes) {
        if (file.axes == ModeCollector.Axes.GLOBAL) {
            return;
        }
        List<Integer> undefined =
                nodes.stream().filter(node -> !file.positions.containsKey(node)).toList();
        for (int node : undefined) {
            if (file.turnedNodes.contains(node)) {
                throw file.error(
                        "the shape of node " + node + " is in a local coordinate system, which is not defined. Name "
                                + file.geometryFile + " as the geometry file.");
            }
        }
        if (!undefined.isEmpty()) {
            warnings.accept(file.file + ": the output axes of " + undefined.size() + " nodes, such as "
                    + undefined.get(0) + ", are not known and are assumed to be global. Name " + file.geometryFile
                    + " as the geometry file to be sure.");
        }
    }

    private static double[] turned(double[] local, double[][] axes) {
        double[] global = new double[Dof.COUNT];
        for (int k = 0; k < 3; k++) {
            for (int i = 0; i < 3; i++) {
                global[i] += local[k] * axes[k][i];
                global[i + 3] += local[k + 3] * axes[k][i];
            }
        }
        return global;
    }

    private static double[] scaled(double[] values, double firstThree, double rest) {
        double[] result = new double[values.length];
        Arrays.setAll(result, i -> values[i] * (i < 3 ? firstThree : rest));
        return result;
    }
}
