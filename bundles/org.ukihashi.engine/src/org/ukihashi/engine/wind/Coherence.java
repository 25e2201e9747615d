package org.ukihashi.engine.wind;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.numerics.Cholesky;
import org.ukihashi.engine.numerics.Matrices;

/**
 * The coherence of the gusts that load a set of points. A point of a girder takes the gusts along the elements on both sides of it, with a
 * weight that falls linearly to nothing at its neighbours. The coherence is integrated with those weights, so it holds however long the
 * elements are. A point that belongs to no element takes the gust at its own place.
 *
 * <p>Between two elements the distance is taken to be linear along each, which is exact on a straight girder.
 */
final class Coherence {
    /** Smaller entries than exp(−this) would only slow the factorisation with subnormal numbers. */
    private static final double FARTHEST = 20;

    /** The diagonal is raised by the least of these shares that makes the matrix positive definite. Coincident points need the first. */
    private static final double[] SHIFTS = {1e-7, 1e-5, 1e-3, 1e-2};

    /**
     * The polynomials in u = s − t of ∫ N(s) N'(t) along the diagonal of a unit square, for the weights N and N' of an element's two ends:
     * [end of N][end of N'][power].
     */
    private static final double[][][] OVERLAPS = {
        {{1 / 3.0, -0.5, 0, 1 / 6.0}, {1 / 6.0, -0.5, 0.5, -1 / 6.0}},
        {{1 / 6.0, 0.5, -0.5, -1 / 6.0}, {1 / 3.0, -0.5, 0, 1 / 6.0}}
    };

    private final double[][] points;
    private final double[] delays;

    /** The two ends of each element, and then each lone point twice. */
    private final int[][] ends;

    /** For each of those ends, the element's length over that which the point stands for. */
    private final double[][] shares;

    /**
     * Takes the arrays over.
     *
     * @param points m
     * @param delays when a gust reaches each point, s
     * @param elements the indices of the two ends of each
     */
    Coherence(double[][] points, double[] delays, List<int[]> elements) {
        this.points = points;
        this.delays = delays;
        double[] lengths = new double[points.length];
        elements.forEach(element -> Arrays.stream(element).forEach(p -> lengths[p] += length(element) / 2));
        // Elements that lie on each other get the same direction.
        ends = Stream.concat(
                        elements.stream()
                                .filter(element -> length(element) > 0)
                                .map(e -> Arrays.compare(points[e[0]], points[e[1]]) < 0 ? e : new int[] {e[1], e[0]}),
                        IntStream.range(0, points.length)
                                .filter(p -> lengths[p] == 0)
                                .mapToObj(p -> new int[] {p, p}))
                .toArray(int[][]::new);
        shares = Arrays.stream(ends)
                .map(element -> Arrays.stream(element)
                        .mapToDouble(p -> lengths[p] > 0 ? length(element) / lengths[p] : 1)
                        .toArray())
                .toArray(double[][]::new);
    }

    private double length(int[] element) {
        return Matrices.norm(Matrices.plus(points[element[0]], -1, points[element[1]]));
    }

    /**
     * The upper triangle U such that Σ U[k][p] U[k][q]* is the coherence of points p and q, without the phase of the gusts' travel between
     * them: [real, imaginary][k][p]. The imaginary part has no rows if the wind is normal to every element.
     *
     * @param omega rad/s
     * @param horizontal the decay of the root coherence's exponent, per metre
     * @param vertical likewise
     */
    double[][][] factor(double omega, double horizontal, double vertical) {
        for (double shift : SHIFTS) {
            double[][][] matrix = matrix(omega, horizontal, vertical);
            for (int p = 0; p < points.length; p++) {
                matrix[0][p][p] *= 1 + shift;
            }
            if (Cholesky.factorise(matrix[0], matrix[1])) {
                return matrix;
            }
        }
        throw new AnalysisException(
                "The wind's coherence is not positive definite. Check its decays, and that wind sections do not cross.");
    }

    /** The upper triangle of the coherence's conjugate. */
    private double[][][] matrix(double omega, double horizontal, double vertical) {
        Weights[] weights = Arrays.stream(ends)
                .map(e -> new Weights(omega * (delays[e[1]] - delays[e[0]])))
                .toArray(Weights[]::new);
        boolean real = Arrays.stream(weights).allMatch(element -> Math.abs(element.turn) < 1e-6);
        double[][][] matrix = {
            new double[points.length][points.length], new double[real ? 0 : points.length][points.length]
        };
        double[][] apart = new double[2][points.length];
        for (int e = 0; e < ends.length; e++) {
            findExponents(points[ends[e][0]], horizontal, vertical, apart[0]);
            findExponents(points[ends[e][1]], horizontal, vertical, apart[1]);
            for (int f = e; f < ends.length; f++) {
                double first = apart[0][ends[f][0]];
                double last = apart[1][ends[f][1]];
                double forth = apart[0][ends[f][1]];
                double back = apart[1][ends[f][0]];
                double alongOwn = (back - first + last - forth) / 2;
                double alongOther = (forth - first + last - back) / 2;
                double nearest = (first + last + forth + back) / 4 - (Math.abs(alongOwn) + Math.abs(alongOther)) / 2;
                if (first == 0 && last == 0 && (e == f || forth > 0)) {
                    addSameElement(matrix, e, f, forth, weights[e]);
                } else if (nearest < FARTHEST) {
                    addPair(
                            matrix,
                            e,
                            f,
                            Math.exp(-Math.max(0, nearest)),
                            weights[e].of(alongOwn),
                            weights[f].of(alongOther));
                }
            }
        }
        return matrix;
    }

    private void findExponents(double[] from, double horizontal, double vertical, double[] exponents) {
        for (int p = 0; p < points.length; p++) {
            double dx = horizontal * (from[0] - points[p][0]);
            double dy = horizontal * (from[1] - points[p][1]);
            double dz = vertical * (from[2] - points[p][2]);
            exponents[p] = Math.sqrt(dx * dx + dy * dy + dz * dz);
        }
    }

    private void addPair(double[][][] matrix, int e, int f, double coherence, double[] own, double[] other) {
        for (int a = 0; a < 2; a++) {
            for (int b = 0; b < 2; b++) {
                double size = coherence * shares[e][a] * shares[f][b];
                add(
                        matrix,
                        ends[e][a],
                        ends[f][b],
                        size * (own[2 * a] * other[2 * b] + own[2 * a + 1] * other[2 * b + 1]),
                        size * (own[2 * a + 1] * other[2 * b] - own[2 * a] * other[2 * b + 1]));
            }
        }
    }

    private void addSameElement(double[][][] matrix, int e, int f, double decay, Weights element) {
        double[] moments = element.moments(decay, 1, 4);
        for (int a = 0; a < 2; a++) {
            for (int b = 0; b < 2; b++) {
                double re = 0;
                double im = 0;
                for (int power = 0; power < 4; power++) {
                    re += (OVERLAPS[a][b][power] + OVERLAPS[b][a][power]) * moments[2 * power];
                    im += (OVERLAPS[a][b][power] - OVERLAPS[b][a][power]) * moments[2 * power + 1];
                }
                double size = (e == f ? 0.5 : 1) * shares[e][a] * shares[f][b];
                double cos = a == b ? 1 : element.cos;
                double sin = (a - b) * element.sin;
                add(matrix, ends[e][a], ends[f][b], size * (re * cos - im * sin), size * (re * sin + im * cos));
            }
        }
    }

    /** Adds a term to the coherence of p with q, and its conjugate to that of q with p. */
    private static void add(double[][][] matrix, int p, int q, double re, double im) {
        matrix[0][Math.min(p, q)][Math.max(p, q)] += p == q ? 2 * re : re;
        if (p != q && matrix[1].length > 0) {
            matrix[1][Math.min(p, q)][Math.max(p, q)] += p < q ? -im : im;
        }
    }

    /** The integrals along one element at one frequency. Complex numbers stand as their real part followed by their imaginary part. */
    private static final class Weights {
        /** By how much a gust at its second end lags that at its first, rad. */
        private final double turn;

        private final double cos;
        private final double sin;
        private final double[] moments = new double[8];
        private final double[] ofEnds = new double[4];

        Weights(double turn) {
            this.turn = turn;
            cos = Math.cos(turn);
            sin = Math.sin(turn);
        }

        /** What each end takes of a gust whose exponent grows by the given amount from the first end to the second, and is 0 at the nearer. */
        double[] of(double growth) {
            int near = growth >= 0 ? 0 : 2;
            int way = growth >= 0 ? 1 : -1;
            moments(Math.abs(growth), way, 2);
            ofEnds[near] = moments[0] - moments[2];
            ofEnds[near + 1] = moments[1] - moments[3];
            ofEnds[2 - near] = moments[2] * cos - moments[3] * way * sin;
            ofEnds[3 - near] = moments[2] * way * sin + moments[3] * cos;
            return ofEnds;
        }

        /** ∫ uᵏ exp(−c u) du from 0 to 1 with c = decay + i way turn, for the first few k. */
        double[] moments(double decay, int way, int count) {
            double angle = way * turn;
            double square = decay * decay + angle * angle;
            // The recurrence loses more digits with each power, where the series is quick.
            if (square < (count > 2 ? 0.01 : 1e-6)) {
                Arrays.fill(moments, 0);
                double re = 1;
                double im = 0;
                for (int n = 1; Math.abs(re) + Math.abs(im) > 1e-13; n++) {
                    for (int k = 0; k < count; k++) {
                        moments[2 * k] += re / (n + k);
                        moments[2 * k + 1] += im / (n + k);
                    }
                    double next = (im * angle - re * decay) / n;
                    im = -(re * angle + im * decay) / n;
                    re = next;
                }
                return moments;
            }
            double left = Math.exp(-decay);
            double inverse = 1 / square;
            for (int k = 0; k < count; k++) {
                double re = (k == 0 ? 1 : k * moments[2 * k - 2]) - left * cos;
                double im = (k == 0 ? 0 : k * moments[2 * k - 1]) + left * way * sin;
                moments[2 * k] = (re * decay + im * angle) * inverse;
                moments[2 * k + 1] = (im * decay - re * angle) * inverse;
            }
            return moments;
        }
    }
}
