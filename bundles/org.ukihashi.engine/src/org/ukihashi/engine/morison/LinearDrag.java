package org.ukihashi.engine.morison;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.ukihashi.engine.numerics.Eigenpairs;

/**
 * The linear law nearest to |r| r for a Gaussian velocity r across a member. With no mean and one direction it is
 * Borgman's √(8/π) σ r (Ito et al. 1972, eq. 3.11).
 *
 * @param mean of |r| r, m²/s²
 * @param slope its mean derivative by r, 2 × 2, m/s
 */
record LinearDrag(double[] mean, double[][] slope) {
    private static final int CELLS = 32;
    /** The means of a unit normal variable in cells of equal chance. */
    private static final double[] CENTRES = centres();

    private static double[] centres() {
        var normal = new NormalDistribution(null, 0, 1);
        IntToDoubleFunction edge = i -> normal.density(normal.inverseCumulativeProbability((double) i / CELLS));
        return IntStream.range(0, CELLS)
                .mapToDouble(i -> CELLS * (edge.applyAsDouble(i) - edge.applyAsDouble(i + 1)))
                .toArray();
    }

    /** The law for the given mean and covariance of r. */
    static LinearDrag of(double meanX, double meanY, double[][] covariance) {
        double[][] root = Eigenpairs.of(covariance).map(variance -> Math.sqrt(Math.max(0, variance)));
        var law = new LinearDrag(new double[2], new double[2][2]);
        for (int cell = 0; cell < CELLS * CELLS; cell++) {
            double a = CENTRES[cell / CELLS];
            double b = CENTRES[cell % CELLS];
            double[] r = {meanX + root[0][0] * a + root[0][1] * b, meanY + root[1][0] * a + root[1][1] * b};
            double speed = Math.sqrt(r[0] * r[0] + r[1] * r[1]);
            for (int i = 0; speed > 0 && i < 2; i++) {
                law.mean[i] += speed * r[i] / (CELLS * CELLS);
                for (int j = 0; j < 2; j++) {
                    law.slope[i][j] += ((i == j ? speed : 0) + r[i] * r[j] / speed) / (CELLS * CELLS);
                }
            }
        }
        return law;
    }
}
