package org.ukihashi.io.nastran;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.support.BinaryFile;
import org.ukihashi.io.support.Headings;

/**
 * The tables and records of an OP2. The file is a row of Fortran blocks. A key is a block of one word, and a record is
 * one or more pairs of a positive key and a block of data. Words have 4 or 8 bytes.
 */
final class Op2Records {
    private static final int MARK = Integer.BYTES;

    private final BinaryFile file;
    private final ByteOrder order;
    private final int wordBytes;
    private final Progress progress;

    /** The next byte of data, or the start of the next block. */
    private long position;

    private int leftInBlock;
    private boolean inRecord;
    private long lastKey;

    Op2Records(BinaryFile file, ByteOrder order, Progress progress) {
        this.file = file;
        this.order = order;
        this.progress = progress;
        wordBytes = file.intAt(0);
        if (key() == 3) {
            // The header of PARAM,POST,-1: date, label and version, then the keys -1 and 0.
            openBlock();
            skipRecord();
            key();
        } else {
            position = 0;
        }
    }

    int wordBytes() {
        return wordBytes;
    }

    /** Whether the file stopped without its closing key. */
    boolean lacksEnd() {
        return position == file.size();
    }

    /** Moves into the next table, past its trailer, and returns its name; empty at the end of the file. */
    Optional<String> nextTable() {
        long start = position;
        if (lacksEnd() || key() <= 0) {
            position = start;
            return Optional.empty();
        }
        openBlock();
        String name =
                Headings.compact(StandardCharsets.ISO_8859_1.decode(whole()).toString());
        if (key() > 0) {
            openBlock();
            skipRecord();
        }
        return Optional.of(name);
    }

    /** Moves to the table's next record, leaving what is unread of the current one; false at the table's end. */
    boolean nextRecord() {
        skipRecord();
        key();
        key();
        if (key() > 0) {
            openBlock();
        }
        return lastKey != 0;
    }

    /** A buffer for entries of the given length. */
    ByteBuffer entryOf(int words) {
        return ByteBuffer.allocate(words * wordBytes).order(order);
    }

    /** Fills the buffer from the current record; false if the record has ended. */
    boolean read(ByteBuffer entry) {
        entry.clear();
        while (entry.hasRemaining() && hasData()) {
            int count = Math.min(leftInBlock, entry.remaining());
            file.copy(position, count, entry);
            position += count;
            leftInBlock -= count;
        }
        if (entry.position() > 0 && entry.hasRemaining()) {
            throw damaged("a record ends in the middle of an entry");
        }
        return !entry.hasRemaining();
    }

    /** The whole of the record that has just been entered. */
    ByteBuffer whole() {
        long start = position;
        int first = leftInBlock;
        boolean open = inRecord;
        ByteBuffer bytes =
                ByteBuffer.allocate(file.checkedSize(start, skipRecord())).order(order);
        if (open) {
            position = start;
            leftInBlock = first;
            inRecord = true;
            read(bytes);
            skipRecord();
        }
        return bytes.clear();
    }

    /** A word, counted from 0, as an integer. */
    int integer(ByteBuffer words, int index) {
        return wordBytes == 4 ? words.getInt(4 * index) : (int) words.getLong(8 * index);
    }

    /** A word, counted from 0, as a real. */
    double real(ByteBuffer words, int index) {
        return wordBytes == 4 ? words.getFloat(4 * index) : words.getDouble(8 * index);
    }

    InputException damaged(String what) {
        return file.damaged(position, what);
    }

    private long skipRecord() {
        long skipped = 0;
        while (hasData()) {
            skipped += leftInBlock;
            position += leftInBlock;
            leftInBlock = 0;
        }
        return skipped;
    }

    private boolean hasData() {
        while (inRecord && leftInBlock == 0) {
            position += MARK;
            inRecord = false;
            if (key() > 0) {
                openBlock();
            }
        }
        return inRecord;
    }

    private void openBlock() {
        leftInBlock = file.intAt(position);
        if (leftInBlock < 0 || file.intAt(position + MARK + leftInBlock) != leftInBlock) {
            throw damaged("a block's two byte counts differ");
        }
        position += MARK;
        inRecord = true;
        progress.reached((double) position / file.size());
    }

    private long key() {
        if (file.intAt(position) != wordBytes) {
            throw damaged("a block of " + file.intAt(position) + " bytes stands where a key is due");
        }
        lastKey = wordBytes == 4 ? file.intAt(position + MARK) : file.longAt(position + MARK);
        position += wordBytes + 2 * MARK;
        return lastKey;
    }
}
