package org.ukihashi.engine.sea;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.ukihashi.engine.numerics.Polyline;

/**
 * How irregular seas become components with fixed amplitudes and random phases.
 *
 * @param count the number of components, except on the even grid
 * @param duration the time within which the even grid must not repeat, s
 */
public record Realisation(Method method, int count, double duration, long seed) {
    /** The even grid spans at least this many peak periods, so that a short record still resolves resonances. */
    private static final int LEAST_PERIODS = 100;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** How the frequencies are chosen. */
    public enum Method {
        /** Multiples of 1/duration, so that the record has exactly the spectrum's variance and does not repeat. */
        EVEN_GRID,
        /** The median frequencies of bins of equal energy (Watanabe et al. 2003, eq. 25). */
        EQUAL_ENERGY,
        /** One random frequency in each of even bins (Ito et al. 1972, eq. 5.6). */
        RANDOM_IN_BINS
    }

    /** The random numbers of one source of load; each stream is independent of the others. */
    public RandomGenerator random(int stream) {
        // The generator's first outputs follow a small seed closely, so the seed is scrambled first.
        return new Well19937c(
                new SplittableRandom(seed * 1_000_003 + stream).ints(624).toArray());
    }

    /** The components of the sea's system with the given index. */
    public List<WaveComponent> components(Sea sea, int index) {
        WaveSystem system = sea.systems().get(index);
        if (system instanceof WaveSystem.Regular wave) {
            return List.of(sea.component(wave));
        }
        var irregular = (WaveSystem.Irregular) system;
        if (irregular.record().isPresent()) {
            return irregular.record().get().components(sea.water(), sea.band(), irregular.heading());
        }
        RandomGenerator random = random(index);
        Polyline variances = variances(irregular, sea.band(), random);
        // Each frequency gets one direction. The golden-ratio sequence spreads any few neighbours over all of them.
        double turn = random.nextDouble();
        Map<Double, Polyline> quantiles = new HashMap<>();
        List<WaveComponent> components = new ArrayList<>();
        for (int k = 0; k < variances.x().length; k++) {
            double omega = variances.x()[k];
            double heading = irregular.heading();
            double share = 1;
            if (irregular.spreading().isPresent()) {
                Spreading spreading = irregular.spreading().get();
                Polyline angles = quantiles.computeIfAbsent(
                        spreading.exponent().applyAsDouble(omega), s -> spreading.quantiles(omega));
                share = angles.x()[angles.x().length - 1];
                heading += angles.held(share * ((turn + k * GOLDEN) % 1));
            }
            double amplitude = Math.sqrt(2 * variances.y()[k] * share);
            double phase = 2 * Math.PI * random.nextDouble();
            components.add(new WaveComponent(omega, sea.water().wavenumber(omega), heading, amplitude, phase));
        }
        return components;
    }

    /** Each component's frequency and variance. */
    private Polyline variances(WaveSystem.Irregular system, Band known, RandomGenerator random) {
        var energy = new SpectralEnergy(system.spectrum());
        Band band = energy.band().within(known);
        if (energy.variance() == 0 || band.high() <= band.low()) {
            return new Polyline(new double[0], new double[0]);
        }
        if (method == Method.EQUAL_ENERGY) {
            double[] omegas = frequencies(count, k -> energy.quantile((k + 0.5) / count));
            return new Polyline(omegas, frequencies(count, k -> energy.variance() / count));
        }
        if (method == Method.RANDOM_IN_BINS) {
            double width = (band.high() - band.low()) / count;
            return new Polyline(
                    frequencies(count, k -> band.low() + (k + random.nextDouble()) * width),
                    frequencies(
                            count,
                            k -> energy.variance()
                                    * energy.shareWithin(
                                            new Band(band.low() + k * width, band.low() + (k + 1) * width))));
        }
        double step = 2 * Math.PI / (duration * Math.ceil(LEAST_PERIODS * system.period() / duration));
        int first = (int) Math.max(1, Math.ceil(band.low() / step));
        double[] omegas = frequencies((int) (band.high() / step) - first + 1, k -> (first + k) * step);
        return new Polyline(
                omegas, frequencies(omegas.length, k -> system.spectrum().density(omegas[k]) * step));
    }

    private static double[] frequencies(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }
}
