package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.hydro.WaveTable;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.io.CoefficientOptions;
import org.ukihashi.io.Formats;
import org.ukihashi.panel.HullModes;
import org.ukihashi.panel.PanelSolver;
import org.ukihashi.panel.mesh.Mesh;
import org.ukihashi.panel.mesh.MeshChecks;

/** Solves hulls for the panel solver's tests, and compares coefficients within a share of their peaks. */
final class HullChecks {
    static final double RHO = 1025;
    static final double G = 9.80665;

    private HullChecks() {}

    static Coefficients read(Path file) {
        return Formats.readCoefficients(
                        file,
                        CoefficientOptions.DEFAULT
                                .withDensity(RHO)
                                .withGravity(G)
                                .overridingCompanions())
                .coefficients();
    }

    static Coefficients solve(Mesh mesh, HullModes modes, Water water, double[] omegas, double... headings) {
        MeshChecks.check(mesh, water, omegas[0]);
        return new PanelSolver(mesh, modes, water)
                .solve(new PanelSolver.Request(omegas, headings, false, Optional.empty()), Progress.NONE);
    }

    static int nearest(double[] values, double value) {
        return Matrices.peakIndex(Arrays.stream(values)
                .map(own -> 1 / (1e-12 + Math.abs(own - value)))
                .toArray());
    }

    /** Ours at each of its frequencies, within a share of the reference's peak up to ours' last frequency. */
    static void assertNear(
            String what,
            double share,
            double[] omegas,
            IntFunction<Complex> ours,
            double[] theirOmegas,
            IntFunction<Complex> theirs) {
        double peak = IntStream.rangeClosed(0, nearest(theirOmegas, omegas[omegas.length - 1]))
                .mapToDouble(k -> theirs.apply(k).abs())
                .max()
                .orElseThrow();
        assertAll(IntStream.range(0, omegas.length).mapToObj(k -> () -> {
            int there = nearest(theirOmegas, omegas[k]);
            assertEquals(omegas[k], theirOmegas[there], 1e-3 * omegas[k]);
            assertEquals(
                    0,
                    ours.apply(k).subtract(theirs.apply(there)).abs() / peak,
                    share,
                    what + " at " + omegas[k] + " rad/s");
        }));
    }

    static Complex load(WaveTable table, int k, double heading, int mode) {
        int h = nearest(table.headings(), heading);
        return new Complex(table.real()[k][h][mode], table.imaginary()[k][h][mode]);
    }

    /** Added mass and damping in pairs of modes, and excitation in the first of each pair at a heading in degrees. */
    static void assertMatches(Coefficients ours, Coefficients theirs, double heading, int... pairs) {
        RadiationTable a = ours.radiation().orElseThrow();
        RadiationTable b = theirs.radiation().orElseThrow();
        assertAll(IntStream.range(0, pairs.length / 2).mapToObj(n -> () -> {
            int i = pairs[2 * n] - 1;
            int j = pairs[2 * n + 1] - 1;
            int rigid = ours.modeCount() / 6 * 6;
            double share = IntStream.of(i, j).anyMatch(mode -> mode < rigid && mode % 6 >= 3) ? 0.05 : 0.03;
            String name = (i + 1) + "," + (j + 1);
            assertNear(
                    "A" + name,
                    share,
                    a.omegas(),
                    k -> new Complex(a.addedMass()[k][i][j]),
                    b.omegas(),
                    k -> new Complex(b.addedMass()[k][i][j]));
            assertNear(
                    "B" + name,
                    share,
                    a.omegas(),
                    k -> new Complex(a.damping()[k][i][j]),
                    b.omegas(),
                    k -> new Complex(b.damping()[k][i][j]));
            WaveTable x = theirs.excitation().orElseThrow();
            assertNear(
                    "X" + name,
                    share,
                    a.omegas(),
                    k -> load(ours.excitation().orElseThrow(), k, Math.toRadians(heading), i),
                    x.omegas(),
                    k -> load(x, k, Math.toRadians(heading), i));
        }));
    }
}
