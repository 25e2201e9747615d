package org.ukihashi.engine.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.jtransforms.fft.DoubleFFT_1D;
import org.ukihashi.engine.numerics.Fft;
import org.ukihashi.engine.numerics.Lagrange;
import org.ukihashi.engine.numerics.Matrices;

/**
 * The memory functions that a simulation uses: symmetric, cut where they have decayed, tapered so that the cut gives no
 * kick, and passive, so that noise in the data cannot make a run grow.
 */
public final class FluidMemory {
    /** The share of ∫L² dt that may lie beyond the start of the taper. */
    private static final double TAIL_ENERGY = 1e-5;
    /** The share of the length over which L is tapered. */
    private static final double TAPER = 0.3;
    /** Negative damping below this share of the peak is left to the constant correction. */
    private static final double PASSIVE_ENOUGH = 1e-4;

    private static final int PASSIVITY_PASSES = 6;
    private static final int MOST_FREQUENCIES = 400;

    private final int size;
    private final DampingScale scale;
    private final double length;
    private final double cutShare;
    private final List<MemoryFunction> functions = new ArrayList<>();
    private final List<double[][]> rebuilt = new ArrayList<>();
    private final double step;
    private final int fftLength;
    private final DoubleFFT_1D fft;
    private double constantShare;

    /** Builds the memory with the given length in s, or one chosen from the decay. */
    public FluidMemory(RadiationCurves curves, OptionalDouble chosenLength) {
        size = curves.table().modeCount();
        scale = new DampingScale(curves.table());
        step = Math.PI / (MemoryFunction.OVERSAMPLING * curves.lastOmega());
        // Samples of B at a spacing of Δω say nothing about L beyond π/Δω.
        double known = Math.PI * Math.min(MOST_FREQUENCIES, curves.table().omegas().length) / curves.lastOmega();
        double span = 2 * Math.max(known, chosenLength.orElse(0));
        List<MemoryFunction> whole = MemoryFunction.of(curves.withDamping(scale::passive), span, scale.entries());
        Map<Integer, double[]> diagonal = whole.stream()
                .filter(f -> f.row() == f.column())
                .collect(Collectors.toMap(MemoryFunction::row, MemoryFunction::samples));
        // A coupling is measured against its two modes. Between bodies it lasts until the waves of one have passed the
        // other.
        double decayed = whole.stream()
                .mapToDouble(f ->
                        decayTime(f, Matrices.norm(diagonal.get(f.row())) * Matrices.norm(diagonal.get(f.column()))))
                .max()
                .orElse(0);
        length = chosenLength.orElse(Math.max(8 * step, Math.min(known, decayed / (1 - TAPER))));
        int count = (int) (length / step) + 1;
        cutShare = diagonal.values().stream()
                .mapToDouble(l -> Matrices.peak(Arrays.copyOfRange(l, count, l.length)) / Matrices.peak(l))
                .max()
                .orElse(0);
        for (MemoryFunction function : whole) {
            double[] samples = new double[count];
            addTapered(function.samples(), samples);
            functions.add(new MemoryFunction(function.row(), function.column(), step, samples));
        }
        fftLength = Fft.powerOfTwo(4.0 * count);
        fft = Fft.of(fftLength);
        makePassive();
    }

    private static double decayTime(MemoryFunction function, double energy) {
        double[] samples = function.samples();
        double allowed = TAIL_ENERGY * energy;
        int m = samples.length - 1;
        for (double tail = 0; m > 0 && tail <= allowed; m--) {
            tail += samples[m] * samples[m];
        }
        return m * function.step();
    }

    private void addTapered(double[] samples, double[] sum) {
        for (int m = 0; m < sum.length; m++) {
            double into = Math.max(0, (m * step / length - 1 + TAPER) / TAPER);
            sum[m] += samples[m] * (1 + Math.cos(Math.PI * into)) / 2;
        }
    }

    /** Cutting L ripples B. Where a ripple goes negative it is filled, and what remains sets the constant damping. */
    private void makePassive() {
        for (int pass = 0; pass <= PASSIVITY_PASSES; pass++) {
            rebuilt.clear();
            functions.forEach(function -> rebuilt.add(function.rebuilt(fft, fftLength)));
            double[][] fills = new double[functions.size()][fftLength / 2];
            constantShare = 0;
            for (int k = 0; k < fftLength / 4; k++) {
                int bin = k;
                scale.deficit(matrix(e -> rebuilt.get(e)[0][bin]), 1e-7).ifPresent(deficit -> {
                    constantShare = Math.max(constantShare, Matrices.norm(flat(deficit)));
                    for (int e = 0; e < fills.length; e++) {
                        MemoryFunction f = functions.get(e);
                        fills[e][bin] = 2 * deficit[f.row()][f.column()] * scale.of(f.row(), f.column());
                    }
                });
            }
            if (constantShare < PASSIVE_ENOUGH || pass == PASSIVITY_PASSES) {
                return;
            }
            for (int e = 0; e < fills.length; e++) {
                addTapered(
                        MemoryFunction.cosineTransform(fft, fills[e], step),
                        functions.get(e).samples());
            }
        }
    }

    private static double[] flat(double[][] matrix) {
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    }

    private double[][] matrix(IntToDoubleFunction entry) {
        double[][] matrix = new double[size][size];
        for (int e = 0; e < functions.size(); e++) {
            MemoryFunction function = functions.get(e);
            matrix[function.row()][function.column()] = entry.applyAsDouble(e);
            matrix[function.column()][function.row()] = matrix[function.row()][function.column()];
        }
        return matrix;
    }

    /** The entries on and above the diagonal that are not zero. */
    public List<MemoryFunction> functions() {
        return Collections.unmodifiableList(functions);
    }

    /** The time beyond which the past is forgotten, s. */
    public double length() {
        return length;
    }

    /** The largest value that was cut off any diagonal entry, as a share of its peak. */
    public double cutShare() {
        return cutShare;
    }

    /** The damping that is added at all frequencies to keep the memory passive, as a share of each mode's peak. */
    public double constantShare() {
        return constantShare;
    }

    /** The damping that the memory gives at ω in rad/s. */
    public double[][] damping(double omega) {
        return matrix(e -> {
            MemoryFunction f = functions.get(e);
            return rebuilt(e, 0, omega) + (f.row() == f.column() ? constantDamping(f.row()) : 0);
        });
    }

    /** A − A(∞) = −(1/ω) ∫ L sin ωt dt at ω in rad/s. */
    public double[][] addedMassChange(double omega) {
        return matrix(e -> rebuilt(e, 1, omega));
    }

    private double rebuilt(int entry, int part, double omega) {
        return Lagrange.even(rebuilt.get(entry)[part], omega * fftLength * step / (2 * Math.PI));
    }

    double constantDamping(int mode) {
        return constantShare * scale.of(mode, mode);
    }
}
