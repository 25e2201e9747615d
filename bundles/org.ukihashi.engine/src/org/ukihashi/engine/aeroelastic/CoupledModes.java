package org.ukihashi.engine.aeroelastic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.numerics.ComplexSolver;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.solver.Flutter;
import org.ukihashi.engine.solver.ModeGroups;

/**
 * The free motions in wind of a group of natural modes, by the p-k method: a root λ of λ² M + λ C + K takes the pontoons' added mass and
 * damping, and the wind's stiffness and damping, as they are at the frequency Im λ. It serves one thread.
 */
final class CoupledModes {
    private static final int ITERATIONS = 60;
    private static final double TOLERANCE = 1e-6;

    /** The structure's matrices are found at frequencies this ratio apart, and are linear between them. */
    private static final double GRID = Math.log(1.02);

    /** A step of wind speed is halved, up to so many times, while the shape changes much. */
    private static final int HALVINGS = 6;

    private static final double SAME_SHAPE = 0.85;

    /** A critical speed is found to this share. */
    private static final double PRECISION = 1e-5;

    private final int[] modes;
    private final int size;
    private final double caseSpeed;
    private final DoubleFunction<double[][][]> structure;
    private final BiFunction<Double, Double, double[][]> wind;
    private final double[] stiffness;
    private final Map<Integer, double[][]> onGrid = new HashMap<>();

    CoupledModes(int[] modes, ModeGroups groups, ModalWind wind, double caseSpeed) {
        this.modes = modes;
        this.caseSpeed = caseSpeed;
        this.wind = wind.in(modes);
        size = modes.length;
        structure = groups.impedance(modes);
        stiffness = flat(structure.apply(0)[0]);
    }

    private static double[] flat(double[][] matrix) {
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    }

    /** M, C and K, each row by row, in a wind in m/s and at ω in rad/s. */
    private double[][] matrices(double speed, double omega) {
        double place = Math.log(omega) / GRID;
        int below = (int) Math.floor(place);
        double[][] low = onGrid.computeIfAbsent(below, this::massAndDamping);
        double[][] high = onGrid.computeIfAbsent(below + 1, this::massAndDamping);
        double[][] air = wind.apply(speed / caseSpeed, omega);
        double[][] matrices = {new double[stiffness.length], air[1], air[0]};
        double share = place - below;
        double inverse = 1 / omega;
        for (int k = 0; k < stiffness.length; k++) {
            matrices[0][k] = low[0][k] + share * (high[0][k] - low[0][k]);
            matrices[1][k] = low[1][k] + share * (high[1][k] - low[1][k]) + air[1][k] * inverse;
            matrices[2][k] += stiffness[k];
        }
        return matrices;
    }

    private double[][] massAndDamping(int index) {
        double omega = Math.exp(index * GRID);
        double[][][] z = structure.apply(omega);
        return new double[][] {
            Matrices.scaled(1 / (omega * omega), Matrices.plus(stiffness, -1, flat(z[0]))),
            Matrices.scaled(1 / omega, flat(z[1]))
        };
    }

    /** A root of other modes as a guess for these. */
    Root embedded(Root root) {
        double[][] shape = new double[2][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < root.modes().length; j++) {
                shape[0][i] += modes[i] == root.modes()[j] ? root.shape()[0][j] : 0;
                shape[1][i] += modes[i] == root.modes()[j] ? root.shape()[1][j] : 0;
            }
        }
        return new Root(root.speed(), root.exponent(), modes, shape);
    }

    /** The root that a given one becomes at another wind speed; nothing if it stops oscillating or cannot be followed. */
    Optional<Root> follow(Root from, double speed) {
        return follow(from, speed, HALVINGS);
    }

    private Optional<Root> follow(Root from, double speed, int halvings) {
        Optional<Root> found = solve(from, speed, true);
        if (halvings == 0
                || speed == from.speed()
                || found.filter(root -> root.likeness(from) > SAME_SHAPE).isPresent()) {
            return found;
        }
        return follow(from, (from.speed() + speed) / 2, halvings - 1)
                .flatMap(half -> follow(half, speed, halvings - 1));
    }

    /**
     * Newton's method with inverse iteration. The first step of a continuation keeps the shape, so that the iteration starts from where the
     * root has gone, and not from a neighbour that now lies where it was.
     */
    private Optional<Root> solve(Root guess, double speed, boolean continued) {
        Complex exponent = guess.exponent();
        double[][] shape = guess.shape();
        for (int i = 0; i < ITERATIONS && exponent.getImaginary() > 0.05 * exponent.abs(); i++) {
            double[][] matrices = matrices(speed, exponent.getImaginary());
            Complex before = exponent;
            if (continued && i == 0) {
                exponent = withShape(matrices, shape, exponent);
            }
            Complex square = exponent.multiply(exponent);
            double[][][] dynamic = combination(matrices, square, exponent, 1);
            double[][] next = times(combination(matrices, exponent.multiply(2), Complex.ONE, 0), shape);
            if (ComplexSolver.solve(dynamic[0], dynamic[1], new double[][] {next[0]}, new double[][] {next[1]})) {
                exponent = exponent.subtract(dot(shape, next).reciprocal());
                double length = Math.sqrt(dot(next, next).getReal());
                shape = new double[][] {Matrices.scaled(1 / length, next[0]), Matrices.scaled(1 / length, next[1])};
            }
            if (exponent.subtract(before).abs() < TOLERANCE * exponent.abs()) {
                return Optional.of(new Root(speed, exponent, modes, shape));
            }
        }
        return Optional.empty();
    }

    /** The root of xᴴ (λ² M + λ C + K) x that is nearest to a given λ. */
    private Complex withShape(double[][] matrices, double[][] shape, Complex near) {
        Complex mass = dot(shape, times(combination(matrices, Complex.ONE, Complex.ZERO, 0), shape));
        Complex damping = dot(shape, times(combination(matrices, Complex.ZERO, Complex.ONE, 0), shape));
        Complex spring = dot(shape, times(combination(matrices, Complex.ZERO, Complex.ZERO, 1), shape));
        Complex middle = damping.divide(mass).multiply(-0.5);
        Complex half = middle.multiply(middle).subtract(spring.divide(mass)).sqrt();
        return middle.add(half).subtract(near).abs()
                        < middle.subtract(half).subtract(near).abs()
                ? middle.add(half)
                : middle.subtract(half);
    }

    private double[][][] combination(double[][] matrices, Complex ofMass, Complex ofDamping, double ofStiffness) {
        double[][][] sum = new double[2][size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0, k = i * size; j < size; j++, k++) {
                sum[0][i][j] = ofMass.getReal() * matrices[0][k]
                        + ofDamping.getReal() * matrices[1][k]
                        + ofStiffness * matrices[2][k];
                sum[1][i][j] = ofMass.getImaginary() * matrices[0][k] + ofDamping.getImaginary() * matrices[1][k];
            }
        }
        return sum;
    }

    private static double[][] times(double[][][] matrix, double[][] x) {
        return new double[][] {
            Matrices.plus(Matrices.times(matrix[0], x[0]), -1, Matrices.times(matrix[1], x[1])),
            Matrices.plus(Matrices.times(matrix[0], x[1]), 1, Matrices.times(matrix[1], x[0]))
        };
    }

    /** aᴴ b. */
    static Complex dot(double[][] a, double[][] b) {
        return new Complex(
                Matrices.dot(a[0], b[0]) + Matrices.dot(a[1], b[1]),
                Matrices.dot(a[0], b[1]) - Matrices.dot(a[1], b[0]));
    }

    /** The root with no damping between one that decays and one of the same branch that grows. */
    Root neutral(Root decaying, Root growing) {
        Root low = decaying;
        Root high = growing;
        while (Math.abs(high.speed() - low.speed()) > PRECISION * caseSpeed) {
            Optional<Root> middle = follow(high, (low.speed() + high.speed()) / 2);
            if (middle.isEmpty()) {
                break;
            }
            low = middle.get().grows() ? low : middle.get();
            high = middle.get().grows() ? middle.get() : high;
        }
        return high;
    }

    /** Where the branch of a root starts to grow: below its speed if it grows, and otherwise within a fifth above. */
    Optional<Root> onsetNear(Root guess) {
        Optional<Root> last = follow(embedded(guess), guess.speed());
        double step = 0.02 * guess.speed();
        while (last.isPresent() && last.get().speed() < 1.2 * guess.speed()) {
            Root from = last.get();
            if (from.grows() && from.speed() < 1.5 * step) {
                return last;
            }
            last = follow(from, from.speed() + (from.grows() ? -step : step));
            if (last.isPresent() && last.get().grows() != from.grows()) {
                return Optional.of(from.grows() ? neutral(last.get(), from) : neutral(from, last.get()));
            }
        }
        return Optional.empty();
    }

    /** The roots that grow at about the frequency of a given one, whether any branch has led to them or not. */
    List<Root> growingNear(Root root) {
        double[][] matrices = matrices(root.speed(), root.omega());
        double[][] flexibility = Matrices.inverse(combination(matrices, Complex.ONE, Complex.ZERO, 0)[0]);
        double[] even = IntStream.range(0, size).mapToDouble(i -> 1.0 / (i + 2)).toArray();
        return Flutter.growingRoots(
                        Matrices.times(flexibility, combination(matrices, Complex.ZERO, Complex.ZERO, 1)[0]),
                        Matrices.times(flexibility, combination(matrices, Complex.ZERO, Complex.ONE, 0)[0]))
                .filter(exponent -> Math.abs(exponent.getImaginary() / root.omega() - 1) < 0.1)
                .flatMap(exponent -> solve(
                        new Root(root.speed(), exponent, modes, new double[][] {even, new double[size]}),
                        root.speed(),
                        false)
                        .stream())
                .filter(Root::grows)
                .toList();
    }
}
