package org.ukihashi.engine.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ukihashi.engine.numerics.Eigenpairs;
import org.ukihashi.engine.numerics.Matrices;

/** The size of each mode's damping, by which matrices of mixed units are compared and kept from feeding energy in. */
final class DampingScale {
    /** A mode with less than this share of the damping of its kind, such as a sphere's yaw, holds only noise. */
    private static final double NOISE = 1e-10;
    /** A coupling weaker than this is zero by symmetry. */
    private static final double WEAK = 1e-4;

    private final RadiationTable table;
    private final double[] roots;

    DampingScale(RadiationTable table) {
        this.table = table;
        int size = table.modeCount();
        double[] peaks = new double[size];
        double[] ofKind = new double[2];
        for (int i = 0; i < size; i++) {
            peaks[i] = peak(i, i);
            ofKind[i / 3 % 2] = Math.max(ofKind[i / 3 % 2], peaks[i]);
        }
        roots = new double[size];
        Arrays.setAll(roots, i -> peaks[i] > NOISE * ofKind[i / 3 % 2] ? Math.sqrt(peaks[i]) : 0);
    }

    /** The largest absolute damping of an entry's symmetric part. */
    double peak(int i, int j) {
        return Arrays.stream(table.damping())
                .mapToDouble(b -> Math.abs(b[i][j] + b[j][i]) / 2)
                .max()
                .orElse(0);
    }

    /** Row and column of the entries on and above the diagonal that matter. */
    List<int[]> entries() {
        List<int[]> entries = new ArrayList<>();
        for (int i = 0; i < roots.length; i++) {
            for (int j = i; j < roots.length; j++) {
                if (roots[i] * roots[j] > 0 && peak(i, j) > WEAK * roots[i] * roots[j]) {
                    entries.add(new int[] {i, j});
                }
            }
        }
        return entries;
    }

    /** The geometric mean of two modes' peak damping. */
    double of(int i, int j) {
        return roots[i] * roots[j];
    }

    /**
     * The least that must be added to a symmetric damping matrix so that no motion draws energy from it, as shares of
     * {@link #of}. It is nothing if the matrix falls short by less than the given share.
     */
    Optional<double[][]> deficit(double[][] damping, double tolerance) {
        int size = roots.length;
        double[][] scaled = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                scaled[i][j] = (of(i, j) > 0 ? damping[i][j] / of(i, j) : 0) + (i == j ? tolerance : 0);
            }
        }
        if (Matrices.cholesky(scaled).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(Eigenpairs.of(scaled).map(value -> Math.max(0, tolerance - value)));
    }

    /** The nearest matrix that is symmetric, as reciprocity demands, and draws no energy. */
    double[][] passive(double[][] damping) {
        double[][] result = Matrices.symmetric(damping);
        deficit(result, 1e-9).ifPresent(deficit -> {
            for (int i = 0; i < result.length; i++) {
                for (int j = 0; j < result.length; j++) {
                    result[i][j] += deficit[i][j] * of(i, j);
                }
            }
        });
        return result;
    }
}
