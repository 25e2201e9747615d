package org.ukihashi.engine.numerics.kernel;

/** The kernels as plain loops. */
final class ScalarKernels implements Kernels {
    @Override
    public double dot(double[] a, int aFrom, double[] b, int bFrom, int length) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < length; i += 2) {
            even += a[aFrom + i] * b[bFrom + i];
            odd += a[aFrom + i + 1] * b[bFrom + i + 1];
        }
        return even + odd + (i < length ? a[aFrom + i] * b[bFrom + i] : 0);
    }

    @Override
    public void addCombination(double[] weights, double[][] rows, double[] sum, int from, int to) {
        for (int r = 0; r < weights.length; r++) {
            double weight = weights[r];
            double[] row = rows[r];
            for (int i = from; i < to; i++) {
                sum[i] += weight * row[i];
            }
        }
    }

    @Override
    public void addStrip(double[] weights, int count, double[] strip, int from, int width, double[] sum, int at) {
        for (int i = 0; i < width; i += 4) {
            double s0 = sum[at + i];
            double s1 = sum[at + i + 1];
            double s2 = sum[at + i + 2];
            double s3 = sum[at + i + 3];
            for (int r = 0; r < count; r++) {
                int index = from + r * width + i;
                s0 += weights[r] * strip[index];
                s1 += weights[r] * strip[index + 1];
                s2 += weights[r] * strip[index + 2];
                s3 += weights[r] * strip[index + 3];
            }
            sum[at + i] = s0;
            sum[at + i + 1] = s1;
            sum[at + i + 2] = s2;
            sum[at + i + 3] = s3;
        }
    }

    @Override
    public void addComplexProducts(double[] a, double[] b, double[] sum) {
        addComplexProducts(a, b, sum, 0);
    }

    static void addComplexProducts(double[] a, double[] b, double[] sum, int from) {
        int half = sum.length / 2;
        for (int i = from; i < half; i++) {
            sum[i] += a[i] * b[i] - a[half + i] * b[half + i];
            sum[half + i] += a[i] * b[half + i] + a[half + i] * b[i];
        }
    }
}
