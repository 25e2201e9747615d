package org.ukihashi.io.ansys.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ukihashi.engine.Text;
import org.ukihashi.io.export.Comments;

/** Writes APDL commands. */
final class CommandWriter implements AutoCloseable {
    /** The labels of the F command, by degree of freedom. */
    static final List<String> FORCES = List.of("FX", "FY", "FZ", "MX", "MY", "MZ");

    private static final int COMMENT_WIDTH = 100;

    private final BufferedWriter out;

    /** Opens the file and writes the notes as comments. */
    CommandWriter(Path file, List<String> notes) throws IOException {
        out = Files.newBufferedWriter(file, StandardCharsets.US_ASCII);
        for (String note : notes) {
            comment(note);
        }
        comment("The nodes named here must have unrotated nodal axes.");
    }

    void comment(String text) throws IOException {
        for (String line : Comments.lines(text, COMMENT_WIDTH)) {
            out.write("! " + line + "\n");
        }
    }

    /** One line of fields with commas between them. */
    void command(Object... fields) throws IOException {
        out.write(Arrays.stream(fields)
                .map(field -> field instanceof Double value ? Text.format("%.9E", value) : field.toString())
                .collect(Collectors.joining(",", "", "\n")));
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
