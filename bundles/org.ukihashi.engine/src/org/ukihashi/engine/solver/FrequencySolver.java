package org.ukihashi.engine.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.effect.Refittable;
import org.ukihashi.engine.numerics.ComplexSolver;
import org.ukihashi.engine.numerics.CrossSpectrum;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.response.ModalSpectra;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.engine.sea.Sea;
import org.ukihashi.engine.sea.WaveComponent;
import org.ukihashi.engine.sea.WaveSystem;

/** The steady response of the linearised system to waves. */
public final class FrequencySolver {
    /** A spectral density below this, m² s, gives no load. */
    static final double CALM = 1e-30;

    private static final int BATCH = 32;

    /** With so many modes, and half as many directions, the directions are combined into fewer loads before they are solved. */
    private static final int MANY = 128;

    /** Those loads lack at most this share of the variance of any force on a hull. */
    private static final double REMAINDER = 1e-4;

    private final LinearSystem linear;
    private final Sea sea;

    public FrequencySolver(LinearSystem linear, Sea sea) {
        this.linear = linear;
        this.sea = sea;
    }

    /** The response per metre of amplitude at the given ω in rad/s, for waves with the heading of the first system. */
    public ModalTransfer transfer(double[] omegas, Progress progress) {
        double heading = sea.systems().get(0).heading();
        double[][] real = new double[omegas.length][];
        double[][] imaginary = new double[omegas.length][];
        forEach(omegas.length, progress, k -> {
            var wave = new WaveComponent(omegas[k], sea.water().wavenumber(omegas[k]), heading, 1, 0);
            double[][][] response = respond(omegas[k], loads(0, List.of(wave)));
            real[k] = response[0][0];
            imaginary[k] = response[1][0];
        });
        int modes = linear.system().size();
        int end = modes + linear.system().watchedCount();
        return new ModalTransfer(
                heading,
                omegas,
                columns(real, 0, modes),
                columns(imaginary, 0, modes),
                columns(real, modes, end),
                columns(imaginary, modes, end));
    }

    private static double[][] columns(double[][] rows, int from, int to) {
        return Arrays.stream(rows, 0, to > from ? rows.length : 0)
                .map(row -> Arrays.copyOfRange(row, from, to))
                .toArray(double[][]::new);
    }

    /**
     * The spectra of the response to the sea's irregular systems, their slow drift, and the effects' own random loads.
     *
     * @param omegas rad/s, rising
     * @param directions the number of directions of a short-crested system at a frequency
     */
    public ModalSpectra spectra(double[] omegas, DirectionCount directions, Progress progress) {
        var drift = new SlowDriftLoads(linear, sea);
        double[][][] real = new double[omegas.length][][];
        double[][][] imaginary = new double[omegas.length][][];
        forEach(omegas.length, progress, k -> {
            List<double[][]> loads = waveLoads(omegas[k], directions);
            Stream.concat(drift.at(omegas[k]).stream(), linear.randomLoads(omegas[k]).stream())
                    .forEach(load -> loads.add(linear.withReadings(load, 0, Optional.empty())));
            double[][][] response = respond(omegas[k], compressed(loads));
            real[k] = response[0];
            imaginary[k] = response[1];
        });
        return new ModalSpectra(omegas, real, imaginary);
    }

    /** The modal amplitudes in each of the given components of the wave system with the given index. */
    List<Refittable.Response> responses(int system, List<WaveComponent> waves) {
        return waves.stream()
                .collect(Collectors.groupingBy(WaveComponent::omega, TreeMap::new, Collectors.toList()))
                .values()
                .parallelStream()
                .flatMap(same -> {
                    double[][][] response = respond(same.get(0).omega(), linear.waveLoads(system, same));
                    return IntStream.range(0, same.size())
                            .mapToObj(
                                    d -> new Refittable.Response(system, same.get(d), response[0][d], response[1][d]));
                })
                .toList();
    }

    /** Solves the frequencies in parallel, a few at a time, and tells the progress on the calling thread in between. */
    private static void forEach(int count, Progress progress, IntConsumer solve) {
        for (int first = 0; first < count; first += BATCH) {
            progress.reached((double) first / count);
            List<Optional<RuntimeException>> failures = IntStream.range(first, Math.min(count, first + BATCH))
                    .parallel()
                    .mapToObj(k -> {
                        try {
                            solve.accept(k);
                            return Optional.<RuntimeException>empty();
                        } catch (RuntimeException e) {
                            return Optional.of(e);
                        }
                    })
                    .toList();
            // The first failure is thrown as it was, whichever thread met it.
            failures.stream().flatMap(Optional::stream).findFirst().ifPresent(failure -> {
                throw failure;
            });
        }
    }

    /** How finely a short-crested sea is divided. */
    @FunctionalInterface
    public interface DirectionCount {
        /** The number of directions, at least 2, for the wave system with the given index at ω in rad/s. */
        int at(int system, double omega);
    }

    private List<double[][]> waveLoads(double omega, DirectionCount count) {
        double wavenumber = sea.water().wavenumber(omega);
        List<List<WaveComponent>> systems = new ArrayList<>();
        for (int s = 0; s < sea.systems().size(); s++) {
            systems.add(List.of());
            if (sea.band().contains(omega) && sea.systems().get(s) instanceof WaveSystem.Irregular system) {
                double density = system.spectrum().density(omega);
                Polyline directions = system.directions(omega, count.at(s, omega));
                List<WaveComponent> waves = IntStream.range(0, density > CALM ? directions.x().length : 0)
                        .mapToObj(d -> new WaveComponent(
                                omega,
                                wavenumber,
                                directions.x()[d],
                                Math.sqrt(density * directions.y()[d]),
                                0))
                        .toList();
                systems.set(s, waves);
            }
        }
        if (linear.system().size() >= MANY
                && systems.stream().mapToInt(List::size).sum() >= MANY / 2) {
            return new ArrayList<>(linear.fewWaveLoads(systems, REMAINDER));
        }
        return IntStream.range(0, systems.size())
                .mapToObj(s -> loads(s, systems.get(s)))
                .flatMap(List::stream)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The modal load of each component of a wave system, followed by its readings. */
    List<double[][]> loads(int system, List<WaveComponent> waves) {
        List<double[][]> modal = linear.waveLoads(system, waves);
        return IntStream.range(0, waves.size())
                .mapToObj(d -> linear.withReadings(modal.get(d), system, Optional.of(waves.get(d))))
                .toList();
    }

    /** Uncorrelated loads with the same cross-spectrum, but never more of them than there are modes. */
    private List<double[][]> compressed(List<double[][]> loads) {
        return loads.size() <= linear.fullSize()
                ? loads
                : CrossSpectrum.of(loads).factors();
    }

    /** The real and imaginary parts of the response to each load. */
    double[][][] respond(double omega, List<double[][]> loads) {
        double[][] real = loads.stream().map(load -> load[0]).toArray(double[][]::new);
        double[][] imaginary = loads.stream().map(load -> load[1]).toArray(double[][]::new);
        if (!loads.isEmpty()) {
            double[][][] z = linear.impedance(omega);
            if (!ComplexSolver.solve(z[0], z[1], real, imaginary)) {
                throw new AnalysisException("The response at " + Text.number(omega / (2 * Math.PI))
                        + " Hz is unbounded: a mode with no damping resonates there. Give the structure some damping.");
            }
            linear.addWatchedReactions(omega, real, imaginary);
        }
        return new double[][][] {real, imaginary};
    }
}
