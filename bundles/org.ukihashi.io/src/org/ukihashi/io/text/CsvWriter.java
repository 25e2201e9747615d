package org.ukihashi.io.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ukihashi.engine.AnalysisException;

/**
 * Writes UTF-8 CSV by RFC 4180, with LF line ends. Numbers have nine significant digits and are formatted by hand,
 * since a time history has millions. Text that a spreadsheet would run as a formula gets an apostrophe in front.
 */
public final class CsvWriter implements Closeable {
    private static final int DIGITS = 9;
    private static final int LEAST = 100_000_000;
    private static final int LONGEST_NUMBER = 24;
    private static final double LOG10_OF_2 = Math.log10(2);
    /** Below this size a number is written as 0. */
    private static final double TINY = 1e-290;

    private static final int POWER_OFFSET = 305;
    private static final double[] POWERS = IntStream.rangeClosed(-POWER_OFFSET, POWER_OFFSET)
            .mapToDouble(exponent -> Double.parseDouble("1e" + exponent))
            .toArray();
    private static final Pattern FORMULA = Pattern.compile("[\t\r]|\\s*[-=+@]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^ | $");

    private final Path file;
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private final byte[] digits = new byte[DIGITS];
    private int used;
    private int row = 1;
    private int column;

    /** Creates the file, or empties it. */
    public CsvWriter(Path file) throws IOException {
        this.file = file;
        this.out = Files.newOutputStream(file);
    }

    /** Writes a whole row of text, such as the header. */
    public void row(List<String> cells) throws IOException {
        for (String cell : cells) {
            text(cell);
        }
        endRow();
    }

    public CsvWriter text(String value) throws IOException {
        String cell = FORMULA.matcher(value).lookingAt() ? "'" + value : value;
        if (NEEDS_QUOTES.matcher(cell).find()) {
            cell = '"' + cell.replace("\"", "\"\"") + '"';
        }
        startCell();
        for (byte b : cell.getBytes(StandardCharsets.UTF_8)) {
            makeRoom();
            put(b);
        }
        return this;
    }

    /** Writes a finite number. Any other throws an {@link AnalysisException}, as no result may hold one. */
    public CsvWriter number(double value) throws IOException {
        startCell();
        if (!Double.isFinite(value)) {
            throw new AnalysisException("The result has no finite value for row " + row + ", column " + column + " of "
                    + file.getFileName() + ", so it was not written.");
        }
        double size = Math.abs(value);
        if (size < TINY) {
            put('0');
            return this;
        }
        if (value < 0) {
            put('-');
        }
        // The estimate is the decimal exponent or one less, and rounding may carry into one more.
        int exponent = (int) Math.floor(Math.getExponent(size) * LOG10_OF_2) - 1;
        long mantissa;
        do {
            exponent++;
            mantissa = Math.round(size * POWERS[POWER_OFFSET + DIGITS - 1 - exponent]);
        } while (mantissa >= 10L * LEAST);
        putDecimal((int) mantissa, exponent);
        return this;
    }

    private void putDecimal(int mantissa, int exponent) {
        int rest = mantissa;
        for (int i = DIGITS - 1; i >= 0; i--) {
            digits[i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        int count = DIGITS;
        while (digits[count - 1] == '0') {
            count--;
        }
        boolean plain = exponent >= -4 && exponent < DIGITS;
        int whole = plain ? Math.max(0, exponent + 1) : 1;
        if (whole == 0) {
            put('0');
        }
        putDigits(0, whole);
        if (count > whole) {
            put('.');
            for (int i = exponent + 1; plain && i < 0; i++) {
                put('0');
            }
            putDigits(whole, count);
        }
        if (!plain) {
            put('e');
            String power = Integer.toString(exponent);
            for (int i = 0; i < power.length(); i++) {
                put(power.charAt(i));
            }
        }
    }

    public void endRow() throws IOException {
        makeRoom();
        put('\n');
        row++;
        column = 0;
    }

    private void startCell() throws IOException {
        makeRoom();
        if (column++ > 0) {
            put(',');
        }
    }

    private void makeRoom() throws IOException {
        if (used > buffer.length - LONGEST_NUMBER) {
            out.write(buffer, 0, used);
            used = 0;
        }
    }

    private void putDigits(int from, int to) {
        System.arraycopy(digits, from, buffer, used, to - from);
        used += to - from;
    }

    private void put(int character) {
        buffer[used++] = (byte) character;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            out.write(buffer, 0, used);
            used = 0;
        }
    }
}
