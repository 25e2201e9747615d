package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.ukihashi.cli.Main;

/** One call of the command line, with what it printed. */
record Cli(int status, String out, String err) {
    static Cli call(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.run(
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Cli(status, out.toString(), err.toString());
    }

    /** A call that must succeed. */
    static Cli succeed(Object... arguments) {
        Cli call = call(arguments);
        assertEquals(0, call.status, call.err);
        return call;
    }

    /** Asserts the exit status, and that the message holds each text and no stack trace. */
    void assertFails(int expected, String... texts) {
        assertEquals(expected, status, err);
        assertFalse(err.contains("\tat "), err);
        for (String text : texts) {
            assertTrue(err.contains(text), () -> "'" + text + "' is not in: " + err);
        }
    }
}
