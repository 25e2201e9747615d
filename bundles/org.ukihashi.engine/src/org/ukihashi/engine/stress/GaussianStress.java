package org.ukihashi.engine.stress;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.statistics.Moments;

/**
 * The stress of section forces that are jointly Gaussian. The forces that go with an extreme are their expected values given that extreme:
 * each lies ρ σ g from its mean, where ρ is its correlation with the stress and g the stress's peak factor.
 *
 * @param covariance of the six forces
 * @param ofRates the covariance of their rates
 * @param swing how far an extreme lies from the mean, given the spectral moments
 */
public record GaussianStress(
        List<StressPoint> points,
        double[] meanForces,
        double[][] covariance,
        double[][] ofRates,
        ToDoubleFunction<Moments> swing)
        implements SectionStress {
    /** The stress of forces that do not vary. */
    public static GaussianStress steady(List<StressPoint> points, double[] forces) {
        double[][] none = new double[forces.length][forces.length];
        return new GaussianStress(points, forces, none, none, moments -> 0);
    }

    /** The variance of a weighted sum of quantities with the given covariance. */
    static double variance(double[][] covariance, double[] weights) {
        return Math.max(0, Matrices.dot(weights, Matrices.times(covariance, weights)));
    }

    private Moments moments(double[] weights) {
        return new Moments(variance(covariance, weights), variance(ofRates, weights));
    }

    @Override
    public Range range(int point, int direction) {
        double[] weights = points.get(point).weights(direction);
        Moments moments = moments(weights);
        double mean = Matrices.dot(weights, meanForces);
        double reach = swing.applyAsDouble(moments);
        return new Range(mean, moments.std(), mean - reach, mean + reach, moments.zeroCrossingPeriod());
    }

    @Override
    public double[] concurrent(int point, int direction, int sign) {
        double[] weights = points.get(point).weights(direction);
        Moments moments = moments(weights);
        return moments.zeroth() == 0
                ? meanForces
                : Matrices.plus(
                        meanForces,
                        sign * swing.applyAsDouble(moments) / moments.zeroth(),
                        Matrices.times(covariance, weights));
    }
}
