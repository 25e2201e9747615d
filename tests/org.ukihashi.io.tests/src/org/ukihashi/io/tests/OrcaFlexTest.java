package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.hydro.WaveTable;
import org.ukihashi.io.CoefficientOptions;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ImportedCoefficients;

/**
 * OrcaFlex's conventions, which the public samples do not vary. Each expected value is worked by hand from the fixture: at
 * 2 rad/s and the heading 30°, a sway force of 2000 N/m in phase with the wave, and a heave force of 3000 N/m that leads by 30°.
 */
class OrcaFlexTest {
    private static final String BODY = "orcaflex/body.yml";

    /** The wave number of 2 rad/s in deep water, rad/m. */
    private static final double K = 4 / 9.80665;

    @TempDir
    Path folder;

    private ImportedCoefficients read(String name, String pattern, String replacement) throws IOException {
        return Formats.readCoefficients(
                Fixtures.edited(name, folder, pattern, replacement), CoefficientOptions.DEFAULT);
    }

    /** Asserts a load at the highest frequency. Modes count from 1, and angles are in degrees. */
    private static void assertLoad(ImportedCoefficients read, double heading, int mode, double size, double lead) {
        WaveTable table = read.coefficients().excitation().orElseThrow();
        int h = Arrays.binarySearch(table.headings(), Math.toRadians(heading));
        assertEquals(size * Math.cos(Math.toRadians(lead)), table.real()[1][h][mode - 1], 1e-6 * size);
        assertEquals(size * Math.sin(Math.toRadians(lead)), table.imaginary()[1][h][mode - 1], 1e-6 * size);
    }

    /** The wave falls through zero a quarter of a period after its crest, so a lead on that crossing is 90° more. */
    @ParameterizedTest
    @CsvSource({
        "leads, lags, -30",
        "crest, zero down-crossing, -60",
        "crest, zero up-crossing, 120",
        "crest, trough, -150",
        "HeavePositive: up, HeavePositive: down, 210",
        "UnitsConvention: degrees, UnitsConvention: radians, 1718.873385"
    })
    void phasesBecomeLeadsOnTheCrest(String pattern, String replacement, double lead) throws IOException {
        assertLoad(read(BODY, pattern, replacement), 30, 3, 3000, lead);
    }

    @Test
    void anOppositeSenseChangesTheSignOfItsCouplings() throws IOException {
        Coefficients read =
                read(BODY, "PitchPositiveBow: down", "PitchPositiveBow: up").coefficients();
        assertEquals(-400, read.radiation().orElseThrow().addedMass()[0][2][4], 1e-9);
        assertEquals(-7000, read.stiffness().orElseThrow()[2][4], 1e-9);
        assertEquals(20_000, read.stiffness().orElseThrow()[2][2], 1e-9);
    }

    @Test
    void periodsBecomeFrequencies() throws IOException {
        RadiationTable table = read(BODY, "frequency \\(rad/s\\)", "period (s)")
                .coefficients()
                .radiation()
                .orElseThrow();
        assertArrayEquals(new double[] {Math.PI, 2 * Math.PI}, table.omegas(), 1e-12);
        assertEquals(2000, table.addedMass()[0][2][2], 1e-9);
    }

    /** A kip is 453.59237 kg or 4448.2216 N, and a foot 0.3048 m. */
    @Test
    void usUnitsAreKipsAndFeet() throws IOException {
        ImportedCoefficients read = read(BODY, "System: SI", "System: US");
        assertEquals(
                0.4 * 453.59237 * 0.3048,
                read.coefficients().radiation().orElseThrow().addedMass()[0][2][4],
                1e-9);
        assertLoad(read, 30, 3, 3 * 4448.2216 / 0.3048, 30);
    }

    /** The wave reaches x = 4 m later than the origin, by k x cos 30°. */
    @Test
    void aPhaseOriginDelaysTheLoad() throws IOException {
        assertLoad(read(BODY, "\\[~, ~, ~]", "[4, 0, 0]"), 30, 2, 2000, -Math.toDegrees(K * 4 * Math.sqrt(0.75)));
    }

    /** A sway force 3 m below the reference origin has the roll moment +3 Fy about it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"RAOOrigin; -3; 0", "ReferenceOrigin; 3; 3"})
    void momentsAreMovedToTheReferenceOrigin(String origin, int z, double height) throws IOException {
        ImportedCoefficients read = read(BODY, origin + ": .*", origin + ": [0, 0, " + z + "]");
        assertLoad(read, 30, 4, 6000, 0);
        assertEquals(1500, read.coefficients().meanDrift().orElseThrow().real()[1][0][3], 1e-9);
        assertArrayEquals(new double[] {0, 0, height}, read.referencePoint(0).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "xz plane, 2, 330, 2, 180",
        "yz plane, 2, 150, 2, 0",
        "xz and yz planes, 4, 210, 2, 180",
        "circular, 36, 120, 1, 180"
    })
    void symmetryAddsHeadings(String symmetry, int count, double heading, int mode, double lead) throws IOException {
        ImportedCoefficients read = read(BODY, "Symmetry: None", "Symmetry: " + symmetry);
        assertEquals(count, read.coefficients().meanDrift().orElseThrow().headings().length);
        assertLoad(read, heading, mode, 2000, lead);
        assertLoad(read, heading, 3, 3000, 30);
    }

    @Test
    void aMultibodyGroupGivesCoupledBodiesInTheirPlaces() {
        ImportedCoefficients read =
                Formats.readCoefficients(Fixtures.path("orcaflex/pair.yml"), CoefficientOptions.DEFAULT);
        double[][] mass = read.coefficients().radiation().orElseThrow().addedMass()[1];
        assertArrayEquals(
                new double[] {200, 200, 0, 2000}, new double[] {mass[1][8], mass[8][1], mass[7][2], mass[8][8]}, 1e-9);
        assertEquals(20_000, read.coefficients().stiffness().orElseThrow()[8][8], 1e-9);
        assertArrayEquals(new double[] {0, 10, 0}, read.referencePoint(1).orElseThrow());
        assertLoad(read, 30, 8, 2000, -Math.toDegrees(K * 10 * 0.5));
        assertEquals(List.of(), read.warnings());
    }

    @Test
    void aFullQtfGivesItsDiagonal() throws IOException {
        String columns = Stream.of("Surge", "Sway", "Heave", "Roll", "Pitch", "Yaw")
                .map(mode -> ", RAO" + mode + "Amp, RAO" + mode + "Phase")
                .collect(Collectors.joining());
        ImportedCoefficients read = read(
                BODY,
                "(?s)WaveDrift:.*?(?= +ReferenceOrigin)",
                "WaveDrift:\n          RAOPeriodOrFrequency1, RAOPeriodOrFrequency2, RAODirection1, RAODirection2"
                        + columns + ": [[2, 2, 30, 30, 0.7, 180" + ", 0".repeat(10) + "], [2, 1, 30, 30, 9, 0"
                        + ", 0".repeat(10) + "]]\n");
        assertEquals(-700, read.coefficients().meanDrift().orElseThrow().real()[0][0][0], 1e-9);
        assertTrue(read.warnings().get(0).contains("only the diagonal"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "amplitude; max wave slope; RAOWaveUnit is 'max wave slope'",
                "SwayPositive: port; SwayPositive: left; SwayPositive is 'left'",
                "RAOPhaseConvention; Lost; lacks RAOPhaseConvention",
                "Type: Model; Type: Diffraction; OrcaWave's input",
                "Density: 1.025; IncludeFile: sea.yml; names another file",
                "Density: 1.025; Density: *other; alias",
                "Density: 1.025; Density: !!java.net.URL [a]; finite number",
                "Density: 1.025; WaterDepth: 3; given twice",
                "Column: 2; Column: 3; the group has 2 bodies",
                "(?<=10, 0.\\s{5})Orientation.*; Orientation: [0, 0, 90]; another Orientation"
            })
    void whatIsNotHonouredIsRefusedByName(String pattern, String replacement, String cause) {
        Fixtures.assertRefused(cause, () -> read("orcaflex/pair.yml", pattern, replacement));
    }

    @Test
    void nestingIsLimited() {
        Fixtures.assertRefused("limit of 32", () -> read(BODY, "1.025", "[".repeat(100_000)));
    }

    @Test
    void charactersOfTwoUnitsMayLieAnywhere() throws IOException {
        String comment = Character.toString(0x20BB7).repeat(20_000);
        assertLoad(read(BODY, "General:", "# " + comment + " " + comment + "\nGeneral:"), 30, 3, 3000, 30);
    }
}
