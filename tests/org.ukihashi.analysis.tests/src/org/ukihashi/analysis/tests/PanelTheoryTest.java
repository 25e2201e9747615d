package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ukihashi.analysis.tests.HullChecks.G;
import static org.ukihashi.analysis.tests.HullChecks.RHO;
import static org.ukihashi.analysis.tests.HullChecks.load;
import static org.ukihashi.analysis.tests.HullChecks.solve;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.engine.hydro.WaveTable;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.panel.HullModes;
import org.ukihashi.panel.PanelSolver;
import org.ukihashi.panel.mesh.Hulls;

/** The panel solver against closed forms and relations that any solution must keep. */
class PanelTheoryTest {
    /**
     * The pressure of the diffraction potential against the radiation potentials, which are solved apart from it: as
     * Haskind's excitation, and as the damping in B = k / (8π ρ g cg) ∫ |X|² dβ. For rigid modes and for one that bends.
     */
    @Test
    void theDiffractionPressureKeepsHaskindsRelation() {
        var water = new Water(15, RHO, G);
        double[] omegas = {0.3, 0.8, 1.3};
        double[] headings = IntStream.range(0, 24)
                .mapToDouble(h -> (h + 0.5) * Math.PI / 12)
                .toArray();
        var solver = new PanelSolver(
                Hulls.rounded(30, 52, 5.5, 0, 0.75, true),
                HullModes.rigid().with(1, point -> new double[] {0, 0, Math.cos(point[0] / 8)}, 0),
                water);
        Coefficients radiated =
                solver.solve(new PanelSolver.Request(omegas, headings, false, Optional.empty()), Progress.NONE);
        WaveTable pressure = solver.pressureExcitation(omegas, headings);
        for (int k = 0; k < omegas.length; k++) {
            double wavenumber = water.wavenumber(omegas[k]);
            double group = omegas[k] / wavenumber * (0.5 + 15 * wavenumber / Math.sinh(30 * wavenumber));
            for (int mode = 0; mode < 7; mode++) {
                double[] sizes = new double[headings.length];
                double[] errors = new double[headings.length];
                for (int h = 0; h < headings.length; h++) {
                    Complex direct = load(pressure, k, headings[h], mode);
                    sizes[h] = direct.abs();
                    errors[h] = direct.subtract(load(radiated.excitation().orElseThrow(), k, headings[h], mode))
                            .abs();
                }
                String what = "mode " + mode + " at " + omegas[k];
                assertEquals(0, Matrices.peak(errors) / Matrices.peak(sizes), 0.01, what);
                double damping =
                        wavenumber * Matrices.dot(sizes, sizes) * Math.PI / 12 / (8 * Math.PI * RHO * G * group);
                assertEquals(1, damping / radiated.radiation().orElseThrow().damping()[k][mode][mode], 0.01, what);
            }
        }
    }

    /**
     * A box of 30 by 52 m on the seabed in 10 m, whose flow is a plane problem. The moments over ρg, at 0.04, 0.26 and
     * 0.30 Hz and headings of 15° to 75°, are from a separate solution of Helmholtz's equation on its outline, as the flux of
     * angular momentum through a circle of 45 m. They are the same to 0.02 with 660 and 1100 elements. At 0.04 Hz,
     * tanh kh is 0.25.
     */
    @Test
    void theDriftMomentOfABoxOnTheSeabed() {
        double[][] plane = {
            {280.5, 475.2, 532.0, 446.4, 251.8}, {-3.29, 26.14, 25.17, 2.49, 7.93}, {11.53, 18.14, 22.46, -0.54, 9.19}
        };
        double[][][] ours = solve(
                        Hulls.rounded(30, 52, 10, 0, 1, false),
                        HullModes.rigid(),
                        new Water(10, RHO, G),
                        Matrices.scaled(2 * Math.PI, new double[] {0.04, 0.26, 0.3}),
                        IntStream.rangeClosed(1, 5)
                                .mapToDouble(h -> Math.toRadians(15 * h))
                                .toArray())
                .meanDrift()
                .orElseThrow()
                .real();
        for (int k = 0; k < plane.length; k++) {
            assertArrayEquals(
                    plane[k],
                    Stream.of(ours[k])
                            .mapToDouble(drift -> drift[5] / (RHO * G))
                            .toArray(),
                    0.025 * Matrices.peak(plane[k]));
        }
    }

    /** The force of MacCamy and Fuchs, and Havelock's series for the drift, with Bessel functions from their integrals. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2})
    void aCylinderOnTheSeabed(double ka) {
        double k = ka / 10;
        var water = new Water(8, RHO, G);
        Coefficients ours = solve(
                Hulls.rounded(20, 20, 8, 10, 0.8, false),
                HullModes.rigid(),
                water,
                new double[] {Math.sqrt(G * k * Math.tanh(8 * k))},
                0);
        assertEquals(
                1,
                load(ours.excitation().orElseThrow(), 0, 0, 0).abs()
                        / (4 * RHO * G * Math.tanh(8 * k) / (k * k * Math.sqrt(hankelSlopeSquared(1, ka)))),
                0.01);
        double sum = IntStream.range(0, 8)
                .mapToDouble(n -> Math.pow(1 - n * (n + 1) / (ka * ka), 2)
                        / (hankelSlopeSquared(n, ka) * hankelSlopeSquared(n + 1, ka)))
                .sum();
        double drift =
                RHO * G * 10 * 4 / (Math.PI * Math.PI * Math.pow(ka, 3)) * (1 + 16 * k / Math.sinh(16 * k)) * sum;
        assertEquals(1, ours.meanDrift().orElseThrow().real()[0][0][0] / drift, 0.02);
    }

    /** |Hn′(x)|², by Abramowitz and Stegun 9.1.21 and 9.1.22 differentiated. */
    private static double hankelSlopeSquared(int n, double x) {
        double j = 0;
        double y = 0;
        for (int i = 0; i < 4000; i++) {
            double angle = Math.PI * (i + 0.5) / 4000;
            double t = 10 * (i + 0.5) / 4000;
            j += Math.sin(angle) * Math.sin(n * angle - x * Math.sin(angle)) / 4000;
            y += Math.sin(angle) * Math.cos(x * Math.sin(angle) - n * angle) / 4000
                    + Math.sinh(t)
                            * (Math.exp(n * t) + Math.pow(-1, n) * Math.exp(-n * t))
                            * Math.exp(-x * Math.sinh(t))
                            * 10
                            / 4000
                            / Math.PI;
        }
        return j * j + y * y;
    }
}
