package org.ukihashi.io.text;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.ukihashi.engine.InputException;

/** Decodes text saved as UTF-8, UTF-16, UTF-32, Windows-1252 or Shift_JIS, with or without a byte-order mark. */
public final class TextFile {
    /** The largest file that is read whole, bytes. Larger ones go through {@link Lines}. */
    public static final int MAX_BYTES = 64 << 20;

    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Two kana or kanji in a row. Accented Western letters decode as lone kanji or as half-width kana. */
    private static final Pattern JAPANESE = Pattern.compile("[\\u3000-\\u30ff\\u4e00-\\u9fff]{2}");

    private TextFile() {}

    /** A whole small file, without its byte-order mark and with every line end as LF. A {@link Workbook} gives its table as CSV. */
    public static String read(Path path) {
        Path file = Workbook.fileOf(path);
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(file + ": the file is larger than the limit of " + (MAX_BYTES >> 20)
                        + " MB for this kind of input. Check that it is the right file.");
            }
            byte[] bytes = Files.readAllBytes(file);
            if (HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)).equals("d0cf11e0")) {
                throw new InputException(
                        file
                                + ": this is an old Excel workbook, or one with a password. Save it as xlsx with no password, or as CSV.");
            }
            return Workbook.startsLike(bytes) ? Workbook.text(path) : decode(bytes);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The text in the given bytes, without its byte-order mark and with every line end as LF. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charset(bytes));
        return plain(text).replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The error for a file that could not be opened or read. */
    public static InputException unreadable(Path file, IOException cause) {
        String why;
        if (Files.isDirectory(file)) {
            why = "this is a folder. Name a file in it.";
        } else if (cause instanceof NoSuchFileException || cause instanceof FileNotFoundException) {
            why = "there is no such file. Check the path.";
        } else if (cause instanceof AccessDeniedException) {
            why = "you are not allowed to read the file. Check its permissions.";
        } else {
            why = "the file cannot be read (" + cause.getMessage() + ").";
        }
        return new InputException(file + ": " + why, cause);
    }

    /** The text without what copying from a web page or a terminal adds: no-break spaces and colour codes. */
    static String plain(String text) {
        String spaced = text.replace('\u00a0', ' ');
        return spaced.indexOf('\033') < 0 ? spaced : spaced.replaceAll("\033\\[[\\d;]*+[mK]", "");
    }

    /** The encoding of a file that starts with the given bytes. */
    static Charset charset(byte[] start) {
        String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (mark.startsWith("fffe") || mark.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        int length = Math.min(start.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i & 1] += start[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > length / 4 && Math.min(zeros[0], zeros[1]) <= length / 50) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        if (mark.startsWith("efbbbf") || fits(start, StandardCharsets.UTF_8)) {
            return StandardCharsets.UTF_8;
        }
        boolean japanese = fits(start, SHIFT_JIS)
                && JAPANESE.matcher(new String(start, SHIFT_JIS)).find();
        return japanese ? SHIFT_JIS : WESTERN;
    }

    /** Whether the bytes are valid in the encoding; the last character may be cut. */
    private static boolean fits(byte[] start, Charset charset) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
                .isError();
    }
}
