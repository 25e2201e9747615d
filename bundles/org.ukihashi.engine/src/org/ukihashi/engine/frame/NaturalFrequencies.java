package org.ukihashi.engine.frame;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Eigenpairs;
import org.ukihashi.engine.numerics.Matrices;

/**
 * The lowest natural frequencies of a frame in any consistent units. Unlike {@link FrameSolver}, it does not expect the slow modes of a
 * bridge, and fits its shift to the frequencies that it finds.
 *
 * @noreference This class is not intended to be referenced by clients.
 */
public final class NaturalFrequencies {
    /** The shifts that are tried first, (rad/s)². A small free part needs a large one, or rounding hides its mass. */
    private static final double[] SHIFTS = {1, 1e3, 1e6, 1e9};
    /** An eigenvalue loses digits if it is more than this many times the lowest shifted one. */
    private static final double WIDEST_RANGE = 1e6;

    /** Below this value of 1 / ω², in s², the products of the iteration underflow. */
    private static final double LEAST_INVERSE = 1e-60;

    private NaturalFrequencies() {}

    /** In Hz and in rising order, with 0 for each rigid-body mode. There are fewer than wanted if fewer freedoms have mass. */
    public static double[] lowest(Frame frame, int wanted) {
        var matrices = new FrameMatrices(frame, SHIFTS);
        if (!(Matrices.peak(
                        matrices.operate(new Random(1).doubles(matrices.size()).toArray()))
                > LEAST_INVERSE)) {
            throw new InputException(
                    "the frame's mass is too small beside its stiffness to compute with. Check the exponents of its densities and masses.");
        }
        double[] eigenvalues = eigenvalues(matrices, wanted);
        // Beside rigid-body modes, a shift that is far too small hides high modes, or leaves them few digits.
        for (int pass = 0; pass < 3 && eigenvalues.length > 0 && eigenvalues[0] < matrices.shift; pass++) {
            double highest = eigenvalues[eigenvalues.length - 1];
            boolean hidden = highest == 0 && eigenvalues.length < Math.min(wanted, matrices.size());
            if (!hidden && highest <= WIDEST_RANGE * matrices.shift) {
                break;
            }
            matrices = new FrameMatrices(frame, hidden ? WIDEST_RANGE * matrices.shift : 10 * highest / WIDEST_RANGE);
            eigenvalues = eigenvalues(matrices, wanted);
        }
        if (eigenvalues.length > 0 && eigenvalues[0] < 0) {
            throw new InputException(
                    "the frame is unstable, since its lowest mode has a negative stiffness. Check the signs of its sections and springs.");
        }
        return Arrays.stream(eigenvalues)
                .map(value -> Math.sqrt(value) / (2 * Math.PI))
                .toArray();
    }

    private static double[] eigenvalues(FrameMatrices matrices, int wanted) {
        Eigenpairs modes = BlockLanczos.largest(
                matrices::operate, matrices.size(), Math.min(wanted, matrices.size()), Progress.NONE);
        return IntStream.range(0, modes.values().length)
                .mapToDouble(m -> {
                    double inverse = modes.values()[m];
                    double eigenvalue = 1 / inverse - matrices.shift;
                    double rounding = StatUtils.sum(matrices.rounding(matrices.expand(modes.vectors()[m]))) / inverse;
                    return Math.abs(eigenvalue) < rounding + 1e-11 * matrices.shift ? 0 : eigenvalue;
                })
                .sorted()
                .toArray();
    }
}
