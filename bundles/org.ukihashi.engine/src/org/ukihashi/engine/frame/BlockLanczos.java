package org.ukihashi.engine.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Eigenpairs;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * The largest eigenvalues of a symmetric operator that has no negative ones, by the block Lanczos method with full
 * reorthogonalisation. Blocks find repeated eigenvalues, such as those of six rigid modes.
 */
final class BlockLanczos {
    private static final int BLOCK = 8;
    /** The residual, as a share of the eigenvalue, at which it has converged; the eigenvalue errs by its square. */
    private static final double TOLERANCE = 1e-7;
    /** A vector that keeps less than this share of its length when made orthogonal holds nothing new. */
    private static final double DEPENDENT = 1e-11;
    /** An eigenvalue below this share of the largest is a zero. */
    private static final double ZERO = 1e-13;
    /** Columns that are combined at a time, so that they stay in the cache. */
    private static final int STRIP = 256;

    private final UnaryOperator<double[]> operator;
    private final int size;
    private final List<double[]> basis = new ArrayList<>();
    /** For each basis vector that the operator has been applied to, the result's components in the basis. */
    private final List<double[]> images = new ArrayList<>();

    private final Random random = new Random(1);

    private BlockLanczos(UnaryOperator<double[]> operator, int size) {
        this.operator = operator;
        this.size = size;
    }

    /** The wanted number of eigenpairs, largest first, or all that are not zero if there are fewer. */
    static Eigenpairs largest(UnaryOperator<double[]> operator, int size, int wanted, Progress progress) {
        var lanczos = new BlockLanczos(operator, size);
        for (int target = 2 * wanted + 4 * BLOCK; ; target += Math.max(4 * BLOCK, target / 3)) {
            boolean exhausted = false;
            while (!exhausted && lanczos.images.size() < target) {
                progress.reached(Math.min(1, Math.pow(lanczos.images.size() / (3.0 * wanted + 4 * BLOCK), 2)));
                exhausted = !lanczos.grow();
            }
            Optional<Eigenpairs> pairs = lanczos.converged(wanted, exhausted);
            if (pairs.isPresent()) {
                return pairs.get();
            }
        }
    }

    /** Applies the operator to the next block, or starts afresh from random vectors; false if nothing new is left. */
    private boolean grow() {
        if (images.size() == basis.size()) {
            double[][] fresh = new double[BLOCK][];
            Arrays.setAll(fresh, i -> operator.apply(random.doubles(size, -1, 1).toArray()));
            extend(basis, fresh, DEPENDENT);
            return basis.size() > images.size();
        }
        images.addAll(Arrays.asList(extend(
                basis,
                basis.subList(images.size(), basis.size()).stream()
                        .map(operator)
                        .toArray(double[][]::new),
                DEPENDENT)));
        return true;
    }

    /** Adds what is new in the vectors, which it destroys, to an orthonormal basis, and gives their components in it. */
    static double[][] extend(List<double[]> basis, double[][] vectors, double dependent) {
        double[] lengths = Arrays.stream(vectors).mapToDouble(Matrices::norm).toArray();
        double[][] components = new double[vectors.length][basis.size() + vectors.length];
        double[][] old = basis.toArray(double[][]::new);
        for (int pass = 0; pass < 2; pass++) {
            remove(old, 0, vectors, components);
        }
        for (int v = 0; v < vectors.length; v++) {
            double[][] one = {vectors[v]};
            double before = Matrices.norm(vectors[v]);
            remove(basis.subList(old.length, basis.size()).toArray(double[][]::new), old.length, one, new double[][] {
                components[v]
            });
            if (Matrices.norm(vectors[v]) < 0.1 * before) {
                // Cancellation has magnified what rounding left of the others in it.
                remove(basis.toArray(double[][]::new), 0, one, new double[][] {components[v]});
            }
            double length = Matrices.norm(vectors[v]);
            if (length > dependent * lengths[v] && basis.size() < vectors[v].length) {
                components[v][basis.size()] = length;
                basis.add(Matrices.scaled(1 / length, vectors[v]));
            }
        }
        return components;
    }

    private static void remove(double[][] units, int first, double[][] vectors, double[][] components) {
        double[][] weights = new double[vectors.length][units.length];
        for (int u = 0; u < units.length; u++) {
            for (int v = 0; v < vectors.length; v++) {
                weights[v][u] = -Matrices.dot(units[u], vectors[v]);
                components[v][first + u] -= weights[v][u];
            }
        }
        addCombinations(weights, units, vectors);
    }

    /** Adds weights × rows to the sums, for long rows. */
    static void addCombinations(double[][] weights, double[][] rows, double[][] sums) {
        for (int from = 0; sums.length > 0 && from < sums[0].length; from += STRIP) {
            Kernels.BEST.addProduct(weights, rows, sums, from, Math.min(sums[0].length, from + STRIP));
        }
    }

    private Optional<Eigenpairs> converged(int wanted, boolean exhausted) {
        int count = images.size();
        double[][] whole =
                images.stream().map(image -> Arrays.copyOf(image, basis.size())).toArray(double[][]::new);
        Eigenpairs small = Eigenpairs.of(Matrices.symmetric(
                Arrays.stream(whole).map(row -> Arrays.copyOf(row, count)).toArray(double[][]::new)));
        int[] chosen = IntStream.range(0, Math.min(wanted, count))
                .map(i -> count - 1 - i)
                .filter(i -> small.values()[i] > ZERO * small.values()[count - 1])
                .toArray();
        for (int i : chosen) {
            double[] image = Matrices.times(small.vectors()[i], whole);
            double residual = Matrices.norm(Arrays.copyOfRange(image, count, image.length));
            if (!exhausted && residual > TOLERANCE * small.values()[i] + ZERO * small.values()[count - 1]) {
                return Optional.empty();
            }
        }
        double[][] vectors = Matrices.times(
                Arrays.stream(chosen).mapToObj(i -> small.vectors()[i]).toArray(double[][]::new),
                basis.toArray(double[][]::new));
        return Optional.of(new Eigenpairs(
                Arrays.stream(chosen).mapToDouble(i -> small.values()[i]).toArray(), vectors));
    }
}
