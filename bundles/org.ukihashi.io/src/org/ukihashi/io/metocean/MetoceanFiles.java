package org.ukihashi.io.metocean;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.support.ReaderPoint;

/** Reads a record of waves and wind with the first installed reader that accepts the file. */
public final class MetoceanFiles {
    private MetoceanFiles() {}

    /** Whether any reader knows the file. */
    public static boolean accepts(FileStart start) {
        return first(start, reader -> true).isPresent();
    }

    private static <T> Optional<T> first(FileStart start, Function<MetoceanReader, T> work) {
        return ReaderPoint.first("metoceanReaders", "metocean", MetoceanReader.class, start, work);
    }

    /** The record; nothing if no reader knows the file, which may then be a plain table of conditions. */
    public static Optional<MetoceanTable> read(Path file) {
        return first(FileStart.of(file), reader -> reader.read(file));
    }
}
