package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.io.CoefficientOptions;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ImportedCoefficients;
import org.ukihashi.io.ModeOptions;

/** What the public samples of WADAM, SESAM and wawi do not show. The values are those that generate_offshore.py wrote. */
class SesamAndWawiTest {
    @TempDir
    Path folder;

    @Test
    void wadamsMatricesAreByColumnAndItsFarFieldDriftWins() {
        Coefficients read = Formats.readCoefficients(Fixtures.path("wadam/G1.SIF"), CoefficientOptions.DEFAULT)
                .coefficients();
        assertEquals(7000, read.stiffness().orElseThrow()[3][5], 1e-9);
        assertEquals(0, read.stiffness().orElseThrow()[5][3]);
        assertArrayEquals(
                new double[] {100, 200, 3000, 4000, 5000, 600},
                read.meanDrift().orElseThrow().real()[0][0],
                1e-9);
    }

    /** With g = 32.2 and a density of 1.99 the units are feet and slugs, and a moment of 7 is 7 × 1.355818 N m. */
    @Test
    void gravityAndDensityTellWadamsUnits() throws IOException {
        Path file = Fixtures.edited("wadam/G1.SIF", folder, "(WGLOBDEF  5\\S+) +\\S+ +\\S+", "$1 32.2 1.99");
        ImportedCoefficients read = Formats.readCoefficients(file, CoefficientOptions.DEFAULT);
        assertEquals(7 * 1.355818, read.coefficients().stiffness().orElseThrow()[3][5], 1e-5);
        assertEquals(15.24, read.depth().orElseThrow(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "wadam/G1.SIF; (WGLOBDEF  5\\S+) +\\S+; $1 1.0; no usual units",
                "wadam/G1.SIF; W1EXFORC(?=.*2.0+E); W1MOTION; have no W1EXFORC",
                "wadam/G1.SIF; 2.10000000E\\+01; 11.0; have no added mass or damping",
                "wadam/G1.SIF; 0[.]0+E.00(?=\\sWDRESREF); 2.5; forward speed",
                "sesam/R1.SIF; (RVNODDIS  1.*\\s+)0.0; $11.0; local axes",
                "sesam/R1.SIF; (RDRESREF.*\\s+)1.0; $10.0; eigenvalue analysis",
                "sesam/R1.SIF; GCOORD    2; GUNIVEC   2; 2 nodes (GNODE) and 1 positions",
                "wawi/modal.json; false; true; not in global axes",
                "wawi/modal.json; 0.004,; 1, 2,; has 3 values for 2 modes",
                "wawi/modal.json; 0.004; NaN; finite number",
                "wawi/modal.json; full; girder; no entry 'full'",
                "wawi/modal.json; \\[0.075, 0.,; ''; must have 12 rows"
            })
    void whatCannotBeUsedIsNamed(String name, String pattern, String replacement, String cause) throws IOException {
        Inspection result = Inspection.of(Fixtures.edited(name, folder, pattern, replacement));
        assertTrue(result.err().contains(cause), result.err());
    }

    @Test
    void wawisFrequenciesMayStandInForItsStiffness() throws IOException {
        Path file = Fixtures.edited("wawi/modal.json", folder, "\"k\": .*", "\"omega_n\": [3, 7],");
        assertEquals(
                49, Fixtures.modes(file, ModeOptions.DEFAULT).modes().get(1).eigenvalue(), 1e-12);
    }

    @Test
    void jsonNestingIsLimited() throws IOException {
        Path file = Fixtures.edited("wawi/modal.json", folder, "\\{}", "[".repeat(100_000));
        Fixtures.assertRefused("limit of 32", () -> Fixtures.modes(file, ModeOptions.DEFAULT));
    }
}
