package org.ukihashi.io.ansys;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.ukihashi.io.support.BinaryFile;

/** One record of a result file, unpacked. Pointers count 4-byte words, and items count from 1 as in ANSYS's manuals. */
final class RstRecord {
    private static final int INTEGERS = 0x80;
    private static final int HALF_SIZE = 0x40;
    private static final int ZLIB = 0x20;
    private static final int WINDOWS = 0x10;
    private static final int BIT_MASK = 0x08;

    final double[] values;

    /** The pointer to the record that follows. */
    final long next;

    private final BinaryFile file;
    private final long position;
    private final int flags;
    private final ByteBuffer data;

    /** Reads the record at a pointer. If it is compressed, it may unpack to at most {@code most} values. */
    RstRecord(BinaryFile file, long pointer, long most) {
        this.file = file;
        position = 4 * pointer;
        long words = file.intAt(position);
        flags = file.intAt(position + 4) >>> 24;
        next = pointer + words + 3;
        if ((flags & ZLIB) != 0) {
            throw file.error(
                    position, "the record is compressed with zlib, which is not read. Solve again after /FCOMP,RST,0.");
        }
        data = file.bytesAt(position + 8, 4 * words);
        try {
            if ((flags & (WINDOWS | BIT_MASK)) == 0) {
                values = allocate(
                        data.capacity() / (((flags & INTEGERS) != 0 ? 4 : 8) / ((flags & HALF_SIZE) != 0 ? 2 : 1)),
                        Long.MAX_VALUE);
                Arrays.setAll(values, k -> value());
            } else {
                values = allocate(data.getInt(), (flags & WINDOWS) == 0 ? Integer.SIZE : most);
                unpack();
            }
        } catch (BufferUnderflowException e) {
            throw file.damaged(position, "a compressed record is shorter than its contents");
        }
    }

    /** An item as an integer; 0 if the record is too short for it, as those of old releases are. */
    int item(int number) {
        return number >= 1 && number <= values.length ? (int) values[number - 1] : 0;
    }

    /** A pointer in two items. */
    long pointer(int low, int high) {
        return Integer.toUnsignedLong(item(low)) + ((long) item(high) << 32);
    }

    /** The values, of which there must be at least so many. */
    double[] atLeast(long count) {
        if (count < 0 || values.length < count) {
            throw file.damaged(position, "a record has " + values.length + " values where " + count + " are needed");
        }
        return values;
    }

    private double[] allocate(int count, long most) {
        if (count > most) {
            throw file.damaged(position, "a record claims " + count + " values where at most " + most + " fit");
        }
        return new double[file.checkedSize(position, 8L * count) / 8];
    }

    private void unpack() {
        if ((flags & WINDOWS) == 0) {
            int mask = data.getInt();
            Arrays.setAll(values, k -> (mask >>> k & 1) == 1 ? value() : 0);
        } else if ((flags & BIT_MASK) == 0) {
            windows(values);
        } else {
            groups();
        }
    }

    /** A table cut into groups of columns, each stored row by row in windows. */
    private void groups() {
        double[] widths = allocate(data.getInt(), values.length);
        Arrays.setAll(widths, k -> data.getInt());
        double columns = Arrays.stream(widths).sum();
        if (Arrays.stream(widths).anyMatch(width -> width < 1) || !(values.length % columns == 0)) {
            throw file.damaged(position, "a record's groups of columns do not fit its length");
        }
        int first = 0;
        for (double groupWidth : widths) {
            int width = (int) groupWidth;
            double[] group = new double[values.length / (int) columns * width];
            windows(group);
            for (int k = 0; k < group.length; k++) {
                values[k / width * (int) columns + first + k % width] = group[k];
            }
            first += width;
        }
    }

    private void windows(double[] target) {
        for (int left = data.getInt(); left > 0; left--) {
            long place = data.getInt();
            long length = place > 0 ? 1 : data.getInt();
            int start = (int) Math.abs(place);
            if (Math.abs(place) + Math.abs(length) > target.length) {
                throw file.damaged(position, "a window lies outside its record");
            }
            if (length < 0) {
                Arrays.fill(target, start, start - (int) length, value());
            }
            for (int k = 0; k < length; k++) {
                target[start + k] = value();
            }
        }
    }

    private double value() {
        if ((flags & INTEGERS) != 0) {
            return (flags & HALF_SIZE) != 0 ? data.getShort() : data.getInt();
        }
        return (flags & HALF_SIZE) != 0 ? data.getFloat() : data.getDouble();
    }
}
