package org.ukihashi.io.export;

import java.io.IOException;
import java.nio.file.Path;

/** Writes one kind of content in one format. It is contributed to the extension point {@code org.ukihashi.io.exporters}. */
public interface Exporter {
    /**
     * Writes the file, and any others that it needs beside or below it. They are moved to where the user asked only if
     * this returns.
     *
     * @param content of the class that goes with the {@link Content.Kind} that the extension declares
     */
    void write(Content content, Path file) throws IOException;
}
