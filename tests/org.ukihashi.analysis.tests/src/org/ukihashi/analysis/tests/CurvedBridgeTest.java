package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ukihashi.testing.TestData.number;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.CurvedBridge;
import org.ukihashi.testing.TestData;

/** The 3 km curved bridge against wawi. Errors are shares of each column's largest value, as its README measures them. */
class CurvedBridgeTest {
    private static final List<String> FORCES = List.of("N", "Qy", "Qz", "Mx", "My", "Mz");

    @TempDir
    static Path folder;

    private static Analyser analyser() {
        return Analyser.of(ModelFile.load(CurvedBridge.write(TestData.reference("curved-bridge"), folder)));
    }

    private static List<Map<String, String>> expected(String file, String name) {
        var rows = TestData.rows(TestData.reference("curved-bridge/expected/" + file)).stream()
                .filter(row -> row.get("case").equals(name))
                .toList();
        assertTrue(rows.size() >= 26);
        return rows;
    }

    private static void assertColumn(
            List<Map<String, String>> rows, String column, double share, ToDoubleFunction<Map<String, String>> ours) {
        double peak =
                rows.stream().mapToDouble(row -> number(row, column)).max().orElseThrow();
        rows.forEach(row -> assertEquals(
                number(row, column),
                ours.applyAsDouble(row),
                share * peak,
                column + " of " + row.values().stream().limit(2).toList()));
    }

    private static void assertDeviations(String name, double share, ToDoubleFunction<String> std) {
        var motions = expected("std_motion.csv", name);
        for (Dof dof : Dof.values()) {
            assertColumn(
                    motions,
                    dof.label(),
                    share,
                    row -> std.applyAsDouble("node." + row.get("node") + "." + dof.label()));
        }
        for (String axis : List.of("x", "y", "z")) {
            assertColumn(
                    motions, "acc_u" + axis, share, row -> std.applyAsDouble("node." + row.get("node") + ".a" + axis));
        }
        var forces = expected("std_girder_forces.csv", name);
        FORCES.forEach(force -> assertColumn(
                forces, force, share, row -> std.applyAsDouble("element." + row.get("element") + ".mid." + force)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C", "D", "E", "A_fine_omega", "A_fine_theta"})
    void motionsAndForcesMatchInFrequency(String name) {
        CaseResult result = analyser().run(name, Overrides.NONE, Progress.NONE);
        assertDeviations(name, 0.01, channel -> Models.row(result, channel).std());
        var forces = expected("std_girder_forces.csv", name);
        FORCES.forEach(force -> assertColumn(
                forces,
                "max1h_" + force,
                0.01,
                row -> Models.row(result, "element." + row.get("element") + ".mid." + force)
                        .max()));
        assertEquals(
                26,
                result.envelopes().stream()
                        .filter(envelope -> envelope.quantity().endsWith("Mz"))
                        .findFirst()
                        .orElseThrow()
                        .channels()
                        .size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C", "D"})
    void motionsAndForcesMatchInTimeOverSeeds(String name) {
        Analyser analyser = analyser();
        List<Map<String, Double>> seeds = IntStream.rangeClosed(1, name.equals("A") ? 8 : 2)
                .parallel()
                .mapToObj(seed ->
                        analyser.run(name + "-time", Overrides.NONE.with(Overrides.Quantity.SEED, seed), Progress.NONE))
                .map(result -> result.summary().stream()
                        .collect(Collectors.toMap(ChannelStatistics::channel, row -> row.std() * row.std())))
                .toList();
        assertDeviations(
                name,
                0.05,
                channel -> Math.sqrt(seeds.stream()
                        .mapToDouble(variances -> variances.get(channel))
                        .average()
                        .orElseThrow()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"90", "60"})
    void raosMatch(String heading) {
        var rows = TestData.rows(TestData.reference("curved-bridge/expected/rao.csv")).stream()
                .filter(row -> row.get("heading_deg").equals(heading))
                .toList();
        CaseResult result = analyser()
                .run("rao", Overrides.NONE.with(Overrides.Quantity.HEADING, Double.valueOf(heading)), Progress.NONE);
        double[] omegas = result.response().transfer().orElseThrow().omegas();
        assertTrue(rows.size() > 100);
        for (Dof dof : Dof.values()) {
            Function<Map<String, String>, Complex> wawi =
                    row -> new Complex(number(row, "re_" + dof.label()), number(row, "im_" + dof.label()));
            double peak =
                    rows.stream().map(wawi).mapToDouble(Complex::abs).max().orElseThrow();
            for (var row : rows) {
                int k = (int) Math.round((number(row, "omega_rad_s") - omegas[0]) / (omegas[1] - omegas[0]));
                Complex ours = Models.rao(result, "node." + row.get("node") + "." + dof.label())[k];
                assertEquals(
                        0, ours.subtract(wawi.apply(row)).abs(), 0.01 * peak, dof + " at " + row.get("omega_rad_s"));
            }
        }
    }

    /** wawi iterates complex modes, and these are real ones, so heavily damped modes are left out. */
    @Test
    void lightlyDampedWetModesMatch() {
        List<NaturalMode> modes = analyser()
                .run("modes", Overrides.NONE, Progress.NONE)
                .response()
                .modes();
        var rows = TestData.rows(TestData.reference("curved-bridge/expected/wet_modes.csv"))
                .subList(0, 5);
        for (int m = 0; m < rows.size(); m++) {
            assertEquals(1, modes.get(m).omega() / number(rows.get(m), "omega_n_rad_s"), 0.002);
            assertEquals(1, modes.get(m).dampingRatio() / number(rows.get(m), "damping_ratio"), 0.1);
        }
    }

    @Test
    void aStressIsItsSectionForcesOverTheSectionsProperties() {
        CaseResult result = analyser().run("rao", Overrides.NONE, Progress.NONE);
        Complex expected = Models.rao(result, "element.1012.mid.N")[60]
                .divide(1.5)
                .add(Models.rao(result, "element.1012.mid.My")[60].multiply(2 / 3.0))
                .subtract(Models.rao(result, "element.1012.mid.Mz")[60].multiply(-13 / 110.0));
        assertEquals(
                0, Models.rao(result, "corner.stress")[60].subtract(expected).abs(), 1e-9 * expected.abs());
    }
}
