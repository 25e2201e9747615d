package org.ukihashi.io.frame;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.support.ReaderPoint;

/** Reads a frame with the first installed reader that accepts the file. */
public final class FrameFiles {
    private static final String POINT = "frameReaders";

    private FrameFiles() {}

    /** See {@link FrameReader#read}. */
    public static Frame read(Path file, double metres, double kilograms, Consumer<Path> sources) {
        return read(file, metres, kilograms, sources, warning -> {});
    }

    /** The same, with a listener for the reader's warnings. */
    public static Frame read(
            Path file, double metres, double kilograms, Consumer<Path> sources, Consumer<String> warnings) {
        return withReader(file, reader -> reader.read(file, metres, kilograms, sources, warnings));
    }

    /** See {@link FrameReader#inspect}. */
    public static FrameFile inspect(Path file, Consumer<String> warnings) {
        return withReader(file, reader -> reader.inspect(file, warnings));
    }

    private static <T> T withReader(Path file, Function<FrameReader, T> reading) {
        return ReaderPoint.first(POINT, "frame", FrameReader.class, FileStart.of(file), reading)
                .orElseThrow(() -> new InputException(file + " is in no format that a frame can be read from: "
                        + String.join(", ", ReaderPoint.names(POINT)) + "."));
    }
}
