package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.engine.fatigue.Dirlik;
import org.ukihashi.engine.fatigue.FatigueCurve;
import org.ukihashi.engine.fatigue.Rainflow;
import org.ukihashi.engine.statistics.Density;

/** Counting and damage against the standard's example, closed forms, and each other. */
class FatigueTest {
    private static Map<Double, Double> cycles(double... record) {
        Map<Double, Double> cycles = new TreeMap<>();
        Rainflow.count(record, (range, count) -> cycles.merge(range, count, Double::sum));
        return cycles;
    }

    /** ASTM E1049, the worked example of rainflow counting. */
    @Test
    void rainflowCountsTheAstmExample() {
        Map<Double, Double> printed = Map.of(3.0, 0.5, 4.0, 1.5, 6.0, 0.5, 8.0, 1.0, 9.0, 0.5);
        assertEquals(printed, cycles(-2, 1, -3, 5, -1, 3, -4, 4, -2));
        assertEquals(printed, cycles(-2, -2, 0, 1, 1, -3, 0, 0, 2, 5, -1, 3, -4, -4, 4, 0, -2, -2));
        assertEquals(Map.of(), cycles(7, 7, 7));
    }

    /** By hand: 10^12 / 100³, and 10^7 (46.416 / 20)^5 below the knee at (10^5)^(1/3) = 46.416 MPa. */
    @Test
    void aCurveHasTwoSlopes() {
        FatigueCurve curve = FatigueCurve.of(12, 3, 5, 1e7, 1e6);
        assertEquals(1e6, curve.endurance(100e6), 1e-3);
        assertEquals(6.7326e8, curve.endurance(20e6), 1e4);
    }

    /** Rayleigh ranges give ν (2√2 σ)^m Γ(1 + m/2) / K, and Γ(2.5) is 1.32934. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.0001, 1.002})
    void dirlikTendsToTheNarrowBand(double spread) {
        var lines = new Dirlik(4, 2 + 2 * spread, 2 + 2 * Math.pow(spread, 2), 2 + 2 * Math.pow(spread, 4));
        assertEquals(
                1,
                lines.damageRate(FatigueCurve.of(12, 3, 3, 1e7, 1))
                        / (Math.pow(4 * Math.sqrt(2), 3) * 1.32934 / 1e12 / (2 * Math.PI)),
                0.002);
    }

    /** Dirlik fitted his formula to counted records. One of two peaks, with ranges on both sides of the knee. */
    @Test
    void dirlikAgreesWithCountingOnABroadRecord() {
        double[] omegas =
                IntStream.range(0, 600).mapToDouble(k -> 0.05 + 0.004 * k).toArray();
        double[] values = Arrays.stream(omegas)
                .map(w -> 900 * Math.exp(-Math.pow((w - 0.5) / 0.2, 2)) + 300 * Math.exp(-Math.pow((w - 1.4) / 0.3, 2)))
                .toArray();
        var random = new Random(3);
        double[] record = new double[100_000];
        for (int k = 0; k < omegas.length; k++) {
            double omega = omegas[k] + 0.004 * (random.nextDouble() - 0.5);
            double phase = 2 * Math.PI * random.nextDouble();
            double amplitude = Math.sqrt(2 * values[k] * 0.004);
            Arrays.setAll(record, i -> record[i] + amplitude * Math.cos(omega * 0.2 * i + phase));
        }
        FatigueCurve curve = FatigueCurve.of(12.5, 3, 5, 1e7, 1);
        assertEquals(1, Dirlik.of(new Density(omegas, values)).damageRate(curve) * 20_000 / curve.damage(record), 0.08);
    }
}
