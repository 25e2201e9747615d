package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One run of the open FE solver MYSTRAN. Its printed output is parsed here, apart from the product's own reader. */
record Mystran(List<String> listing) {
    /** Solves a deck in its folder. Without the program the test is skipped, or fails if UKIHASHI_NO_SKIP is set. */
    static Mystran solve(Path deck) throws IOException, InterruptedException {
        String name = String.valueOf(deck.getFileName());
        OutsideProgram.run(program(), deck);
        List<String> listing =
                Files.readAllLines(deck.resolveSibling(name.replace(".bdf", ".F06")), StandardCharsets.ISO_8859_1);
        assertEquals(
                List.of(),
                listing.stream()
                        .filter(line -> line.contains("*ERROR") || line.contains("NOT PROCESSED"))
                        .toList());
        return new Mystran(listing);
    }

    private static Path program() {
        return OutsideProgram.find(
                Optional.ofNullable(System.getenv("UKIHASHI_MYSTRAN")).map(Path::of),
                "mystran",
                "MYSTRAN is absent; put it on PATH or name it in UKIHASHI_MYSTRAN. .ci/mystran installs it.");
    }

    /** The natural frequencies, rad/s. */
    double[] omegas() {
        return rows("R E A L   E I G E N V A L U E S").stream()
                .mapToDouble(row -> row[3])
                .toArray();
    }

    /** A grid's three translations and three rotations in a static run. */
    double[] displacement(int grid) {
        return rows("D I S P L A C E M E N T S").stream()
                .filter(row -> row[0] == grid)
                .map(row -> Arrays.copyOfRange(row, 2, 8))
                .findFirst()
                .orElseThrow();
    }

    private List<double[]> rows(String heading) {
        String numbers = "\\s*\\d+\\s+\\d+(\\s+[-+]?\\d\\.\\d+(E[-+]\\d+)?)+\\s*";
        return listing.stream()
                .dropWhile(line -> !line.contains(heading))
                .dropWhile(line -> !line.matches(numbers))
                .takeWhile(line -> line.isBlank() || line.matches(numbers))
                .filter(line -> !line.isBlank())
                .map(line -> Stream.of(line.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
