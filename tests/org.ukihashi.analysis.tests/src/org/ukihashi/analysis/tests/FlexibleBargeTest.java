package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ukihashi.analysis.tests.HullChecks.assertMatches;
import static org.ukihashi.analysis.tests.HullChecks.nearest;
import static org.ukihashi.analysis.tests.HullChecks.solve;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.numerics.ComplexSolver;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.io.CoefficientOptions;
import org.ukihashi.io.Formats;
import org.ukihashi.panel.HullModes;
import org.ukihashi.panel.mesh.Hulls;
import org.ukihashi.testing.TestData;

/**
 * The barge of 80 by 10 m with four bending modes, on our own mesh, against WAMIT's coefficients and RAOs.
 *
 * <p>The reference data lack the shapes. They are vertical displacements from ANSYS, tabulated in modes_Barge_Ansys.txt
 * of the same WEC-Sim application. Here they are least-squares Legendre series of that table, and on the end walls its own ±1. Nothing is fitted to
 * WAMIT's results.
 */
class FlexibleBargeTest {
    /** In x / 40 m: of P0, P2, … for the first and third mode, and of P1, P3, … for the others. */
    private static final double[][] SERIES = {
        {-0.0006, 1.1878, -0.1497, 0.004, -0.0098, -0.0097},
        {-0.0207, 1.4751, -0.4313, 0.043, -0.0198, -0.0159},
        {0.0002, 0.0544, 1.5224, -0.7079, 0.1444, -0.0151},
        {-0.016, 0.2171, 1.6254, -1.0887, 0.3051, -0.0485}
    };
    /** The diagonals in barge.frc, for a density of 1000 kg/m³. */
    private static final double[] MASS = {
        4e6, 4e6, 4e6, 6.666667e7, 2.166667e9, 2.166667e9, 1.079216e6, 1.209976e6, 2.391821e6, 1.830601e6
    };

    private static final double[] STIFFNESS = {0, 0, 0, 0, 0, 0, 6.077064e6, 4.382532e7, 2.741026e8, 4.664370e8};
    private static final Water WATER = new Water(Double.POSITIVE_INFINITY, 1000, 9.81);
    private static final HullModes MODES = HullModes.rigid().with(4, FlexibleBargeTest::shapes, 0);

    private static double[] shapes(double[] point) {
        double[] shapes = new double[12];
        for (int m = 0; m < 4; m++) {
            for (int n = 0; n < SERIES[m].length; n++) {
                shapes[3 * m + 2] += SERIES[m][n]
                        * PolynomialsUtils.createLegendrePolynomial(2 * n + m % 2)
                                .value(point[0] / 40);
            }
            if (Math.abs(point[0]) > 40 - 1e-6) {
                shapes[3 * m + 2] = Math.signum(shapes[3 * m + 2]);
            }
        }
        return shapes;
    }

    @Test
    void itsCoefficientsAndRaosAreWamits() {
        Coefficients theirs = Formats.readCoefficients(
                        TestData.reference("bem/wamit/box_barge/barge.1"),
                        CoefficientOptions.DEFAULT.withDensity(1000).withGravity(9.81))
                .coefficients();
        var raos = TestData.rows(TestData.reference("reference/wamit_rao/barge_rao.csv"));
        double[] omegas = raos.stream()
                .mapToDouble(row -> TestData.number(row, "omega_rad_s"))
                .distinct()
                .sorted()
                .toArray();
        assertEquals(6 * 7, raos.size());
        Coefficients ours = solve(Hulls.rounded(80, 10, 5, 0, 1, true), MODES, WATER, omegas, 0);
        assertMatches(ours, theirs, 0, 1, 1, 3, 3, 5, 5, 7, 7, 8, 8, 9, 9, 10, 10, 3, 7, 5, 8, 7, 9, 8, 10);

        double[][] buoyancy = Matrices.copy(ours.stiffness().orElseThrow());
        double[][] wamit = theirs.stiffness().orElseThrow();
        for (int i = 6; i < 10; i++) {
            // WAMIT's formula has a steady surge load the odd modes, through the end walls. No pressure changes with
            // surge, so ours has no such term. Its RAOs were solved with it, so it is taken over.
            buoyancy[i][0] = wamit[i][0];
            assertArrayEquals(wamit[i], buoyancy[i], 0.01 * wamit[i][i], "row " + (i + 1));
        }
        for (var row : raos) {
            int mode = (int) TestData.number(row, "mode") - 1;
            double peak = raos.stream()
                    .filter(other -> other.get("mode").equals(row.get("mode")))
                    .mapToDouble(other -> TestData.number(other, "amplitude"))
                    .max()
                    .orElseThrow();
            Complex expected = new Complex(0, Math.toRadians(TestData.number(row, "phase_deg")))
                    .exp()
                    .multiply(TestData.number(row, "amplitude"));
            Complex motion = motions(ours, buoyancy, nearest(omegas, TestData.number(row, "omega_rad_s")))[mode];
            assertEquals(0, motion.subtract(expected).abs() / peak, mode == 4 ? 0.05 : 0.03, row.toString());
        }
    }

    /** Solves (C + K − ω²(M + A) + iωB) Z = X at the frequency with the given index. */
    private static Complex[] motions(Coefficients hull, double[][] buoyancy, int k) {
        RadiationTable radiation = hull.radiation().orElseThrow();
        double omega = radiation.omegas()[k];
        double[][] real = Matrices.diagonal(Matrices.plus(STIFFNESS, -omega * omega, MASS));
        double[][] imaginary = new double[10][10];
        Matrices.add(real, 1, buoyancy);
        Matrices.add(real, -omega * omega, radiation.addedMass()[k]);
        Matrices.add(imaginary, omega, radiation.damping()[k]);
        double[][] re = Matrices.copy(hull.excitation().orElseThrow().real()[k]);
        double[][] im = Matrices.copy(hull.excitation().orElseThrow().imaginary()[k]);
        assertTrue(ComplexSolver.solve(real, imaginary, re, im));
        return IntStream.range(0, 10)
                .mapToObj(i -> new Complex(re[0][i], im[0][i]))
                .toArray(Complex[]::new);
    }
}
