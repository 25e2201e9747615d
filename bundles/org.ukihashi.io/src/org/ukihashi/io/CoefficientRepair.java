package org.ukihashi.io;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.hydro.WaveTable;

/** An optional repair of coefficients. Each says what it changed, which the caller must pass on to the user. */
public enum CoefficientRepair {
    /** Bridges spikes in a mode's damping, and its added mass and couplings there, from the neighbouring frequencies. */
    REMOVE_SPIKES,
    /** Replaces added mass and damping by the mean of each matrix and its transpose. */
    SYMMETRISE,
    /** Sets negative damping on the diagonal to zero. */
    CLIP_NEGATIVE_DAMPING,
    /** Reverses the excitation's phases, for a file that was written for exp(-iωt). */
    CONJUGATE_PHASE;

    /**
     * The outcome of a repair.
     *
     * @param change a sentence that says what changed, or that nothing did
     */
    public record Repaired(Coefficients coefficients, String change) {}

    /** Repairs a copy; the argument stays as it is. */
    public Repaired apply(Coefficients given) {
        if (this == CONJUGATE_PHASE) {
            Optional<WaveTable> conjugate = given.excitation()
                    .map(table -> new WaveTable(
                            table.omegas(), table.headings(), table.real(), map(table.imaginary(), value -> -value)));
            return new Repaired(
                    new Coefficients(
                            given.modeCount(), given.radiation(), conjugate, given.meanDrift(), given.stiffness()),
                    conjugate.isPresent()
                            ? "Repaired: the sign of every phase of the excitation was reversed."
                            : "Nothing was repaired: there is no excitation.");
        }
        if (given.radiation().isEmpty()) {
            return new Repaired(given, "Nothing was repaired: there is no added mass or damping.");
        }
        RadiationTable raw = given.radiation().get();
        var table = new RadiationTable(
                raw.omegas(),
                map(raw.addedMass(), value -> value),
                map(raw.damping(), value -> value),
                raw.addedMassZero().map(CoefficientRepair::copy),
                raw.addedMassInfinite().map(CoefficientRepair::copy));
        String change = this == REMOVE_SPIKES
                ? SpikeCheck.repair(table)
                : this == SYMMETRISE ? SymmetryCheck.repair(table) : NegativeDampingCheck.repair(table);
        return new Repaired(
                new Coefficients(
                        given.modeCount(),
                        Optional.of(table),
                        given.excitation(),
                        given.meanDrift(),
                        given.stiffness()),
                change);
    }

    private static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    private static double[][][] map(double[][][] values, DoubleUnaryOperator change) {
        return Arrays.stream(values)
                .map(matrix -> Arrays.stream(matrix)
                        .map(row -> Arrays.stream(row).map(change).toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }
}
