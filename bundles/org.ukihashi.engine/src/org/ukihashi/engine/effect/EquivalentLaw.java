package org.ukihashi.engine.effect;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.ukihashi.engine.numerics.Eigenpairs;
import org.ukihashi.engine.numerics.Matrices;

/**
 * Stochastic linearisation: the linear law that is nearest in mean square to a nonlinear one for a Gaussian motion. The
 * law is driven through whole cycles whose amplitudes are spread as in such a motion, so that friction and hysteresis
 * come out as damping, and its force is fitted by least squares.
 */
final class EquivalentLaw {
    private static final int CYCLES = 512;
    private static final int PHASES = 16;
    /** The least deviation, in m or m/s, so that a direction in which nothing moves gets its tangent. */
    private static final double LEAST = 1e-5;

    private static final Map<Integer, double[][]> AMPLITUDES = new ConcurrentHashMap<>();

    private EquivalentLaw() {}

    /** The law fitted about the point, whose covariances must be given. */
    static LinearLaw of(Supplier<ForceLaw> laws, OperatingPoint point) {
        int size = point.displacement().length;
        List<Eigenpairs> spreads = List.of(
                Eigenpairs.of(Matrices.symmetric(point.displacementCovariance())),
                Eigenpairs.of(Matrices.symmetric(point.velocityCovariance())));
        DoubleUnaryOperator deviation = variance -> Math.sqrt(Math.max(variance, LEAST * LEAST));
        double[][] toDisplacement = spreads.get(0).map(deviation);
        double[][] toVelocity = spreads.get(1).map(deviation);
        double[] mean = new double[size + 1];
        double[][][] products = new double[2][size + 1][size];
        ForceLaw law = laws.get();
        for (double[] amplitudes : AMPLITUDES.computeIfAbsent(size, EquivalentLaw::amplitudes)) {
            double[] a = Arrays.copyOf(amplitudes, size);
            double[] b = Arrays.copyOfRange(amplitudes, size, 2 * size);
            // The half cycle before phase zero only sets the law's memory.
            for (int phase = -PHASES / 2; phase < PHASES; phase++) {
                double angle = 2 * Math.PI * (phase + 0.5) / PHASES;
                double[] x = Matrices.plus(Matrices.scaled(Math.cos(angle), a), Math.sin(angle), b);
                double[] v = Matrices.plus(Matrices.scaled(Math.cos(angle), b), -Math.sin(angle), a);
                double[] outputs = LinearLaw.outputs(
                        law,
                        Matrices.plus(point.displacement(), 1, Matrices.times(x, toDisplacement)),
                        Matrices.times(v, toVelocity));
                law.accept();
                for (int o = 0; phase >= 0 && o <= size; o++) {
                    double share = outputs[o] / (CYCLES * PHASES);
                    mean[o] += share;
                    for (int j = 0; j < size; j++) {
                        products[0][o][j] += share * x[j];
                        products[1][o][j] += share * v[j];
                    }
                }
            }
        }
        DoubleUnaryOperator inverse = variance -> 1 / deviation.applyAsDouble(variance);
        return new LinearLaw(
                point.displacement(),
                mean,
                Matrices.times(products[0], spreads.get(0).map(inverse)),
                Matrices.times(products[1], spreads.get(1).map(inverse)));
    }

    /** Evenly spread normal deviates for the cosine and the sine of each cycle, made exactly uncorrelated and of unit variance. */
    private static double[][] amplitudes(int size) {
        var sequence = new SobolSequenceGenerator(2 * size);
        var normal = new NormalDistribution(null, 0, 1);
        double[][] samples = new double[CYCLES][];
        Arrays.setAll(
                samples,
                c -> Arrays.stream(sequence.nextVector())
                        .map(u -> normal.inverseCumulativeProbability(u + 0.5 / CYCLES))
                        .toArray());
        double[][] covariance = Matrices.times(Matrices.transpose(samples, 2 * size), samples);
        return Matrices.times(
                samples, Eigenpairs.of(Matrices.symmetric(covariance)).map(sum -> Math.sqrt(CYCLES / sum)));
    }
}
