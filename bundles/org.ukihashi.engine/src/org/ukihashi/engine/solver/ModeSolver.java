package org.ukihashi.engine.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Eigenpairs;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.NaturalMode;

/** The natural modes about equilibrium, with the moorings' tangent stiffness and the added mass at their own frequency. */
public final class ModeSolver {
    private static final int PASSES = 20;
    private static final double TOLERANCE = 1e-4;

    private ModeSolver() {}

    /**
     * The modes, longest period first. They keep the shapes that they have with A(∞), and get their frequencies from
     * Rayleigh's quotient, which is quick and errs only in the second order. An unstable mode has a negative frequency.
     */
    public static List<NaturalMode> solve(LinearSystem linear) {
        Eigenpairs pairs = Eigenpairs.of(Matrices.symmetric(linear.stiffness()));
        return IntStream.range(0, pairs.values().length)
                .parallel()
                .mapToObj(m -> mode(linear, pairs.values()[m], pairs.vectors()[m]))
                .sorted(Comparator.comparingDouble(NaturalMode::omega))
                .toList();
    }

    /** The modes with the eigenvalue problem solved again at each one's frequency, so that the shapes are right too. */
    public static List<NaturalMode> refine(LinearSystem linear, List<NaturalMode> modes, Progress progress) {
        double[][] stiffness = Matrices.symmetric(linear.stiffness());
        List<NaturalMode> refined = new ArrayList<>();
        for (NaturalMode first : modes) {
            int index = refined.size();
            progress.reached((double) index / modes.size());
            NaturalMode mode = first;
            for (int pass = 0; mode.omega() > 0 && pass < PASSES / 4; pass++) {
                double before = mode.omega();
                mode = Eigenpairs.of(stiffness, Matrices.symmetric(linear.mass(before)))
                        .map(pairs -> mode(linear, pairs.values()[index], pairs.vectors()[index]))
                        .orElse(mode);
                if (Math.abs(mode.omega() / before - 1) < 10 * TOLERANCE) {
                    break;
                }
            }
            refined.add(mode);
        }
        return refined.stream()
                .sorted(Comparator.comparingDouble(NaturalMode::omega))
                .toList();
    }

    private static NaturalMode mode(LinearSystem linear, double stiffness, double[] shape) {
        if (stiffness < 100 * WetSystem.RIGID) {
            return new NaturalMode(stiffness > -100 * WetSystem.RIGID ? 0 : -Math.sqrt(-stiffness), 0, shape);
        }
        double omega = Math.sqrt(stiffness / Matrices.dot(shape, shape));
        double ratio = 0;
        DoubleFunction<Complex> impedance = linear.modalImpedance(shape);
        for (int pass = 0; pass < PASSES; pass++) {
            Complex z = impedance.apply(omega);
            ratio = z.getImaginary() / (2 * stiffness);
            double inertia = stiffness - z.getReal();
            if (inertia <= 0 || Math.abs(z.getReal()) < TOLERANCE * stiffness) {
                break;
            }
            // Later passes go only part of the way, in case the added mass changes steeply.
            omega *= Math.pow(stiffness / inertia, pass < PASSES / 4 ? 0.5 : 0.25);
        }
        return new NaturalMode(omega, ratio, shape);
    }
}
