package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;

/** Beam decks for tests, in whose text ~ ends a line. */
final class Decks {
    private Decks() {}

    /** A whole deck for normal modes, held by the constraint set 1 if it has one. */
    static Path write(Path folder, String bulk) {
        String control = "SOL 103~CEND~METHOD = 1~" + (bulk.contains("SPC1,1,") ? "SPC = 1~" : "")
                + "BEGIN BULK~EIGR,1,MGIV,,,1,6~,MASS~";
        return Models.put(
                folder.resolve("deck.bdf"),
                (control + bulk + "~ENDDATA~").replace('~', '\n').replace("\n\n", "\n"));
    }

    /** The frequencies in Hz that {@code inspect} prints. */
    static double[] frequencies(Path deck, int modes) {
        return Cli.succeed("inspect", deck, "--csv", "--modes", modes)
                .out()
                .lines()
                .filter(line -> line.startsWith("frequency_hz,"))
                .mapToDouble(line -> Double.parseDouble(line.split(",")[4]))
                .toArray();
    }

    /** Asserts that a deck's lowest modes have the given circular frequencies, in rad/s and in any order. */
    static void assertOmegas(Path deck, double tolerance, double... expected) {
        double[] sorted = Arrays.stream(expected).sorted().toArray();
        double[] found = frequencies(deck, sorted.length);
        assertEquals(sorted.length, found.length);
        for (int m = 0; m < sorted.length; m++) {
            assertEquals(sorted[m], 2 * Math.PI * found[m], tolerance * sorted[m], "mode " + (m + 1));
        }
    }
}
