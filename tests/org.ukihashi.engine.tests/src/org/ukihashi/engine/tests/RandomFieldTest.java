package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ukihashi.engine.effect.ForceLaw;
import org.ukihashi.engine.effect.LawEffect;
import org.ukihashi.engine.effect.OperatingPoint;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.hydro.DragLaw;
import org.ukihashi.engine.mooring.FenderLaw;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.numerics.Signals;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.Realisation;
import org.ukihashi.engine.sea.Sea;
import org.ukihashi.engine.sea.Spectra;
import org.ukihashi.engine.sea.SpectralEnergy;
import org.ukihashi.engine.sea.Spreading;
import org.ukihashi.engine.sea.Torsethaugen;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.sea.WaveSpectrum;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.engine.statistics.Density;
import org.ukihashi.engine.wind.GustPoint;
import org.ukihashi.engine.wind.GustSpectrum;
import org.ukihashi.engine.wind.Turbulence;
import org.ukihashi.engine.wind.WindField;

/** Generated wind and seas, and fitted linear laws, against their targets, which are written out here. */
class RandomFieldTest {
    private static final double STEP = 0.25;
    private static final int SAMPLES = 1 << 17;

    private static Simulation simulation(Sea sea) {
        return new Simulation(
                new TimeGrid(STEP, 0, SAMPLES, 1, 0),
                sea,
                new Realisation(Realisation.Method.EVEN_GRID, 1, STEP * SAMPLES, 3),
                CodePath.TUNED);
    }

    private static double[][] sample(Signals signals, int count) {
        double[][] values = new double[SAMPLES][count];
        IntStream.range(0, SAMPLES).forEach(k -> signals.at(k * STEP, values[k]));
        return Matrices.transpose(values, count);
    }

    /** A record's mean density per Hz within 15 % of a frequency in Hz. */
    private static double density(double[] record, double hertz) {
        Density density = Density.of(record, STEP);
        return 2
                * Math.PI
                * IntStream.range(0, density.omegas().length)
                        .filter(k -> Math.abs(density.omegas()[k] / (2 * Math.PI * hertz) - 1) < 0.15)
                        .mapToDouble(k -> density.values()[k])
                        .average()
                        .orElseThrow();
    }

    /** The co-spectrum of two records over the first one's spectrum. */
    private static double coherence(double[] a, double[] b, double hertz) {
        return (density(Matrices.plus(a, 1, b), hertz) - density(Matrices.plus(a, -1, b), hertz))
                / (4 * density(a, hertz));
    }

    @ParameterizedTest
    @EnumSource(GustSpectrum.class)
    void gustsHaveTheirSpectraAndCoherence(GustSpectrum spectrum) {
        var turbulence = new Turbulence(
                spectrum,
                new double[] {3, 2, 1},
                new double[] {200, 60, 20},
                new double[] {10, 7, 5},
                new double[] {8, 6, 3},
                3);
        List<double[]> points = List.of(
                new double[] {0, 0, 10}, new double[] {30, 0, 10}, new double[] {0, 0, 30}, new double[] {0, 25, 10});
        List<Signals> gusts = new WindField(
                        Math.PI / 2,
                        turbulence,
                        points.stream()
                                .map(point -> new GustPoint(point, 20, 1))
                                .toList(),
                        List.of(),
                        List.of())
                .realise(simulation(new Sea(Oscillator.WATER, List.of(), Band.ALL)));
        double[][] u = sample(gusts.get(0), 4);
        double[][] w = sample(gusts.get(2), 4);
        for (double f : new double[] {0.04, 0.1, 0.3}) {
            double n = f * 10;
            double shape = switch (spectrum) {
                case VON_KARMAN -> 4 * n / Math.pow(1 + 70.8 * n * n, 5.0 / 6);
                case KAIMAL -> 4 * n / Math.pow(1 + 6 * n, 5.0 / 3);
                case DAVENPORT -> 2 * n * n / (3 * Math.pow(1 + n * n, 4.0 / 3));
            };
            assertEquals(1, density(u[1], f) / (9 * shape / f), 0.12);
            assertEquals(Math.exp(-f * 10 * 30 / 20), coherence(u[0], u[1], f), 0.08);
            assertEquals(Math.exp(-f * 3 * 20 / 20), coherence(w[0], w[2], f), 0.08);
            assertEquals(
                    Math.exp(-f * 5 * 25 / 20) * Math.cos(2 * Math.PI * f * 25 / 20), coherence(w[0], w[3], f), 0.08);
            assertEquals(0, coherence(u[0], w[0], f), 0.08);
        }
    }

    @ParameterizedTest
    @EnumSource(GustSpectrum.class)
    void everyGustSpectrumHoldsUnitVariance(GustSpectrum spectrum) {
        for (int component : new int[] {0, 2}) {
            assertEquals(
                    1,
                    IntStream.range(-2000, 3000)
                            .mapToDouble(k -> Math.exp(0.01 * k))
                            .map(w -> 0.01 * w * spectrum.density(component, w, 5))
                            .sum(),
                    0.002);
        }
    }

    @Test
    void aShortCrestedSeaHasItsSpectrumAndItsCoherenceAlongTheCrest() {
        double peak = 2 * Math.PI / 8;
        var system = new WaveSystem.Irregular(
                Spectra.piersonMoskowitz(2, 8), Math.PI / 2, Optional.of(Spreading.mitsuyasu(25, peak, Math.PI)));
        double[][] elevations = sample(
                simulation(new Sea(Oscillator.WATER, List.of(system), new Band(0, 3)))
                        .waveSignals(2, (s, wave, real, imaginary) -> {
                            for (int p = 0; p < 2; p++) {
                                real[p] = wave.amplitude() * Math.cos(wave.phaseAt(20 * p, 0));
                                imaginary[p] = wave.amplitude() * Math.sin(wave.phaseAt(20 * p, 0));
                            }
                        }),
                2);
        for (double f : new double[] {0.125, 0.17}) {
            double energy = 0;
            double shared = 0;
            for (double g = 0.8515 * f; g < 1.15 * f; g += 0.003 * f) {
                double s = 25 * Math.pow(8 * g, g < 0.125 ? 5 : -2.5);
                double distance = 20 * Math.pow(2 * Math.PI * g, 2) / 9.81;
                double[] angles =
                        IntStream.range(-314, 315).mapToDouble(i -> 0.01 * i).toArray();
                double target = 5.0 / 16 * 4 / g * Math.pow(8 * g, -4) * Math.exp(-1.25 * Math.pow(8 * g, -4)) / 100;
                energy += target;
                shared += target
                        * Arrays.stream(angles)
                                .map(a -> Math.pow(Math.cos(a / 2), 2 * s) * Math.cos(distance * Math.sin(a)))
                                .sum()
                        / Arrays.stream(angles)
                                .map(a -> Math.pow(Math.cos(a / 2), 2 * s))
                                .sum();
            }
            assertEquals(1, density(elevations[0], f) / energy, 0.06);
            assertEquals(shared / energy, coherence(elevations[0], elevations[1], f), 0.03);
        }
    }

    @ParameterizedTest
    @CsvSource({"4,7", "4,10.4", "2,14"})
    void torsethaugensSpectrumHasItsHeight(double height, double period) {
        assertEquals(1, new SpectralEnergy(Torsethaugen.of(height, period, 9.81)).significantHeight() / height, 0.02);
    }

    /** In shallow water Kitaigorodskii's function is ω² d / 2g, which turns the ω⁻⁵ tail into ω⁻³. */
    @Test
    void theTmaSpectrumHasItsHeightAndItsShallowTail() {
        WaveSpectrum spectrum = Spectra.tma(1, 100, 1, new Water(1, 1025, 9.81));
        assertEquals(1, new SpectralEnergy(spectrum).significantHeight(), 1e-6);
        assertEquals(8, spectrum.density(0.3) / spectrum.density(0.6), 0.05);
    }

    /** Borgman's √(8/π) σ for drag, and the chance of contact for a fender's stiffness. */
    @Test
    void fittedLawsHaveTheirClosedForms() {
        var point = new OperatingPoint(new double[1], new double[][] {{4}}, new double[][] {{9}});
        Function<ForceLaw, double[][][]> impedance = law -> {
            double[][][] z = new double[2][1][1];
            new LawEffect(Oscillator.ITSELF, path -> law, Optional.empty())
                    .equivalent(point)
                    .linearise(point)
                    .addImpedance(1, z[0], z[1]);
            return z;
        };
        assertEquals(
                Math.sqrt(8 / Math.PI) * 3,
                impedance.apply(new DragLaw(new double[] {1}, new double[1]))[1][0][0],
                0.07);
        assertEquals(
                0.1587,
                impedance.apply(new FenderLaw(new Polyline(new double[] {0, 1}, new double[] {0, 1}), 2))[0][0][0],
                0.004);
    }
}
