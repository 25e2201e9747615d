package org.ukihashi.engine.numerics;

import java.util.Arrays;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/** A tabulated vector function of one variable: a natural cubic spline or linear, and constant beyond its ends. */
public final class VectorCurve {
    private final double[] knots;
    private final double[][] values;
    private final double[][] slopes;

    /**
     * Takes the arrays over.
     *
     * @param knots strictly rising
     * @param values [knot][entry]
     */
    public VectorCurve(double[] knots, double[][] values, boolean cubic) {
        this.knots = knots;
        this.values = values;
        this.slopes = cubic && knots.length > 2 ? splineSlopes(knots, values) : new double[0][];
    }

    private static double[][] splineSlopes(double[] knots, double[][] values) {
        double[][] columns = Matrices.transpose(values, values[0].length);
        for (double[] column : columns) {
            if (Matrices.peak(column) > 0) {
                var slope = new SplineInterpolator().interpolate(knots, column).polynomialSplineDerivative();
                Arrays.setAll(column, i -> slope.value(knots[i]));
            }
        }
        return Matrices.transpose(columns, knots.length);
    }

    /** The index i of the interval from knot i to i + 1 that holds x, or of the nearest one. */
    public static int interval(double[] knots, double x) {
        int found = Arrays.binarySearch(knots, x);
        return Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
    }

    public double[] at(double x) {
        double[] sum = new double[values[0].length];
        add(x, 1, sum);
        return sum;
    }

    /** Adds factor times the value at x to the sum. */
    public void add(double x, double factor, double[] sum) {
        int i = interval(knots, x);
        int next = Math.min(i + 1, knots.length - 1);
        double width = knots[next] - knots[i];
        double s = width == 0 ? 0 : Math.max(0, Math.min(1, (x - knots[i]) / width));
        boolean linear = slopes.length == 0;
        double right = factor * (linear ? s : s * s * (3 - 2 * s));
        for (int e = 0; e < sum.length; e++) {
            sum[e] += (factor - right) * values[i][e] + right * values[next][e];
        }
        if (!linear) {
            double bulge = factor * width * s * (1 - s);
            for (int e = 0; e < sum.length; e++) {
                sum[e] += bulge * ((1 - s) * slopes[i][e] - s * slopes[next][e]);
            }
        }
    }
}
