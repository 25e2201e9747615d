package org.ukihashi.engine.extremes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoint;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.numerics.Matrices;

/**
 * A joint law of significant height h in m and period T in s. The height follows Weibull's law of three parameters. For
 * a given height, ln T is normal with the mean a₀ + a₁ h^a₂ and the deviation b₀ + b₁ exp(b₂ h).
 *
 * @param mean a₀, a₁ and a₂
 * @param deviation b₀, b₁ and b₂
 */
public record WaveClimate(double scale, double shape, double location, double[] mean, double[] deviation) {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** No deviation of ln T is taken to be less than this. */
    private static final double LEAST_DEVIATION = 0.005;

    /** A sea: its significant height in m and its period in s. */
    public record Point(double height, double period) {}

    /**
     * Fits the heights by their mean, variance and skewness, and the periods by least squares over the classes of height.
     *
     * @throws InputException if the seas are too few or too alike
     */
    public static WaveClimate fit(List<Point> seas, double[] shares) {
        double[] heights = seas.stream().mapToDouble(Point::height).toArray();
        double[] moments = moments(heights, shares);
        List<double[]> classes = IntStream.range(0, heights.length)
                .filter(i -> heights[i] > 0)
                .boxed()
                .collect(Collectors.groupingBy(i -> heights[i], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(members -> members.stream()
                                .map(i -> seas.get(i).period())
                                .distinct()
                                .count()
                        > 1)
                .map(members -> {
                    double[] own = members.stream().mapToDouble(i -> shares[i]).toArray();
                    double[] logs = moments(
                            members.stream()
                                    .mapToDouble(i -> Math.log(seas.get(i).period()))
                                    .toArray(),
                            own);
                    // The root of the share is a compromise between the many low seas and the few that matter.
                    return new double[] {heights[members.get(0)], Math.sqrt(StatUtils.sum(own)), logs[0], logs[1]};
                })
                .toList();
        if (classes.size() < 3 || !(moments[2] > weibull(20)[2] && moments[2] < weibull(0.3)[2])) {
            throw new InputException("no joint law can be fitted to these seas. It needs three heights that each have"
                    + " several periods, and heights that are skewed as a wave climate's are.");
        }
        double shape = new BrentSolver(1e-10).solve(200, k -> weibull(k)[2] - moments[2], 0.3, 20);
        double scale = moments[1] / weibull(shape)[1];
        return new WaveClimate(
                scale,
                shape,
                moments[0] - scale * weibull(shape)[0],
                curve(classes, 2, Math::pow, 0.02, 1.5),
                curve(classes, 3, (height, rate) -> Math.exp(rate * height), -3, -0.01));
    }

    /** The mean, standard deviation and skewness. */
    private static double[] moments(double[] values, double[] weights) {
        double total = StatUtils.sum(weights);
        double mean = Matrices.dot(values, weights) / total;
        IntToDoubleFunction central = order -> Matrices.dot(
                        Arrays.stream(values)
                                .map(x -> Math.pow(x - mean, order))
                                .toArray(),
                        weights)
                / total;
        double std = Math.sqrt(central.applyAsDouble(2));
        return new double[] {mean, std, central.applyAsDouble(3) / (std * std * std)};
    }

    /** The same for Weibull's law of unit scale. */
    private static double[] weibull(double shape) {
        double first = Gamma.gamma(1 + 1 / shape);
        double variance = Gamma.gamma(1 + 2 / shape) - first * first;
        return new double[] {
            first,
            Math.sqrt(variance),
            (Gamma.gamma(1 + 3 / shape) - 3 * first * variance - first * first * first) / Math.pow(variance, 1.5)
        };
    }

    /** The best c₀ + c₁ basis(height, c₂) for a column of the classes, with c₂ within bounds. */
    private static double[] curve(
            List<double[]> classes, int column, DoubleBinaryOperator basis, double low, double high) {
        DoubleFunction<double[]> line = exponent -> {
            double[] c = PolynomialCurveFitter.create(1)
                    .fit(classes.stream()
                            .map(own -> new WeightedObservedPoint(
                                    own[1], basis.applyAsDouble(own[0], exponent), own[column]))
                            .toList());
            double error = classes.stream()
                    .mapToDouble(own ->
                            own[1] * Math.pow(c[0] + c[1] * basis.applyAsDouble(own[0], exponent) - own[column], 2))
                    .sum();
            return new double[] {c[0], c[1], exponent, error};
        };
        return IntStream.rangeClosed(0, 296)
                .mapToObj(i -> line.apply(low + (high - low) * i / 296))
                .min(Comparator.comparingDouble(fit -> fit[3]))
                .map(fit -> Arrays.copyOf(fit, 3))
                .orElseThrow();
    }

    /**
     * The contour of the inverse first-order reliability method: the image of the circle of radius −Φ⁻¹(p) in the plane of
     * two independent standard normal variables.
     *
     * @param probability p, that of one sea state within the return period; below 0.5
     * @param angle on the circle, rad: 0 at the highest sea, and positive towards longer periods
     */
    public Point contour(double probability, double angle) {
        double radius = -NORMAL.inverseCumulativeProbability(probability);
        double exceedance = NORMAL.cumulativeProbability(-radius * Math.cos(angle));
        double height = Math.max(0, location + scale * Math.pow(-Math.log(exceedance), 1 / shape));
        double spread = Math.max(LEAST_DEVIATION, deviation[0] + deviation[1] * Math.exp(deviation[2] * height));
        return new Point(
                height, Math.exp(mean[0] + mean[1] * Math.pow(height, mean[2]) + spread * radius * Math.sin(angle)));
    }
}
