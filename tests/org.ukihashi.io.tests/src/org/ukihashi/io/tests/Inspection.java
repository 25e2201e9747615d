package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One call of {@code ukihashi inspect}. */
record Inspection(int status, String out, String err) {
    static Inspection of(Path file, String... options) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] arguments = Stream.concat(Stream.of("inspect", file.toString()), Arrays.stream(options))
                .toArray(String[]::new);
        int status = org.ukihashi.cli.Main.run(arguments, new PrintWriter(out), new PrintWriter(err));
        return new Inspection(status, out.toString(), err.toString());
    }

    /** The cells of each printed row, the header included. */
    List<String[]> rows() {
        assertEquals(0, status, err);
        return out.lines().map(line -> line.split(",", -1)).toList();
    }
}
