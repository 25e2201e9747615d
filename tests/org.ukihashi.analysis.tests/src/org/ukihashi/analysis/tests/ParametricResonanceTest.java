package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.parametric.ParametricFinding;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.parametric.MathieuMode;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ModalSpectra;
import org.ukihashi.engine.statistics.Density;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/** Parametric resonance against the reference data's frame-bridge: Mathieu's equation, stochastic averaging, and Floquet's method on the bridge. */
class ParametricResonanceTest {
    /** The reference's pinned beam under 40 MN. It is stiffer upwards, so its first mode is along y. Node 2 is its middle, and node 3 slides. */
    private static final String BEAM = """
            <site depth="100"/>
            <frame modes="3"><section name="s" area="10" iy="9" iz="1" torsion="10" density="0" extraMass="1e4" extraPolarMass="1e3"/>
            <node id="1" position="0 0 -50"/><node id="2" position="50 0 -50"/><node id="3" position="100 0 -50"/>
            <beam id="1" from="1" to="2" section="s" divisions="4" axialForce="-4e7"/>
            <beam id="2" from="2" to="3" section="s" divisions="4" axialForce="-4e7"/>
            <support nodes="1" dofs="ux uy uz rx"/><support nodes="3" dofs="uy uz rx"/></frame>
            <damping ratio="0.01"/>
            <environment name="e"><load node="3" force="-1e6 0 0"/></environment>
            """;

    /** Its frequency in rad/s and Pe − P0 in N, from the reference's formulas. */
    private static final double CRITICAL = Math.PI * Math.PI * 2.1e11 / 1e4 - 4e7;

    private static final double OMEGA = Math.PI / 100 * Math.sqrt(CRITICAL / 1e4);
    private static final String OFFSET = "<offset node=\"2\" dof=\"uy\" value=\"0.01\"/>";
    private static final String LOAD = "<load node=\"3\" force=\"-1e6 0 0\"/>";

    @TempDir
    Path folder;

    private static Map<String, String> reference(String name, String quantity) {
        return TestData.rows(TestData.reference(
                        "frame-bridge/" + (name.startsWith("parametric") ? "expected.csv" : "closed_form.csv")))
                .stream()
                .filter(row -> name.equals(row.get("case")) && quantity.equals(row.get("quantity")))
                .findFirst()
                .orElseThrow();
    }

    private static void assertHolds(String name, String quantity, double actual) {
        Map<String, String> row = reference(name, quantity);
        double expected = TestData.number(row, "value");
        assertEquals(
                expected,
                actual,
                Math.abs(expected) * TestData.number(row, "tolerance_percent") / 100,
                name + " " + quantity);
    }

    private CaseResult run(String model, String attributes, String children) {
        return Models.run(
                Models.write(
                        folder,
                        model + "<case name=\"c\" environment=\"e\" " + attributes + ">" + children + "</case>"),
                "c");
    }

    /** The beam under a pulsation of so many MN at a frequency in rad/s. */
    private CaseResult pulsated(String model, double amplitude, double omega, double duration) {
        return run(
                model,
                "analysis=\"time\" parametric=\"screen\" timeStep=\"0.005\" duration=\"" + duration + "\"",
                OFFSET + pulsation(amplitude, omega));
    }

    private static String pulsation(double factor, double omega) {
        return "<pulsation factor=\"" + factor + "\" period=\"" + 2 * Math.PI / omega + "\"/>";
    }

    /** The exponent in 1/s with which a motion's root mean square grows from the third to the last quarter of the record. */
    private static double growth(CaseResult result, String channel) {
        double[] series = Models.series(result, channel);
        double rest = result.response()
                .channel(channel)
                .orElseThrow()
                .at(result.response().equilibrium());
        int quarter = series.length / 4;
        IntToDoubleFunction level = first -> Math.log(IntStream.range(0, quarter)
                        .mapToDouble(i -> Math.pow((series[first + i] - rest) * Math.sin(Math.PI * i / quarter), 2))
                        .sum())
                / 2;
        return (level.applyAsDouble(3 * quarter) - level.applyAsDouble(2 * quarter))
                / (quarter * result.response().history().orElseThrow().step());
    }

    private static double usage(CaseResult result, int mode) {
        return Models.row(result, "parametric." + mode + ".usage").mean();
    }

    private static double ofFirstMode(CaseResult result, String column) {
        Table table = result.tables().stream()
                .filter(found -> found.topic() == Topic.PARAMETRIC_RESONANCE)
                .findFirst()
                .orElseThrow();
        return table.body()
                .cells()
                .get(0)
                .get(table.columns().indexOf(column))
                .number()
                .orElseThrow();
    }

    @Test
    void aPinnedBeamFollowsMathieusEquation() {
        CaseResult tuned = pulsated(BEAM, 15, 2 * OMEGA, 100);
        assertHolds(
                "mathieu", "angular_frequency", tuned.response().modes().get(0).omega());
        assertHolds("mathieu", "euler_load", 4e7 + 1e6 * ofFirstMode(tuned, "k/kg (MN)"));
        assertHolds("mathieu", "onset_amplitude", 1e6 * ofFirstMode(tuned, "Onset amplitude (MN)"));
        assertHolds("mathieu", "onset_amplitude", 15e6 / usage(tuned, 1));
        assertHolds("mathieu", "growth_rate", growth(tuned, "node.2.uy"));
        Models.assertFinds(tuned, ParametricFinding.PARAMETRIC_RESONANCE, "Mode 1", "2.24 times");

        CaseResult detuned = pulsated(BEAM, 15, 2.3 * OMEGA, 160);
        assertHolds("mathieu", "growth_rate_outside_band", growth(detuned, "node.2.uy"));
        assertEquals(List.of(), detuned.warnings());

        // Each edge of the band is where the simulated growth, interpolated between two frequencies, is zero.
        double width = 0;
        for (int side : new int[] {-1, 1}) {
            CaseResult within = pulsated(BEAM, 15, 2 * OMEGA + side * 0.158, 160);
            CaseResult beyond = pulsated(BEAM, 15, 2 * OMEGA + side * 0.168, 160);
            double rate = growth(within, "node.2.uy");
            width += 0.158 + 0.01 * rate / (rate - growth(beyond, "node.2.uy"));
            assertTrue(usage(within, 1) > 1 && usage(beyond, 1) < 1);
        }
        assertHolds("mathieu", "band_width", width);
    }

    /** Drag of ½ρ Cd D per metre gives the half sine c = ½ρ Cd D (8/3π) / m, which is the reference's 0.02 1/m with this Cd. */
    @Test
    void dragLimitsTheGrowth() {
        double drag = 0.02 * 1e4 * 3 * Math.PI / 8 / (1025 / 2.0);
        String member = "<member name=\"m\" nodes=\"1 2 3\" diameter=\"1\" addedMass=\"0\" strips=\"6\" drag=\"" + drag
                + "\"/>";
        assertHolds(
                "mathieu",
                "terminal_amplitude",
                Models.row(pulsated(BEAM + member, 15, 2 * OMEGA, 220), "node.2.uy")
                        .max());
    }

    /** The simulated force comes from a load on the beam's end, so it reaches the stiffness through the beam's own tension. */
    @Test
    void aRandomForceGivesTheLyapunovExponentOfStochasticAveraging() {
        int runs = 12;
        double exponent = 0;
        double square = 0;
        for (int seed = 1; seed <= runs; seed++) {
            writeFlatForce(new Random(seed));
            CaseResult result = run(
                    Models.replaced(BEAM, LOAD, "<loadHistory node=\"3\" file=\"force.csv\"/>", "0.01", "0.005"),
                    "analysis=\"time\" parametric=\"simulate\" timeStep=\"0.025\" duration=\"800\"",
                    OFFSET.replace("0.01", "1e-4"));
            double[] sway = Models.series(result, "node.2.uy");
            exponent += Math.log(Matrices.peak(Arrays.copyOfRange(sway, sway.length - 40, sway.length)) / 1e-4)
                    / 800
                    / runs;
            square += Math.pow(usage(result, 1), 2) / runs;
        }
        assertHolds("stochastic", "lyapunov_exponent_plus_zeta_omega", exponent + 0.005 * OMEGA);
        // With half the reference's damping, the usage is √2 times as high. These records estimate it to about 2 %.
        double limit = TestData.number(reference("stochastic", "sd_at_almost_sure_limit"), "value");
        assertEquals(limit, 2e7 / Math.sqrt(square / 2), 0.05 * limit);
    }

    /** A Gaussian force of 20 MN with a flat spectrum from 1.5 ω to 2.5 ω, every 0.025 s, by an inverse Fourier transform. */
    private void writeFlatForce(Random random) {
        int count = 1 << 15;
        double spacing = 2 * Math.PI / (count * 0.025);
        Complex[] amplitudes = new Complex[count];
        Arrays.setAll(
                amplitudes,
                k -> Math.abs(k * spacing / OMEGA - 2) < 0.5
                        ? ComplexUtils.polar2Complex(
                                2e7 * Math.sqrt(2 * spacing / OMEGA), 2 * Math.PI * random.nextDouble())
                        : Complex.ZERO);
        Complex[] force =
                new FastFourierTransformer(DftNormalization.STANDARD).transform(amplitudes, TransformType.FORWARD);
        Models.put(
                folder.resolve("force.csv"),
                IntStream.range(0, count)
                        .mapToObj(i -> 25 * i + "e-3," + Math.round(force[i].getReal()))
                        .collect(Collectors.joining("\n", "time_s,fx_N\n", "\n")));
    }

    @Test
    void aFlatSpectrumHasTheLimitsOfStochasticAveraging() {
        var mode = new MathieuMode(OMEGA, 0.01, CRITICAL);
        double[][][] amplitude = {{{2e7 / Math.sqrt(OMEGA)}}, {{2e7 / Math.sqrt(OMEGA)}}};
        var flat = new ModalSpectra(new double[] {1.5 * OMEGA, 2.5 * OMEGA}, amplitude, new double[2][1][1]);
        double usage = mode.usageByDensity(mode.density(flat, Channel.ofDisplacement("force", "N", new double[] {1})));
        assertHolds("stochastic", "sd_at_almost_sure_limit", 2e7 / usage);
        assertHolds("stochastic", "sd_at_mean_square_limit", Math.sqrt(0.5) * 2e7 / usage);
    }

    /** Waves push a post on the sliding end of a slower beam. The expected usage is √(πω S / 8ζ) over k/kg, with S from the beam's own axial force. */
    @Test
    void wavesAreScreenedAlikeInFrequencyAndInTime() {
        String model = Models.replaced(
                        BEAM,
                        " -50\"",
                        " -3\"",
                        "extraMass=\"1e4\"",
                        "extraMass=\"5e5\"",
                        "0.01",
                        "0.04",
                        LOAD,
                        "<waves kind=\"jonswap\" height=\"3\" period=\"7\" periodKind=\"Tp\"/>",
                        "<support nodes=\"1\"",
                        "<node id=\"4\" position=\"100 0 -1\"/><beam id=\"3\" from=\"3\" to=\"4\" section=\"post\"/><section name=\"post\" shape=\"tube\" diameter=\"2\" wall=\"0.05\"/><support nodes=\"1\"",
                        "uy uz rx\"/></frame>",
                        "uy uz rx ry\"/></frame>")
                + "<member name=\"m\" nodes=\"3 4\" diameter=\"2\" drag=\"0\" strips=\"2\"/>";
        CaseResult spectral = run(model, "analysis=\"spectral\" parametric=\"screen\"", "");
        double omega = OMEGA / Math.sqrt(50);
        Density density = spectral.response()
                .spectra()
                .orElseThrow()
                .density(spectral.response().channel("element.1.b.N").orElseThrow());
        double expected = Math.sqrt(Math.PI
                        * omega
                        * new LinearInterpolator()
                                .interpolate(density.omegas(), density.values())
                                .value(2 * omega)
                        / (8 * 0.04))
                / CRITICAL;
        assertEquals(expected, usage(spectral, 1), 0.02 * expected);
        double inTime =
                usage(run(model, "analysis=\"time\" parametric=\"screen\" startUp=\"100\" duration=\"3600\"", ""), 1);
        assertEquals(expected, inTime, 0.1 * expected);

        Analyser plain = Analyser.of(ModelFile.load(
                Models.write(folder, model + "<case name=\"c\" environment=\"e\" analysis=\"spectral\"/>")));
        assertEquals(
                Models.row(spectral, "parametric.1.usage"),
                plain.measure("c", Overrides.NONE, new Measure("parametric.*", List.of(), Map.of()), Progress.NONE)
                        .summary()
                        .get(0));
        assertTrue(plain.measure("c", Overrides.NONE, Measure.ALL, Progress.NONE).summary().stream()
                .noneMatch(row -> row.channel().startsWith("parametric.")));

        // A regular wave at twice the frequency gives the harmonic criterion N / (4ζ k/kg).
        CaseResult regular = run(
                Models.replaced(
                        model,
                        "jonswap",
                        "regular",
                        "period=\"7\" periodKind=\"Tp\"",
                        "period=\"" + Math.PI / omega + "\""),
                "analysis=\"time\" parametric=\"screen\" startUp=\"60\" duration=\"200\"",
                "");
        double harmonic = Models.row(regular, "element.1.b.N").max() / (4 * 0.04 * CRITICAL);
        assertEquals(harmonic, usage(regular, 1), 0.02 * harmonic);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theBridgeGrowsAsFloquetsMethodSays(int mode) {
        String name = "parametric-mode" + mode;
        // The first mode is antisymmetric, and the second moves the crown.
        int node = mode == 1 ? 1019 : 1031;
        String text = Models.replaced(
                        Models.read(TestData.checkout("examples/frame-bridge/bridge.ukihashi")),
                        "<output",
                        "CASE<output")
                .replaceFirst("<frame modes=\"\\d+\"", "<frame modes=\"40\"");
        Function<String, CaseResult> solve = rest -> Models.run(
                Models.put(
                        folder.resolve("bridge.ukihashi"),
                        text.replace(
                                "CASE",
                                "<case name=\"c\" environment=\"radial\" geometricStiffness=\"false\" " + rest
                                        + "</case>")),
                "c");
        CaseResult still = solve.apply("analysis=\"static\" results=\"rest\">");
        double compression = -Models.row(still, "element.31.a.N").mean();
        double omega = still.response().modes().get(mode - 1).omega();
        DoubleFunction<CaseResult> swung =
                amplitude -> solve.apply("analysis=\"time\" parametric=\"screen\" timeStep=\"" + 0.04 / omega
                        + "\" duration=\"" + 400 / omega + "\"><offset node=\"" + node
                        + "\" dof=\"uy\" value=\"0.01\"/>" + pulsation(amplitude / compression, 2 * omega));
        CaseResult strong = swung.apply(2e7);
        double rate = growth(strong, "node." + node + ".uy");
        assertHolds(name, "growth_rate_at_20MN", rate);
        assertHolds(name, "onset_amplitude_one_mode", 2e7 / usage(strong, mode));
        assertHolds(name, "k_over_kg", 2e7 / usage(strong, mode) / (4 * 0.005));
        // The growth is linear in the amplitude, so a second one near the onset gives that.
        double weak = 1.1 * 2e7 / usage(strong, mode);
        double slow = growth(swung.apply(weak), "node." + node + ".uy");
        assertHolds(name, "onset_amplitude", weak - slow * (2e7 - weak) / (rate - slow));
    }

    @Test
    void whatCannotWorkIsNamed() {
        String brief = "analysis=\"time\" parametric=\"screen\" duration=\"5\" timeStep=\"0.05\"";
        CaseResult idle =
                run(Models.replaced(BEAM, LOAD, "", "<damping ratio=\"0.01\"/>", ""), brief, pulsation(1, 2 * OMEGA));
        Stream.of(
                        ParametricFinding.NOTHING_PULSATES,
                        ParametricFinding.STEP_MISSES_PULSATION,
                        ParametricFinding.SCREENED_WITHOUT_DAMPING,
                        ParametricFinding.TOO_SHORT_TO_SCREEN)
                .forEach(key -> Models.assertFinds(idle, key));
        Models.assertFinds(run(BEAM, brief.replace("0.05", "1"), ""), ParametricFinding.NOTHING_TO_SCREEN);
        Models.assertWarns(
                List.of(String.valueOf(assertThrows(
                                InputException.class,
                                () -> run(BEAM, "analysis=\"spectral\" parametric=\"simulate\"", ""))
                        .getMessage())),
                "a spectral case cannot simulate");
        Models.assertWarns(
                List.of(String.valueOf(assertThrows(
                                InputException.class,
                                () -> run(Models.PONTOON + "<environment name=\"e\"/>", brief, ""))
                        .getMessage())),
                "only a <frame> has");
    }
}
