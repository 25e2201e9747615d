package org.ukihashi.io.metocean;

import java.nio.file.Path;
import org.ukihashi.io.FormatReader;

/** Reads a record of waves and wind. It is contributed to the extension point {@code org.ukihashi.io.metoceanReaders}. */
public interface MetoceanReader extends FormatReader {
    /** Every row of the file, in its order, with the provider's marks for gaps turned into NaN. */
    MetoceanTable read(Path file);
}
