package org.ukihashi.io.nastran;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.ModeReader;
import org.ukihashi.io.text.Lines;

/** Reads modes, beam forces and echoed bulk data from the printed output of NASTRAN's dialects and of MYSTRAN. */
public final class F06Reader implements ModeReader {
    private static final Pattern PRINTED = Pattern.compile(
            "(?im)MYSTRAN Version|N A S T R A N   |R E A L   E I G E N V|D I S P L A C E M E N T   V E C T O R|F O R C E S   I N   B"
                    + "|^[01 ]?+ *+\\*\\*\\* (?:USER|SYSTEM) (?:FATAL|WARNING|INFORMATION) MESSAGE|^1.{60,120}NASTRAN.{1,40}PAGE +\\d");

    @Override
    public boolean accepts(FileStart start) {
        // A deck may quote any of these in a comment.
        return start.text()
                .lines()
                .anyMatch(line -> !line.startsWith("$")
                        && line.indexOf(0) < 0
                        && PRINTED.matcher(line).find());
    }

    @Override
    public void read(Path file, ModeCollector into, Progress progress) {
        GridModel.declareAxes(into);
        try (Lines lines = Lines.open(file, progress)) {
            new F06Listing(file, lines, into).read();
        }
    }
}
