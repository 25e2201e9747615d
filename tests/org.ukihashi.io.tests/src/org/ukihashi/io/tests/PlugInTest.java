package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.io.ImportedModes;
import org.ukihashi.io.ModeOptions;

/** A plug-in that throws is named, and takes nothing else down. */
class PlugInTest {
    @TempDir
    Path folder;

    @Test
    void aFaultWhileJudgingLeavesTheFileToOtherReaders() throws IOException {
        ImportedModes modes = Fixtures.modes(
                Files.copy(Fixtures.path("modes/beam.f06"), folder.resolve("judge.faulty")), ModeOptions.DEFAULT);
        assertEquals(List.of(1, 2), modes.modeNumbers());
        assertTrue(modes.warnings().get(0).contains("plug-in org.ukihashi.io.tests"), modes.warnings()::toString);
    }

    @Test
    void aFaultWhileReadingNamesReaderAndPlugIn() throws IOException {
        Path file = Files.writeString(folder.resolve("read.faulty"), "anything");
        Fixtures.assertRefused(
                "'Faulty' (test.faulty) of the plug-in org.ukihashi.io.tests",
                () -> Fixtures.modes(file, ModeOptions.DEFAULT));
    }
}
