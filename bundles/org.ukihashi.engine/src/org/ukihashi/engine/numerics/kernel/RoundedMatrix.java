package org.ukihashi.engine.numerics.kernel;

/**
 * A matrix of doubles kept in single precision, so that its product with a vector reads half as much. A product errs by about
 * 10⁻⁷ of its largest terms, and is added to its sum in double precision. Like {@link SingleMatrix}, it needs the vector kernels.
 */
public final class RoundedMatrix implements StripMatrix {
    /** Smaller numbers count as zero, because their products could be subnormal, which is slow. */
    private static final double NEGLIGIBLE = 1e-18;

    private final int rows;
    private final int width;
    private final SingleMatrix values;

    /** A copy of the first columns of the given rows. */
    public RoundedMatrix(double[][] source, int columns) {
        rows = source.length;
        width = Kernels.padded(columns);
        values = new SingleMatrix(rows, columns);
        float[] row = new float[values.width()];
        for (int r = 0; r < rows; r++) {
            round(source[r], row, columns);
            values.setRow(r, row);
        }
    }

    private static void round(double[] exact, float[] rounded, int count) {
        for (int i = 0; i < count; i++) {
            rounded[i] = Math.abs(exact[i]) < NEGLIGIBLE ? 0 : (float) exact[i];
        }
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int size() {
        return rows * width;
    }

    @Override
    public int middle() {
        return Math.min(width, (width + SingleMatrix.STRIP) / 2 / SingleMatrix.STRIP * SingleMatrix.STRIP);
    }

    @Override
    public Part part(int from, int to) {
        if (from == to) {
            return (weights, sum) -> {};
        }
        float[] rounded = new float[rows];
        float[] product = new float[values.width()];
        return (weights, sum) -> {
            round(weights, rounded, rows);
            values.multiply(rounded, from, to, product);
            for (int i = from; i < to; i++) {
                sum[i] += product[i];
            }
        };
    }
}
