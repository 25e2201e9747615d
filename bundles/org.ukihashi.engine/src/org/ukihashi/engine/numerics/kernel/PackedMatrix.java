package org.ukihashi.engine.numerics.kernel;

/**
 * A matrix laid out in the order in which the kernels read it: strips of a few columns, each row after row. A product then
 * runs once through one stretch of memory. Several threads may multiply at once.
 */
public final class PackedMatrix implements StripMatrix {
    /** The columns of a strip, as long as that many are left. The other strips have {@link Kernels#PADDING}. */
    static final int WIDE = 32;
    /** The rows of weights that share one pass over a strip. */
    static final int TOGETHER = 4;

    private final int rows;
    private final int width;
    /** The columns that lie in wide strips. */
    private final int wide;

    private final double[] values;
    private final Kernels kernels;

    /** A matrix of zeros. */
    public PackedMatrix(int rows, int columns, Kernels kernels) {
        this(rows, columns, false, kernels);
    }

    private PackedMatrix(int rows, int columns, boolean narrow, Kernels kernels) {
        this.rows = rows;
        this.kernels = kernels;
        width = Kernels.padded(columns);
        wide = narrow ? 0 : width - width % WIDE;
        values = new double[Math.multiplyExact(rows, width)];
    }

    /** A copy of the first columns of the given rows. */
    public static PackedMatrix of(double[][] rows, int columns, Kernels kernels) {
        return new PackedMatrix(rows.length, columns, kernels).filled(rows, columns);
    }

    /** The same in the strips on which products with many rows of weights are quickest. */
    public static PackedMatrix forProducts(double[][] rows, int columns, Kernels kernels) {
        return forProducts(rows.length, columns, kernels).filled(rows, columns);
    }

    /** Such a matrix of zeros. */
    public static PackedMatrix forProducts(int rows, int columns, Kernels kernels) {
        return new PackedMatrix(rows, productWidth(columns, kernels), kernels.productStrip() < WIDE, kernels);
    }

    /** The width of such a matrix. A sum of that width takes a product without being copied. */
    public static int productWidth(int columns, Kernels kernels) {
        int strip = kernels.productStrip();
        return (columns + strip - 1) / strip * strip;
    }

    private PackedMatrix filled(double[][] source, int columns) {
        for (int r = 0; r < rows; r++) {
            setRow(r, source[r], 0, columns);
        }
        return this;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public int middle() {
        int strip = strip(width / 2);
        return (width + strip) / 2 / strip * strip;
    }

    private int strip(int column) {
        return column < wide ? WIDE : Kernels.PADDING;
    }

    /** Overwrites the start of a row with a count of the source's values, from the given one on. */
    public void setRow(int row, double[] source, int from, int count) {
        for (int column = 0; column < count; column += strip(column)) {
            int strip = strip(column);
            System.arraycopy(
                    source, from + column, values, column * rows + row * strip, Math.min(strip, count - column));
        }
    }

    /** Overwrites the start of a column with a count of the source's values, from the given one on. */
    public void setColumn(int column, double[] source, int from, int count) {
        int strip = strip(column);
        int start = (column - column % strip) * rows + column % strip;
        for (int r = 0; r < count; r++) {
            values[start + r * strip] = source[from + r];
        }
    }

    /** Adds Σ weights[r] × row r over all rows to the sum. */
    public void addCombination(double[] weights, double[] sum) {
        addCombination(weights, 0, rows, sum);
    }

    /** Adds Σ weights[r] × row (first + r) over a count of rows to the sum. */
    public void addCombination(double[] weights, int first, int count, double[] sum) {
        addBlock(weights, first, count, 0, width, sum);
    }

    @Override
    public Part part(int from, int to) {
        return (weights, sum) -> addBlock(weights, 0, rows, from, to, sum);
    }

    private void addBlock(double[] weights, int first, int count, int from, int to, double[] sum) {
        for (int column = from; column < to; column += strip(column)) {
            int strip = strip(column);
            kernels.addStrip(weights, count, values, column * rows + first * strip, strip, sum, column);
        }
    }

    /** Adds the matrix product of the weights and this matrix to the sums. */
    public void addProduct(double[][] weights, double[][] sums) {
        addProduct(weights, sums, rows, 0);
    }

    /** The columns of some rows from one on, for {@link #addProductFrom}. The rows' length and that column must be multiples of {@link Kernels#PADDING}. */
    public static PackedMatrix from(double[][] rows, int column, Kernels kernels) {
        var packed = new PackedMatrix(rows.length, rows[0].length - column, kernels.productStrip() < WIDE, kernels);
        for (int r = 0; r < rows.length; r++) {
            packed.setRow(r, rows[r], column, packed.width);
        }
        return packed;
    }

    /** Adds the matrix product of the weights and this matrix to the sums, from the given column of theirs on. */
    public void addProductFrom(double[][] weights, double[][] sums, int column) {
        addProduct(weights, sums, rows, column);
    }

    /** The same for a matrix that is zero below its diagonal, in half the time. */
    public void addUpperProduct(double[][] weights, double[][] sums) {
        addProduct(weights, sums, 0, 0);
    }

    /** The same for only the sums on and below the diagonal, in about half the time. Some others change too. */
    public void addLowerTriangle(double[][] weights, double[][] sums) {
        for (int column = 0; column < Math.min(width, weights.length); column += strip(column)) {
            addStrip(weights, column, sums, column, rows, 0);
        }
    }

    /** Takes how many diagonals below the main one may differ from zero. */
    private void addProduct(double[][] weights, double[][] sums, int below, int offset) {
        for (int column = 0; column < width; column += strip(column)) {
            addStrip(weights, 0, sums, column, Math.min(rows, column + strip(column) + below), offset);
        }
    }

    /** Adds the products of the weights from the first on, and a count of the rows of the strip that starts at a column. */
    private void addStrip(double[][] weights, int first, double[][] sums, int column, int count, int offset) {
        int i = first;
        for (; i + TOGETHER <= weights.length; i += TOGETHER) {
            kernels.addStrips(weights, i, count, values, column * rows, strip(column), sums, offset + column);
        }
        for (; i < weights.length; i++) {
            kernels.addStrip(weights[i], count, values, column * rows, strip(column), sums[i], offset + column);
        }
    }
}
