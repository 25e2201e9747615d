package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ukihashi.testing.TestData.number;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.engine.mooring.Catenary;
import org.ukihashi.engine.mooring.CatenaryLine;
import org.ukihashi.testing.TestData;

/** Catenaries against MoorPy and MAP++, with the tolerances that the reference data suggests. */
class CatenaryTest {
    private static final CatenaryLine OC3 = line(902.2, 698.0945, 384.243e6, 0.001);

    /** A negative friction means that there is no seabed. */
    private static CatenaryLine line(double length, double weight, double axialStiffness, double friction) {
        return new CatenaryLine(
                List.of(new CatenaryLine.Segment(length, weight, axialStiffness, Math.max(0, friction), 0)),
                friction >= 0);
    }

    @Test
    void singleLinesMatchMoorPy() {
        var rows = TestData.rows(TestData.reference("reference/catenary/single_lines.csv"));
        assertEquals(9, rows.size());
        for (var row : rows) {
            var catenary = new Catenary(line(
                    number(row, "length_m"), number(row, "weight_N_per_m"), number(row, "EA_N"), number(row, "CB")));
            catenary.solveCold(number(row, "span_x_m"), number(row, "rise_z_m"));
            double tolerance = 1e-4 * -number(row, "fBH_N");
            assertEquals(-number(row, "fBH_N"), catenary.horizontal(), tolerance, row.get("case"));
            assertEquals(-number(row, "fBV_N"), catenary.vertical(), tolerance);
            assertEquals(
                    Math.hypot(number(row, "fAH_N"), number(row, "fAV_N")), catenary.anchorTension(), 2 * tolerance);
            assertEquals(number(row, "length_on_seabed_m"), catenary.groundedLength(), 1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void linesFromSlackToTautMatchMoorPy(boolean cold) {
        var rows = TestData.rows(TestData.reference("curved-bridge/catenary_moorpy.csv"));
        assertEquals(183, rows.size());
        Map<String, Catenary> lines = new HashMap<>();
        for (var row : rows) {
            Catenary catenary = lines.computeIfAbsent(
                    row.get("line"),
                    name -> new Catenary(
                            line(number(row, "length_m"), number(row, "wet_weight_N_m"), number(row, "EA_N"), 0)));
            if (cold) {
                catenary.solveCold(number(row, "span_m"), number(row, "height_m"));
            } else {
                catenary.solve(number(row, "span_m"), number(row, "height_m"));
            }
            // The table's spans are rounded to 0.05 mm, which moves a stiff line's force.
            double tolerance =
                    1e-5 * catenary.tension() + 1e-4 * (number(row, "Kxx_N_m") + Math.abs(number(row, "Kxz_N_m")));
            assertEquals(number(row, "H_N"), catenary.horizontal(), tolerance, row.toString());
            assertEquals(number(row, "V_N"), catenary.vertical(), tolerance, row.toString());
        }
    }

    /** The figures are those of Test24.MAP.sum. */
    @Test
    void theOc3LineAtRestMatchesMap() {
        var catenary = new Catenary(OC3);
        catenary.solveCold(853.87 - 5.2, 250);
        assertEquals(736_939.3, catenary.horizontal(), 7);
        assertEquals(535_728.0, catenary.vertical(), 5);
        assertEquals(736_845.2, catenary.anchorTension(), 7);
        assertEquals(134.785, catenary.groundedLength(), 0.002);
    }

    @Test
    void theMovingOc3MooringMatchesMap() {
        var rows = TestData.rows(TestData.reference("reference/catenary/oc3_motion_tension.csv"));
        assertTrue(rows.size() > 500);
        for (int line = 1; line <= 3; line++) {
            var outwards = new Vector3D(Math.toRadians(120 * (line - 1)), 0);
            var anchor = new Vector3D(853.87, outwards, -320, Vector3D.PLUS_K);
            var catenary = new Catenary(OC3);
            for (var row : rows) {
                var turn = new Rotation(
                        RotationOrder.ZYX,
                        RotationConvention.VECTOR_OPERATOR,
                        Math.toRadians(number(row, "yaw_deg")),
                        Math.toRadians(number(row, "pitch_deg")),
                        Math.toRadians(number(row, "roll_deg")));
                Vector3D chord = turn.applyTo(new Vector3D(5.2, outwards, -70, Vector3D.PLUS_K))
                        .add(new Vector3D(number(row, "surge_m"), number(row, "sway_m"), number(row, "heave_m")))
                        .subtract(anchor);
                catenary.solve(Math.hypot(chord.getX(), chord.getY()), chord.getZ());
                assertEquals(1, catenary.tension() / number(row, "fairlead" + line + "_N"), 0.005);
                assertEquals(1, catenary.anchorTension() / number(row, "anchor" + line + "_N"), 0.005);
            }
        }
    }

    @Test
    void aWarmStartFindsTheColdSolutionAfterAnyJump() {
        var random = new Random(5);
        var warm = new Catenary(line(250, 2500, 1.2e9, 0.7));
        var cold = new Catenary(line(250, 2500, 1.2e9, 0.7));
        for (int i = 0; i < 5000; i++) {
            double rise = 0.5 + 252 * Math.pow(random.nextDouble(), 3);
            double span = i % 50 == 0 ? 0 : Math.sqrt(254 * 254 - rise * rise) * Math.pow(random.nextDouble(), 0.2);
            warm.solve(span, rise);
            cold.solveCold(span, rise);
            assertEquals(cold.horizontal(), warm.horizontal(), 1e-5 * cold.tension(), span + " " + rise);
            assertEquals(cold.vertical(), warm.vertical(), 1e-5 * cold.tension(), span + " " + rise);
        }
    }

    /** A vertical bar: V = EA (z − L)/L + wL/2. */
    @Test
    void aVerticalTautLineIsABar() {
        var catenary = new Catenary(line(100, 500, 1e9, 0));
        catenary.solveCold(0, 100.5);
        assertEquals(1e9 * 0.005 + 25_000, catenary.vertical(), 1e-2);
        assertEquals(0, catenary.horizontal(), 1e-6);
    }
}
