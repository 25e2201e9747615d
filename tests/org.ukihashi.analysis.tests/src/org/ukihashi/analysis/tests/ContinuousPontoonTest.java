package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.testing.TestData;

/** A pontoon whose computed coefficients follow the structure's modes. */
class ContinuousPontoonTest {
    @TempDir
    Path folder;

    /** A stiff continuous pontoon on its elastic modes is the rigid hull; a flexible one agrees between the domains. */
    @Test
    void aContinuousPontoonRunsLikeAnyOther() throws IOException {
        String text = Models.replaced(
                Models.read(TestData.checkout("examples/continuous-pontoon/bridge.ukihashi")),
                "panelSize=\"3\"",
                "panelSize=\"5\"",
                "\"2.5\"",
                "\"15\"");
        Path model = Models.put(folder.resolve("m.ukihashi"), text);
        CaseResult spectral = Models.run(model, "spectral");
        Path stored;
        try (Stream<Path> files = Files.list(folder.resolve(".panels"))) {
            stored = files.filter(file -> file.toString().endsWith(".1"))
                    .findFirst()
                    .orElseThrow();
        }
        var written = Files.getLastModifiedTime(stored);
        CaseResult time = Models.run(model, "time");
        assertEquals(written, Files.getLastModifiedTime(stored));
        for (String channel : List.of("node.11.uz", "node.6.uy", "element.10.b.My")) {
            assertEquals(
                    1,
                    Models.row(time, channel).std()
                            / Models.row(spectral, channel).std(),
                    0.04,
                    channel);
        }

        String stiff = Models.replaced(
                text,
                "3.4e10",
                "3.4e15",
                "modes=\"14\"",
                "modes=\"2\"",
                "\"ux uy uz rx\"",
                "\"ux uy rx\"",
                "\"uy uz rx\"",
                "\"uy rx\"",
                "lastFrequency=\"0.3\"",
                "lastFrequency=\"0.3\" frequencyStep=\"0.02\"");
        CaseResult elastic = Models.run(Models.put(model, stiff), "spectral");
        CaseResult rigid =
                Models.run(Models.put(model, Models.replaced(stiff, " flexibleNodes=\"1-21\"", "")), "spectral");
        for (String channel : List.of("node.11.uz", "node.11.ry")) {
            assertEquals(
                    1,
                    Models.row(elastic, channel).std()
                            / Models.row(rigid, channel).std(),
                    0.005,
                    channel);
        }
    }
}
