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
 * <p>Measured derivatives seldom agree with any causal force over their whole range. The damping at the bridge's natural frequencies decides its
 * response, so the fit gives those most weight, at the cost of the stiffness and of other frequencies.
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
    private static final int SAMPLES = 100;

    /** The weight that the resonances of one motion share, as a multiple of that of all other samples. */
    private static final double EMPHASIS = 30;

    /** A derivative's scale is at least this share of the largest of the same force. */
    private static final double LEAST_SCALE = 0.1;

    /** A further lag costs a product in each step, so none is added once the error is below this, or would fall by less than a tenth. */
    private static final double GOOD = 0.005;

    private static final int MOST_LAGS = 5;

    /** Keeps lags that the samples cannot tell apart from getting large terms that cancel. */
    private static final double RIDGE = 1e-6;

    /**
     * The rates in 1/s at which the memories of some decks fade best. All share them, so that their forces can be summed in modes.
     *
     * @param speeds for each deck, the strongest normal wind on it, m/s
     */
    public static double[] rates(Map<Deck, Double> speeds, List<Resonance> resonances) {
        double scale = speeds.entrySet().stream()
                .mapToDouble(deck -> deck.getValue() / deck.getKey().width())
                .max()
                .orElse(1);
        List<Samples> samples = speeds.entrySet().stream()
                .map(deck -> new Samples(deck.getKey(), deck.getValue(), deck.getValue(), resonances))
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
                            .mapToDouble(d -> samples.get(d).residual(Matrices.scaled(passages[d], rates)))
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
    public static RationalFit of(
            Deck deck, double speed, double strongest, double[] rates, List<Resonance> resonances) {
        return new Samples(deck, speed, strongest, resonances).fit(Matrices.scaled(deck.width() / speed, rates));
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
        private final double[][] weights = new double[SAMPLES][2 * Derivative.ENTRIES];
        private final double[] steady;
        private final Set<Derivative> given;

        Samples(Deck deck, double speed, double strongest, List<Resonance> resonances) {
            FlutterDerivatives derivatives = deck.derivatives();
            double[][] shares = shares(resonances, 2 * Math.PI * strongest / deck.width());
            steady = Arrays.copyOf(derivatives.at(0), Derivative.ENTRIES);
            given = derivatives.given();
            for (int i = 0; i < SAMPLES; i++) {
                double velocity = WHOLE.low() * Math.pow(WHOLE.high() / WHOLE.low(), i / (SAMPLES - 1.0));
                reduced[i] = strongest / speed * 2 * Math.PI / velocity;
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
                    Derivative derivative = Derivative.values()[k];
                    boolean own = derivative.force() == derivative.motion();
                    int entry = k % Derivative.ENTRIES;
                    double size = own
                            ? scales[i][k]
                            : Matrices.norm(new double[] {
                                sample[entry], sample[entry + Derivative.ENTRIES], LEAST_SCALE * largest, 1e-9
                            });
                    weights[i][k] = Math.pow((main[i] ? 1 : OUTER_WEIGHT) / scales[i][k], 2)
                            + EMPHASIS * SAMPLES / 2 * share(derivative, shares, i) / (size * size);
                }
            }
        }

        /**
         * How much a derivative matters at a sample. A force matters where the mode that it drives resonates. Lift and moment also matter at the
         * resonance of the motion that causes them, since they close the loop of flutter. A motion's own stiffness from the wind is small beside the
         * structure's, and hardly matters.
         */
        private static double share(Derivative derivative, double[][] shares, int sample) {
            if (derivative.force() == derivative.motion() && !derivative.isDamping()) {
                return 0;
            }
            double driven = shares[derivative.force()][sample];
            return derivative.force() == 0 ? driven : (driven + shares[derivative.motion()][sample]) / 2;
        }

        /** For y, z and θ, each sample's share of the resonances. The given ω in rad/s has a reduced velocity of 1. */
        private static double[][] shares(List<Resonance> resonances, double unit) {
            double[][] shares = new double[3][SAMPLES];
            for (Resonance resonance : resonances) {
                double place = (SAMPLES - 1)
                        * Math.log(unit / resonance.omega() / WHOLE.low())
                        / Math.log(WHOLE.high() / WHOLE.low());
                if (place >= 0 && place < SAMPLES - 1) {
                    double[] importance = resonance.importance();
                    for (int motion = 0; motion < 3; motion++) {
                        shares[motion][(int) place] += (1 - place % 1) * importance[motion];
                        shares[motion][(int) place + 1] += place % 1 * importance[motion];
                    }
                }
            }
            return Arrays.stream(shares)
                    .map(own -> Matrices.scaled(
                            1 / Math.max(Double.MIN_NORMAL, Arrays.stream(own).sum()), own))
                    .toArray(double[][]::new);
        }

        /** The greatest of the derivatives' weighted errors with some lags. Half the samples lie in the main band. */
        double residual(double[] lags) {
            RationalFit fit = fit(lags);
            double[] sums = new double[2 * Derivative.ENTRIES];
            for (int i = 0; i < SAMPLES; i++) {
                double[] fitted = fit.at(reduced[i]);
                for (int k = 0; k < sums.length; k++) {
                    sums[k] += weights[i][k] * Math.pow(fitted[k] - values[i][k], 2);
                }
            }
            return Math.sqrt(Matrices.peak(sums) / ((1 + EMPHASIS) * SAMPLES / 2));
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
                    double weight = weights[i][k];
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
