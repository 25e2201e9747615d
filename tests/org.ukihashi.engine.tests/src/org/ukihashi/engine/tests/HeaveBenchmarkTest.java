package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.hydro.FluidMemory;
import org.ukihashi.engine.hydro.InfiniteMass;
import org.ukihashi.engine.hydro.MemoryFunction;
import org.ukihashi.engine.hydro.Radiation;
import org.ukihashi.engine.hydro.RadiationCurves;
import org.ukihashi.engine.hydro.RadiationModel;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.Sea;
import org.ukihashi.engine.solver.FrequencySolver;
import org.ukihashi.testing.TestData;

/** The heave benchmark of papers/README.md, section 2, whose coefficients, memory and response have closed forms. */
class HeaveBenchmarkTest {
    private static final double P = 4e5;

    private static double q(double w) {
        return Math.pow(1 - w * w, 2) + 0.64 * w * w;
    }

    private static double damping(double w) {
        return 0.8 * P * w * w / q(w);
    }

    private static double addedMass(double w) {
        return 5e5 + P * (1 - w * w) / q(w);
    }

    private static double exactAmplitude(double w) {
        return 1e6 / Math.hypot(1.5e6 - (1e6 + addedMass(w)) * w * w, w * damping(w));
    }

    private static RadiationTable table(double lastHertz, DoubleUnaryOperator damping) {
        double[] omegas = IntStream.rangeClosed(1, (int) Math.round(lastHertz / 0.01))
                .mapToDouble(n -> 0.02 * Math.PI * n)
                .toArray();
        Function<DoubleUnaryOperator, double[][][]> matrices = f -> Arrays.stream(omegas)
                .mapToObj(w -> new double[][] {{f.applyAsDouble(w)}})
                .toArray(double[][][]::new);
        return new RadiationTable(
                omegas,
                matrices.apply(HeaveBenchmarkTest::addedMass),
                matrices.apply(damping),
                Optional.empty(),
                Optional.empty());
    }

    private static RadiationModel model(double lastHertz, boolean tail, OptionalDouble length) {
        var curves = new RadiationCurves(table(lastHertz, HeaveBenchmarkTest::damping), true, tail);
        return RadiationModel.ogilvie(curves, new FluidMemory(curves, length));
    }

    private static Oscillator body(RadiationModel model) {
        return new Oscillator(
                1e6, 1.5e6, 0, new Radiation(Oscillator.ITSELF, model, false), Oscillator.excitation(1e6));
    }

    @Test
    void everyPublishedRowHolds() {
        var rows = TestData.rows(TestData.reference("papers/published/watanabe2003_heave_benchmark.csv"));
        assertEquals(9, rows.size());
        for (var row : rows) {
            String[] words = row.get("case").split(" ");
            double given = Double.parseDouble(words[words.length - 2]);
            double ours = switch (row.get("quantity")) {
                case "a_inf by eq. 12" -> InfiniteMass.watanabe(table(given, HeaveBenchmarkTest::damping))[0][0];
                case "a_inf by Ogilvie median" ->
                    model(given, false, OptionalDouble.of(40)).infiniteMass()[0][0];
                default -> body(model(0.6, true, OptionalDouble.empty())).steadyAmplitude(given, 0.05);
            };
            assertEquals(
                    1,
                    ours / TestData.number(row, "recomputed"),
                    TestData.number(row, "tolerance_percent") / 100,
                    row.toString());
        }
    }

    @Test
    void theMemoryFunctionIsTheClosedForm() {
        MemoryFunction memory =
                model(3, true, OptionalDouble.empty()).memory().functions().get(0);
        double nu = Math.sqrt(0.84);
        for (double t = 0.5; t < 30; t += 0.37) {
            assertEquals(
                    P * Math.exp(-0.4 * t) * (Math.cos(nu * t) - 0.4 / nu * Math.sin(nu * t)), memory.at(t), 0.004 * P);
        }
    }

    /** The README's worst errors of eq. 22 over 0.3 to 2 rad/s, in percent. */
    @ParameterizedTest
    @CsvSource({"0.4,14.4", "0.2,3.8", "0.1,0.97"})
    void theErrorFallsWithTheSquareOfTheStep(double step, double percent) {
        Oscillator body = body(model(1.2, true, OptionalDouble.of(40)));
        double worst = IntStream.rangeClosed(6, 40)
                .mapToDouble(n -> 100 * Math.abs(body.steadyAmplitude(0.05 * n, step) / exactAmplitude(0.05 * n) - 1))
                .max()
                .orElseThrow();
        assertEquals(percent, worst, 0.1 * percent);
    }

    @Test
    void theFrequencyDomainIsExact() {
        Oscillator body = body(model(0.6, true, OptionalDouble.empty()));
        double[] omegas = {0.5, 0.8, 1, 1.3, 2};
        Complex[] rao = new FrequencySolver(body.linear, Oscillator.regular(1))
                .transfer(omegas, Progress.NONE)
                .rao(body.displacement());
        for (int k = 0; k < omegas.length; k++) {
            assertEquals(1, rao[k].abs() / exactAmplitude(omegas[k]), 1e-4);
        }
        assertEquals(-Math.PI / 2, rao[2].getArgument(), 1e-4);
    }

    @Test
    void negativeDampingInTheDataDoesNotMakeARunGrow() {
        var curves =
                new RadiationCurves(table(0.6, w -> w > 2 ? -2e4 * (1 + Math.sin(40 * w)) : damping(w)), true, true);
        var model = RadiationModel.ogilvie(curves, new FluidMemory(curves, OptionalDouble.empty()));
        for (double omega = 2.1; omega < 4; omega += 0.13) {
            var body = new Oscillator(1e6, 1.5e6 * omega * omega, 0, new Radiation(Oscillator.ITSELF, model, false));
            ModalHistory history = body.simulate(
                    new Sea(Oscillator.WATER, List.of(), Band.ALL), new TimeGrid(0.02, 100_000, 500, 1, 0), 0.25, 1);
            assertTrue(Matrices.peak(history.series(body.displacement())) < 1.02, "at " + omega);
        }
    }

    @Test
    void theMemoryEndsWithoutAKick() {
        FluidMemory memory = model(0.6, true, OptionalDouble.of(8)).memory();
        assertEquals(0, memory.functions().get(0).at(7.95), 1e-3 * P);
        assertTrue(memory.cutShare() > 0.02, "the closed form is still 4 % of its peak after 8 s");
    }
}
