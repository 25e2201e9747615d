package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ukihashi.analysis.tests.HullChecks.G;
import static org.ukihashi.analysis.tests.HullChecks.RHO;
import static org.ukihashi.analysis.tests.HullChecks.assertMatches;
import static org.ukihashi.analysis.tests.HullChecks.assertNear;
import static org.ukihashi.analysis.tests.HullChecks.load;
import static org.ukihashi.analysis.tests.HullChecks.nearest;
import static org.ukihashi.analysis.tests.HullChecks.read;
import static org.ukihashi.analysis.tests.HullChecks.solve;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.panels.PanelRun;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.hydro.WaveTable;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.io.CoefficientOptions;
import org.ukihashi.io.Formats;
import org.ukihashi.panel.HullModes;
import org.ukihashi.panel.mesh.Hulls;
import org.ukihashi.panel.mesh.Mesh;
import org.ukihashi.panel.mesh.Panel;
import org.ukihashi.testing.TestData;

/** The panel solver against other programs' results in the reference data. */
class PanelSolverTest {
    @TempDir
    Path folder;

    private Coefficients command(Object... arguments) {
        Cli.succeed(Stream.concat(Stream.of("panel", "--out", folder.resolve("out")), Stream.of(arguments))
                .toArray());
        return read(folder.resolve("out.1"));
    }

    /**
     * Against Capytaine. Its drift forces are the true ones times tanh² kh and its moments times tanh kh, as
     * PanelTheoryTest shows, so that factor is taken out. Its drift moment is compared up to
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
}
