package org.ukihashi.io;

import java.nio.file.Path;

/** Reads a boundary-element program's results. Extension point {@code org.ukihashi.io.coefficientReaders}. */
public interface CoefficientReader extends FormatReader {
    /** Reads the file and its companions into the collector, converted to the collector's conventions. */
    void read(Path file, CoefficientCollector into);
}
