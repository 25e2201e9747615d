package org.ukihashi.engine.solver;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.MatrixPowers;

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

        double[][] stiffness = linear.stiffness();
        double[][][] z = linear.impedance(omega);
        double[][] flexibility = Matrices.inverse(linear.mass(omega));
        double[][] restoring = Matrices.times(flexibility, stiffness);
        double[][] resisting = Matrices.times(flexibility, z[1]);
        Arrays.setAll(resisting, i -> Matrices.scaled(1 / omega, resisting[i]));
        return growingRoots(restoring, resisting)
                .mapToDouble(Complex::getImaginary)
                .sorted();
    }

    /** The exponents in 1/s of the growing oscillations of q'' + D q' + R q = 0, for R and D. */
    public static Stream<Complex> growingRoots(double[][] restoring, double[][] resisting) {
        int size = restoring.length;
        if (diesOut(restoring, resisting)) {
            return Stream.empty();
        }
        var state = new DMatrixRMaj(2 * size, 2 * size);
        for (int i = 0; i < size; i++) {
            state.set(i, size + i, 1);
            for (int j = 0; j < size; j++) {
                state.set(size + i, j, -restoring[i][j]);
                state.set(size + i, size + j, -resisting[i][j]);
            }
        }
        var roots = DecompositionFactory_DDRM.eig(2 * size, false, false);
        if (!roots.decompose(state)) {
            throw new AnalysisException("The eigenvalues for the check of aerodynamic stability did not converge.");
        }
        return IntStream.range(0, 2 * size)
                .mapToObj(roots::getEigenvalue)
                .filter(root -> root.imaginary > 1e-3 && root.real > NEUTRAL * root.imaginary)
                .map(root -> new Complex(root.real, root.imaginary));
    }

    /**
     * Whether every motion of q'' + D q' + R q = 0 is shown to die out, which for hundreds of modes is several times
     * quicker than finding the roots. A step of the trapezoidal rule maps the decaying roots, and only those, into the
     * unit circle.
     */
    private static boolean diesOut(double[][] restoring, double[][] resisting) {
        int size = restoring.length;
        var squares = IntStream.range(0, size).mapToDouble(i -> restoring[i][i]).summaryStatistics();
        if (squares.getMin() <= WetSystem.RIGID) {
            return false;
        }
        double step = 2 / Math.pow(squares.getMin() * squares.getMax(), 0.25);
        double[][] mass = Matrices.identity(size);
        Matrices.add(mass, step / 2, resisting);
        Matrices.add(mass, step * step / 4, restoring);
        double[][] inverse = Matrices.inverse(mass);
        double[][] pull = Matrices.times(inverse, restoring);
        double[] omegas = new double[size];
        Arrays.setAll(omegas, i -> Math.sqrt(restoring[i][i]));
        // The sum of the velocities before and after the step is inverse × (2 v − h R x). The state is ω x and v.
        double[][] map = new double[2 * size][2 * size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double same = i == j ? 1 : 0;
                map[i][j] = same - step * step / 2 * pull[i][j] * omegas[i] / omegas[j];
                map[i][size + j] = step * inverse[i][j] * omegas[i];
                map[size + i][j] = -step * pull[i][j] / omegas[j];
                map[size + i][size + j] = 2 * inverse[i][j] - same;
            }
        }
        return MatrixPowers.vanish(map);
    }
}
