package org.ukihashi.engine.numerics.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of {@link VectorStrips} for AVX2, which has sixteen registers of four lanes: a tile's sums must fit in them, and a
 * strip's row is twice as many vectors long.
 */
final class FourLaneStrips {
    static final int LANES = 4;

    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_256;
    private static final int WIDE = PackedMatrix.WIDE;
    private static final int NARROW = Kernels.PADDING;

    private FourLaneStrips() {}

    /** A whole wide strip, for one row of weights, so that it is read once and in order. */
    static void addWide(double[] weights, int count, double[] strip, int from, double[] sum, int at) {
        DoubleVector s0 = fromArray(SPECIES, sum, at);
        DoubleVector s1 = fromArray(SPECIES, sum, at + LANES);
        DoubleVector s2 = fromArray(SPECIES, sum, at + 2 * LANES);
        DoubleVector s3 = fromArray(SPECIES, sum, at + 3 * LANES);
        DoubleVector s4 = fromArray(SPECIES, sum, at + 4 * LANES);
        DoubleVector s5 = fromArray(SPECIES, sum, at + 5 * LANES);
        DoubleVector s6 = fromArray(SPECIES, sum, at + 6 * LANES);
        DoubleVector s7 = fromArray(SPECIES, sum, at + 7 * LANES);
        for (int r = 0; r < count; r++) {
            DoubleVector w = broadcast(SPECIES, weights[r]);
            s0 = fromArray(SPECIES, strip, from + r * WIDE).fma(w, s0);
            s1 = fromArray(SPECIES, strip, from + r * WIDE + LANES).fma(w, s1);
            s2 = fromArray(SPECIES, strip, from + r * WIDE + 2 * LANES).fma(w, s2);
            s3 = fromArray(SPECIES, strip, from + r * WIDE + 3 * LANES).fma(w, s3);
            s4 = fromArray(SPECIES, strip, from + r * WIDE + 4 * LANES).fma(w, s4);
            s5 = fromArray(SPECIES, strip, from + r * WIDE + 5 * LANES).fma(w, s5);
            s6 = fromArray(SPECIES, strip, from + r * WIDE + 6 * LANES).fma(w, s6);
            s7 = fromArray(SPECIES, strip, from + r * WIDE + 7 * LANES).fma(w, s7);
        }
        s0.intoArray(sum, at);
        s1.intoArray(sum, at + LANES);
        s2.intoArray(sum, at + 2 * LANES);
        s3.intoArray(sum, at + 3 * LANES);
        s4.intoArray(sum, at + 4 * LANES);
        s5.intoArray(sum, at + 5 * LANES);
        s6.intoArray(sum, at + 6 * LANES);
        s7.intoArray(sum, at + 7 * LANES);
    }

    /** A whole narrow strip, with even and odd rows summed apart so that no multiply-add waits for the one before. */
    static void addNarrow(double[] weights, int count, double[] strip, int from, double[] sum, int at) {
        DoubleVector even0 = fromArray(SPECIES, sum, at);
        DoubleVector even1 = fromArray(SPECIES, sum, at + LANES);
        DoubleVector odd0 = DoubleVector.zero(SPECIES);
        DoubleVector odd1 = odd0;
        int r = 0;
        for (; r < count - 1; r += 2) {
            DoubleVector w = broadcast(SPECIES, weights[r]);
            even0 = fromArray(SPECIES, strip, from + r * NARROW).fma(w, even0);
            even1 = fromArray(SPECIES, strip, from + r * NARROW + LANES).fma(w, even1);
            w = broadcast(SPECIES, weights[r + 1]);
            odd0 = fromArray(SPECIES, strip, from + r * NARROW + 2 * LANES).fma(w, odd0);
            odd1 = fromArray(SPECIES, strip, from + r * NARROW + 3 * LANES).fma(w, odd1);
        }
        for (; r < count; r++) {
            DoubleVector w = broadcast(SPECIES, weights[r]);
            even0 = fromArray(SPECIES, strip, from + r * NARROW).fma(w, even0);
            even1 = fromArray(SPECIES, strip, from + r * NARROW + LANES).fma(w, even1);
        }
        even0.add(odd0).intoArray(sum, at);
        even1.add(odd1).intoArray(sum, at + LANES);
    }

    /** A whole narrow strip for four rows of weights. Hundreds of its rows stay in the nearest cache. */
    static void addTile(double[][] weights, int first, int count, double[] strip, int from, double[][] sums, int at) {
        double[] w0 = weights[first];
        double[] w1 = weights[first + 1];
        double[] w2 = weights[first + 2];
        double[] w3 = weights[first + 3];
        DoubleVector s00 = fromArray(SPECIES, sums[first], at);
        DoubleVector s01 = fromArray(SPECIES, sums[first], at + LANES);
        DoubleVector s10 = fromArray(SPECIES, sums[first + 1], at);
        DoubleVector s11 = fromArray(SPECIES, sums[first + 1], at + LANES);
        DoubleVector s20 = fromArray(SPECIES, sums[first + 2], at);
        DoubleVector s21 = fromArray(SPECIES, sums[first + 2], at + LANES);
        DoubleVector s30 = fromArray(SPECIES, sums[first + 3], at);
        DoubleVector s31 = fromArray(SPECIES, sums[first + 3], at + LANES);
        for (int r = 0; r < count; r++) {
            DoubleVector b0 = fromArray(SPECIES, strip, from + r * NARROW);
            DoubleVector b1 = fromArray(SPECIES, strip, from + r * NARROW + LANES);
            DoubleVector w = broadcast(SPECIES, w0[r]);
            s00 = b0.fma(w, s00);
            s01 = b1.fma(w, s01);
            w = broadcast(SPECIES, w1[r]);
            s10 = b0.fma(w, s10);
            s11 = b1.fma(w, s11);
            w = broadcast(SPECIES, w2[r]);
            s20 = b0.fma(w, s20);
            s21 = b1.fma(w, s21);
            w = broadcast(SPECIES, w3[r]);
            s30 = b0.fma(w, s30);
            s31 = b1.fma(w, s31);
        }
        s00.intoArray(sums[first], at);
        s01.intoArray(sums[first], at + LANES);
        s10.intoArray(sums[first + 1], at);
        s11.intoArray(sums[first + 1], at + LANES);
        s20.intoArray(sums[first + 2], at);
        s21.intoArray(sums[first + 2], at + LANES);
        s30.intoArray(sums[first + 3], at);
        s31.intoArray(sums[first + 3], at + LANES);
    }
}
