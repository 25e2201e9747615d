package org.ukihashi.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.validation.ModelValidator;
import org.ukihashi.testing.TestData;

/** Keeps docs/model.md true. With {@code UKIHASHI_UPDATE_DOCS} in the environment it rewrites the reference. */
class ModelManualTest {
    private static final Path MANUAL = TestData.checkout("docs/model.md");
    private static final String MARK = "<!-- The rest is generated from ukihashi.ecore. -->\n";

    @Test
    void theReferenceMatchesTheSchema() throws IOException {
        String text = manual();
        String wanted = text.substring(0, text.indexOf(MARK) + MARK.length()) + ModelReference.markdown();
        if (System.getenv("UKIHASHI_UPDATE_DOCS") != null) {
            Files.writeString(MANUAL, wanted);
        }
        assertTrue(wanted.equals(manual()), "docs/model.md is out of date. Run: UKIHASHI_UPDATE_DOCS=1 ./build verify");
    }

    @Test
    void theExampleIsASoundModel(@TempDir Path folder) throws IOException {
        String example = manual().split("```(xml\n)?")[1];
        Files.createFile(folder.resolve("pontoon.1"));
        Bridge bridge = ModelFile.load(Files.writeString(folder.resolve("m.ukihashi"), example));
        assertEquals(List.of(), ModelValidator.validate(bridge));
    }

    private static String manual() throws IOException {
        return Files.readString(MANUAL).replace("\r\n", "\n");
    }
}
