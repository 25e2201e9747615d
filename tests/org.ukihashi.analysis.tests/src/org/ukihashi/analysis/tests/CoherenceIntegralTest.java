package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.Progress;

/**
 * The lift of upward gusts on a straight deck with one stiff mode. The reference is the double integral of the shape, the coherence and the
 * phase of the gusts' travel, summed here on a fine grid.
 */
class CoherenceIntegralTest {
    private static final double LENGTH = 300;
    private static final double WIDTH = 20;
    private static final double SPEED = 25;
    private static final double DECAY = 6.5;
    private static final double LIFT_SLOPE = 4;

    /** The mode is so heavy and stiff that the wind's damping does not matter. */
    private static final double MASS = 1e9;

    private static final double FREQUENCY = 3;

    private static final int CELLS = 20_000;

    @TempDir
    Path folder;

    /** The shape runs from the given value at the first end to 1 at the other. */
    @ParameterizedTest
    @CsvSource({"1,90", "-1,90", "0,90", "1,40", "-1,40", "0,40", "0,150", "-0.4,235"})
    void fewNodesAndManyGiveTheDoubleIntegral(double first, double heading) {
        DoubleUnaryOperator shape = x -> first + (1 - first) * x / LENGTH;
        double[] many =
                IntStream.rangeClosed(0, 30).mapToDouble(i -> LENGTH * i / 30).toArray();
        for (double[] nodes : List.of(new double[] {0, LENGTH}, new double[] {LENGTH, 230, 220, 40, 0}, many)) {
            var mode = new DeckModel.Mode("z", FREQUENCY, MASS, node ->
                    new double[] {0, shape.applyAsDouble(nodes[node - 1]), 0});
            CaseResult result = new DeckModel(
                            folder,
                            nodes,
                            List.of(mode),
                            1e-4,
                            WIDTH,
                            "liftSlope='" + LIFT_SLOPE + "'",
                            "10 10 " + DECAY,
                            "")
                    .analyser(
                            SPEED,
                            DeckModel.GUSTS + " heading='" + heading + "'",
                            "analysis='spectral' firstFrequency='0.002' lastFrequency='0.4' frequencyStep='0.002'",
                            "")
                    .run("c", Overrides.NONE, Progress.NONE);
            for (double frequency : new double[] {0.002, 0.02, 0.1, 0.4}) {
                assertEquals(
                        1,
                        DeckModel.density(result, "node." + (nodes[0] == LENGTH ? 1 : nodes.length) + ".uz", frequency)
                                / expected(shape, Math.toRadians(heading), frequency),
                        1e-4,
                        nodes.length + " nodes at " + frequency + " Hz");
            }
        }
    }

    /** The density of the mode's amplitude, m²/Hz, with von Kármán's spectrum. */
    private static double expected(DoubleUnaryOperator shape, double heading, double frequency) {
        double cell = LENGTH / CELLS;
        Complex fade = new Complex(-DECAY, 2 * Math.PI * Math.cos(heading))
                .multiply(frequency * cell / SPEED)
                .exp();
        // The kernel is an exponential, so the sum over all earlier cells is carried from one cell to the next.
        Complex earlier = Complex.ZERO;
        double integral = 0;
        for (int i = 0; i < CELLS; i++) {
            double weight = cell * shape.applyAsDouble((i + 0.5) * cell);
            integral += weight * (weight + 2 * earlier.getReal());
            earlier = earlier.add(weight).multiply(fade);
        }
        double n = frequency * 20 / SPEED;
        double gust = 4
                * Math.pow(0.05 * SPEED, 2)
                * 20
                / SPEED
                * (1 + 755.2 * n * n)
                / Math.pow(1 + 283.2 * n * n, 11.0 / 6);
        double lift = DeckModel.AIR / 2 * SPEED * Math.sin(heading) * WIDTH * LIFT_SLOPE;
        return gust
                * integral
                * Math.pow(lift / (4 * Math.PI * Math.PI * MASS * (FREQUENCY * FREQUENCY - frequency * frequency)), 2);
    }
}
