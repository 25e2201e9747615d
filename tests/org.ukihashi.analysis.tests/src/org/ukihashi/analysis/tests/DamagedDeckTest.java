package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.frame.AutomaticSupports;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.frame.NaturalFrequencies;
import org.ukihashi.io.frame.FrameFiles;

/** A deck with seeded damage is solved, or is refused in words that name no Java exception. */
class DamagedDeckTest {
    private static final String DECK = """
   PARAM,WTMASS,0.5
   PARAM,COUPMASS,1
   MAT1,1,2.1E11,,0.3,7850.
   CORD2C,5,,0.,0.,0.,0.3,0.2,1.
   ,1.,0.6,0.
   GRID,1,,0.,0.,0.
   GRID    2               3.      0.      0.
   GRID,3,,5.,2.,0.5
   GRID,4,,6.,4.,2.,5
   GRID,5,,4.,1.,2.
   GRID,6,,4.,1.,3.
   PBARL,1,1,,BOX
   ,0.2,0.3,0.01,0.02
   PBEAML,2,1,,TUBE
   ,0.2,0.18,,NO,1.,0.1,0.08
   PBEAM,3,1,0.2,0.02,0.04,,0.06
   ,NO,1.,0.1
   PBUSH,4,K,1.E6,3.E6,8.E6,2.E5,5.E5,9.E5
   PMASS,5,20.
   CBAR,1,1,1,2,0.,1.,0.2,GOO
   ,,6,0.1,0.,0.2
   CBEAM,2,2,2,3,0.,0.,1.
   CBEAM,3,3,3,4,1
   CONROD,4,1,4,1,0.001
   CBUSH,5,4,1,3,,,,5
   CMASS1,6,5,3,1,4,2
   CONM2,7,6,5,300.,0.2
   RBE3,8,,5,123456,1.,123,2,3
   ,2.5,123,4
   RBAR,9,5,6,123456
   SPC1,1,123456,1
   SPC1,1,2,4
   """;
    private static final List<String> FIELDS = List.of(
            "",
            "0",
            "-1",
            "1",
            "4",
            "7",
            "0.",
            "-1.",
            "1.E300",
            "1.E-300",
            "1.E999",
            "NaN",
            "THRU",
            "YES",
            "2147483647",
            "123456",
            "x",
            ",",
            "\n");

    @TempDir
    Path folder;

    @Test
    @Timeout(60)
    void damageNeverCrashesTheReaderOrTheSolver() {
        Path file = Decks.write(folder, DECK);
        String sound = Models.read(file);
        assertEquals(4, Decks.frequencies(file, 4).length);
        int refused = 0;
        for (int seed = 0; seed < 300; seed++) {
            String text = damaged(sound, new Random(seed));
            try {
                Frame frame = FrameFiles.inspect(Models.put(file, text), warning -> {})
                        .frame();
                double[] found = NaturalFrequencies.lowest(
                        AutomaticSupports.of(frame, node -> true).frame(), 4);
                assertTrue(Arrays.stream(found).allMatch(Double::isFinite), text);
            } catch (InputException e) {
                assertFalse(String.valueOf(e.getMessage()).contains("failed with"), e.getMessage() + "\n" + text);
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + "\n" + text, e);
            }
        }
        assertTrue(refused > 60, refused + " were refused");
    }

    @Test
    void aMassThatWouldUnderflowIsRefused() {
        Cli.call("inspect", Decks.write(folder, DECK.replace("WTMASS,0.5", "WTMASS,1.E-300")), "--modes", 4)
                .assertFails(2, "mass is too small");
    }

    private static String damaged(String text, Random random) {
        int at = random.nextInt(text.length());
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = text.indexOf('\n', at) + 1;
        return switch (random.nextInt(8)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, lineStart) + text.substring(lineEnd);
            case 2 -> text.substring(0, lineEnd) + text.substring(lineStart);
            case 3 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            default ->
                text.substring(0, at).replaceFirst("[^,\n]*\\z", "")
                        + FIELDS.get(random.nextInt(FIELDS.size()))
                        + text.substring(at).replaceFirst("^[^,\n]*", "");
        };
    }
}
