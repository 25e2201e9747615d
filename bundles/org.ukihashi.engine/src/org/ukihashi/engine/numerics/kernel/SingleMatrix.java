package org.ukihashi.engine.numerics.kernel;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A matrix in single precision, whose products are twice as quick as those of a {@link PackedMatrix}, and laid out in strips like
 * it. This class loads only where {@link Kernels#BEST} is not {@link Kernels#SCALAR}.
 */
public final class SingleMatrix {
    /** The rows of weights that share one pass over a strip. */
    public static final int TOGETHER = 4;

    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    /** The columns of a strip. */
    static final int STRIP = 2 * LANES;

    private final int rows;
    private final int width;
    private final float[] values;

    /** A matrix of zeros. */
    public SingleMatrix(int rows, int columns) {
        this.rows = rows;
        width = (columns + STRIP - 1) / STRIP * STRIP;
        values = new float[Math.multiplyExact(rows, width)];
    }

    /** The columns with their padding of zeros, which is the least length of a row of a product. */
    public int width() {
        return width;
    }

    /** Overwrites a row with one that has the {@link #width}. */
    public void setRow(int row, float[] source) {
        for (int column = 0; column < width; column += STRIP) {
            System.arraycopy(source, column, values, column * rows + row * STRIP, STRIP);
        }
    }

    /** Overwrites the products with those of as many rows of weights, from the first given: a multiple of {@link #TOGETHER}. */
    public void multiply(float[][] weights, int first, float[][] products) {
        for (int column = 0; column < width; column += STRIP) {
            for (int i = 0; i < products.length; i += TOGETHER) {
                multiplyTile(weights, first + i, products, i, column);
            }
        }
    }

    /** Overwrites the product with Σ weights[r] × row r, in the strips that start from one column on and before another. */
    void multiply(float[] weights, int from, int to, float[] product) {
        for (int column = from; column < to; column += STRIP) {
            multiplyStrip(weights, product, column);
        }
    }

    /** Four rows are summed apart, so that no multiply-add waits for the one before. */
    private void multiplyStrip(float[] weights, float[] product, int column) {
        FloatVector a0 = FloatVector.zero(SPECIES);
        FloatVector a1 = a0;
        FloatVector b0 = a0;
        FloatVector b1 = a0;
        FloatVector c0 = a0;
        FloatVector c1 = a0;
        FloatVector d0 = a0;
        FloatVector d1 = a0;
        int from = column * rows;
        int r = 0;
        for (; r < rows - 3; r += 4) {
            FloatVector w = broadcast(SPECIES, weights[r]);
            a0 = fromArray(SPECIES, values, from + r * STRIP).fma(w, a0);
            a1 = fromArray(SPECIES, values, from + r * STRIP + LANES).fma(w, a1);
            w = broadcast(SPECIES, weights[r + 1]);
            b0 = fromArray(SPECIES, values, from + r * STRIP + 2 * LANES).fma(w, b0);
            b1 = fromArray(SPECIES, values, from + r * STRIP + 3 * LANES).fma(w, b1);
            w = broadcast(SPECIES, weights[r + 2]);
            c0 = fromArray(SPECIES, values, from + r * STRIP + 4 * LANES).fma(w, c0);
            c1 = fromArray(SPECIES, values, from + r * STRIP + 5 * LANES).fma(w, c1);
            w = broadcast(SPECIES, weights[r + 3]);
            d0 = fromArray(SPECIES, values, from + r * STRIP + 6 * LANES).fma(w, d0);
            d1 = fromArray(SPECIES, values, from + r * STRIP + 7 * LANES).fma(w, d1);
        }
        for (; r < rows; r++) {
            FloatVector w = broadcast(SPECIES, weights[r]);
            a0 = fromArray(SPECIES, values, from + r * STRIP).fma(w, a0);
            a1 = fromArray(SPECIES, values, from + r * STRIP + LANES).fma(w, a1);
        }
        a0.add(b0).add(c0.add(d0)).intoArray(product, column);
        a1.add(b1).add(c1.add(d1)).intoArray(product, column + LANES);
    }

    private void multiplyTile(float[][] weights, int first, float[][] products, int row, int column) {
        float[] w0 = weights[first];
        float[] w1 = weights[first + 1];
        float[] w2 = weights[first + 2];
        float[] w3 = weights[first + 3];
        FloatVector s00 = FloatVector.zero(SPECIES);
        FloatVector s01 = s00;
        FloatVector s10 = s00;
        FloatVector s11 = s00;
        FloatVector s20 = s00;
        FloatVector s21 = s00;
        FloatVector s30 = s00;
        FloatVector s31 = s00;
        int from = column * rows;
        for (int r = 0; r < rows; r++) {
            FloatVector b0 = fromArray(SPECIES, values, from + r * STRIP);
            FloatVector b1 = fromArray(SPECIES, values, from + r * STRIP + LANES);
            FloatVector w = broadcast(SPECIES, w0[r]);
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
        s00.intoArray(products[row], column);
        s01.intoArray(products[row], column + LANES);
        s10.intoArray(products[row + 1], column);
        s11.intoArray(products[row + 1], column + LANES);
        s20.intoArray(products[row + 2], column);
        s21.intoArray(products[row + 2], column + LANES);
        s30.intoArray(products[row + 3], column);
        s31.intoArray(products[row + 3], column + LANES);
    }
}
