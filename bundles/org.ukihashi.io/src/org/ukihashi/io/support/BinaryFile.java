package org.ukihashi.io.support;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.TextFile;

/** Reads a binary file anywhere through a small window. No count in the file is trusted beyond the file's size. */
public final class BinaryFile implements AutoCloseable {
    private static final int WINDOW = 1 << 16;

    private final Path file;
    private final FileChannel channel;
    private final long size;
    private final ByteBuffer window = ByteBuffer.allocate(WINDOW).limit(0);
    private long windowStart;

    public BinaryFile(Path file, ByteOrder order) {
        this.file = file;
        try {
            size = Files.size(file);
            channel = FileChannel.open(file);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        window.order(order);
    }

    /** The most bytes that one record may take in memory: an eighth of the heap. */
    public static long largestRecord() {
        return Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8);
    }

    public long size() {
        return size;
    }

    public int intAt(long position) {
        return window.getInt(show(position, Integer.BYTES));
    }

    public long longAt(long position) {
        return window.getLong(show(position, Long.BYTES));
    }

    /** A copy of some bytes, in the file's byte order. */
    public ByteBuffer bytesAt(long position, long count) {
        requireWithin(position, count);
        ByteBuffer bytes = ByteBuffer.allocate(checkedSize(position, count)).order(window.order());
        copy(position, (int) count, bytes);
        return bytes.flip();
    }

    /** Appends some bytes to a buffer. */
    public void copy(long position, int count, ByteBuffer into) {
        for (int done = 0; done < count; done += WINDOW) {
            int part = Math.min(WINDOW, count - done);
            into.put(window.array(), show(position + done, part), part);
        }
    }

    /** The size of a record that is about to be held in memory, if it is within the limit. */
    public int checkedSize(long position, long bytes) {
        if (bytes < 0 || bytes > largestRecord()) {
            throw error(
                    position,
                    "a record claims " + bytes + " bytes, and the limit is " + largestRecord()
                            + ". The file is damaged, or needs more memory (JAVA_OPTS=-Xmx8g).");
        }
        return (int) bytes;
    }

    /** An error at a place in the file, for the caller to throw. */
    public InputException error(long position, String message) {
        return new InputException(file + ", byte " + position + ": " + message);
    }

    /** The error for a structure that breaks the format's rules. */
    public InputException damaged(long position, String what) {
        return error(position, what + ". The file is damaged: write it again, and copy it in binary mode.");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private void requireWithin(long position, long count) {
        if (position < 0 || count < 0 || count > size - position) {
            throw error(
                    position,
                    count + " bytes are needed here, but the file ends at byte " + size
                            + ". It is cut short or damaged: copy or write it again.");
        }
    }

    /** Brings the bytes into the window and returns where they start in it. */
    private int show(long position, int count) {
        if (position < windowStart || position - windowStart > window.limit() - count) {
            requireWithin(position, count);
            window.clear();
            try {
                while (window.position() < count) {
                    if (channel.read(window, position + window.position()) < 0) {
                        throw error(position, "the file became shorter while it was read. Wait until it is written.");
                    }
                }
            } catch (IOException e) {
                throw TextFile.unreadable(file, e);
            }
            window.flip();
            windowStart = position;
        }
        return (int) (position - windowStart);
    }
}
