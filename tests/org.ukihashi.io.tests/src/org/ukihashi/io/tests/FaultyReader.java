package org.ukihashi.io.tests;

import java.nio.file.Path;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.ModeReader;

/** A partner's reader that throws: while it judges a file named "judge", and while it reads one named "read". */
public final class FaultyReader implements ModeReader {
    @Override
    public boolean accepts(FileStart start) {
        if (start.path().endsWith("judge.faulty")) {
            throw new NoClassDefFoundError("a missing library");
        }
        return start.path().endsWith("read.faulty");
    }

    @Override
    public void read(Path file, ModeCollector into, Progress progress) {
        throw new IllegalStateException("a bug");
    }
}
