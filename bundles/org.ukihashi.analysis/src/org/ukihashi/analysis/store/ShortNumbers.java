package org.ukihashi.analysis.store;

import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.WritableGroup;
import io.jhdf.filter.Filter;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.Deflater;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A large array of doubles, written in single precision and compressed, so that any HDF5 library reads it. Each index of the first dimension is
 * a chunk, with HDF5's filters shuffle and deflate. Short rows and planes are padded with zeros.
 *
 * <p>jHDF would need a copy of the whole array until the file is closed. So it is given a stand-in that repeats one row of zeros, and the deflate
 * filter here supplies the true chunks in turn.
 */
final class ShortNumbers {
    /** An array with fewer numbers than this is not worth it. */
    static final int WORTH = 1 << 22;

    /** jHDF lays the stand-in out in one buffer, which can hold no more numbers than this. */
    static final int MOST = 500_000_000;

    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;

    private final double[][][] planes;
    private final int rows;
    private final int columns;

    /** The lowest bits of each number, which are rounded to zero. */
    private final int dropped;

    private int encoded;
    private final Deque<byte[]> ready = new ArrayDeque<>();

    /** A filter that is only ever asked to encode. */
    private record Encoder(int getId, String getName, UnaryOperator<byte[]> encoding) implements Filter {
        @Override
        public byte[] encode(byte @Nullable [] chunk, int @Nullable [] settings) {
            return encoding.apply(Objects.requireNonNull(chunk));
        }

        @Override
        public byte[] decode(byte @Nullable [] chunk, int @Nullable [] settings) {
            throw new UnsupportedOperationException("jHDF's own filters decode.");
        }
    }

    /** @param bytes how many of each number's four are kept. Three give nearly five digits, and four give seven. */
    ShortNumbers(double[][][] planes, int bytes) {
        this.planes = planes;
        rows = Stream.of(planes).mapToInt(plane -> plane.length).max().orElse(0);
        columns = Stream.of(planes)
                .flatMap(Stream::of)
                .mapToInt(row -> row.length)
                .max()
                .orElse(0);
        dropped = Byte.SIZE * (Float.BYTES - bytes);
    }

    /** The numbers with their padding. */
    long size() {
        return (long) planes.length * rows * columns;
    }

    /** Adds the dataset. With two dimensions, each plane is one row. */
    void put(WritableGroup group, String name, int dimensions) {
        float[][] plane = new float[dimensions == 2 ? planes.length : rows][];
        Arrays.fill(plane, new float[columns]);
        float[][][] cube = new float[planes.length][][];
        Arrays.fill(cube, plane);
        DatasetCreationOptions options = DatasetCreationOptions.builder()
                .chunkDimensions(dimensions == 2 ? new int[] {1, columns} : new int[] {1, rows, columns})
                .filter(new Encoder(SHUFFLE, "shuffle", zeros -> zeros), Float.BYTES)
                .filter(new Encoder(DEFLATE, "deflate", zeros -> nextChunk()), 1)
                .build();
        group.putDataset(name, dimensions == 2 ? plane : cube, options)
                .putAttribute(DatasetChecksum.ATTRIBUTE, checksum());
    }

    /** Several chunks are made at a time, on all cores. */
    private byte[] nextChunk() {
        if (ready.isEmpty()) {
            int end = Math.min(planes.length, encoded + 1 + (1 << 20) / (rows * columns));
            ready.addAll(IntStream.range(encoded, end)
                    .parallel()
                    .mapToObj(plane -> deflated(bits(plane)))
                    .toList());
            encoded = end;
        }
        return ready.remove();
    }

    private int[] bits(int plane) {
        int[] bits = new int[rows * columns];
        int half = (1 << dropped) / 2;
        for (int r = 0; r < planes[plane].length; r++) {
            double[] row = planes[plane][r];
            for (int c = 0; c < row.length; c++) {
                bits[r * columns + c] = Float.floatToRawIntBits((float) row[c]) + half >>> dropped << dropped;
            }
        }
        return bits;
    }

    private String checksum() {
        var sum = new CRC32C();
        ByteBuffer bytes = ByteBuffer.allocate(rows * columns * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int plane = 0; plane < planes.length; plane++) {
            bytes.asIntBuffer().put(bits(plane));
            sum.update(bytes.array());
        }
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /** The numbers' lowest bytes first and their highest last. The middle bytes are noise, so no time is spent on compressing them. */
    private static byte[] deflated(int[] bits) {
        var deflater = new Deflater();
        var out = new ByteArrayOutputStream(3 * bits.length);
        byte[] layer = new byte[bits.length];
        byte[] buffer = new byte[Math.min(1 << 16, bits.length + 64)];
        for (int place = 0; place < Float.BYTES; place++) {
            int any = 0;
            for (int i = 0; i < bits.length; i++) {
                layer[i] = (byte) (bits[i] >>> Byte.SIZE * place);
                any |= layer[i];
            }
            deflater.setLevel(any == 0 || place == Float.BYTES - 1 ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION);
            deflater.setStrategy(any == 0 ? Deflater.DEFAULT_STRATEGY : Deflater.HUFFMAN_ONLY);
            // The new settings take effect in a call of their own.
            out.write(buffer, 0, deflater.deflate(buffer));
            deflater.setInput(layer);
            int count;
            do {
                count = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
                out.write(buffer, 0, count);
            } while (count == buffer.length || !deflater.needsInput());
        }
        deflater.finish();
        while (!deflater.finished()) {
            out.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return out.toByteArray();
    }

    /** An array of floats of any rank as one of doubles; anything else as it is. */
    static Object widened(Object data) {
        if (data instanceof float[] row) {
            double[] wide = new double[row.length];
            Arrays.setAll(wide, i -> row[i]);
            return wide;
        }
        if (data instanceof float[][] rows) {
            return Stream.of(rows).map(row -> (double[]) widened(row)).toArray(double[][]::new);
        }
        if (data instanceof float[][][] planes) {
            return Stream.of(planes).map(plane -> (double[][]) widened(plane)).toArray(double[][][]::new);
        }
        return data;
    }
}
