package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.management.ObjectName;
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
    private static final Duration TIME_CAP = Duration.ofSeconds(60);

    /** For all that one reading allocates, garbage included, bytes. */
    private static final long MEMORY_CAP = 256 << 20;

    private static final List<String> WORDS =
            List.of("999999999", "-1", "0", "NaN", "1E+308", "\n", " ", "*******", ",", "\"");

    static Stream<String> files() {
        return Stream.of(
                        Fixtures.MODES,
                        Fixtures.COEFFICIENTS,
                        Fixtures.MESHES,
                        Fixtures.MOORINGS,
                        List.of("wawi/element.json", "geometry/beam.bdf", "geometry/axes.blk"))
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
            Inspection result = withinCaps(file);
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

    /** Inspects a file in a thread of its own, and counts every byte that this thread allocates. */
    private static Inspection withinCaps(Path file) {
        return assertTimeoutPreemptively(TIME_CAP, () -> {
            Inspection result = Inspection.of(file, "--csv");
            long allocated = (Long) ManagementFactory.getPlatformMBeanServer()
                    .getAttribute(new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME), "CurrentThreadAllocatedBytes");
            assertTrue(allocated > 0 && allocated < MEMORY_CAP, file + " took " + allocated + " bytes");
            return result;
        });
    }

    static Stream<String> textFiles() {
        return files().filter(name -> !name.matches(".*(op2|rst|nc|binary.stl)"));
    }

    /** A letter in place of a decimal point spoils a number. Unless that number is never used, the user must hear of it. */
    @ParameterizedTest
    @MethodSource("textFiles")
    void aSpoiltNumberIsNeverReadInSilence(String name, @TempDir Path folder) throws IOException {
        Path file = Fixtures.copy(name, folder);
        String whole = Files.readString(file, StandardCharsets.ISO_8859_1);
        Inspection sound = Inspection.of(file, "--csv");
        List<Integer> digits = new ArrayList<>(Pattern.compile("\\d\\.|\\b[1-9]\\b")
                .matcher(whole)
                .results()
                .map(found -> found.end() - 1)
                .toList());
        List<Long> silent = new ArrayList<>();
        Collections.shuffle(digits, new Random(name.hashCode()));
        for (int at : digits.subList(0, Math.min(digits.size(), TRIALS / 2))) {
            Files.writeString(file, new StringBuilder(whole).replace(at, at + 1, "x"), StandardCharsets.ISO_8859_1);
            Inspection spoilt = withinCaps(file);
            if (spoilt.err().equals(sound.err()) && !spoilt.out().equals(sound.out())) {
                silent.add(whole.substring(0, at + 1).lines().count());
            }
        }
        assertEquals(List.of(), silent, "lines of " + name);
    }

    /** These formats mark their end, or count what they hold, so no cut can pass for a smaller file. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "wadam/G1.SIF",
                "sesam/R1.SIF",
                "wawi/modal.json",
                "orcaflex/pair.yml",
                "moordyn/v1.dat",
                "moordyn/v2.dat"
            })
    void aCutIsRefusedOrNamed(String name, @TempDir Path folder) throws IOException {
        Path file = Fixtures.copy(name, folder);
        byte[] whole = Files.readAllBytes(file);
        Inspection sound = Inspection.of(file, "--csv");
        assertEquals("", sound.err());
        var random = new Random(name.hashCode());
        for (int trial = 0; trial < TRIALS; trial++) {
            int length = random.nextInt(whole.length);
            Inspection cut = withinCaps(Files.write(file, Arrays.copyOf(whole, length)));
            assertTrue(!cut.err().isEmpty() || cut.out().equals(sound.out()), name + " cut to " + length);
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
