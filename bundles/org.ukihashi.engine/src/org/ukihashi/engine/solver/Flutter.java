package org.ukihashi.engine.solver;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.numerics.Matrices;

/** Looks for growing motions of the whole linearised system, in which modes may couple. */
public final class Flutter {
    /** Growth slower than this share of the frequency is rounding. */
    private static final double NEUTRAL = 1e-6;

    private Flutter() {}

    /** The frequency in rad/s of a growing oscillation, if there is one. */
    public static OptionalDouble omega(LinearSystem linear) {
        // Near zero frequency there is no radiation damping, so every candidate shows. Each is then tried at its own.
        return growing(linear, 1e-3)
                .filter(omega -> growing(linear, omega).anyMatch(own -> Math.abs(own / omega - 1) < 0.1))
                .findFirst();
    }

    /** The frequencies of the growing roots with added mass and damping as they are at ω in rad/s. */
    private static DoubleStream growing(LinearSystem linear, double omega) {
        int size = linear.system().size();
        double[][] stiffness = linear.stiffness();
        double[][][] z = linear.impedance(omega);
        double[][] flexibility = Matrices.inverse(linear.mass(omega));
        double[][] restoring = Matrices.times(flexibility, stiffness);
        double[][] resisting = Matrices.times(flexibility, z[1]);
        var state = new DMatrixRMaj(2 * size, 2 * size);
        for (int i = 0; i < size; i++) {
            state.set(i, size + i, 1);
            for (int j = 0; j < size; j++) {
                state.set(size + i, j, -restoring[i][j]);
                state.set(size + i, size + j, -resisting[i][j] / omega);
            }
        }
        var roots = DecompositionFactory_DDRM.eig(2 * size, false, false);
        if (!roots.decompose(state)) {
            throw new AnalysisException("The eigenvalues for the check of aerodynamic stability did not converge.");
        }
        return IntStream.range(0, 2 * size)
                .mapToObj(roots::getEigenvalue)
                .filter(root -> root.imaginary > 1e-3 && root.real > NEUTRAL * root.imaginary)
                .mapToDouble(root -> root.imaginary)
                .sorted();
    }
}
