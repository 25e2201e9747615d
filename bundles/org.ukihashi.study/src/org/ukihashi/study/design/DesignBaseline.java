package org.ukihashi.study.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ukihashi.analysis.store.StudyFolder;
import org.ukihashi.engine.InputException;

/** The verdict that is pinned for a design. It is a copy, so it outlives the next run of the design. */
public final class DesignBaseline {
    private DesignBaseline() {}

    /** Where the copy of a design's folder lies. No case's folder starts with a dot. */
    public static Path folder(Path designFolder) {
        return designFolder.resolveSibling(".pinned").resolve("design " + designFolder.getFileName());
    }

    /** Copies the design's result and its checks, or throws an {@link InputException}. */
    public static void pin(Path designFolder) {
        StudyFolder.write(
                StudyFolder.read(designFolder),
                folder(designFolder),
                Map.of(
                        DesignStudy.FILE,
                        file -> Files.write(file, Files.readAllBytes(designFolder.resolve(DesignStudy.FILE)))));
    }
}
