package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ukihashi.analysis.tests.SectionModel.AIR;
import static org.ukihashi.analysis.tests.SectionModel.DAMPING;
import static org.ukihashi.analysis.tests.SectionModel.HEAVE;
import static org.ukihashi.analysis.tests.SectionModel.INERTIA;
import static org.ukihashi.analysis.tests.SectionModel.MASS;
import static org.ukihashi.analysis.tests.SectionModel.TWIST;
import static org.ukihashi.analysis.tests.SectionModel.WIDTH;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.testing.TestData;

/** Admittance, tables over the angle of attack, and wind that varies along the bridge, against closed forms for a rigid deck. */
class WindOnSectionTest {
    private static final String GUSTS =
            "speed='20' turbulence='vonKarman' intensities='0 0 0.05' lengthScales='200 50 20' horizontalDecays='0 0 0'";

    /** The moment on a metre for a coefficient of 1 at 60 m/s, over the stiffness in twist. */
    private static final double TWIST_PER_MOMENT = AIR / 2 * 3600 * WIDTH * WIDTH / (INERTIA * TWIST * TWIST);

    @TempDir
    Path folder;

    /** The standard deviation of heave in {@link #GUSTS} with CL' = 4, from the spectrum (½ρUB CL' χ)² Sw |H|². The admittance takes fB/U. */
    private static double heave(DoubleUnaryOperator admittance) {
        double gain = AIR / 2 * 20 * WIDTH * 4;
        double variance = 0;
        for (double f = 5e-5; f < 1; f += 1e-4) {
            double omega = 2 * Math.PI * f;
            double gust = 4 * (1 + 755.2 * f * f) / Math.pow(1 + 283.2 * f * f, 11.0 / 6);
            variance += 1e-4
                    * gust
                    * Math.pow(gain * admittance.applyAsDouble(f * WIDTH / 20), 2)
                    / (Math.pow(MASS * (HEAVE * HEAVE - omega * omega), 2)
                            + Math.pow(omega * (2 * DAMPING * MASS * HEAVE + gain), 2));
        }
        return Math.sqrt(variance);
    }

    private double buffeting(String section, String wind) {
        return Models.row(
                        SectionModel.run(folder, "uz", "liftSlope='4' " + section, wind, "analysis='spectral'"),
                        "node.1.uz")
                .std();
    }

    /** Sears's function is (J₀ − i J₁) C + i J₁. Jones's approximation of Theodorsen's C is good to about 2 %. */
    @Test
    void searsAdmittanceIsThatOfAThinPlate() {
        double expected = heave(reduced -> {
            double k = Math.PI * reduced;
            double[] plate = SectionModel.jones(2 * k);
            var c = new Complex(-plate[0] * k / Math.PI, plate[7] * 4 * k / Math.PI);
            return new Complex(BesselJ.value(0, k), -BesselJ.value(1, k))
                    .multiply(c)
                    .add(new Complex(0, BesselJ.value(1, k)))
                    .abs();
        });
        assertEquals(expected, buffeting("admittance='sears'", GUSTS), 0.02 * expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reduced_frequency,admittance\n0.1,0.9\n0.5,0.1",
                "reduced_velocity,admittance_squared\n2,0.01\n10,0.81"
            })
    void aTableOfAdmittanceIsLinearInFrequencyAndHeldBeyondItsEnds(String table) {
        Models.put(folder.resolve("a.csv"), table);
        double expected = heave(reduced -> Math.max(0.1, Math.min(0.9, 1.1 - 2 * reduced)));
        assertEquals(expected, buffeting("admittance='table' admittanceTable='a.csv'", GUSTS), 0.005 * expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "K,admittance/0,1/1,0.5 | fB/U",
                "Ured,chi/1,0.5/9,1 | admittance_squared",
                "Ured,admittance/1,-0.5/9,1 | negative"
            })
    void aBadTableOfAdmittanceIsRefused(String table, String cause) {
        Models.put(folder.resolve("a.csv"), table.replace('/', '\n'));
        Cli.call(
                        "run",
                        SectionModel.write(
                                folder,
                                "uz",
                                "liftSlope='4' admittance='table' admittanceTable='a.csv'",
                                GUSTS,
                                "analysis='spectral'"))
                .assertFails(2, "a.csv", cause);
    }

    /** CM is 0.1 up to 1°, and rises by 0.01 a degree beyond. So θ = g (0.09 + 0.01 θ) in degrees, with g the twist for a coefficient of 1. */
    @ParameterizedTest
    @CsvSource({"90,-1,9", "270,1,9", "90,-1,1.5"})
    void theMeanTwistFollowsTheTableOfCoefficients(double heading, double sign, double last) {
        CaseResult result = SectionModel.run(
                folder,
                "rx",
                "><atAngle angle='-5' moment='0.1'/><atAngle angle='1' moment='0.1'/><atAngle angle='" + last
                        + "' moment='" + (0.09 + 0.01 * last) + "'/>",
                "speed='60' heading='" + heading + "'",
                "analysis='static'");
        double gain = Math.toDegrees(TWIST_PER_MOMENT);
        double twist = 0.09 * gain / (1 - 0.01 * gain);
        assertEquals(
                sign * twist, Math.toDegrees(Models.row(result, "node.1.rx").mean()), 1e-4);
        assertEquals(
                twist > last,
                result.findings().stream().anyMatch(CaseFinding.TWIST_OUTSIDE_TABLE::matches),
                result.warnings().toString());
    }

    /** The derivatives' own steady stiffness must not count beside the static slope. */
    @ParameterizedTest
    @ValueSource(strings = {"static", "spectral", "time"})
    void flutterDerivativesLeaveTheMeanTwistAsItIs(String analysis) {
        CaseResult result = SectionModel.run(
                folder,
                "rx",
                "derivatives='flatPlate' moment='0.02' momentSlope='1.2'",
                "speed='60' turbulence='kaimal' intensities='1e-6 0 0'",
                "analysis='" + analysis + "'" + (analysis.equals("time") ? " duration='100'" : ""));
        assertEquals(
                -0.02 * TWIST_PER_MOMENT / (1 - 1.2 * TWIST_PER_MOMENT),
                Models.row(result, "node.1.rx").mean(),
                1e-6);
    }

    /** Node 1 lies before the first point, and node 2 midway between the two. */
    @Test
    void theMeanWindVariesBetweenItsPoints() {
        CaseResult result = SectionModel.run(
                folder,
                "uz",
                "lift='0.2'",
                "speed='20'><point x='50' factor='0.5'/><point x='150' factor='1.9' turn='60'/>",
                "analysis='static'");
        double gain = AIR / 2 * WIDTH * 0.2 / (MASS * HEAVE * HEAVE);
        assertEquals(gain * 100, Models.row(result, "node.1.uz").mean(), 1e-9);
        assertEquals(gain * 24 * 24 * 0.75, Models.row(result, "node.2.uz").mean(), 1e-9);
    }

    /** At node 1, twice the speed and half the intensity make half of {@link #GUSTS}. */
    @Test
    void theGustsVaryWithThePoints() {
        double expected = heave(reduced -> 0.5);
        assertEquals(
                expected,
                buffeting(
                        "lumped='true'",
                        GUSTS.replace("speed='20'", "speed='10'")
                                + "><point x='0' factor='2' turbulence='0.5'/><point x='100'/>"),
                0.005 * expected);
    }

    /** Newton's law: the exported loads of the wind and the spring accelerate the body. Only the structure's own slight damping is not among them. */
    @Test
    void exportedLoadsHoldTheSelfExcitedForces() {
        Path model = SectionModel.write(
                folder,
                "uz",
                "liftSlope='6.28' lift='0.1' derivatives='flatPlate'",
                GUSTS,
                "analysis='time' startUp='100' duration='200'");
        Cli.succeed("export", model, "--case", "c", "--format", "csv-histories", "--out", folder.resolve("loads.csv"));
        Cli.succeed(
                "export",
                model,
                "--case",
                "c",
                "--format",
                "csv-series",
                "--channel",
                "node.1.az",
                "--out",
                folder.resolve("motion.csv"));
        double[] loads = TestData.rows(folder.resolve("loads.csv")).stream()
                .mapToDouble(row -> Double.parseDouble(row.get("node.1.fz")))
                .toArray();
        double[] inertia = TestData.rows(folder.resolve("motion.csv")).stream()
                .mapToDouble(row -> 50 * MASS * Double.parseDouble(row.get("node.1.az")))
                .toArray();
        assertTrue(Matrices.peak(inertia) > 1e4);
        assertArrayEquals(inertia, loads, 0.015 * Matrices.peak(inertia));
    }
}
