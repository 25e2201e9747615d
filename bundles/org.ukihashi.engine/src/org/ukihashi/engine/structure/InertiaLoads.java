package org.ukihashi.engine.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.numerics.Matrices;

/**
 * Spreads a modal inertia force over the nodes. When only the modes are known, not the masses, it finds the lumped
 * masses W that make the modes most nearly orthonormal, and gives W Φ (Φᵀ W Φ)⁻¹ p. Whatever the masses, that load does
 * exactly the work p in every mode, rigid ones included; with the true lumped masses it is the true inertia force.
 */
public final class InertiaLoads {
    private static final int PASSES = 300;
    /** The multiply-adds that the fit may take. */
    private static final double EFFORT = 3e10;

    private InertiaLoads() {}

    /** The loads by node, N and N m, for the force p in each of the basis's modes, from the true masses at the nodes. */
    public static Map<Integer, double[]> of(ModalBasis basis, Map<Integer, double[][]> masses, double[] modalForce) {
        double[] accelerations = IntStream.range(0, modalForce.length)
                .mapToDouble(m -> modalForce[m] / basis.masses()[m])
                .toArray();
        Map<Integer, double[]> loads = new TreeMap<>();
        masses.forEach((node, mass) -> loads.put(
                node,
                Matrices.times(
                        mass, Matrices.times(accelerations, basis.shapes().get(node)))));
        return loads;
    }

    /** The same where the masses are not known, from fitted ones. */
    public static Map<Integer, double[]> fitted(ModalBasis basis, double[] modalForce) {
        int modes = basis.modeCount();
        List<Integer> nodes = basis.shapes().keySet().stream().sorted().toList();
        double[] scales =
                Arrays.stream(basis.masses()).map(mass -> 1 / Math.sqrt(mass)).toArray();
        double[][] rows = nodes.stream()
                .flatMap(node -> Arrays.stream(Matrices.transpose(basis.shapes().get(node), Dof.COUNT)))
                .toArray(double[][]::new);
        Arrays.stream(rows).forEach(row -> Arrays.setAll(row, m -> row[m] * scales[m]));
        double[] squares = shared(
                Arrays.stream(rows).mapToDouble(row -> Matrices.dot(row, row)).toArray());
        double[] masses = Arrays.stream(squares)
                .map(square -> square > 0 ? modes / (square * rows.length) : 0)
                .toArray();
        double passes = Math.min(PASSES, EFFORT / (2.0 * rows.length * modes * modes));
        for (int pass = 0; pass < passes; pass++) {
            // The fixed point of this update minimises tr S − ln det S for S = Φᵀ W Φ, which is least at S = I.
            double[][] inverse = inverse(rows, masses);
            double[] wanted = shared(Arrays.stream(rows)
                    .mapToDouble(row -> Matrices.dot(row, Matrices.times(row, inverse)))
                    .toArray());
            Arrays.setAll(masses, i -> squares[i] > 0 ? masses[i] * wanted[i] / squares[i] : 0);
        }
        double[] force = IntStream.range(0, modes)
                .mapToDouble(m -> modalForce[m] * scales[m])
                .toArray();
        double[] accelerations = Matrices.times(rows, Matrices.times(force, inverse(rows, masses)));
        Map<Integer, double[]> loads = new TreeMap<>();
        for (int i = 0; i < rows.length; i++) {
            loads.computeIfAbsent(nodes.get(i / Dof.COUNT), node -> new double[Dof.COUNT])[i % Dof.COUNT] =
                    masses[i] * accelerations[i];
        }
        return loads;
    }

    /** A node has one mass for its three translations, so their values are pooled. */
    private static double[] shared(double[] values) {
        for (int i = 0; i < values.length; i += Dof.COUNT) {
            Arrays.fill(values, i, i + 3, values[i] + values[i + 1] + values[i + 2]);
        }
        return values;
    }

    private static double[][] inverse(double[][] rows, double[] masses) {
        int modes = rows[0].length;
        double[][] weighted = Matrices.transpose(rows, modes);
        Arrays.stream(weighted).forEach(row -> Arrays.setAll(row, i -> row[i] * masses[i]));
        double[][] product = Matrices.times(weighted, rows);
        if (Matrices.cholesky(Matrices.symmetric(product)).isEmpty()) {
            throw new InputException("The modes cannot be told apart at the nodes that they are given for, so their"
                    + " inertia cannot be spread. Write the shapes of all nodes with mass in the FE run.");
        }
        return Matrices.inverse(product);
    }
}
