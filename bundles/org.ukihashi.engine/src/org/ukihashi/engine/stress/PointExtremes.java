package org.ukihashi.engine.stress;

import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.Matrices;

/**
 * The running extremes of the stress at one point, in every direction, as deviations from the mean.
 *
 * <p>The extremes so far bound a polygon in the plane of σ and τ. A sample within an ellipse inside that polygon can set no new extreme, so
 * nearly all samples take one test in place of sixteen. The ellipse has the shape of the covariance of σ and τ.
 */
final class PointExtremes {
    private static final int DIRECTIONS = StressPoint.DIRECTIONS;

    /** A direction with less than this share of the variance holds only rounding, and need not bound the ellipse. */
    private static final double ROUNDING = 1e-12;

    /** The ellipse is fitted again after so many blocks. It stays inside the polygon, as that only grows. */
    private static final int REFIT = 8;

    private static final double[] OF_NORMAL =
            IntStream.range(0, DIRECTIONS).mapToDouble(StressPoint::ofNormal).toArray();
    private static final double[] OF_SHEAR =
            IntStream.range(0, DIRECTIONS).mapToDouble(StressPoint::ofShear).toArray();

    private final StressPoint point;

    /** The greatest deviation in each direction, and then in the opposite ones, Pa. */
    private final double[] reach = new double[2 * DIRECTIONS];

    private final int[] samples = new int[2 * DIRECTIONS];

    /** The ellipse is (a σ)² + (b σ + c τ)² ≤ limit. */
    private double a;

    private double b;
    private double c;
    private double limit = -1;
    private int blocks;

    PointExtremes(StressPoint point) {
        this.point = point;
    }

    /** Takes a block of the six forces' deviations, and any multiple of their covariance so far. */
    void add(double[][] forces, int first, int count, double[][] covariance) {
        double[] perNormal = point.normal();
        double[] perShear = point.shear();
        for (int i = 0; i < count; i++) {
            double normal = perNormal[0] * forces[0][i] + perNormal[4] * forces[4][i] + perNormal[5] * forces[5][i];
            double shear = perShear[1] * forces[1][i] + perShear[2] * forces[2][i] + perShear[3] * forces[3][i];
            double along = a * normal;
            double across = b * normal + c * shear;
            if (along * along + across * across > limit) {
                take(normal, shear, first + i);
            }
        }
        if (blocks++ % REFIT == 0) {
            fit(covariance);
        }
    }

    private void take(double normal, double shear, int sample) {
        for (int k = 0; k < DIRECTIONS; k++) {
            double value = OF_NORMAL[k] * normal + OF_SHEAR[k] * shear;
            int side = value > 0 ? k : k + DIRECTIONS;
            if (Math.abs(value) > reach[side]) {
                reach[side] = Math.abs(value);
                samples[side] = sample;
            }
        }
    }

    private void fit(double[][] covariance) {
        double normal = GaussianStress.variance(covariance, point.normal());
        double shear = GaussianStress.variance(covariance, point.shear());
        double cross = Matrices.dot(point.normal(), Matrices.times(covariance, point.shear()));
        double least = ROUNDING * (normal + shear);
        if (!(least > Double.MIN_NORMAL)) {
            return;
        }
        // These are the entries of the inverse of the covariance's Cholesky factor.
        a = 1 / Math.sqrt(normal + least);
        c = 1 / Math.sqrt(Math.max(least, shear + least - cross * cross * a * a));
        b = -cross * a * a * c;
        limit = Double.POSITIVE_INFINITY;
        for (int k = 0; k < DIRECTIONS; k++) {
            double x = OF_NORMAL[k];
            double y = OF_SHEAR[k];
            double variance = x * x * normal + 2 * x * y * cross + y * y * shear;
            if (variance > least) {
                limit = Math.min(
                        limit,
                        Math.pow(Math.min(reach[k], reach[k + DIRECTIONS]), 2) / (variance + least * (x * x + y * y)));
            }
        }
    }

    /** How far the component in a direction has gone above its mean, for the sign 1, or below it, Pa. */
    double reach(int direction, int sign) {
        return reach[sign > 0 ? direction : direction + DIRECTIONS];
    }

    /** The sample at which it did. */
    int sample(int direction, int sign) {
        return samples[sign > 0 ? direction : direction + DIRECTIONS];
    }
}
