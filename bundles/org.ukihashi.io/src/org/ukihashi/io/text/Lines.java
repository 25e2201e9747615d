package org.ukihashi.io.text;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;

/**
 * Streams a text file of any size line by line, decoded as {@link TextFile} does, and words errors with the file and
 * the line. Lines end in LF, CRLF or CR.
 */
public final class Lines implements AutoCloseable {
    /** The longest line, characters. */
    public static final int MAX_LENGTH = 1 << 20;

    private static final int BLOCK = 1 << 16;
    private static final Pattern EXPONENT = Pattern.compile(".*\\d[EeDd][-+]\\d\\d+");

    private final Path file;
    private final Reader reader;
    private final Progress progress;
    private final long size;
    private char[] buffer = new char[BLOCK];
    private int position;
    private int limit;
    private long charactersRead;
    private boolean afterReturn;
    private boolean unterminated;
    private long number;
    private String line = "";
    private String previous = "";

    private Lines(Path file, Reader reader, long size, Progress progress) {
        this.file = file;
        this.reader = reader;
        this.size = size;
        this.progress = progress;
    }

    /** Opens a file, placed before its first line. */
    public static Lines open(Path file) {
        return open(file, Progress.NONE);
    }

    /** Opens a file, and reports the share of it that has been read. */
    public static Lines open(Path file, Progress progress) {
        try {
            long size = Files.size(file);
            var stream = new PushbackInputStream(Files.newInputStream(file), BLOCK);
            try {
                byte[] start = stream.readNBytes(BLOCK);
                stream.unread(start);
                return new Lines(file, new InputStreamReader(stream, TextFile.charset(start)), size, progress);
            } catch (IOException e) {
                stream.close();
                throw e;
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** Moves to the next line; false at the end of the file. */
    public boolean next() {
        if (afterReturn && (position < limit || fill()) && buffer[position] == '\n') {
            position++;
        }
        int length = 0;
        boolean ended;
        do {
            int end = position + length;
            while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            length = end - position;
            ended = end < limit;
        } while (!ended && fill());
        afterReturn = ended && buffer[position + length] == '\r';
        if (!ended && length == 0) {
            return false;
        }
        int mark = length > 0 && buffer[position] == '\uFEFF' ? 1 : 0;
        previous = line;
        line = TextFile.plain(new String(buffer, position + mark, length - mark));
        position += ended ? length + 1 : length;
        unterminated = !ended;
        number++;
        return true;
    }

    /**
     * Moves to the next line that is not blank, and returns it.
     *
     * @param what names what must follow, for the error if the file ends
     */
    public String require(String what) {
        while (next()) {
            if (!line.isBlank()) {
                return line;
            }
        }
        throw error("the file ends before " + what + ". It is cut short: copy or write it again.");
    }

    /** The current line, without its line end. */
    public String line() {
        return line;
    }

    /** The current line's number, from 1. */
    public long lineNumber() {
        return number;
    }

    /** The current line split by {@link Numbers#words}. A file that stops in the middle of a number is refused. */
    public List<String> words() {
        List<String> words = Numbers.words(line);
        if (unterminated
                && !words.isEmpty()
                && EXPONENT.matcher(previous.strip()).matches()) {
            String last = words.get(words.size() - 1);
            if (last.matches("[-+]?\\d*\\.\\d+([EeDd][-+]?\\d?)?") && !last.equals("0.0")) {
                throw error("the file ends in the middle of the number '" + last
                        + "'. It is cut short: copy or write it again.");
            }
        }
        return words;
    }

    /** Every word of the current line as a number; there must be at least {@code count}. */
    public double[] numbers(int count) {
        List<String> words = words();
        double[] values = new double[words.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = number(words.get(i));
        }
        if (values.length < count) {
            throw error("the line has " + values.length + " numbers where " + count
                    + " are needed. The file is damaged or cut short: copy or write it again.");
        }
        return values;
    }

    /** A word of the current line as a finite number. */
    public double number(String word) {
        double value = Numbers.parse(word);
        if (Double.isNaN(value)) {
            throw error(quote(word) + " is not a finite number. "
                    + (word.matches(".*\\d,\\d.*")
                            ? "Use a decimal point, and blanks between numbers."
                            : "Correct it, or write the file again."));
        }
        return value;
    }

    /** A word of the current line as a whole number. */
    public int integer(String word) {
        return integer(number(word));
    }

    /** A number of the current line that must be whole. */
    public int integer(double value) {
        if (value != (int) value) {
            throw error(Text.number(value, 10) + " stands where a whole number is needed. Check the columns.");
        }
        return (int) value;
    }

    /** An error at the current line, for the caller to throw. */
    public InputException error(String message) {
        return new InputException(file + ", line " + number + ": " + message);
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** A value from a file, in quotes and short enough for a message. */
    public static String quote(String value) {
        String shown = value.strip().replaceAll("\\p{Cntrl}", "?");
        return "'" + (shown.length() > 40 ? shown.substring(0, 40) + "..." : shown) + "'";
    }

    /** Moves what is left to the front of the buffer and reads more; false if there is no more. */
    private boolean fill() {
        limit -= position;
        System.arraycopy(buffer, position, buffer, 0, limit);
        position = 0;
        if (limit == buffer.length) {
            if (limit >= MAX_LENGTH) {
                number++;
                throw error("the line is longer than " + MAX_LENGTH + " characters. Check that this is a text file.");
            }
            buffer = Arrays.copyOf(buffer, 2 * limit);
        }
        try {
            int count = reader.read(buffer, limit, buffer.length - limit);
            if (count < 0) {
                return false;
            }
            limit += count;
            charactersRead += count;
            progress.reached(Math.min(1, (double) charactersRead / Math.max(1, size)));
            return true;
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
