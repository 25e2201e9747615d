package org.ukihashi.analysis.store;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/**
 * The attribute {@code crc32c} of a dataset, by which damage to its values is noticed. HDF5 guards only a file's
 * structure with checksums of its own. Numbers count as their little-endian bytes in row order, and texts as UTF-8 with
 * a zero byte after each.
 */
final class DatasetChecksum {
    static final String ATTRIBUTE = "crc32c";

    private static final int BLOCK = 1 << 13;

    private final CRC32C sum = new CRC32C();
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);

    private DatasetChecksum() {}

    /** Eight hexadecimal digits for a number, a text or an array of any rank. */
    static String of(Object data) {
        var checksum = new DatasetChecksum();
        checksum.add(data);
        return HexFormat.of().toHexDigits((int) checksum.sum.getValue());
    }

    private void add(Object data) {
        if (data instanceof double[] numbers) {
            int room = BLOCK / Double.BYTES;
            for (int first = 0; first < numbers.length; first += room) {
                int count = Math.min(room, numbers.length - first);
                block.asDoubleBuffer().put(numbers, first, count);
                sum.update(block.array(), 0, count * Double.BYTES);
            }
        } else if (data instanceof float[] numbers) {
            int room = BLOCK / Float.BYTES;
            for (int first = 0; first < numbers.length; first += room) {
                int count = Math.min(room, numbers.length - first);
                block.asFloatBuffer().put(numbers, first, count);
                sum.update(block.array(), 0, count * Float.BYTES);
            }
        } else if (data instanceof Double number) {
            add(new double[] {number});
        } else if (data instanceof Integer number) {
            sum.update(block.putInt(0, number).array(), 0, Integer.BYTES);
        } else if (data.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(data); i++) {
                add(Array.get(data, i));
            }
        } else {
            // HDF5 ends a text at its first zero.
            String text = data.toString();
            int end = text.indexOf(0);
            sum.update((end < 0 ? text : text.substring(0, end)).getBytes(StandardCharsets.UTF_8));
            sum.update(0);
        }
    }
}
