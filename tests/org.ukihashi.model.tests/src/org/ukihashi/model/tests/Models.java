package org.ukihashi.model.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/** Small models written as text. Their root is on line 1, so the body starts on line 2. */
final class Models {
    static final Path EXAMPLE = TestData.checkout("examples/seven-span/bridge.ukihashi");
    static final String START = "<ukihashi:Bridge xmlns:ukihashi=\"urn:ukihashi:model:1\">\n";
    static final String END = "\n</ukihashi:Bridge>\n";

    private Models() {}

    static Path write(Path folder, String body) throws IOException {
        return Files.writeString(folder.resolve("m.ukihashi"), START + body + END);
    }

    static Bridge load(Path folder, String body) throws IOException {
        return ModelFile.load(write(folder, body));
    }

    static Case caseNamed(Bridge bridge, String name) {
        return bridge.getCases().stream()
                .filter(c -> c.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static void assertMentions(String message, String... parts) {
        for (String part : parts) {
            assertTrue(message.contains(part.strip()), () -> "No \"" + part + "\" in: " + message);
        }
    }
}
