package org.ukihashi.engine.numerics.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. This class is loaded only where that module is present. */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final boolean FOUR_LANES = LANES == FourLaneStrips.LANES;

    private VectorKernels() {}

    static Kernels create() {
        return new VectorKernels();
    }

    @Override
    public double dot(double[] a, int aFrom, double[] b, int bFrom, int length) {
        DoubleVector lanes = DoubleVector.zero(SPECIES);
        int i = 0;
        for (; i <= length - LANES; i += LANES) {
            lanes = load(a, aFrom + i).fma(load(b, bFrom + i), lanes);
        }
        // Not reduceLanes: on Java 25 its order, and so the rounding, changes when the method is compiled.
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += lanes.lane(lane);
        }
        for (; i < length; i++) {
            sum += a[aFrom + i] * b[bFrom + i];
        }
        return sum;
    }

    @Override
    public void addCombination(double[] weights, double[][] rows, double[] sum, int from, int to) {
        int i = from;
        for (; i <= to - 4 * LANES; i += 4 * LANES) {
            addFourVectors(weights, rows, sum, i);
        }
        for (; i <= to - LANES; i += LANES) {
            addOneVector(weights, rows, sum, i);
        }
        for (; i < to; i++) {
            double total = sum[i];
            for (int r = 0; r < weights.length; r++) {
                total += weights[r] * rows[r][i];
            }
            sum[i] = total;
        }
    }

    private static void addFourVectors(double[] weights, double[][] rows, double[] sum, int i) {
        DoubleVector s0 = load(sum, i);
        DoubleVector s1 = load(sum, i + LANES);
        DoubleVector s2 = load(sum, i + 2 * LANES);
        DoubleVector s3 = load(sum, i + 3 * LANES);
        for (int r = 0; r < weights.length; r++) {
            DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[r]);
            double[] row = rows[r];
            s0 = load(row, i).fma(weight, s0);
            s1 = load(row, i + LANES).fma(weight, s1);
            s2 = load(row, i + 2 * LANES).fma(weight, s2);
            s3 = load(row, i + 3 * LANES).fma(weight, s3);
        }
        s0.intoArray(sum, i);
        s1.intoArray(sum, i + LANES);
        s2.intoArray(sum, i + 2 * LANES);
        s3.intoArray(sum, i + 3 * LANES);
    }

    private static void addOneVector(double[] weights, double[][] rows, double[] sum, int i) {
        // Four partial sums, so that each multiply-add need not wait for the one before.
        DoubleVector s0 = load(sum, i);
        DoubleVector s1 = DoubleVector.zero(SPECIES);
        DoubleVector s2 = s1;
        DoubleVector s3 = s1;
        int r = 0;
        for (; r + 3 < weights.length; r += 4) {
            s0 = load(rows[r], i).fma(DoubleVector.broadcast(SPECIES, weights[r]), s0);
            s1 = load(rows[r + 1], i).fma(DoubleVector.broadcast(SPECIES, weights[r + 1]), s1);
            s2 = load(rows[r + 2], i).fma(DoubleVector.broadcast(SPECIES, weights[r + 2]), s2);
            s3 = load(rows[r + 3], i).fma(DoubleVector.broadcast(SPECIES, weights[r + 3]), s3);
        }
        for (; r < weights.length; r++) {
            s0 = load(rows[r], i).fma(DoubleVector.broadcast(SPECIES, weights[r]), s0);
        }
        s0.add(s1).add(s2.add(s3)).intoArray(sum, i);
    }

    /** Four sums at a time, so that each row is loaded once for all of them. */
    @Override
    public void addProduct(double[][] weights, double[][] rows, double[][] sums, int from, int to) {
        int blocked = weights.length - weights.length % 4;
        int i = from;
        for (; i <= to - 2 * LANES; i += 2 * LANES) {
            for (int first = 0; first < blocked; first += 4) {
                addWideBlock(weights, rows, sums, first, i);
            }
        }
        for (; i <= to - LANES; i += LANES) {
            for (int first = 0; first < blocked; first += 4) {
                addNarrowBlock(weights, rows, sums, first, i);
            }
        }
        for (int r = 0; r < weights.length; r++) {
            addCombination(weights[r], rows, sums[r], r < blocked ? i : from, to);
        }
    }

    private static void addWideBlock(double[][] weights, double[][] rows, double[][] sums, int first, int i) {
        double[] w0 = weights[first];
        double[] w1 = weights[first + 1];
        double[] w2 = weights[first + 2];
        double[] w3 = weights[first + 3];
        DoubleVector s00 = load(sums[first], i);
        DoubleVector s01 = load(sums[first], i + LANES);
        DoubleVector s10 = load(sums[first + 1], i);
        DoubleVector s11 = load(sums[first + 1], i + LANES);
        DoubleVector s20 = load(sums[first + 2], i);
        DoubleVector s21 = load(sums[first + 2], i + LANES);
        DoubleVector s30 = load(sums[first + 3], i);
        DoubleVector s31 = load(sums[first + 3], i + LANES);
        for (int k = 0; k < w0.length; k++) {
            DoubleVector b0 = load(rows[k], i);
            DoubleVector b1 = load(rows[k], i + LANES);
            DoubleVector w = DoubleVector.broadcast(SPECIES, w0[k]);
            s00 = b0.fma(w, s00);
            s01 = b1.fma(w, s01);
            w = DoubleVector.broadcast(SPECIES, w1[k]);
            s10 = b0.fma(w, s10);
            s11 = b1.fma(w, s11);
            w = DoubleVector.broadcast(SPECIES, w2[k]);
            s20 = b0.fma(w, s20);
            s21 = b1.fma(w, s21);
            w = DoubleVector.broadcast(SPECIES, w3[k]);
            s30 = b0.fma(w, s30);
            s31 = b1.fma(w, s31);
        }
        s00.intoArray(sums[first], i);
        s01.intoArray(sums[first], i + LANES);
        s10.intoArray(sums[first + 1], i);
        s11.intoArray(sums[first + 1], i + LANES);
        s20.intoArray(sums[first + 2], i);
        s21.intoArray(sums[first + 2], i + LANES);
        s30.intoArray(sums[first + 3], i);
        s31.intoArray(sums[first + 3], i + LANES);
    }

    private static void addNarrowBlock(double[][] weights, double[][] rows, double[][] sums, int first, int i) {
        double[] w0 = weights[first];
        double[] w1 = weights[first + 1];
        double[] w2 = weights[first + 2];
        double[] w3 = weights[first + 3];
        DoubleVector s00 = load(sums[first], i);
        DoubleVector s10 = load(sums[first + 1], i);
        DoubleVector s20 = load(sums[first + 2], i);
        DoubleVector s30 = load(sums[first + 3], i);
        for (int k = 0; k < w0.length; k++) {
            DoubleVector b0 = load(rows[k], i);
            DoubleVector w = DoubleVector.broadcast(SPECIES, w0[k]);
            s00 = b0.fma(w, s00);
            w = DoubleVector.broadcast(SPECIES, w1[k]);
            s10 = b0.fma(w, s10);
            w = DoubleVector.broadcast(SPECIES, w2[k]);
            s20 = b0.fma(w, s20);
            w = DoubleVector.broadcast(SPECIES, w3[k]);
            s30 = b0.fma(w, s30);
        }
        s00.intoArray(sums[first], i);
        s10.intoArray(sums[first + 1], i);
        s20.intoArray(sums[first + 2], i);
        s30.intoArray(sums[first + 3], i);
    }

    @Override
    public void addStrip(double[] weights, int count, double[] strip, int from, int width, double[] sum, int at) {
        if (FOUR_LANES && width == PackedMatrix.WIDE) {
            FourLaneStrips.addWide(weights, count, strip, from, sum, at);
        } else if (FOUR_LANES) {
            FourLaneStrips.addNarrow(weights, count, strip, from, sum, at);
        } else if (width == PackedMatrix.WIDE) {
            for (int i = 0; i < width; i += 4 * LANES) {
                VectorStrips.addWide(weights, count, strip, from + i, sum, at + i);
            }
        } else {
            for (int i = 0; i < width; i += LANES) {
                VectorStrips.addNarrow(weights, count, strip, from + i, sum, at + i);
            }
        }
    }

    @Override
    public int productStrip() {
        return FOUR_LANES ? PADDING : PackedMatrix.WIDE;
    }

    @Override
    public void addStrips(
            double[][] weights, int first, int count, double[] strip, int from, int width, double[][] sums, int at) {
        if (width != productStrip()) {
            Kernels.super.addStrips(weights, first, count, strip, from, width, sums, at);
        } else if (FOUR_LANES) {
            FourLaneStrips.addTile(weights, first, count, strip, from, sums, at);
        } else {
            for (int i = 0; i < width; i += 4 * LANES) {
                VectorStrips.addTile(weights, first, count, strip, from + i, sums, at + i);
            }
        }
    }

    @Override
    public void addComplexProducts(double[] a, double[] b, double[] sum) {
        int half = sum.length / 2;
        int i = 0;
        for (; i <= half - LANES; i += LANES) {
            DoubleVector aRe = load(a, i);
            DoubleVector aIm = load(a, half + i);
            DoubleVector bRe = load(b, i);
            DoubleVector bIm = load(b, half + i);
            aRe.fma(bRe, load(sum, i)).sub(aIm.mul(bIm)).intoArray(sum, i);
            aRe.fma(bIm, aIm.fma(bRe, load(sum, half + i))).intoArray(sum, half + i);
        }
        ScalarKernels.addComplexProducts(a, b, sum, i);
    }

    private static DoubleVector load(double[] values, int from) {
        return DoubleVector.fromArray(SPECIES, values, from);
    }
}
