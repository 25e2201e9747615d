package org.ukihashi.io;

import java.nio.file.Path;

/** Reads the panels of a hull. Extension point {@code org.ukihashi.io.meshReaders}. */
public interface MeshReader extends FormatReader {
    /** The panels as the file lists them. */
    ImportedMesh read(Path file);
}
