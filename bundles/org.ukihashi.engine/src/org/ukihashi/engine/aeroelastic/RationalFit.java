package org.ukihashi.engine.aeroelastic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Band;

/**
 * Flutter derivatives in a form that a simulation can follow, Roger's rational function of s = iK:
 *
 * <pre>K² × derivatives ≈ A0 + A1 s + A2 s² + Σ Al s / (s + dl)</pre>
 *
 * <p>The lags dl are positive, so the forces' memory always fades. A0 is the derivatives' own limit for slow motions, and A2 has only the air's
 * added mass in y and z. The rest is fitted by least squares, each entry on its own.
 *
 * @param lags dl
 * @param terms the nine entries of A0, A1, A2 and then of each Al
 * @param error the greatest of the derivatives' root-mean-square errors at reduced velocities from 2 to 50, as a share of its scale
 */
public record RationalFit(double[] lags, double[][] terms, double error) {
    /** The reduced velocities at which decks flutter and buffet. The fit is closest there. */
    public static final Band MAIN = new Band(2, 50);

    private static final Band WHOLE = new Band(0.4, 300);
    private static final double OUTER_WEIGHT = 0.15;
    private static final int SAMPLES = 60;

    /** A derivative's scale is at least this share of the largest of the same force. */
    private static final double LEAST_SCALE = 0.1;

    /** A further lag costs a product in each step, so none is added once the error is below this, or would fall by less than a tenth. */
    private static final double GOOD = 0.01;

    private static final int MOST_LAGS = 5;

    /** Keeps lags that the samples cannot tell apart from getting large terms that cancel. */
    private static final double RIDGE = 1e-6;

    /**
     * The rates in 1/s at which the memories of some decks fade best. All share them, so that their forces can be summed in modes.
     *
     * @param speeds for each deck, the strongest normal wind on it, m/s
     */
    public static double[] rates(Map<Deck, Double> speeds) {
        double scale = speeds.entrySet().stream()
                .mapToDouble(deck -> deck.getValue() / deck.getKey().width())
                .max()
                .orElse(1);
        List<Samples> samples = speeds.keySet().stream()
                .map(deck -> new Samples(deck.derivatives(), 1))
                .toList();
        double[] passages = speeds.entrySet().stream()
                .mapToDouble(deck -> deck.getKey().width() / deck.getValue())
                .toArray();
        double[] best = {};
        double least = Double.POSITIVE_INFINITY;
        for (int count = 2; count <= MOST_LAGS && least > GOOD; count++) {
            double enough = 0.9 * least;
            for (double slowest : new double[] {0.03, 0.06, 0.12, 0.25, 0.5}) {
                for (double fastest : new double[] {0.6, 0.9, 1.4, 2.2, 3.5}) {
                    double ratio = Math.pow(fastest / slowest, 1.0 / (count - 1));
                    double[] rates = DoubleStream.iterate(scale * slowest, rate -> rate * ratio)
                            .limit(count)
                            .toArray();
                    double error = IntStream.range(0, passages.length)
                            .mapToDouble(d -> samples.get(d)
                                    .fit(Matrices.scaled(passages[d], rates))
                                    .error())
                            .max()
                            .orElse(0);
                    if (error < Math.min(least, enough)) {
                        least = error;
                        best = rates;
                    }
                }
            }
        }
        return best;
    }

    /**
     * The fit for a deck in a normal wind in m/s, with the given rates.
     *
     * @param strongest the strongest normal wind on that deck, m/s. The fit is made for the frequencies that matter there.
     */
    public static RationalFit of(Deck deck, double speed, double strongest, double[] rates) {
        return new Samples(deck.derivatives(), strongest / speed).fit(Matrices.scaled(deck.width() / speed, rates));
    }

    /** K² times each fitted derivative, as {@link FlutterDerivatives#at} gives them. */
    public double[] at(double reduced) {
        double[][] basis = basis(lags, reduced);
        return Matrices.joined(Matrices.times(basis[0], terms), Matrices.times(basis[1], terms));
    }

    /** The real and the imaginary part of what each term is multiplied by. */
    private static double[][] basis(double[] lags, double reduced) {
        double[][] basis = new double[2][3 + lags.length];
        basis[0][0] = 1;
        basis[1][1] = reduced;
        basis[0][2] = -reduced * reduced;
        for (int l = 0; l < lags.length; l++) {
            double size = reduced / (reduced * reduced + lags[l] * lags[l]);
            basis[0][3 + l] = size * reduced;
            basis[1][3 + l] = size * lags[l];
        }
        return basis;
    }

    /** The derivatives at the reduced frequencies that are fitted, with their scales. */
    private static final class Samples {
        private final double[] reduced = new double[SAMPLES];
        private final boolean[] main = new boolean[SAMPLES];
        private final double[][] values = new double[SAMPLES][];
        private final double[][] scales = new double[SAMPLES][2 * Derivative.ENTRIES];
        private final double[] steady;
        private final Set<Derivative> given;

        Samples(FlutterDerivatives derivatives, double stretch) {
            steady = Arrays.copyOf(derivatives.at(0), Derivative.ENTRIES);
            given = derivatives.given();
            for (int i = 0; i < SAMPLES; i++) {
                double velocity = WHOLE.low() * Math.pow(WHOLE.high() / WHOLE.low(), i / (SAMPLES - 1.0));
                reduced[i] = stretch * 2 * Math.PI / velocity;
                main[i] = MAIN.contains(velocity);
                values[i] = derivatives.at(reduced[i]);
                for (int k = 0; k < scales[i].length; k++) {
                    double[] sample = values[i];
                    int first = k % Derivative.ENTRIES / 3 * 3;
                    double largest = IntStream.range(first, first + 3)
                            .mapToDouble(e -> Math.hypot(sample[e], sample[e + Derivative.ENTRIES]))
                            .max()
                            .orElse(0);
                    scales[i][k] = Math.hypot(sample[k], LEAST_SCALE * largest) + 1e-9;
                }
            }
        }

        RationalFit fit(double[] lags) {
            double[][][] bases =
                    Arrays.stream(reduced).mapToObj(k -> basis(lags, k)).toArray(double[][][]::new);
            double[][] terms = new double[3 + lags.length][Derivative.ENTRIES];
            double error = 0;
            for (int entry : given.stream()
                    .mapToInt(derivative -> derivative.ordinal() % Derivative.ENTRIES)
                    .distinct()
                    .toArray()) {
                double[] solution = solve(bases, entry);
                for (int term = 0; term < terms.length; term++) {
                    terms[term][entry] = solution[term];
                }
                for (int part = 0; part < 2; part++) {
                    int side = part;
                    int k = entry + part * Derivative.ENTRIES;
                    error = Math.max(
                            error,
                            Math.sqrt(IntStream.range(0, SAMPLES)
                                    .filter(i -> main[i])
                                    .mapToDouble(i -> Math.pow(
                                            (Matrices.dot(bases[i][side], solution) - values[i][k]) / scales[i][k], 2))
                                    .average()
                                    .orElse(0)));
                }
            }
            return new RationalFit(lags, terms, error);
        }

        private double[] solve(double[][][] bases, int entry) {
            int size = bases[0][0].length;
            boolean heavy = entry == Derivative.P4.ordinal() || entry == Derivative.H4.ordinal();
            double[][] normal = new double[size][size];
            double[] right = new double[size];
            for (int i = 0; i < SAMPLES; i++) {
                for (int part = 0; part < 2; part++) {
                    int k = entry + part * Derivative.ENTRIES;
                    double weight = Math.pow((main[i] ? 1 : OUTER_WEIGHT) / scales[i][k], 2);
                    double[] row = bases[i][part].clone();
                    double rest = values[i][k] - row[0] * steady[entry];
                    row[0] = 0;
                    row[2] = heavy ? row[2] : 0;
                    for (int a = 0; a < size; a++) {
                        right[a] += weight * row[a] * rest;
                        for (int b = 0; b < size; b++) {
                            normal[a][b] += weight * row[a] * row[b];
                        }
                    }
                }
            }
            for (int a = 0; a < size; a++) {
                normal[a][a] = normal[a][a] == 0 ? 1 : (1 + RIDGE) * normal[a][a];
            }
            double[] solution = Matrices.solve(normal, right).orElseThrow();
            solution[0] = steady[entry];
            return solution;
        }
    }
}
