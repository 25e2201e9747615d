package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.ModeOptions;

/** Seeded damage to every fixture: the outcome is a finite result or an error that names a file, and never a fault. */
class DamagedFilesTest {
    private static final int TRIALS = Integer.getInteger("ukihashi.mutations", 40);
    private static final List<String> WORDS =
            List.of("999999999", "-1", "0", "NaN", "1E+308", "\n", " ", "*******", ",", "\"");

    static Stream<String> files() {
        return Stream.of(
                        Fixtures.MODES,
                        Fixtures.COEFFICIENTS,
                        Fixtures.MESHES,
                        List.of("geometry/beam.bdf", "geometry/axes.blk"))
                .flatMap(List::stream);
    }

    @ParameterizedTest
    @MethodSource("files")
    void damageGivesAResultOrAClearError(String name, @TempDir Path folder) throws IOException {
        Path file = Fixtures.copy(name, folder);
        byte[] whole = Files.readAllBytes(file);
        var random = new Random(name.hashCode());
        for (int trial = 0; trial < TRIALS; trial++) {
            Files.write(file, damaged(whole, trial % 4, random));
            Inspection result = assertTimeoutPreemptively(Duration.ofSeconds(60), () -> Inspection.of(file, "--csv"));
            String context = name + ", trial " + trial + ": " + result.err();
            assertTrue(
                    result.status() == 0 || result.status() == 2 && result.err().contains(folder.toString()), context);
            assertFalse(
                    result.err().contains("plug-in")
                            || result.out().contains("undefined")
                            || result.out().contains("infinity"),
                    context);
        }
    }

    private static byte[] damaged(byte[] whole, int kind, Random random) {
        byte[] bytes = whole.clone();
        int at = random.nextInt(bytes.length - 4);
        switch (kind) {
            case 0 -> bytes = Arrays.copyOf(bytes, at);
            case 1 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            case 2 ->
                ByteBuffer.wrap(bytes).putInt(at / 4 * 4, new int[] {-1, 0, 0x7fffff7f, 0x01000001}[random.nextInt(4)]);
            default ->
                bytes = new StringBuilder(new String(whole, StandardCharsets.ISO_8859_1))
                        .replace(at, at + random.nextInt(4), WORDS.get(random.nextInt(WORDS.size())))
                        .toString()
                        .getBytes(StandardCharsets.ISO_8859_1);
        }
        return bytes;
    }

    /** Wherever the file stops in its shapes, it is refused, warns, or still has every value right. */
    @ParameterizedTest
    @ValueSource(strings = {"modes/beam.f06", "modes/beam32.op2", "modes/beam.rst", "modes/beam.frd"})
    void aCutFileIsNeverTakenForWhole(String name, @TempDir Path folder) throws IOException {
        Path file = Fixtures.copy(name, folder);
        byte[] whole = Files.readAllBytes(file);
        List<String> shapes = Inspection.of(file, "--csv")
                .out()
                .lines()
                .filter(line -> line.startsWith("shape"))
                .toList();
        for (int length = 1; length < whole.length; length += whole.length / 50) {
            Inspection cut = Inspection.of(Files.write(file, Arrays.copyOf(whole, length)), "--csv");
            assertTrue(
                    !cut.err().isEmpty() || cut.out().lines().toList().containsAll(shapes), name + " cut to " + length);
        }
    }

    /** Bit 5 of a record's flags says zlib. Each record gets it in turn; those that are never read cannot matter. */
    @Test
    void anUnknownCompressionIsRefusedByName(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(Fixtures.path("modes/beam.rst"));
        ByteBuffer words = ByteBuffer.wrap(whole).order(ByteOrder.LITTLE_ENDIAN);
        int refused = 0;
        for (int at = 4 * (words.getInt(0) + 3);
                at + 8 < whole.length && words.getInt(at) > 0;
                at += 4 * (words.getInt(at) + 3)) {
            byte[] flagged = whole.clone();
            flagged[at + 7] |= 0x20;
            try {
                Fixtures.modes(Files.write(folder.resolve("beam.rst"), flagged), ModeOptions.DEFAULT);
            } catch (InputException e) {
                assertTrue(String.valueOf(e.getMessage()).contains("compressed with zlib"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused >= 5, refused + " records were refused");
    }
}
