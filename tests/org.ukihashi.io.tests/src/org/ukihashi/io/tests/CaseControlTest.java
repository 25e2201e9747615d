package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.io.frame.FrameFiles;

/** A deck's own switches, whose meaning is that of NASTRAN's Quick Reference Guide. */
class CaseControlTest {
    private static final String BULK = """
            BEGIN BULK
            PARAM,WTMASS,2.
            GRID,1,,0.,0.,0.
            GRID,2,,1.,0.,0.
            MAT1,1,2.E11,,0.3,1000.
            CBEAM,1,1,1,2,0.,1.,0.
            SPC1,1,123,1
            SPC,2,1,456
            SPCADD,3,1,2
            MPC,9,1,1,1.,2,1,-1.
            PBEAM,1,1,0.5,0.007,0.007,,0.014
            """;

    @TempDir
    Path folder;

    /** In both texts, ~ ends a line. */
    private Frame frame(String control, String more) throws IOException {
        Files.writeString(folder.resolve("control.inc"), "SPC = 2\n");
        Path file = Files.writeString(
                folder.resolve("deck.bdf"),
                ("SOL 103~CEND~" + control + "~" + BULK + more + "~ENDDATA~").replace('~', '\n'));
        return FrameFiles.read(file, 1, 1, source -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPC = 1                                                    | [UX, UY, UZ]             | 1000
            spc=3 $ both~PARAM WTMASS 0.25                             | [UX, UY, UZ, RX, RY, RZ] | 125
            INCLUDE 'control.inc'~SPCFORCES = ALL                      | [RX, RY, RZ]             | 1000
            METHOD = 1                                                 | []                       | 1000
            SPC = 1~SUBCASE 1~LOAD = 1~SUBCASE 2~METH = 1~SPC = 2~PARAM,WTMASS,1. | [RX, RY, RZ]  | 500
            """)
    void selectedSetsAndParametersAreHonoured(String control, String held, double mass) throws IOException {
        Frame frame = frame(control, "");
        assertEquals(held, frame.supports().getOrDefault(1, Set.of()).toString());
        assertEquals(mass, frame.beams().get(0).section().mass(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPC = 4                                   | $                | SPC = 4 selects
            MPC = 9                                   | $                | cannot honour MPC
            K2GG = STIFF                              | $                | K2GG = STIFF
            SUBCASE 1~SUBCASE 2~METHOD=1~STATSUB=1    | $                | STATSUB = 1
            METHOD=1~SUBCASE 1~SPC=1~SUBCASE 2~SPC=2  | $                | subcases 1, 2
            PARAM,CK1,2.                              | $                | PARAM CK1
            SPC = 1                                   | BEGIN SUPER=2    | BEGIN SUPER=2
            SPC = 1                                   | ,YESA,0.5,0.25   | last at 1.0
            """)
    void theRestIsRefusedByName(String control, String more, String cause) {
        Fixtures.assertRefused(cause, () -> frame(control, more));
    }

    @ParameterizedTest
    @ValueSource(strings = {",0.~,0.4,0.6", ",0.~,YESA,1.~,0.4,0.6", ",NO,0.5~,YES,1.,0.5,0.007~,0.1,0.1~,0.4,0.6"})
    void stationsThatRepeatEndAMakeAUniformBeam(String lines) throws IOException {
        Frame.Section section = frame("SPC = 1", lines).beams().get(0).section();
        assertEquals(0.4 * 0.5, section.shearY(), 1e-12);
        assertEquals(0.6 * 0.5, section.shearZ(), 1e-12);
    }

    @Test
    void constraintsThatNoCommandSelectsAreNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("free.bdf"), """
            SOL 103
            CEND
            BEGIN BULK
            GRID,1,,0.,0.,0.
            CONM2,1,1,,5.
            SPC1,7,123456,1
            ENDDATA
            """);
        List<String> warnings = new ArrayList<>();
        assertEquals(
                Set.of(),
                FrameFiles.read(file, 1, 1, source -> {}, warnings::add)
                        .supports()
                        .getOrDefault(1, Set.of()));
        assertTrue(warnings.toString().contains("selects none"), warnings.toString());
    }
}
