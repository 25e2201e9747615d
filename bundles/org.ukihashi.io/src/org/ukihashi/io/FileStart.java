package org.ukihashi.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.TextFile;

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

    /** Reads the start of a file. */
    public static FileStart of(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new InputException(file + ": this is a device or a pipe. Name an ordinary file.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return new FileStart(file, stream.readNBytes(LENGTH));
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
