package org.ukihashi.engine.hydro;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.Eigenpairs;
import org.ukihashi.engine.numerics.Matrices;

/**
 * A QTF's force in one sea as a sum of squares, F = Σ ±s², where each s is linear in the waves (the expansion of Kac and
 * Siegert). The squares come from the eigenvectors of the QTF, weighted by the sea's amplitude at each node. Few of them
 * matter, so a step costs far less than the double sum over the nodes.
 */
final class QtfSquares {
    /** The squares that are left out hold at most this share of each force's standard deviation. */
    private static final double LEFT_OUT = 1e-4;

    /**
     * One square.
     *
     * @param weights s is their product with the real parts of the nodes' waves, followed by the imaginary parts
     */
    record Square(int mode, double sign, double[] weights) {}

    private QtfSquares() {}

    /** The squares for a sea with the given root mean square amplitude, in m, at each node. */
    static List<Square> of(DifferenceLoads qtf, double[] amplitudes) {
        int[] live = IntStream.range(0, amplitudes.length)
                .filter(node -> amplitudes[node] > 0)
                .toArray();
        return IntStream.range(0, qtf.real().length)
                .parallel()
                .boxed()
                .flatMap(mode -> of(qtf, mode, live, amplitudes).stream())
                .toList();
    }

    private static List<Square> of(DifferenceLoads qtf, int mode, int[] live, double[] amplitudes) {
        int count = live.length;
        // For z = x + iy, Re Σ Q zm conj(zn) is the quadratic form of [[Re Q, Im Q], [−Im Q, Re Q]] on (x, y).
        double[][] form = new double[2 * count][2 * count];
        for (int m = 0; m < count; m++) {
            for (int n = 0; n < count; n++) {
                double weight = amplitudes[live[m]] * amplitudes[live[n]];
                form[m][n] = weight * qtf.real()[mode][live[m]][live[n]];
                form[count + m][count + n] = form[m][n];
                form[m][count + n] = weight * qtf.imaginary()[mode][live[m]][live[n]];
                form[count + m][n] = -form[m][count + n];
            }
        }
        if (Matrices.isZero(form)) {
            return List.of();
        }
        Eigenpairs pairs = Eigenpairs.of(Matrices.symmetric(form));
        double[] values = pairs.values();
        double spare = Math.pow(LEFT_OUT * Matrices.norm(values), 2);
        List<Square> squares = new ArrayList<>();
        for (int k : IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(values[i])))
                .toList()) {
            spare -= values[k] * values[k];
            if (spare < 0) {
                double[] weights = new double[2 * amplitudes.length];
                for (int i = 0; i < 2 * count; i++) {
                    int node = live[i % count];
                    weights[i / count * amplitudes.length + node] =
                            Math.sqrt(Math.abs(values[k])) * pairs.vectors()[k][i] / amplitudes[node];
                }
                squares.add(new Square(mode, Math.signum(values[k]), weights));
            }
        }
        return squares;
    }
}
