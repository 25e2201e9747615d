package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.io.text.CsvTable;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.Numbers;

/** Text and tables as people save them. */
class TextTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, 浮橋の表",
        "UTF-16, 浮橋の表",
        "UTF-16LE, pontoon",
        "Shift_JIS, 浮橋の表",
        "windows-1252, Bjørnafjord 5° été"
    })
    void encodingsAndLineEndsDoNotMatter(String encoding, String title, @TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("t.csv"), (title + "\r\n\r\nGap;Force\r\n0,5;1,25E3\r;\n2;-3").getBytes(encoding));
        assertArrayEquals(
                new double[] {1250, -3}, CsvTable.read(file, "gap", "force").numbers("force"));
        try (Lines lines = Lines.open(file)) {
            assertEquals(title, lines.require("a title"));
            assertEquals("Gap;Force", lines.require("a header"));
            assertEquals(3, lines.lineNumber());
        }
    }

    @Test
    void aPasteNeedsNoHeader() {
        assertArrayEquals(
                new double[] {2.5, 4},
                CsvTable.parse("the clipboard", "1\t2,5\n3\t4\n", "x", "y").numbers("y"));
    }

    @Test
    void errorsNameTheLineAndTheValue() {
        Fixtures.assertRefused(
                "t, line 4: y is '3 kN'",
                () -> CsvTable.parse("t", "x,y\n1,2\n\n2,3 kN", "y").numbers("y"));
        Fixtures.assertRefused(
                "#REF!",
                () -> CsvTable.parse("t", "# note\nx,y\n1,2\n#REF!,3", "x").numbers("x"));
        Fixtures.assertRefused(
                "thousands", () -> CsvTable.parse("t", "x;y\n0,5;1.250", "y").numbers("y"));
        Fixtures.assertRefused("no column z", () -> CsvTable.parse("t", "x,y\n1,2", "x", "z"));
    }

    @ParameterizedTest
    @CsvSource({"10.D0, 10", "2.59-3, 0.00259", "0., 0", "-.5E+2, -50", "1-3, NaN", "1f, NaN", "1E999, NaN"})
    void fortranNumbersAreRead(String text, double value) {
        assertEquals(value, Numbers.parse(text));
    }

    /** The expected values are those of Java's own parser. */
    @Test
    void printedNumbersAreRoundedAsJavaRoundsThem() {
        var random = new Random(7);
        for (int i = 0; i < 50_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(50) - 25);
            String text = String.format(
                    Locale.ROOT,
                    i % 2 == 0 ? "%." + random.nextInt(17) + "E" : "%+." + random.nextInt(12) + "f",
                    value);
            assertEquals(Double.parseDouble(text), Numbers.parse(text), text);
        }
    }
}
