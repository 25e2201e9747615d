package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/** The frame bridge against the reference data's frame-bridge, which an independent program gave and OpenSees confirmed. */
class FrameBridgeTest {
    private static final Path MODEL = TestData.checkout("examples/frame-bridge/bridge.ukihashi");
    private static final Map<String, CaseResult> RESULTS = new HashMap<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void solve() {
        Analyser analyser = Analyser.of(
                ModelFile.load(copy("influenceLines=\"element.1.a.* element.28.a.* node.1031.* node.1.uz\"")));
        // FrameBridgeTransitTest has the two simulations.
        analyser.caseNames().stream()
                .filter(name -> !name.matches("impact|moving-force"))
                .forEach(name -> RESULTS.put(name, analyser.run(name, Overrides.NONE, Progress.NONE)));
    }

    private static Path copy(String ofTraffic) {
        return Models.put(
                folder.resolve("bridge.ukihashi"),
                Models.replaced(Models.read(MODEL), "analysis=\"traffic\"", "analysis=\"traffic\" " + ofTraffic));
    }

    private static CaseResult result(String name) {
        return Objects.requireNonNull(RESULTS.get(name));
    }

    private static List<Map<String, String>> rows(String file) {
        return TestData.rows(TestData.reference("frame-bridge/" + file));
    }

    private static double value(CaseResult result, String quantity) {
        String last = quantity.substring(quantity.lastIndexOf('.') + 1);
        if (quantity.startsWith("factor")) {
            return Models.row(result, "buckling." + last + ".factor").mean();
        }
        if (quantity.startsWith("period")) {
            return 2
                    * Math.PI
                    / result.response().modes().get(Integer.parseInt(last) - 1).omega();
        }
        if (last.matches("min|max")) {
            ChannelStatistics row = Models.row(result, quantity.substring(0, quantity.length() - 4));
            return last.equals("min") ? row.min() : row.max();
        }
        return Models.row(result, quantity).mean();
    }

    @Test
    void everyTabulatedValueHoldsAndNoCaseWarns() {
        List<Map<String, String>> rows = rows("expected.csv").stream()
                .filter(row -> RESULTS.containsKey(row.get("case")))
                .toList();
        assertEquals(168, rows.size());
        for (Map<String, String> row : rows) {
            double expected = TestData.number(row, "value");
            assertEquals(
                    expected,
                    value(result(row.get("case")), row.get("quantity")),
                    Math.abs(expected) * TestData.number(row, "tolerance_percent") / 100,
                    row.toString());
        }
        RESULTS.forEach((name, result) -> assertEquals(List.of(), result.warnings(), name));
    }

    private static void assertWhole(
            List<Map<String, String>> rows,
            String name,
            List<String> columns,
            Function<Map<String, String>, String> place,
            double tolerance,
            double least) {
        double largest = rows.stream()
                .flatMapToDouble(row -> columns.stream().mapToDouble(column -> Math.abs(TestData.number(row, column))))
                .max()
                .orElseThrow();
        rows.forEach(row -> columns.forEach(column -> assertEquals(
                TestData.number(row, column),
                value(result(name), place.apply(row) + column.replace('_', '.')),
                tolerance * largest + least,
                name + row + column)));
    }

    private static String section(Map<String, String> row) {
        return "element." + row.get("element") + "." + row.get("end") + ".";
    }

    @Test
    void theWholeStaticResultsHold() {
        rows("static_forces.csv").stream()
                .collect(Collectors.groupingBy(row -> row.get("case")))
                .forEach((name, rows) -> {
                    assertWhole(rows, name, List.of("N", "Qy", "Qz"), FrameBridgeTest::section, 1e-4, 5);
                    assertWhole(rows, name, List.of("Mx", "My", "Mz"), FrameBridgeTest::section, 1e-4, 5);
                });
        rows("static_motions.csv").stream()
                .collect(Collectors.groupingBy(row -> row.get("case")))
                .forEach((name, rows) -> {
                    assertWhole(
                            rows, name, List.of("ux", "uy", "uz"), row -> "node." + row.get("node") + ".", 1e-4, 1e-6);
                    assertWhole(
                            rows, name, List.of("rx", "ry", "rz"), row -> "node." + row.get("node") + ".", 1e-4, 1e-8);
                });
    }

    @Test
    void theWholeTrafficEnvelopeHolds() {
        Stream.of("Qz", "Mx", "My")
                .forEach(force -> assertWhole(
                        rows("traffic_envelope.csv"),
                        "traffic",
                        List.of(force + "_max", force + "_min"),
                        FrameBridgeTest::section,
                        1e-3,
                        0));
    }

    @Test
    void theInfluenceLinesAreThoseOfTheReference() {
        List<Map<String, String>> rows = rows("influence_lines.csv");
        for (String channel : List.of(
                "element.1.a.My",
                "element.1.a.Mx",
                "element.28.a.My",
                "element.28.a.Qz",
                "node.1031.rx",
                "node.1.uz")) {
            double[] line = result("traffic").figures().stream()
                    .filter(figure -> figure.title().equals(channel))
                    .findFirst()
                    .orElseThrow()
                    .curves()
                    .get(0)
                    .y();
            double largest = rows.stream()
                    .mapToDouble(row -> Math.abs(TestData.number(row, channel)))
                    .max()
                    .orElseThrow();
            for (Map<String, String> row : rows) {
                int point = (int) (5 * (TestData.number(row, "element") - 1) + 4 * TestData.number(row, "fraction"));
                assertEquals(TestData.number(row, channel), line[point], 1e-4 * largest, channel + row);
            }
        }
    }

    /** The cases are linear, so twice each variable gives twice the result, and a lane on the axis gives another twist. */
    @Test
    void everyVariableActs() throws IOException {
        Path out = folder.resolve("twice");
        List<String> arguments = new ArrayList<>(List.of("run", MODEL.toString(), "--out", out.toString()));
        Stream.of(
                        "warming=60",
                        "gradient_vertical=20",
                        "gradient_horizontal=16",
                        "tide=3",
                        "growth=400",
                        "radial=20000",
                        "lane_load=40000",
                        "axle_load=2e6")
                .forEach(variable -> arguments.addAll(List.of("--set", variable)));
        Map<String, String> cases = Map.of(
                "temperature",
                "Mz",
                "gradient-vertical",
                "My",
                "gradient-horizontal",
                "Mz",
                "tide",
                "My",
                "marine-growth",
                "My",
                "radial",
                "N",
                "traffic",
                "My");
        cases.keySet().forEach(name -> arguments.addAll(List.of("--case", name)));
        arguments.set(1, Files.copy(MODEL, folder.resolve("twice.ukihashi")).toString());
        Cli.succeed(arguments.toArray());
        cases.forEach((name, force) -> {
            double once = Models.row(result(name), "element.1.a." + force).max();
            assertEquals(
                    2 * once,
                    Models.row(ResultFolder.read(out.resolve(name)), "element.1.a." + force)
                            .max(),
                    1e-5 * Math.abs(once),
                    name);
        });
        assertTrue(Files.readAllLines(out.resolve("traffic/traffic.csv")).stream()
                .anyMatch(line -> line.startsWith("element.28.a.My,min,") && line.contains("vehicle at 562.5 m")));
    }

    @Test
    void bucklingShapesAreStoredAsModes() {
        ResultFolder.write(result("buckling"), folder.resolve("buckling"), List.of());
        Response read = ResultFolder.read(folder.resolve("buckling")).response();
        assertEquals(18.62566, read.bucklingFactor(0).orElseThrow(), 0.01);
        // The README says that the first shape is horizontal and the third vertical.
        double[][] shape = read.shapes().get(1016);
        double[] first = Matrices.times(read.modes().get(0).coordinates(), shape);
        double[] third =
                Matrices.times(read.modes().get(2).coordinates(), read.shapes().get(1004));
        assertTrue(Math.abs(first[1]) > 5 * Math.abs(first[2]) && Math.abs(third[2]) > 2 * Math.abs(third[1]));
    }
}
