package org.ukihashi.engine.aeroelastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.wind.WindLoad;

/**
 * The wind's impedance in a bridge's natural modes, at any wind speed and frequency. It is a sum of fixed matrices, each times a function of
 * those two. Strips in nearly the same normal wind share their functions, so that a long curved bridge has few.
 */
final class ModalWind {
    /** With more different speeds on a deck than this, the impedance is interpolated between this many even steps of speed. */
    private static final int SPEEDS = 16;

    /** The real parts and then the imaginary parts of some matrices' factors, at a multiple of the case's wind and at ω in rad/s. */
    @FunctionalInterface
    interface Factors {
        double[] at(double multiple, double omega);
    }

    /** The matrix whose entries are the products of a row of the one with a row of the other: [mode][place on the bridge]. */
    private record Product(int factor, double[][] left, double[][] right) {}

    private record Family(Factors factors, List<Product> products) {}

    private final List<Family> families = new ArrayList<>();
    private final int size;
    private final UnaryOperator<double[][]> inModes;

    /** Takes the number of natural modes, and what turns the rows of an attachment into them. */
    ModalWind(WindOnBridge wind, int size, UnaryOperator<double[][]> inModes) {
        this.size = size;
        this.inModes = inModes;
        families.add(new Family(
                (multiple, omega) -> new double[] {multiple * multiple, 0, 0, multiple * omega},
                List.of(product(0, wind.pieces(), WindLoad::stiffness), product(1, wind.pieces(), WindLoad::damping))));
        wind.strips().stream()
                .collect(Collectors.groupingBy(DeckStrip::deck, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::add);
    }

    /** The stiffness of some pieces in all modes. */
    double[][] stiffness(List<WindLoad> pieces) {
        return whole(product(0, pieces, WindLoad::stiffness));
    }

    private double[][] whole(Product product) {
        int places = product.right()[0].length;
        return places == 0
                ? new double[size][size]
                : Matrices.times(product.left(), Matrices.transpose(product.right(), places));
    }

    private Product product(int factor, List<WindLoad> pieces, Function<WindLoad, double[][]> matrix) {
        List<WindLoad> acting = pieces.stream()
                .filter(piece -> !Matrices.isZero(matrix.apply(piece)))
                .toList();
        double[][] rows = acting.isEmpty()
                ? new double[0][]
                : inModes.apply(Attachment.joined(
                                acting.stream().map(WindLoad::attachment).toList())
                        .rows());
        List<double[]> forces = new ArrayList<>();
        for (WindLoad piece : acting) {
            forces.addAll(Arrays.asList(Matrices.times(
                    matrix.apply(piece),
                    Arrays.copyOfRange(rows, forces.size(), forces.size() + piece.mean().length))));
        }
        return new Product(
                factor, Matrices.transpose(rows, size), Matrices.transpose(forces.toArray(double[][]::new), size));
    }

    private void add(Deck deck, List<DeckStrip> strips) {
        double[][] rows = inModes.apply(
                Attachment.joined(strips.stream().map(DeckStrip::attachment).toList())
                        .rows());
        double[] own = strips.stream()
                .mapToDouble(strip -> (float) strip.speed())
                .distinct()
                .sorted()
                .toArray();
        double[] speeds = own.length <= SPEEDS
                ? own
                : IntStream.rangeClosed(0, SPEEDS)
                        .mapToDouble(k -> Math.max(1e-3, (double) k / SPEEDS) * own[own.length - 1])
                        .toArray();
        for (int k = 0; k < speeds.length; k++) {
            double speed = speeds[k];
            var hat = new Polyline(speeds, Matrices.identity(speeds.length)[k]);
            double[] shares = strips.stream()
                    .mapToDouble(strip -> speeds.length == 1 ? 1 : hat.held((float) strip.speed()))
                    .toArray();
            int[] members =
                    IntStream.range(0, shares.length).filter(s -> shares[s] > 0).toArray();
            // [y, z, rotation][mode][end of a member]
            double[][][] motions = new double[3][size][2 * members.length];
            double[][][] weighted = new double[3][size][2 * members.length];
            for (int i = 0; i < members.length; i++) {
                DeckStrip strip = strips.get(members[i]);
                int first = DeckStrip.SIZE * members[i];
                for (int dof = 0; dof < DeckStrip.SIZE; dof++) {
                    int end = dof / 3;

                    for (int m = 0; m < size; m++) {
                        double motion = strip.sign(dof) * rows[first + dof][m];
                        motions[dof % 3][m][2 * i + end] = motion;
                        weighted[dof % 3][m][2 * i + end] += shares[members[i]] * strip.weights()[0] * motion;
                        weighted[dof % 3][m][2 * i + 1 - end] += shares[members[i]] * strip.weights()[1] * motion;
                    }
                }
            }
            if (members.length > 0) {
                families.add(new Family(
                        (multiple, omega) -> deck.impedance(Math.max(1e-6, multiple) * speed, omega),
                        deck.derivatives().given().stream()
                                .map(derivative -> derivative.ordinal() % Derivative.ENTRIES)
                                .distinct()
                                .sorted()
                                .map(entry -> new Product(entry, motions[entry / 3], weighted[entry % 3]))
                                .toList()));
            }
        }
    }

    /** The real and the imaginary part of the impedance in all modes. */
    double[][][] whole(double multiple, double omega) {
        double[][][] z = new double[2][size][size];
        for (Family family : families) {
            double[] factors = family.factors().at(multiple, omega);
            for (Product product : family.products()) {
                double[][] matrix = whole(product);
                Matrices.add(z[0], factors[product.factor()], matrix);
                Matrices.add(z[1], factors[product.factor() + factors.length / 2], matrix);
            }
        }
        return z;
    }

    /** The impedance in the modes with the given indices. The real parts and the imaginary parts of its entries each stand row by row. */
    BiFunction<Double, Double, double[][]> in(int[] modes) {
        int entries = modes.length * modes.length;
        double[][] matrices = families.stream()
                .flatMap(family -> family.products().stream())
                .map(product -> {
                    double[] matrix = new double[entries];
                    int places = product.left()[0].length;
                    Arrays.setAll(
                            matrix,
                            k -> Kernels.BEST.dot(
                                    product.left()[modes[k / modes.length]],
                                    0,
                                    product.right()[modes[k % modes.length]],
                                    0,
                                    places));
                    return matrix;
                })
                .toArray(double[][]::new);
        return (multiple, omega) -> {
            double[][] weights = new double[2][matrices.length];
            int next = 0;
            for (Family family : families) {
                double[] factors = family.factors().at(multiple, omega);
                for (Product product : family.products()) {
                    weights[0][next] = factors[product.factor()];
                    weights[1][next++] = factors[product.factor() + factors.length / 2];
                }
            }
            double[][] z = new double[2][entries];
            Kernels.BEST.addProduct(weights, matrices, z, 0, entries);
            return z;
        };
    }
}
