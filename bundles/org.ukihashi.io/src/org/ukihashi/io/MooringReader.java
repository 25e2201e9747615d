package org.ukihashi.io;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.ukihashi.io.mooring.MooringSystem;

/** Reads mooring lines. It is contributed to the extension point {@code org.ukihashi.io.mooringReaders}. */
public interface MooringReader extends FormatReader {
    /** The lines in SI units. What the file holds beyond them must be refused by name, or named in a warning. */
    MooringSystem read(Path file, Consumer<String> warnings);
}
