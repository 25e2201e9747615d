package org.ukihashi.analysis.tests;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.build.WindEffects;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.Bessel;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.solver.LinearSystem;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.engine.wind.Buffeting;
import org.ukihashi.engine.wind.Turbulence;

/**
 * Flutter and buffeting of steps 1.1a, 1.1c and 2a of the IABSE Task Group 3.1 benchmark, and of a pinned girder. The expected values are in the
 * reference data's folder aeroelastic: those of an independent program, and the published ones as wawi's tests quote them.
 */
class FlutterBenchmarkTest {
    private static final List<String> MOTIONS = List.of("y", "z", "theta");

    @TempDir
    Path folder;

    private final Map<String, CaseResult> results = new HashMap<>();

    @ParameterizedTest
    @ValueSource(strings = {"1.1a", "1.1a-full-inertia", "1.1a-jones", "1.1a-quasi-steady", "1.1c", "2a", "2a-nodal"})
    void theBenchmarkMatchesTheIndependentProgram(String name) {
        assertMet("expected_iabse.csv", name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.1a", "1.1c", "2a"})
    void theBenchmarkMatchesThePublishedValues(String name) {
        assertMet("published_iabse.csv", name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"girder-qs", "girder-qs-davenport", "girder-measured", "girder-plate"})
    void theGirderMatchesTheIndependentProgram(String name) {
        assertMet("expected_girder.csv", name);
    }

    private void assertMet(String file, String name) {
        DeckModel model = switch (name) {
            case "1.1a" -> DeckModel.section(folder, DeckModel.PLATE + "derivatives='flatPlate'", "z", "theta");
            case "1.1a-quasi-steady" -> DeckModel.section(folder, DeckModel.PLATE, "z", "theta");
            case "1.1a-full-inertia" -> plateTable(FlutterBenchmarkTest::theodorsen, Math.PI / 64);
            case "1.1a-jones" -> plateTable(FlutterBenchmarkTest::jones, 0);
            case "1.1c" ->
                DeckModel.section(
                        folder, DeckModel.STOREBAELT + DeckModel.measured(folder, "storebaelt"), "y", "z", "theta");
            case "2a", "2a-nodal" -> DeckModel.step2a(folder, name.endsWith("nodal"));
            default -> DeckModel.girder(folder, name, 100);
        };
        ReferenceRows.assertMet(file, name, (quantity, speed) -> computed(model, quantity, speed));
    }

    private double computed(DeckModel model, String quantity, double speed) {
        String[] name = quantity.split("@")[0].split("\\.");
        double frequency = quantity.contains("@") ? Double.parseDouble(quantity.split("@")[1].replace("Hz", "")) : 0;
        double scale = quantity.contains("zeq") ? DeckModel.SECTION_WIDTH / 2 : 1;
        return switch (name[0]) {
            case "flutter_speed" -> critical(model, "flutter.speed");
            case "flutter_frequency" -> critical(model, "flutter.frequency");
            case "divergence_speed" -> critical(model, "flutter.divergence");
            case "frequency", "damping" ->
                DeckModel.branch(
                        run(
                                model,
                                speed,
                                "analysis='flutter' highestWind='" + speed + "' windStep='" + speed / 4 + "'"),
                        model.number(name[1]),
                        speed,
                        name[0].equals("frequency"));
            case "sd" ->
                scale
                        * Models.row(run(model, speed, "analysis='spectral'"), channel(name))
                                .std();
            case "psd" ->
                scale
                        * scale
                        * DeckModel.density(
                                run(
                                        model,
                                        speed,
                                        "analysis='spectral' firstFrequency='0.001' lastFrequency='0.4' frequencyStep='0.001'"),
                                channel(name),
                                frequency);
            case "Suu", "Sww" -> 2 * Math.PI * gustDensity(model, speed, name[0].equals("Suu") ? 0 : 2, frequency);
            case "Z" -> impedance(problem(model, speed, DeckModel.GUSTS), name, frequency);
            case "load" -> load(model, speed, name, frequency);
            default -> throw new IllegalArgumentException(quantity);
        };
    }

    private CaseResult run(DeckModel model, double speed, String settings) {
        return results.computeIfAbsent(speed + settings, key -> model.run(speed, settings));
    }

    private double critical(DeckModel model, String channel) {
        return Models.row(run(model, 20, "analysis='flutter'"), channel).mean();
    }

    private static String channel(String[] name) {
        if (name.length == 2 || name[2].startsWith("node")) {
            return "node." + (name.length == 2 ? "1" : name[2].substring(4)) + "."
                    + Map.of("y", "uy", "z", "uz", "zeq", "rx").get(name[1]);
        }
        return name[1].equals("vertical_moment") ? "element.1.a.My" : name[1] + "." + name[2];
    }

    private static Problem problem(DeckModel model, double speed, String gusts) {
        return model.analyser(speed, gusts, "analysis='spectral'", "").problem("c", Overrides.NONE, Progress.NONE);
    }

    /** An entry of the section's dynamic stiffness. The wet modes Φ have unit mass, so it is M Φ Z Φᵀ M. */
    private static double impedance(Problem problem, String[] name, double frequency) {
        WetSystem system = problem.system();
        double[][] modal = new LinearSystem(system, new double[system.size()])
                .impedance(2 * Math.PI * frequency)[name[3].equals("re") ? 0 : 1];
        double[][] shapes =
                Objects.requireNonNull(problem.wetMotions(system).get(1)).rows();
        Function<String, double[]> momentum = motion -> Matrices.scaled(
                motion.equals("theta") ? -DeckModel.SECTION_INERTIA : DeckModel.SECTION_MASS,
                shapes[1 + MOTIONS.indexOf(motion)]);
        return Matrices.dot(momentum.apply(name[1]), Matrices.times(modal, momentum.apply(name[2])));
    }

    /** The density per rad/s of the gusts along the wind, with the index 0, or upwards, with 2. */
    private static double gustDensity(DeckModel model, double speed, int gust, double frequency) {
        Turbulence turbulence = WindEffects.turbulence(problem(model, speed, DeckModel.GUSTS)
                .settings()
                .getEnvironment()
                .getWind());
        return Math.pow(turbulence.deviations()[gust], 2)
                * turbulence
                        .spectrum()
                        .density(gust, 2 * Math.PI * frequency, turbulence.lengths()[gust] / speed);
    }

    /** The size of a force per unit gust, from its density in a wind that has no other gust. */
    private static double load(DeckModel model, double speed, String[] name, double frequency) {
        boolean along = name[2].equals("u");
        Buffeting gusts = problem(model, speed, DeckModel.GUSTS.replace("0.1 0 0.05", along ? "0.1 0 0" : "0 0 0.05"))
                .forces()
                .gusts()
                .orElseThrow();
        double[][] sum = new double[gusts.attachment().size()][];
        Arrays.setAll(sum, dof -> new double[] {dof % 3 == MOTIONS.indexOf(name[1]) ? 1 : 0});
        return Math.sqrt(
                gusts.densities(2 * Math.PI * frequency, sum)[0] / gustDensity(model, speed, along ? 0 : 2, frequency));
    }

    /** Step 1.1a with a dense table in Scanlan's form, from a circulation function of k = K/2 and with an inertia added to A3. */
    private DeckModel plateTable(DoubleFunction<Complex> circulation, double inertia) {
        var text = new StringBuilder("reduced_velocity,H1,H2,H3,H4,A1,A2,A3,A4\n");
        for (double velocity = 0.5; velocity < 200; velocity *= 1.02) {
            double k = 2 * Math.PI / velocity;
            double f = circulation.apply(k / 2).getReal();
            double g = circulation.apply(k / 2).getImaginary();
            text.append(DoubleStream.of(
                            velocity,
                            -2 * Math.PI * f / k,
                            Math.PI / (2 * k) * (1 + f + 4 * g / k),
                            2 * Math.PI / (k * k) * (f - k * g / 4),
                            Math.PI / 2 * (1 + 4 * g / k),
                            -Math.PI * f / (2 * k),
                            -Math.PI / (8 * k) * (1 - f - 4 * g / k),
                            Math.PI / (2 * k * k) * (f - k * g / 4) + inertia,
                            Math.PI * g / (2 * k))
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(",", "", "\n")));
        }
        Models.put(folder.resolve("plate.csv"), text.toString());
        return DeckModel.section(
                folder,
                DeckModel.PLATE + "derivatives='table' derivativeTable='plate.csv' form='scanlan' liftPositive='up'",
                "z",
                "theta");
    }

    private static Complex theodorsen(double k) {
        double[] zeroth = Bessel.jy(0, k);
        double[] first = Bessel.jy(1, k);
        var hankel = new Complex(first[0], -first[1]);
        return hankel.divide(hankel.add(Complex.I.multiply(new Complex(zeroth[0], -zeroth[1]))));
    }

    private static Complex jones(double k) {
        var s = new Complex(0, k);
        return Complex.ONE
                .subtract(s.divide(s.add(0.0455)).multiply(0.165))
                .subtract(s.divide(s.add(0.3)).multiply(0.335));
    }
}
