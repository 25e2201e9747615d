package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.drift.LineIntegral;
import org.ukihashi.engine.drift.MooredFloat;
import org.ukihashi.engine.drift.Outline;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.testing.Harmonics;
import org.ukihashi.testing.TestData;

/** {@code ukihashi drift} against the tables of Kato et al. (2003), closed forms, and a simulated float. */
class DriftTest {
    private static final Path EXAMPLE = TestData.checkout("examples/drift-gauges");
    private static final double HALF_RHO_G = 0.5 * 1025 * 9.81;

    @TempDir
    Path folder;

    private double[] column(String file, String name) {
        return TestData.rows(folder.resolve("out").resolve(file)).stream()
                .mapToDouble(row -> TestData.number(row, name))
                .toArray();
    }

    private Cli drift(Path from, String records, String options) {
        return Cli.call(Stream.concat(
                        Stream.of(
                                "drift",
                                from.resolve(records),
                                "--outline",
                                from.resolve("outline.csv"),
                                "--gauges",
                                from.resolve("gauges.csv"),
                                "--out",
                                folder.resolve("out")),
                        Stream.of(options.split(" \\| ", -1))
                                .flatMap(part -> part.endsWith(".csv")
                                        ? Stream.of(from.resolve(part))
                                        : Stream.of(part.split(" "))))
                .toArray());
    }

    /** A side from y = 0 to 100 m with the water at x > 0, evenly gauged, and 20 π × 10 s of ξ(y, t). */
    private void wall(int count, DoubleBinaryOperator elevation) {
        double spacing = 100.0 / (count - 1);
        Models.put(folder.resolve("outline.csv"), "x_m,y_m\n0,0\n0,100\n");
        Models.put(
                folder.resolve("gauges.csv"),
                IntStream.range(0, count)
                        .mapToObj(g -> "G" + g + ",0," + g * spacing)
                        .collect(Collectors.joining("\n", "name,x_m,y_m\n", "")));
        Models.put(
                folder.resolve("r.csv"),
                IntStream.range(-1, 1000)
                        .mapToObj(t -> IntStream.range(0, count)
                                .mapToObj(g -> t < 0
                                        ? "G" + g
                                        : Double.toString(elevation.applyAsDouble(g * spacing, t * Math.PI / 5)))
                                .collect(Collectors.joining(",", t < 0 ? "time_s," : t * Math.PI / 5 + ",", "\n")))
                        .collect(Collectors.joining()));
    }

    private Cli onWall(String options) {
        return drift(folder, "r.csv", "--open --gravity 9.81 " + options);
    }

    private double mean(String load) {
        return Arrays.stream(column("force.csv", load)).average().orElseThrow();
    }

    @Test
    void givesThePublishedLineIntegrals() {
        var rows = TestData.rows(TestData.reference("papers/published/kato2003_line_integral_cases.csv"));
        assertEquals(7, rows.size());
        for (Map<String, String> row : rows) {
            String name = row.get("case");
            double along = (name.contains("30 deg") ? 0.5 : 0) / 9.81;
            wall(
                    21,
                    (y, t) -> (name.contains("sqrt") ? Math.sqrt(2) : 2) * Math.cos(along * y - t)
                            + (name.contains("and") ? Math.cos(0.81 * along * y - 0.9 * t) : 0));
            assertEquals("", onWall("--draft 0").err());
            double ours = row.get("quantity").startsWith("mean")
                    ? -mean("fx")
                    : Harmonics.fit(column("force.csv", "fx"), 0, Math.PI / 5, 0.1)
                            .abs();
            assertEquals(
                    1,
                    ours / TestData.number(row, "recomputed"),
                    TestData.number(row, "tolerance_percent") / 100,
                    name);
        }
    }

    @Test
    void givesTheSpringsOfTable10() {
        var rows = TestData.rows(TestData.reference("papers/published/kato2003_table10.csv")).stream()
                .filter(row -> !row.get("printed").isEmpty())
                .toList();
        assertEquals(5, rows.size());
        for (Map<String, String> row : rows) {
            double frequency = Double.parseDouble(row.get("case").replaceAll(".*f0 | Hz", ""));
            assertEquals(
                    1,
                    MooredFloat.tuned(84e6 * 1.027, frequency, 0).stiffness() / 6 / TestData.number(row, "printed"),
                    TestData.number(row, "tolerance_percent") / 100);
        }
    }

    /** The mean square sin(πy/100) + 1 integrates to 100 (2/π + 1); the trapezoidal rule on five points gives 160.355. */
    @Test
    void theSplineIsCloserThanTheTrapezoidalRuleAndPressureIsAHead() {
        wall(5, (y, t) -> 9 + 1.025 * 9.81 * Math.sqrt(2 * Math.sin(Math.PI * y / 100) + 2) * Math.cos(t));
        onWall("--draft 0 --unit kPa");
        assertEquals(-160.355, mean("fx") / HALF_RHO_G, 0.01);
        assertEquals(50 * 160.355, mean("mz") / HALF_RHO_G, 0.5);

        assertArrayEquals(
                new double[] {5, 4, 3, 2, 1},
                Arrays.stream(column("convergence.csv", "gauges")).distinct().toArray());
        onWall("--draft 0 --unit kPa --interpolation spline");
        assertEquals(-100 * (2 / Math.PI + 1), mean("fx") / HALF_RHO_G, 0.1);
    }

    /** ξ² = 1 + cos θ on a circle of radius R gives −πR along x; the points run clockwise. */
    @Test
    void integratesAroundACircle() {
        Outline circle = Outline.closed(
                IntStream.range(0, 360)
                        .mapToDouble(i -> 10 * Math.cos(Math.toRadians(i)))
                        .toArray(),
                IntStream.range(0, 360)
                        .mapToDouble(i -> -10 * Math.sin(Math.toRadians(i)))
                        .toArray());
        double[] stations = IntStream.range(0, 12)
                .mapToDouble(g -> g * circle.length() / 12)
                .toArray();
        var all = new BitSet();
        all.set(0, 12);
        double[][] loads = new LineIntegral(
                        circle, stations, LineIntegral.Interpolation.SPLINE, new Water(50, 1025, 9.81))
                .history(
                        Arrays.stream(stations)
                                .mapToObj(s -> new double[] {
                                    Math.sqrt(1.001 + circle.point(s).getX() / 10)
                                })
                                .toArray(double[][]::new),
                        all);
        assertArrayEquals(
                new double[] {-10 * Math.PI, 0, 0},
                Arrays.stream(loads).mapToDouble(load -> load[0] / HALF_RHO_G).toArray(),
                0.01);
    }

    @Test
    void gaugesAndFendersGiveBackTheForceThatDroveTheFloat() {
        var simulated = new SimulatedFloat();
        simulated.write(folder);
        assertEquals(
                Models.read(folder.resolve("simulated-elevations.csv")),
                Models.read(EXAMPLE.resolve("simulated-elevations.csv")));
        String options =
                "--draft 0.15 --displacements | simulated-fenders.csv | --sensors | sensors.csv | --mass 1.7e6,1.8e6,6e9 --damping-ratio 0.05";
        drift(EXAMPLE, "simulated-elevations.csv", options).assertFails(0, "W2 is left out: dead", "S4 is missing");
        for (int i = 0; i < 3; i++) {
            assertEquals(1, column("comparison.csv", "natural_frequency_hz")[i] / SimulatedFloat.FREQUENCY[i], 0.05);
        }
        drift(
                EXAMPLE,
                "simulated-elevations.csv",
                options
                        + IntStream.range(0, 3)
                                .mapToObj(i -> ""
                                        + SimulatedFloat.MASS[i]
                                                * Math.pow(2 * Math.PI * SimulatedFloat.FREQUENCY[i], 2))
                                .collect(Collectors.joining(",", " --stiffness ", "")));
        for (int i = 0; i < 3; i++) {
            double[] truth = Arrays.copyOfRange(simulated.force[i], 40, SimulatedFloat.COUNT - 40);
            for (String file : List.of("force.csv", "inverse.csv")) {
                double[] ours = Arrays.copyOfRange(
                        column(file, List.of("fx", "fy", "mz").get(i)), 40, SimulatedFloat.COUNT - 40);
                double error = Matrices.norm(Matrices.plus(ours, -1, truth)) / Matrices.norm(truth);
                assertEquals(0, error, 0.04, file + " " + i);
            }
            assertTrue(column("comparison.csv", "correlation")[i] > 0.99);
        }
        // Parseval: the spectrum's area is the variance, within the scatter that Welch's windows add.
        assertEquals(
                1,
                Arrays.stream(column("spectra.csv", "fy")).sum()
                        * column("spectra.csv", "frequency_hz")[1]
                        / Math.pow(column("convergence.csv", "sd")[1], 2),
                0.15);
    }

    /**
     * Surge in mm and yaw in degrees, each x = X sin ωt at 0.02 Hz, with a natural frequency of twice that and a damping
     * ratio of 0.1. By hand the load is K X (0.75 sin ωt + 0.1 cos ωt). Sway has no column.
     */
    @Test
    void theInverseEstimateTakesSurgeAndYawWithoutSensors() {
        wall(3, (y, t) -> 2 * Math.cos(t));
        double omega = 0.04 * Math.PI;
        Models.put(
                folder.resolve("d.csv"),
                IntStream.range(0, 1200)
                        .mapToObj(t ->
                                t * 0.5 + "," + 30 * Math.sin(omega * t * 0.5) + "," + 2 * Math.sin(omega * t * 0.5))
                        .collect(Collectors.joining("\n", "time_s,surge_mm,yaw_deg\n", "")));
        double squared = 4 * omega * omega;
        String options = "--draft 0 --displacements | d.csv | --damping-ratio 0.1 --stiffness 1e5,0,1e8 --mass "
                + 1e5 / squared + ",1," + 1e8 / squared;
        assertEquals("", onWall(options).err());
        assertEquals(
                Set.of("time_s", "fx", "mz"),
                TestData.rows(folder.resolve("out/inverse.csv")).get(0).keySet());
        Map.of("fx", 1e5 * 0.03, "mz", 1e8 * Math.toRadians(2))
                .forEach((load, size) -> assertArrayEquals(
                        IntStream.range(100, 1100)
                                .mapToDouble(t ->
                                        size * (0.75 * Math.sin(omega * t * 0.5) + 0.1 * Math.cos(omega * t * 0.5)))
                                .toArray(),
                        Arrays.copyOfRange(column("inverse.csv", load), 100, 1100),
                        0.002 * size,
                        load));
        Models.put(folder.resolve("d.csv"), Models.read(folder.resolve("d.csv")).replace("surge_mm,yaw_deg", "F1,F2"));
        onWall(options).assertFails(2, "no column surge_m", "sensors");
    }

    /** A steady −½ρg × 100 m × 2 m² on a spring of 1 MN/m. */
    @Test
    void theHistoryLoadsAModel() {
        wall(3, (y, t) -> 2 * Math.cos(t));
        onWall("--draft 0");
        Path model = Models.write(folder, """
                <site/><damping ratio="0.05"/><rigidBody node="1" mass="1e5" inertia="0 0 0" locked="uy uz rx ry rz"/>
                <mooringSet name="m"><spring name="k" node="1" direction="1 0 0" stiffness="1e6"/></mooringSet>
                <environment name="e"><loadHistory node="1" file="out/force.csv"/></environment>
                <case name="c" environment="e" moorings="m" analysis="time" duration="600"/>
                """);
        assertEquals(
                -200 * HALF_RHO_G / 1e6,
                Models.row(Models.run(model, "c"), "node.1.ux").mean(),
                0.005);
    }

    /** ξ = 2 cos t everywhere, so no gap may change the mean of −½ρg × 100 m × 2 m². */
    @Test
    void readsALoggersDatesUnitsAndGaps() {
        wall(3, (y, t) -> 0);
        Models.put(
                folder.resolve("r.csv"),
                IntStream.range(0, 1200)
                        .filter(t -> t < 500 || t > 520)
                        .mapToObj(t -> {
                            String xi =
                                    Text.format("%.2f", 200 * Math.cos(t * 0.5)).replace('.', ',');
                            return Text.format(
                                    "2024-03-17 19:%02d:%02d.%d;%s;%s;%s\n",
                                    t / 120,
                                    t / 2 % 60,
                                    t % 2 * 5,
                                    t % 7 == 0 ? "NAN" : xi,
                                    t > 900 ? "5" : xi,
                                    t % 11 == 0 ? "-9999" : xi);
                        })
                        .collect(Collectors.joining("", "Logger 7\nTIMESTAMP;G0;G1;G2\nTS;cm;cm;cm\n", "")));
        onWall("--draft 0").assertFails(0, "G1 is missing or stuck for 27 %");
        assertEquals(1200, column("force.csv", "time_s").length);
        assertEquals(-200, mean("fx") / HALF_RHO_G, 1);
    }

    /** At 1 rad/s a draft of 0.981 m has k × draft = 0.1, where kato2003_draft_validity.csv gives 1.37. */
    @Test
    void warnsOfDraftAndRefusesBadInputWithoutLosingResults() {
        wall(3, (y, t) -> Math.cos(t));
        onWall("--draft 0.981").assertFails(0, "too deep", "1.4 times");
        String earlier = Models.read(folder.resolve("out/force.csv"));
        onWall("--draft 0 --low-pass 2").assertFails(2, "too long for a low-pass");
        onWall("--draft 0 --exclude G0,G1,G2").assertFails(2, "no working gauge");
        onWall("--draft 0 --mass 1,1,1").assertFails(2, "--displacements");
        drift(folder, "r.csv", "--draft 0").assertFails(2, "outline.csv", "no area");
        Models.put(folder.resolve("outline.csv"), "x_m,y_m\n0,0\n0,100\n-9,0\n-20,100\n");
        drift(folder, "r.csv", "--draft 0").assertFails(2, "crosses itself");
        Models.put(folder.resolve("outline.csv"), "x_m,y_m\n5,0\n5,100\n");
        onWall("--draft 0").assertFails(2, "line 2", "5 m from the outline");
        assertEquals(earlier, Models.read(folder.resolve("out/force.csv")));
    }
}
