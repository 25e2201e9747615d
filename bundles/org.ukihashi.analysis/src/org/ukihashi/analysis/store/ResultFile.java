package org.ukihashi.analysis.store;

import java.io.IOException;
import java.nio.file.Path;
import org.ukihashi.analysis.result.CaseResult;

/** A file that is written into a result folder together with the standard ones, such as the report. */
public interface ResultFile {
    /** A plain file name, with no folder in it. */
    String name();

    /** Writes the file. Any exception leaves the earlier results as they were. */
    void write(CaseResult result, Path file) throws IOException;
}
