package org.ukihashi.engine.numerics.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector loops over the strips of a {@link PackedMatrix}. They call no helper of their own: the compiler stops
 * inlining such calls in a method of this size, and then puts every vector on the heap.
 */
final class VectorStrips {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int WIDE = PackedMatrix.WIDE;
    private static final int NARROW = Kernels.PADDING;

    private VectorStrips() {}

    /** Four vectors of a wide strip, for one row of weights. */
    static void addWide(double[] weights, int count, double[] strip, int from, double[] sum, int at) {
        DoubleVector s0 = fromArray(SPECIES, sum, at);
        DoubleVector s1 = fromArray(SPECIES, sum, at + LANES);
        DoubleVector s2 = fromArray(SPECIES, sum, at + 2 * LANES);
        DoubleVector s3 = fromArray(SPECIES, sum, at + 3 * LANES);
        for (int r = 0; r < count; r++) {
            DoubleVector w = broadcast(SPECIES, weights[r]);
            s0 = fromArray(SPECIES, strip, from + r * WIDE).fma(w, s0);
            s1 = fromArray(SPECIES, strip, from + r * WIDE + LANES).fma(w, s1);
            s2 = fromArray(SPECIES, strip, from + r * WIDE + 2 * LANES).fma(w, s2);
            s3 = fromArray(SPECIES, strip, from + r * WIDE + 3 * LANES).fma(w, s3);
        }
        s0.intoArray(sum, at);
        s1.intoArray(sum, at + LANES);
        s2.intoArray(sum, at + 2 * LANES);
        s3.intoArray(sum, at + 3 * LANES);
    }

    /** One vector of a narrow strip, in four partial sums so that no multiply-add waits for the one before. */
    static void addNarrow(double[] weights, int count, double[] strip, int from, double[] sum, int at) {
        DoubleVector s0 = fromArray(SPECIES, sum, at);
        DoubleVector s1 = DoubleVector.zero(SPECIES);
        DoubleVector s2 = s1;
        DoubleVector s3 = s1;
        int r = 0;
        for (; r < count - 3; r += 4) {
            s0 = fromArray(SPECIES, strip, from + r * NARROW).fma(broadcast(SPECIES, weights[r]), s0);
            s1 = fromArray(SPECIES, strip, from + (r + 1) * NARROW).fma(broadcast(SPECIES, weights[r + 1]), s1);
            s2 = fromArray(SPECIES, strip, from + (r + 2) * NARROW).fma(broadcast(SPECIES, weights[r + 2]), s2);
            s3 = fromArray(SPECIES, strip, from + (r + 3) * NARROW).fma(broadcast(SPECIES, weights[r + 3]), s3);
        }
        for (; r < count; r++) {
            s0 = fromArray(SPECIES, strip, from + r * NARROW).fma(broadcast(SPECIES, weights[r]), s0);
        }
        s0.add(s1).add(s2.add(s3)).intoArray(sum, at);
    }

    /** Four vectors of a wide strip for four rows of weights: sixteen multiply-adds for eight loads. */
    static void addTile(double[][] weights, int first, int count, double[] strip, int from, double[][] sums, int at) {
        double[] w0 = weights[first];
        double[] w1 = weights[first + 1];
        double[] w2 = weights[first + 2];
        double[] w3 = weights[first + 3];
        DoubleVector s00 = fromArray(SPECIES, sums[first], at);
        DoubleVector s01 = fromArray(SPECIES, sums[first], at + LANES);
        DoubleVector s02 = fromArray(SPECIES, sums[first], at + 2 * LANES);
        DoubleVector s03 = fromArray(SPECIES, sums[first], at + 3 * LANES);
        DoubleVector s10 = fromArray(SPECIES, sums[first + 1], at);
        DoubleVector s11 = fromArray(SPECIES, sums[first + 1], at + LANES);
        DoubleVector s12 = fromArray(SPECIES, sums[first + 1], at + 2 * LANES);
        DoubleVector s13 = fromArray(SPECIES, sums[first + 1], at + 3 * LANES);
        DoubleVector s20 = fromArray(SPECIES, sums[first + 2], at);
        DoubleVector s21 = fromArray(SPECIES, sums[first + 2], at + LANES);
        DoubleVector s22 = fromArray(SPECIES, sums[first + 2], at + 2 * LANES);
        DoubleVector s23 = fromArray(SPECIES, sums[first + 2], at + 3 * LANES);
        DoubleVector s30 = fromArray(SPECIES, sums[first + 3], at);
        DoubleVector s31 = fromArray(SPECIES, sums[first + 3], at + LANES);
        DoubleVector s32 = fromArray(SPECIES, sums[first + 3], at + 2 * LANES);
        DoubleVector s33 = fromArray(SPECIES, sums[first + 3], at + 3 * LANES);
        for (int r = 0; r < count; r++) {
            DoubleVector b0 = fromArray(SPECIES, strip, from + r * WIDE);
            DoubleVector b1 = fromArray(SPECIES, strip, from + r * WIDE + LANES);
            DoubleVector b2 = fromArray(SPECIES, strip, from + r * WIDE + 2 * LANES);
            DoubleVector b3 = fromArray(SPECIES, strip, from + r * WIDE + 3 * LANES);
            DoubleVector w = broadcast(SPECIES, w0[r]);
            s00 = b0.fma(w, s00);
            s01 = b1.fma(w, s01);
            s02 = b2.fma(w, s02);
            s03 = b3.fma(w, s03);
            w = broadcast(SPECIES, w1[r]);
            s10 = b0.fma(w, s10);
            s11 = b1.fma(w, s11);
            s12 = b2.fma(w, s12);
            s13 = b3.fma(w, s13);
            w = broadcast(SPECIES, w2[r]);
            s20 = b0.fma(w, s20);
            s21 = b1.fma(w, s21);
            s22 = b2.fma(w, s22);
            s23 = b3.fma(w, s23);
            w = broadcast(SPECIES, w3[r]);
            s30 = b0.fma(w, s30);
            s31 = b1.fma(w, s31);
            s32 = b2.fma(w, s32);
            s33 = b3.fma(w, s33);
        }
        s00.intoArray(sums[first], at);
        s01.intoArray(sums[first], at + LANES);
        s02.intoArray(sums[first], at + 2 * LANES);
        s03.intoArray(sums[first], at + 3 * LANES);
        s10.intoArray(sums[first + 1], at);
        s11.intoArray(sums[first + 1], at + LANES);
        s12.intoArray(sums[first + 1], at + 2 * LANES);
        s13.intoArray(sums[first + 1], at + 3 * LANES);
        s20.intoArray(sums[first + 2], at);
        s21.intoArray(sums[first + 2], at + LANES);
        s22.intoArray(sums[first + 2], at + 2 * LANES);
        s23.intoArray(sums[first + 2], at + 3 * LANES);
        s30.intoArray(sums[first + 3], at);
        s31.intoArray(sums[first + 3], at + LANES);
        s32.intoArray(sums[first + 3], at + 2 * LANES);
        s33.intoArray(sums[first + 3], at + 3 * LANES);
    }
}
