package org.ukihashi.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.TextFile;
import org.ukihashi.io.text.Workbook;

/** The first 256 kB of a file, from which a reader tells whether the file is its own. */
public final class FileStart {
    private static final int LENGTH = 1 << 18;

    private final Path path;
    private final byte[] bytes;
    private final String text;

    private FileStart(Path path, byte[] bytes) {
        this.path = path;
        this.bytes = bytes;
        this.text = TextFile.decode(bytes);
    }

    /** Reads the start of a file. That of a {@link Workbook} is the start of its table as CSV. */
    public static FileStart of(Path path) {
        Path file = Workbook.fileOf(path);
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new InputException(file + ": this is a device or a pipe. Name an ordinary file.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] start = stream.readNBytes(LENGTH);
            // A partner's format may be another kind of archive.
            if (Workbook.startsLike(start)
                    && (String.valueOf(file.getFileName()).matches("(?is).*\\.xls[xm]")
                            || new String(start, StandardCharsets.ISO_8859_1).contains("xl/workbook"))) {
                byte[] table = Workbook.text(path).getBytes(StandardCharsets.UTF_8);
                start = Arrays.copyOf(table, Math.min(LENGTH, table.length));
            }
            return new FileStart(path, start);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** The file. */
    public Path path() {
        return path;
    }

    /** What follows the last dot of the file's name, in lower case; empty if there is no dot. */
    public String extension() {
        String name = String.valueOf(path.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** A copy of the bytes; fewer than 256 kB only if the file is that short. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** The bytes as text, with every line end as LF. The last line may be cut. */
    public String text() {
        return text;
    }
}
