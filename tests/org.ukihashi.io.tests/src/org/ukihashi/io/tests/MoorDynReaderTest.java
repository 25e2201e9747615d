package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.io.Formats;
import org.ukihashi.io.mooring.MooringLeg;
import org.ukihashi.io.mooring.MooringSystem;

/** One leg, typed by hand in the layouts of both versions of MoorDyn. */
class MoorDynReaderTest {
    @TempDir
    Path folder;

    @Test
    void bothVersionsGiveTheSameLeg() {
        assertEquals(
                Inspection.of(Fixtures.path("moordyn/v1.dat"), "--csv"),
                Inspection.of(Fixtures.path("moordyn/v2.dat"), "--csv"));
        MooringLeg leg = MooringLeg.of(Formats.readMoorings(Fixtures.path("moordyn/v1.dat"), Assertions::fail))
                .get(0);
        assertEquals(
                List.of(60.0, 180.0),
                leg.lines().stream().map(MooringSystem.Line::length).toList());
        assertEquals(
                new MooringSystem.FlowCoefficients(1.4, 1.1),
                leg.lines().get(1).type().across());
        assertEquals(
                new MooringSystem.FlowCoefficients(0.2, 0.5),
                leg.lines().get(1).type().along());
        assertArrayEquals(new double[] {15, 0, -5}, leg.fairlead().position());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "v1; 2 +NLines; 3 NLines; 2; the table has 2 rows",
                "v1; 3.0    0; 3.0 5; 2; a force on a point",
                "v2; 2    wire; 2 rope; 2; no line type 'rope'",
                "v2; 2        3; 2 4; 2; no point 4",
                "v2; 180.0; 180,5; 2; decimal point",
                "v2; 1.2E9; chain.txt; 2; stands where a number",
                "v2; 1000.0; 1 000.0; 2; more values than",
                "v2; -2.0  0; -2.0 5; 2; turned",
                "v2; BODIES; RODS; 2; RODS are not read",
                "v2; 2.0E5     0; 2.0E5 7; 0; bending stiffness of 'wire'",
                "v2; 1.2E9; 1.2E9|2E9; 0; only the static stiffness",
                "v2; 1    Fixed; 1 Vessel; 0; from a fairlead to an anchor: 1, 2",
                "v2; dtM; FrictionCoefficient; 0; FrictionCoefficient is not read"
            })
    void whatIsNotReadIsNamed(String version, String pattern, String replacement, int status, String cause)
            throws IOException {
        Inspection result = Inspection.of(Fixtures.edited("moordyn/" + version + ".dat", folder, pattern, replacement));
        assertTrue(result.err().contains(cause), result.err());
        assertEquals(status, result.status());
    }
}
