package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.panels.PanelRun;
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
import org.ukihashi.panel.mesh.Hulls;
import org.ukihashi.panel.mesh.Mesh;
import org.ukihashi.panel.mesh.MeshChecks;
import org.ukihashi.panel.mesh.Panel;
import org.ukihashi.testing.TestData;

/** The panel solver against other programs' results in the reference data, and against closed forms. */
class PanelSolverTest {
    private static final double RHO = 1025;
    private static final double G = 9.80665;

    @TempDir
    Path folder;

    private static Coefficients read(Path file) {
        return Formats.readCoefficients(
                        file,
                        CoefficientOptions.DEFAULT
                                .withDensity(RHO)
                                .withGravity(G)
                                .overridingCompanions())
                .coefficients();
    }

    private Coefficients command(Object... arguments) {
        Cli.succeed(Stream.concat(Stream.of("panel", "--out", folder.resolve("out")), Stream.of(arguments))
                .toArray());
        return read(folder.resolve("out.1"));
    }

    private static Coefficients solve(Mesh mesh, HullModes modes, Water water, double[] omegas, double... headings) {
        MeshChecks.check(mesh, water, omegas[0]);
        return new PanelSolver(mesh, modes, water)
                .solve(new PanelSolver.Request(omegas, headings, false, Optional.empty()), Progress.NONE);
    }

    private static int nearest(double[] values, double value) {
        return Matrices.peakIndex(Arrays.stream(values)
                .map(own -> 1 / (1e-12 + Math.abs(own - value)))
                .toArray());
    }

    /** Ours at each of its frequencies, within a share of the reference's peak up to ours' last frequency. */
    private static void assertNear(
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

    private static Complex load(WaveTable table, int k, double heading, int mode) {
        int h = nearest(table.headings(), heading);
        return new Complex(table.real()[k][h][mode], table.imaginary()[k][h][mode]);
    }

    /** Added mass and damping in pairs of modes, and excitation in the first of each pair at a heading in degrees. */
    private static void assertMatches(Coefficients ours, Coefficients theirs, double heading, int... pairs) {
        RadiationTable a = ours.radiation().orElseThrow();
        RadiationTable b = theirs.radiation().orElseThrow();
        assertAll(IntStream.range(0, pairs.length / 2).mapToObj(n -> () -> {
            int i = pairs[2 * n] - 1;
            int j = pairs[2 * n + 1] - 1;
            double share = i % 6 < 3 && j % 6 < 3 ? 0.03 : 0.05;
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

    /**
     * Against Capytaine. Its drift forces are the true ones times tanh² kh and its moments times tanh kh, as the closed form
     * for a cylinder below shows, so that factor is taken out. Its drift moment is compared up to
     * 0.22 Hz; docs/validation.md gives the difference above that.
     */
    @Test
    void theSevenSpanPontoon() {
        Coefficients theirs = read(TestData.reference("seven-span/pontoon.1"));
        Coefficients ours = command(
                TestData.reference("seven-span/pontoon.gdf"),
                "--depth",
                40,
                "--frequencies",
                "0.02:0.30:0.04",
                "--headings",
                "0:90:45");
        assertMatches(ours, theirs, 45, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 1, 5, 2, 4);
        WaveTable drift = theirs.meanDrift().orElseThrow();
        for (int mode : new int[] {0, 1, 5}) {
            assertNear(
                    "drift " + mode,
                    0.05,
                    Arrays.copyOf(ours.radiation().orElseThrow().omegas(), mode == 5 ? 6 : 8),
                    k -> load(ours.meanDrift().orElseThrow(), k, Math.PI / 4, mode),
                    drift.omegas(),
                    k -> load(drift, k, Math.PI / 4, mode)
                            .divide(Math.pow(
                                    Math.tanh(40 * new Water(40, RHO, G).wavenumber(drift.omegas()[k])),
                                    mode == 5 ? 1 : 2)));
        }
        double[][] stiffness = ours.stiffness().orElseThrow();
        assertEquals(RHO * G * 30 * 52, stiffness[2][2], 100);
        for (int i = 0; i < 36; i++) {
            assertTrue(
                    i == 14 || i == 21 || i == 28 || Math.abs(stiffness[i / 6][i % 6]) < 1,
                    "only heave, roll and pitch are restored: " + i);
        }
        assertEquals(1, stiffness[3][3] / (RHO * G * (30 * Math.pow(52, 3) / 12 - 8580 * 2.75)), 1e-5);
    }

    /** The box's first irregular frequencies lie from 0.23 Hz up. A spike would lie off the cubic through its neighbours. */
    @Test
    void shortWavesGiveSmoothAndPositiveDamping() {
        RadiationTable table = command(
                        "--hull", "30,52,5.5", "--depth", 40, "--frequencies", "0.26:0.44:0.01", "--headings", 0)
                .radiation()
                .orElseThrow();
        for (int i = 0; i < 3; i++) {
            int mode = i;
            for (double[][][] kind : List.of(table.addedMass(), table.damping())) {
                double[] curve = Arrays.stream(kind)
                        .mapToDouble(matrix -> matrix[mode][mode])
                        .toArray();
                for (int k = 2; k + 2 < curve.length; k++) {
                    assertTrue(curve[k] > 0);
                    assertEquals(
                            0,
                            (4 * curve[k - 1] + 4 * curve[k + 1] - curve[k - 2] - curve[k + 2]) / 6 - curve[k],
                            0.02 * Matrices.peak(curve),
                            "mode " + mode + " at " + k);
                }
            }
        }
    }

    @Test
    void theSphereInFiftyMetres() {
        Mesh unit = PanelRun.read(TestData.reference("bem/wamit/hemisphere_drift/sphere.GDF"));
        Mesh sphere = Mesh.of(
                unit.panels().stream()
                        .map(panel -> Arrays.stream(panel.corners())
                                .map(corner -> Matrices.scaled(5, corner))
                                .toArray(double[][]::new))
                        .toList(),
                unit.mirroredInX(),
                unit.mirroredInY());
        Coefficients ours = solve(
                sphere,
                HullModes.rigid(List.<double[]>of(new double[] {0, 0, -2}), panel -> 0),
                new Water(50, RHO, G),
                new double[] {0.3, 0.8, 1.4, 2},
                0);
        assertMatches(ours, read(TestData.reference("bem/wamit/sphere/sphere.1")), 0, 1, 1, 3, 3, 5, 5, 1, 5);
    }

    @Test
    void theFreeHemispheresDriftAndLimits() {
        WaveTable theirs = read(TestData.reference("bem/wamit/hemisphere_drift/sphere.8"))
                .meanDrift()
                .orElseThrow();
        for (double omega : new double[] {2.5, 3.2, 3.5, 4.5}) {
            int k = nearest(theirs.omegas(), omega);
            Coefficients ours = command(
                    TestData.reference("bem/wamit/hemisphere_drift/sphere.GDF"),
                    "--depth",
                    "inf",
                    "--frequencies",
                    theirs.omegas()[k] / (2 * Math.PI),
                    "--headings",
                    0,
                    "--free",
                    "0,0.4,0.4,0.4",
                    "--limits");
            // The peak is 0.85 ρ g a² R.
            assertEquals(
                    theirs.real()[k][0][0],
                    ours.meanDrift().orElseThrow().real()[0][0][0],
                    0.05 * 0.85 * RHO * G,
                    "at " + omega);
            // Half a sphere in open water has half its displacement as added mass.
            RadiationTable table = ours.radiation().orElseThrow();
            assertEquals(1, table.addedMassZero().orElseThrow()[0][0] / (RHO * Math.PI / 3), 0.02);
            assertEquals(1, table.addedMassInfinite().orElseThrow()[2][2] / (RHO * Math.PI / 3), 0.02);
        }
    }

    /** Against NEMOH, with our own mesher's boxes. */
    @Test
    void twoBoxesInTwentyMetres() {
        Path nemoh = TestData.reference("bem/nemoh/v3_two_boxes/Nemoh.cal");
        Mesh box = Hulls.rounded(10, 10, 5, 0, 0.9, true);
        List<Panel> panels = Stream.of(box.placed(Math.PI / 4, new double[3]), box.placed(0, new double[] {100, 0, 0}))
                .flatMap(own -> own.panels().stream())
                .toList();
        HullModes modes = HullModes.rigid(
                List.of(new double[] {0, 0, -2.5}, new double[] {100, 0, -2.5}), panel -> 2 * panel / panels.size());
        Coefficients ours = solve(
                new Mesh(panels, false, false), modes, new Water(20, 1000, 9.81), new double[] {0.3, 0.9, 1.5}, 0);
        assertMatches(
                ours,
                Formats.readCoefficients(nemoh, CoefficientOptions.DEFAULT).coefficients(),
                0,
                1,
                1,
                3,
                3,
                5,
                5,
                7,
                7,
                9,
                9,
                1,
                7,
                3,
                9);
    }

    /** Against WAMIT in its rigid modes; the shapes of its flexible ones are not among its files. */
    @Test
    void theBarge() {
        Coefficients theirs = read(TestData.reference("bem/wamit/box_barge/barge.1"));
        double[] all = theirs.radiation().orElseThrow().omegas();
        double[] omegas = DoubleStream.of(0.5, 0.9, 1.3, 2)
                .map(omega -> all[nearest(all, omega)])
                .toArray();
        assertMatches(
                solve(
                        Hulls.rounded(80, 10, 5, 0, 1, true),
                        HullModes.rigid(),
                        new Water(Double.POSITIVE_INFINITY, RHO, G),
                        omegas,
                        0),
                theirs,
                0,
                1,
                1,
                3,
                3,
                5,
                5);
    }

    /** B = k / (8π ρ g cg) ∫ |X|² dβ, for rigid modes and for one that bends. */
    @Test
    void dampingAndExcitationKeepHaskindsRelation() {
        var water = new Water(15, RHO, G);
        double[] omegas = {0.3, 0.8, 1.3};
        Coefficients hull = solve(
                Hulls.rounded(30, 52, 5.5, 0, 1, true),
                HullModes.rigid().with(1, point -> new double[] {0, 0, Math.cos(point[0] / 8)}, 0),
                water,
                omegas,
                IntStream.range(0, 36).mapToDouble(h -> h * Math.PI / 18).toArray());
        for (int k = 0; k < omegas.length; k++) {
            double wavenumber = water.wavenumber(omegas[k]);
            double group = omegas[k] / wavenumber * (0.5 + 15 * wavenumber / Math.sinh(30 * wavenumber));
            for (int mode = 0; mode < 7; mode++) {
                double sum = 0;
                for (int h = 0; h < 36; h++) {
                    sum += Math.pow(
                                    load(hull.excitation().orElseThrow(), k, h * Math.PI / 18, mode)
                                            .abs(),
                                    2)
                            * Math.PI
                            / 18;
                }
                assertEquals(
                        1,
                        wavenumber
                                * sum
                                / (8 * Math.PI * RHO * G * group)
                                / hull.radiation().orElseThrow().damping()[k][mode][mode],
                        0.01,
                        "mode " + mode + " at " + omegas[k]);
            }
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
