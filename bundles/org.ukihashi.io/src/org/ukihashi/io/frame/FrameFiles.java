package org.ukihashi.io.frame;

import java.nio.file.Path;
import java.util.function.Consumer;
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
        return ReaderPoint.first(
                        POINT,
                        "frame",
                        FrameReader.class,
                        FileStart.of(file),
                        reader -> reader.read(file, metres, kilograms, sources, warnings))
                .orElseThrow(() -> new InputException(file + " is in no format that a frame can be read from: "
                        + String.join(", ", ReaderPoint.names(POINT)) + "."));
    }
}
