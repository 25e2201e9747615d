package org.ukihashi.engine.hydro;

import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Band;

/**
 * The radiation of one hull, or of several coupled ones, in both domains. Pontoons of one type share it.
 *
 * @param infiniteMass A(∞); must not be changed
 */
public record RadiationModel(RadiationCurves curves, FluidMemory memory, double[][] infiniteMass) {

    /** The model with A(∞) from Ogilvie's relation, so that it belongs to the same memory. */
    public static RadiationModel ogilvie(RadiationCurves curves, FluidMemory memory) {
        return new RadiationModel(
                curves,
                memory,
                InfiniteMass.percentile(curves.table(), InfiniteMass.ogilvieEstimates(curves.table(), memory), 50));
    }

    /** Adds −ω²(A − A(∞)) + iωB: from the table as it stands, and above it with the added mass of the memory. */
    void addImpedance(double omega, double[][] real, double[][] imaginary) {
        int size = infiniteMass.length;
        double[] mass = curves.addedMass(omega);
        double[] damping = curves.damping(omega);
        boolean tabulated = new Band(0, curves.lastOmega()).contains(omega);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                real[i][j] -= tabulated ? omega * omega * (mass[i * size + j] - infiniteMass[i][j]) : 0;
                imaginary[i][j] += tabulated ? omega * damping[i * size + j] : 0;
            }
        }
        if (!tabulated) {
            Matrices.add(real, -omega * omega, memory.addedMassChange(omega));
            Matrices.add(imaginary, omega, memory.damping(omega));
        }
    }
}
