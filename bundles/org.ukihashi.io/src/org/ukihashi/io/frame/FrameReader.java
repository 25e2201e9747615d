package org.ukihashi.io.frame;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.io.FormatReader;

/** Reads a frame from an FE input file. It is contributed to the extension point {@code org.ukihashi.io.frameReaders}. */
public interface FrameReader extends FormatReader {
    /**
     * The frame in SI units. Anything in the file that would change it and is not honoured must be refused by name.
     *
     * @param metres the file's unit of length
     * @param kilograms the file's unit of mass
     * @param sources hears of each further file that is read
     */
    Frame read(Path file, double metres, double kilograms, Consumer<Path> sources);

    /** The same, with a listener for what the user should know about the file. A reader that has any such warning overrides this. */
    default Frame read(Path file, double metres, double kilograms, Consumer<Path> sources, Consumer<String> warnings) {
        return read(file, metres, kilograms, sources);
    }

    /** The frame in the file's own units, for a listing. A reader that skips entries overrides this to name them. */
    default FrameFile inspect(Path file, Consumer<String> warnings) {
        return new FrameFile(read(file, 1, 1, source -> {}, warnings), Map.of(), false);
    }
}
