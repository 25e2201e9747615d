package org.ukihashi.engine.numerics;

/** Bessel functions of orders 0 and 1 for x > 0, to about ten digits. Commons Math has none of the second kind. */
public final class Bessel {
    private static final double EULER = 0.5772156649015329;
    /** Below this the power series loses fewer digits than the asymptotic one leaves. */
    private static final double SERIES = 12;

    private Bessel() {}

    /** J and Y of the order 0 or 1. */
    public static double[] jy(int order, double x) {
        return x < SERIES ? series(order, x) : asymptotic(order, x);
    }

    private static double[] series(int order, double x) {
        double term = order == 0 ? 1 : x / 2;
        double harmonics = order;
        double j = 0;
        double weighted = 0;
        for (int k = 1; Math.abs(term) > 1e-18 * Math.min(1, x); k++) {
            j += term;
            weighted += harmonics * term;
            term *= -x * x / (4 * k * (k + order));
            harmonics += 1.0 / k + 1.0 / (k + order);
        }
        return new double[] {j, (2 * (Math.log(x / 2) + EULER) * j - weighted - 2 * order / x) / Math.PI};
    }

    /** Hankel's expansion, summed to its smallest term. */
    private static double[] asymptotic(int order, double x) {
        double[] sums = {1, 0};
        double term = 1;
        for (int k = 1; k < 2 * x && Math.abs(term) > 1e-14; k++) {
            term *= (4.0 * order - (2 * k - 1) * (2 * k - 1)) / (8 * k * x);
            sums[k % 2] += k % 4 < 2 ? term : -term;
        }
        double phase = x - (2 * order + 1) * Math.PI / 4;
        double size = Math.sqrt(2 / (Math.PI * x));
        double cos = Math.cos(phase);
        double sin = Math.sin(phase);
        return new double[] {size * (sums[0] * cos - sums[1] * sin), size * (sums[0] * sin + sums[1] * cos)};
    }
}
