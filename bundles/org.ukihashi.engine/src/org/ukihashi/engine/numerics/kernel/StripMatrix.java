package org.ukihashi.engine.numerics.kernel;

/** A matrix in strips of columns, so that threads can share its product with a vector. */
public interface StripMatrix {
    /** The columns with their padding of zeros, which is the least length of a sum. */
    int width();

    /** The number of its values, padding included. */
    int size();

    /** The start of the strip that begins nearest to the middle of the columns. */
    int middle();

    /** The product in the columns from the start of one strip to that of another, or to the width. It serves one thread. */
    Part part(int from, int to);

    /** The product in some columns. */
    @FunctionalInterface
    interface Part {
        /** Adds Σ weights[r] × row r over all rows to the sum. It allocates nothing. */
        void add(double[] weights, double[] sum);
    }
}
