package org.ukihashi.panel.green;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.ukihashi.engine.numerics.Bessel;

/**
 * The principal value F(X, Y) = ∫ exp(−kY) J0(kX) / (k − 1) dk, of which the deep-water Green function is made. It equals
 * −π exp(−Y) Y0(X) − ∫ exp(t − Y) / √(X² + t²) dt over t up to Y. The first term's waves are added from Bessel functions,
 * and the rest, which does not oscillate, comes from one table over √X and √Y that serves every frequency.
 */
final class DeepWater {
    private static final int CELLS = 640;
    private static final double END = 64;
    private static final double PER_ROOT = CELLS / Math.sqrt(END);
    /** For each X and Y: the rest of F, and its derivative by X times √(X² + Y²). */
    private static final float[] TABLE = new float[2 * (CELLS + 1) * (CELLS + 1)];

    static {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(6);
        for (int i = 0; i <= CELLS; i++) {
            fill(i, rule);
        }
    }

    private DeepWater() {}

    /** How much of the Bessel term is left out of the table: none below X = 1, where it is singular, and all above 3. */
    private static double blend(double x) {
        double s = Math.max(0, Math.min(1, (x - 1) / 2));
        return s * s * (3 - 2 * s);
    }

    private static void fill(int row, GaussIntegrator rule) {
        double x = Math.max(2e-5, Math.pow(row / PER_ROOT, 2));
        // With t = X sinh s the integrands are smooth. The sums are those up to t, times exp(−t).
        double[] sums = new double[2];
        double start = -asinh(30 / x);
        for (int step = 0; step < 60; step++) {
            advance(x, start * (60 - step) / 60, start * (59 - step) / 60, rule, sums);
        }
        double kept = Math.PI * (1 - blend(x));
        double y0 = Bessel.jy(0, x)[1];
        double y1 = Bessel.jy(1, x)[1];
        double before = 0;
        for (int column = 0; column <= CELLS; column++) {
            double y = Math.pow(column / PER_ROOT, 2);
            double s = asinh(y / x);
            advance(x, before, s, rule, sums);
            before = s;
            int index = 2 * (row * (CELLS + 1) + column);
            TABLE[index] = (float) (-kept * Math.exp(-y) * y0 - sums[0]);
            TABLE[index + 1] = row == 0 ? 0 : (float) ((kept * Math.exp(-y) * y1 + sums[1]) * Math.sqrt(x * x + y * y));
        }
    }

    private static double asinh(double x) {
        return Math.log(x + Math.sqrt(x * x + 1));
    }

    private static void advance(double x, double from, double to, GaussIntegrator rule, double[] sums) {
        double end = x * Math.sinh(to);
        double decay = Math.exp(x * Math.sinh(from) - end);
        sums[0] *= decay;
        sums[1] *= decay;
        // Short stretches, which nearly all are, need only Gauss's two points.
        int count = to - from < 0.02 && decay > 0.9 ? 2 : rule.getNumberOfPoints();
        for (int k = 0; k < count; k++) {
            double grown = Math.exp(
                    (from + to + (to - from) * (count == 2 ? (2 * k - 1) / Math.sqrt(3) : rule.getPoint(k))) / 2);
            double weight = (to - from)
                    / 2
                    * (count == 2 ? 1 : rule.getWeight(k))
                    * Math.exp(x * (grown - 1 / grown) / 2 - end);
            sums[0] += weight;
            sums[1] += 4 * weight / (x * (grown + 1 / grown) * (grown + 1 / grown));
        }
    }

    /** Writes F and its derivative by X into the first two of four places. The decay is exp(−Y). */
    static void at(double x, double y, double decay, double[] result) {
        double waves = 0;
        double wavesSlope = 0;
        if (x > 1) {
            BesselTable.at(x, result);
            double factor = Math.PI * decay * (x < 3 ? blend(x) : 1);
            waves = -factor * result[2];
            wavesSlope = factor * result[3];
        }
        double inverse = 1 / Math.sqrt(x * x + y * y + 1e-30);
        if (x >= END || y >= END) {
            double square = inverse * inverse;
            result[0] = waves - inverse * (1 + square * (y + (2 * y * y - x * x) * square));
            result[1] = wavesSlope + x * inverse * square * (1 + 3 * y * square);
            return;
        }
        double a = Math.sqrt(x) * PER_ROOT;
        double b = Math.sqrt(y) * PER_ROOT;
        int low = 2 * ((int) a * (CELLS + 1) + (int) b);
        int high = low + 2 * (CELLS + 1);
        a -= (int) a;
        b -= (int) b;
        result[0] = waves
                + (1 - a) * ((1 - b) * TABLE[low] + b * TABLE[low + 2])
                + a * ((1 - b) * TABLE[high] + b * TABLE[high + 2]);
        result[1] = wavesSlope
                + inverse
                        * ((1 - a) * ((1 - b) * TABLE[low + 1] + b * TABLE[low + 3])
                                + a * ((1 - b) * TABLE[high + 1] + b * TABLE[high + 3]));
    }
}
