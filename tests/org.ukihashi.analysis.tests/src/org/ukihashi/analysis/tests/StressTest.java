package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.input.Sections;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.stress.StressFinding;
import org.ukihashi.analysis.stress.StressRows;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.stress.GaussianStress;
import org.ukihashi.engine.stress.StressPoint;
import org.ukihashi.engine.stress.ThinBox;
import org.ukihashi.engine.structure.SectionForces;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/** Stress in boxes and tubes. The expected values are hand calculations by beam theory, which each test spells out. */
class StressTest {
    /** A cantilever of 20 m. The box is 4 m wide and 2 m deep, with plates of 20 mm: A = 0.24 m², Iy = 0.18667 m⁴ and Iz = 0.53333 m⁴. */
    private static final String CANTILEVER = """
            <site depth="20"/>
            <frame><section name="s" shape="box" width="4" depth="2" plate="0.02"/>
            <node id="1" position="0 0 10"/><node id="2" position="20 0 10"/>
            <beam id="1" from="1" to="2" section="s" divisions="2"/><support nodes="1"/></frame>
            <environment name="tip"><load node="2" force="2.4e6 3e5 -5e5" moment="1.6e6 0 0"/></environment>
            <environment name="lane"><lane name="l" beams="1" load="1e4" axles="2e5" offset="1.5"/></environment>
            <case name="static" analysis="static" environment="tip"/>
            <case name="traffic" analysis="traffic" environment="lane"/>
            <output girder="1 2" sectionStresses="true"/>
            """;

    private static final String BOX = "shape=\"box\" width=\"4\" depth=\"2\" plate=\"0.02\"";
    private static final double IY = 2 * 4 * 0.02 + 2 * 0.02 * 8 / 12;
    private static final double IZ = 2 * 0.02 * 64 / 12 + 2 * 2 * 0.02 * 4;
    private static final double ROOT_3 = Math.sqrt(3);

    /** A pile with a head that is off its axis, in a current and two crossing seas, so that all six forces vary. */
    private static final String PILE = """
            <site depth="20"/>
            <frame><section name="s" shape="box" width="2" depth="1.5" plate="0.03"/>
            <node id="1" position="0 0 -20"/><node id="2" position="0 0 4"/>
            <beam id="1" from="1" to="2" section="s" divisions="3"/><support nodes="1"/>
            <mass nodes="2" mass="2e5" offset="3 2 0"/></frame>
            <damping ratio="0.05"/>
            <member name="m" nodes="1 2" diameter="2" drag="0"/>
            <environment name="sea"><waves kind="jonswap" height="2" period="5" periodKind="Tp" heading="20"/>
            <waves kind="jonswap" height="1" period="3.5" periodKind="Tp" heading="100"/><load node="2" force="2e4 0 -1e6"/></environment>
            <case name="time" analysis="time" environment="sea" startUp="60" duration="1800"/>
            <case name="spectral" analysis="spectral" environment="sea" duration="1800"/>
            <output sectionStresses="true"/>
            """;

    @TempDir
    Path folder;

    private static Map<String, ChannelStatistics> measure(Path model, String name, String patterns) {
        return Analyser.of(ModelFile.load(model))
                .measure(name, Overrides.NONE, new Measure(patterns, List.of(), Map.of()), Progress.NONE)
                .summary()
                .stream()
                .collect(Collectors.toMap(ChannelStatistics::channel, row -> row));
    }

    private static void assertPoint(Map<String, ChannelStatistics> rows, String spot, double normal, double shear) {
        for (int k = 0; k < StressRows.DIRECTIONS; k++) {
            double expected = normal * Math.cos(Math.PI * k / 8) + ROOT_3 * shear * Math.sin(Math.PI * k / 8);
            assertEquals(
                    expected,
                    Objects.requireNonNull(rows.get("stress." + spot + "." + k)).max(),
                    100,
                    spot + "." + k);
        }
    }

    /** The value in Pa and the six forces in N and N m of a row of the report's table. */
    private static double[] extreme(CaseResult result, String kind) {
        List<Cell> row = result.tables().stream()
                .filter(table -> table.topic() == Topic.STRESS)
                .flatMap(table -> table.body().cells().stream())
                .filter(cells -> cells.get(1).toString().equals(kind))
                .findFirst()
                .orElseThrow();
        return IntStream.of(2, 5, 6, 7, 8, 9, 10)
                .mapToDouble(c -> row.get(c).number().orElseThrow() * (c == 2 ? 1e6 : 1e3))
                .toArray();
    }

    @Test
    void aBoxHasTheStressesOfBeamTheory() {
        Path model = Models.write(folder, CANTILEVER);
        Map<String, ChannelStatistics> rows = measure(model, "static", "stress.*");
        assertEquals(3 * 8 * 8, rows.size());
        // At the root My = 1e7 hogs, and Mz = 6e6 compresses the left side. Bredt's stress is Mx / (2 b h t), and a
        // shear force gives Q S / (I t).
        double torsion = 1.6e6 / (2 * 8 * 0.02);
        double right = 1e7 + 1e7 / IY + 6e6 * 2 / IZ;
        double corner = torsion + 5e5 * 2 / IY - 3e5 * 2 / IZ;
        assertPoint(rows, "1.a.top", 1e7 + 1e7 / IY, torsion - 3e5 * (2 + 2) / IZ);
        assertPoint(rows, "1.a.left", 1e7 - 6e6 * 2 / IZ, torsion - 5e5 * (2 + 0.5) / IY);
        assertPoint(rows, "1.a.top-right", right, corner);
        CaseResult result = Models.run(model, "static");
        assertEquals(List.of(), result.warnings());
        assertEquals(right, Models.row(result, "element.1.a.normal").max(), 100);
        assertEquals(
                torsion + 5e5 * 2.5 / IY,
                Models.row(result, "element.1.mid.shear").max(),
                100);
        assertArrayEquals(
                new double[] {Math.hypot(right, ROOT_3 * corner), 2.4e6, 3e5, -5e5, 1.6e6, 1e7, 6e6},
                extreme(result, "Von Mises"),
                100);
        assertTrue(measure(model, "static", "*").keySet().stream().noneMatch(name -> name.startsWith("stress.")));
    }

    /** Simpson's rule integrates the parabolic flow of each plate exactly. The top is thicker than the bottom, so the box is not symmetric. */
    @Test
    void theShearFlowOfAnUnevenBoxBalancesItsForce() {
        List<StressPoint.Place> points = new ThinBox(4, 2, 0.03, 0.01, 0.04).points();
        double[] plates = {0.04, 0.03, 0.03, 0.03, 0.04, 0.01, 0.01, 0.01};
        double[] q = IntStream.range(0, 8)
                .mapToDouble(i -> points.get(i).perShearY() * plates[i])
                .toArray();
        double top = 4 * (q[1] + 4 * q[2] + q[3]) / 6;
        double bottom = 4 * (q[5] + 4 * q[6] + q[7]) / 6;
        double web = 2 * (q[7] + q[1]) / 2;
        assertEquals(1, bottom - top, 1e-12);
        assertEquals(0, top * points.get(2).z() - bottom * points.get(6).z() + 2 * 2 * web, 1e-12);
        assertEquals(0.75, points.get(2).z(), 1e-12);
    }

    @Test
    void aTubeAndAListedPointHaveTheirs() {
        Path model = Models.write(
                folder,
                Models.replaced(
                        CANTILEVER,
                        BOX + "/>",
                        "shape=\"tube\" diameter=\"3\" wall=\"0.03\"><stressPoint name=\"weld\" y=\"1\" z=\"-0.5\" perShearZ=\"4\" perTorque=\"2\"/></section>"));
        Map<String, ChannelStatistics> rows = measure(model, "static", "node.2.uz stress.*");
        double area = Math.PI * 2.97 * 0.03;
        double inertia = Math.PI / 64 * (81 - Math.pow(2.94, 4));
        double torsion = 1.6e6 * 1.5 / (2 * inertia);
        // The greatest shear stress of a hollow circle is (4/3) (R² + R r + r²) / (R² + r²) times the mean.
        double peak = 4.0 / 3 * (2.25 + 1.5 * 1.47 + 1.47 * 1.47) / (2.25 + 1.47 * 1.47) / area;
        assertPoint(rows, "1.a.0deg", 2.4e6 / area - 6e6 * 1.5 / inertia, torsion - 5e5 * peak);
        assertPoint(rows, "1.a.90deg", 2.4e6 / area + 1e7 * 1.5 / inertia, torsion - 3e5 * peak);
        assertPoint(rows, "1.a.weld", 2.4e6 / area - (0.5e7 + 6e6) / inertia, -2e6 + 3.2e6);
    }

    /** The whole lane is loaded and the axle is at the tip: Qz = −4e5 N, Mx = −6e5 N m and My = 6e6 N m. */
    @Test
    void trafficIsPlacedForTheStress() {
        Path model = Models.write(folder, CANTILEVER);
        double shear = 6e5 / 0.32 + 4e5 * 2 / IY;
        assertArrayEquals(
                new double[] {Math.hypot(6e6 / IY, ROOT_3 * shear), 0, 0, -4e5, -6e5, 6e6, 0},
                extreme(Models.run(model, "traffic"), "Von Mises"),
                100);
        ChannelStatistics corner =
                Objects.requireNonNull(measure(model, "traffic", "stress.*").get("stress.1.a.top-left.6"));
        assertEquals(-(6e6 / IY + ROOT_3 * shear) / Math.sqrt(2), corner.min(), 100);
        assertEquals(0, corner.max(), 100);
    }

    @Test
    void aSimulationGivesTheExtremesOfItsHistoryAndAgreesWithTheSpectralCase() {
        Path model = Models.write(folder, PILE);
        CaseResult time = Models.run(model, "time");
        Map<String, ChannelStatistics> recorded = measure(model, "time", "stress.*");
        double[][] forces = SectionForces.COMPONENTS.stream()
                .map(force -> Models.series(time, "element.1.a." + force))
                .toArray(double[][]::new);
        double[][] samples = Matrices.transpose(forces, forces[0].length);
        var box = new ThinBox(2, 1.5, 0.03, 0.03, 0.03);
        double[] worst = {0};
        for (StressPoint.Place place : box.points()) {
            StressPoint point = place.in(box.area(), box.iy(), box.iz());
            for (int k = 0; k < StressRows.DIRECTIONS; k++) {
                DoubleSummaryStatistics all =
                        Arrays.stream(Matrices.times(point.weights(k), forces)).summaryStatistics();
                ChannelStatistics row = Objects.requireNonNull(recorded.get("stress.1.a." + point.name() + "." + k));
                assertArrayEquals(
                        new double[] {all.getMin(), all.getAverage(), all.getMax()},
                        new double[] {row.min(), row.mean(), row.max()},
                        100);
            }
            for (double[] sample : samples) {
                worst = point.vonMises(sample) > worst[0]
                        ? Matrices.joined(new double[] {point.vonMises(sample)}, sample)
                        : worst;
            }
        }
        assertArrayEquals(worst, extreme(time, "Von Mises"), 500);

        for (ChannelStatistics row : measure(model, "spectral", "stress.*").values()) {
            ChannelStatistics other = Objects.requireNonNull(recorded.get(row.channel()));

            assertEquals(row.std(), other.std(), 0.02 * row.std(), row.channel());
            assertEquals(row.mean(), other.mean(), 0.02 * row.std(), row.channel());
        }
        double[] expected = extreme(Models.run(model, "spectral"), "Von Mises");
        // One record's extreme scatters by about a tenth around the expected one.
        assertEquals(expected[0], worst[0], 0.15 * expected[0]);
    }

    /** With σ = N + My, standard deviations 3 and 4, ρ = 0.5 and a peak factor of 2: var σ = 37, and cov(N, σ) = 9 + 6. */
    @Test
    void concurrentForcesFollowTheCorrelation() {
        double[][] covariance = Matrices.diagonal(new double[] {9, 1, 0, 0, 16, 0});
        covariance[0][4] = 6;
        covariance[4][0] = 6;
        var stress = new GaussianStress(
                List.of(new StressPoint.Place("p", 0, 1, 0, 0, 0).in(1, 1, 1)),
                new double[] {1, 7, 0, 0, 0, 0},
                covariance,
                covariance,
                moments -> 2 * moments.std());
        assertArrayEquals(
                new double[] {1 - 30 / Math.sqrt(37), 7, 0, 0, -44 / Math.sqrt(37), 0},
                stress.concurrent(0, 0, -1),
                1e-12);
    }

    @Test
    void sectionsThatCannotGiveTheirStressAreNamed() {
        String general = "area=\"0.2\" iy=\"0.2\" iz=\"0.5\" torsion=\"0.4\"";
        Models.assertFinds(changed(BOX, general), StressFinding.NO_STRESS_POINTS);
        Models.assertFinds(changed("plate=\"0.02\"", "plate=\"0.3\""), StressFinding.BOX_NOT_THIN, "15 %");
        CaseResult listed = changed(BOX + "/>", general + "><stressPoint name=\"p\" z=\"1000\"/></section>");
        Models.assertFinds(listed, StressFinding.POINT_OUTSIDE_SECTION, "'p'");
        Models.assertFinds(listed, StressFinding.POINTS_WITHOUT_SHEAR, "'s'");
        Models.assertFinds(
                changed(
                        "<support",
                        "<section name=\"g\" " + general
                                + "/><beam id=\"2\" from=\"1\" to=\"2\" section=\"g\"/><support"),
                StressFinding.SECTION_WITHOUT_POINTS,
                "'g'");
        Models.assertFinds(
                changed(BOX, "shape=\"box\" width=\"4000\" depth=\"2000\" plate=\"20\""),
                CaseFinding.SECTION_TOO_LARGE);
        assertRefused("plates fill the box", "plate=\"0.02\"", "plate=\"20\"");
        assertRefused("width is missing", "width=\"4\"", "");
        assertRefused("plate is missing", "plate=\"0.02\"", "");
        assertRefused("a point of that name", BOX + "/>", BOX + "><stressPoint name=\"top\"/></section>");
    }

    /** A sweep of linear seas shares their transfer functions, which hold no stress.  */
    @Test
    void aSweepOfSeasGetsTheRowsOfStress() {
        Path model = Models.write(
                folder,
                Models.replaced(
                                CANTILEVER,
                                "<site depth=\"20\"/>",
                                "<site depth=\"40\"/>",
                                "<node id=\"2\" position=\"20 0 10\"/>",
                                "<node id=\"2\" position=\"20 0 0\"/>")
                        + """
            <damping ratio="0.02"/><pontoonType name="box" coefficients="pontoon.1"/><pontoon name="P" type="box" node="2"/>
            <environment name="sea"><waves kind="jonswap" height="1" period="7" periodKind="Tp"/></environment>
            <case name="sea" analysis="spectral" environment="sea"/>
            """);
        Cli.succeed(
                "sweep",
                model,
                "--case",
                "sea",
                "--grid",
                "hs=1:3:1",
                "--channels",
                "stress.*",
                "--out",
                folder.resolve("s"));
        double[] stds = TestData.rows(folder.resolve("s/sweep.csv")).stream()
                .filter(row -> "stress.1.a.top.0".equals(row.get("channel")))
                .mapToDouble(row -> TestData.number(row, "std"))
                .toArray();
        double single = Objects.requireNonNull(measure(model, "sea", "stress.*").get("stress.1.a.top.0"))
                .std();
        assertTrue(single > 1e5);
        assertArrayEquals(new double[] {single, 2 * single, 3 * single}, stds, 1e-4 * single);
    }

    /** The long bridge's girder is 15 m by 5 m with plates of 25 mm: A = 1 m², Iy = 5.2083 m⁴, and 2 b h t = 3.75 m³. */
    @Test
    void aLayoutsSectionsHavePoints() {
        var frame = Analyser.of(ModelFile.load(TestData.checkout("examples/long-bridge/bridge.ukihashi")))
                .model()
                .getFrame();
        StressPoint top = Sections.stressPoints(frame.getSections().get(0)).get(2);
        assertArrayEquals(new double[] {1, 0, 0, 0, 2.5 / (4.6875 + 0.025 * 125 / 6), 0}, top.normal(), 1e-8);
        assertEquals(1 / 3.75, top.shear()[3], 1e-8);
        assertEquals(12, Sections.stressPoints(frame.getSections().get(1)).size());
    }

    private CaseResult changed(String from, String to) {
        return Models.run(Models.write(folder, Models.replaced(CANTILEVER, from, to)), "static");
    }

    private void assertRefused(String words, String from, String to) {
        String message = String.valueOf(
                assertThrows(InputException.class, () -> changed(from, to)).getMessage());
        assertTrue(message.contains(words), message);
    }
}
