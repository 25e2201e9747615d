package org.ukihashi.io;

import java.nio.file.Path;
import org.ukihashi.engine.Progress;

/** Reads a finite-element program's modes, geometry or beam forces. Extension point {@code org.ukihashi.io.modeReaders}. */
public interface ModeReader extends FormatReader {
    /** Streams the file into the collector, in the file's own units. */
    void read(Path file, ModeCollector into, Progress progress);
}
