package org.ukihashi.engine.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.effect.Linearisation;
import org.ukihashi.engine.effect.OperatingPoint;
import org.ukihashi.engine.effect.Reading;
import org.ukihashi.engine.effect.WavePair;
import org.ukihashi.engine.numerics.CrossSpectrum;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.sea.WaveComponent;

/** The equations of motion with every effect linearised about one position. It may serve several threads at once. */
public final class LinearSystem {
    private final WetSystem system;
    private final Ports ports;
    private final double[] position;
    /** The ports at which some effect has an impedance, rising, and their weights as [mode][such port]. */
    private final int[] impeded;

    /** For each effect and then for the end, where its readings of the waves start in a vector that has the modes first. */
    private final int[] directs;

    private final double[][] impededWeights;
    private final List<Linearisation> parts = new ArrayList<>();

    /** Linearises about the given wet modal coordinates. */
    public LinearSystem(WetSystem system, double[] position) {
        this.system = system;
        this.position = position;
        ports = new Ports(system);
        for (int e = 0; e < system.effects().size(); e++) {
            parts.add(system.effects().get(e).linearise(new OperatingPoint(Matrices.times(system.rows(e), position))));
        }
        directs = new int[parts.size() + 1];
        directs[0] = system.size() + system.watchedCount();
        for (int e = 0; e < parts.size(); e++) {
            directs[e + 1] = directs[e]
                    + (int) parts.get(e).readings().stream()
                            .filter(Reading::ofWaves)
                            .count();
        }
        impeded = IntStream.range(0, parts.size())
                .filter(e -> parts.get(e).hasImpedance())
                .flatMap(e -> Arrays.stream(ports.indices[e]))
                .sorted()
                .distinct()
                .toArray();
        impededWeights = Matrices.transpose(
                Arrays.stream(impeded).mapToObj(p -> ports.byPort[p]).toArray(double[][]::new), system.size());
    }

    public WetSystem system() {
        return system;
    }

    /** The wet modal coordinates about which it is linearised; must not be changed. */
    public double[] position() {
        return position;
    }

    /** The linearisation of each effect. */
    List<Linearisation> parts() {
        return parts;
    }

    Ports ports() {
        return ports;
    }

    /** The tangent stiffness. */
    public double[][] stiffness() {
        return impedance(0)[0];
    }

    /** The real and the imaginary part of K − ω² + iωC + Σ Tᵀ Z T, at ω in rad/s. */
    public double[][][] impedance(double omega) {
        return impedance(omega, false);
    }

    private double[][][] impedance(double omega, boolean forModes) {
        int size = system.size();
        int width = Kernels.padded(size);
        double[][][] loads = new double[2][impeded.length][width];
        for (int e = 0; e < parts.size(); e++) {
            if (parts.get(e).hasImpedance()) {
                int[] own = ports.indices[e];
                double[][][] z = new double[2][own.length][own.length];
                if (forModes) {
                    parts.get(e).addModalImpedance(omega, z[0], z[1]);
                } else {
                    parts.get(e).addImpedance(omega, z[0], z[1]);
                }
                double[][] shapes = new double[own.length][];
                Arrays.setAll(shapes, i -> ports.byPort[own[i]]);
                for (int part = 0; part < 2; part++) {
                    for (int i = 0; i < own.length; i++) {
                        Kernels.BEST.addCombination(
                                z[part][i], shapes, loads[part][Arrays.binarySearch(impeded, own[i])], 0, width);
                    }
                }
            }
        }
        double[][][] z = new double[2][size][PackedMatrix.productWidth(size, Kernels.BEST)];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                z[0][i][j] = system.stiffness()[i][j] - (i == j ? omega * omega : 0);
                z[1][i][j] = omega * system.damping()[i][j];
            }
        }
        for (int part = 0; part < 2; part++) {
            Matrices.addProduct(z[part], impededWeights, loads[part], width);
            z[part] = trimmed(z[part]);
        }
        return z;
    }

    private double[][] trimmed(double[][] padded) {
        return Arrays.stream(padded)
                .map(row -> Arrays.copyOf(row, system.size()))
                .toArray(double[][]::new);
    }

    /** xᵀ Z x for a real shape x, as a function of ω in rad/s. */
    public DoubleFunction<Complex> modalImpedance(double[] shape) {
        double mass = Matrices.dot(shape, shape);
        double stiffness = Matrices.dot(shape, Matrices.times(shape, system.stiffness()));
        double damping = Matrices.dot(shape, Matrices.times(shape, system.damping()));
        double[] atImpeded = Matrices.times(shape, impededWeights);
        return omega -> {
            double real = stiffness - omega * omega * mass;
            double imaginary = omega * damping;
            for (int e = 0; e < parts.size(); e++) {
                if (parts.get(e).hasImpedance()) {
                    int[] indices = ports.indices[e];
                    double[] own = new double[indices.length];
                    Arrays.setAll(own, i -> atImpeded[Arrays.binarySearch(impeded, indices[i])]);
                    double[][][] z = new double[2][own.length][own.length];
                    parts.get(e).addModalImpedance(omega, z[0], z[1]);
                    real += Matrices.dot(own, Matrices.times(z[0], own));
                    imaginary += Matrices.dot(own, Matrices.times(z[1], own));
                }
            }
            return new Complex(real, imaginary);
        };
    }

    /** The real and the imaginary part of the modal force from each component of the wave system with the given index. */
    List<double[][]> waveLoads(int waveSystem, List<WaveComponent> waves) {
        return loads(waves, wave -> (part, real, imaginary) -> part.addWaveLoad(waveSystem, wave, real, imaginary));
    }

    /**
     * Uncorrelated loads, {@link #withReadings}, that have the cross-spectrum of the given components of each wave system. There are no more of
     * them than the ports and readings can tell apart.
     *
     * @param remainder the greatest share of the variance at any port that may be lost
     */
    List<double[][]> fewWaveLoads(List<List<WaveComponent>> systems, double remainder) {
        int modes = system.size();
        int readings = fullSize() - modes;
        double[][] none = new double[2][0];
        List<double[][]> all = new ArrayList<>();
        for (int s = 0; s < systems.size(); s++) {
            int index = s;
            List<WaveComponent> waves = systems.get(s);
            double[][] forces =
                    atPorts(waves, wave -> (part, real, imaginary) -> part.addWaveLoad(index, wave, real, imaginary));
            for (int d = 0; d < waves.size(); d++) {
                double[][] read = withReadings(none, s, Optional.of(waves.get(d)));
                all.add(new double[][] {
                    Matrices.joined(forces[2 * d], Arrays.copyOfRange(read[0], modes, modes + readings)),
                    Matrices.joined(forces[2 * d + 1], Arrays.copyOfRange(read[1], modes, modes + readings))
                });
            }
        }
        List<double[][]> few = CrossSpectrum.fewer(all, remainder);
        List<double[][]> modal = inModes(few.stream()
                .flatMap(Arrays::stream)
                .map(row -> Arrays.copyOf(row, ports.count()))
                .toArray(double[][]::new));
        for (int k = 0; k < few.size(); k++) {
            for (int part = 0; part < 2; part++) {
                modal.get(k)[part] = Matrices.joined(
                        modal.get(k)[part],
                        Arrays.copyOfRange(few.get(k)[part], ports.count(), ports.count() + readings));
            }
        }
        return modal;
    }

    /** The length of a vector that has the modes, the watched forces and then the readings of the waves. */
    int fullSize() {
        return directs[parts.size()];
    }

    /** A modal load lengthened by the watched forces and the readings of the component that gives it, if there is one. */
    double[][] withReadings(double[][] load, int waveSystem, Optional<WaveComponent> wave) {
        double[][] full = {Arrays.copyOf(load[0], fullSize()), Arrays.copyOf(load[1], fullSize())};
        for (int e = 0; wave.isPresent() && e < parts.size(); e++) {
            int count = directs[e + 1] - directs[e];
            if (count > 0) {
                double[][] own = new double[2][count];
                parts.get(e).addWaveReadings(waveSystem, wave.get(), own[0], own[1]);
                System.arraycopy(own[0], 0, full[0], directs[e], count);
                System.arraycopy(own[1], 0, full[1], directs[e], count);
            }
            if (system.isWatched(e)) {
                double[][] force = new double[2][system.rows(e).length];
                parts.get(e).addWaveLoad(waveSystem, wave.get(), force[0], force[1]);
                System.arraycopy(force[0], 0, full[0], system.size() + system.firstWatched(e), force[0].length);
                System.arraycopy(force[1], 0, full[1], system.size() + system.firstWatched(e), force[1].length);
            }
        }
        return full;
    }

    /** Adds the force −Z x of the motion to the watched forces of responses at ω in rad/s: [response][mode, then force]. */
    void addWatchedReactions(double omega, double[][] real, double[][] imaginary) {
        for (int e = 0; e < parts.size(); e++) {
            if (system.isWatched(e) && parts.get(e).hasImpedance()) {
                double[][] rows = system.rows(e);
                double[][][] z = new double[2][rows.length][rows.length];
                parts.get(e).addImpedance(omega, z[0], z[1]);
                int first = system.size() + system.firstWatched(e);
                for (int r = 0; r < real.length && real[r].length > first; r++) {
                    double[] re = Matrices.times(rows, Arrays.copyOf(real[r], system.size()));
                    double[] im = Matrices.times(rows, Arrays.copyOf(imaginary[r], system.size()));
                    for (int i = 0; i < rows.length; i++) {
                        real[r][first + i] -= Matrices.dot(z[0][i], re) - Matrices.dot(z[1][i], im);
                        imaginary[r][first + i] -= Matrices.dot(z[0][i], im) + Matrices.dot(z[1][i], re);
                    }
                }
            }
        }
    }

    /** Whether any effect has second-order loads. */
    public boolean hasPairLoads() {
        return parts.stream().anyMatch(Linearisation::hasPairLoads);
    }

    /** The real and the imaginary part of the modal force from each pair of components. */
    List<double[][]> pairLoads(List<WavePair> pairs) {
        return loads(pairs, pair -> (part, real, imaginary) -> part.addPairLoad(pair, real, imaginary));
    }

    /** The effects that have random loads of their own. */
    public List<Linearisation> randomSources() {
        return parts.stream().filter(part -> part.randomBand().isPresent()).toList();
    }

    /** Their uncorrelated modal loads at ω in rad/s. */
    List<double[][]> randomLoads(double omega) {
        List<double[][]> loads = new ArrayList<>();
        for (int e = 0; e < parts.size(); e++) {
            loads.addAll(parts.get(e)
                    .randomLoads(
                            omega,
                            system.isWatched(e) ? system.rowsWithForces(e, system.firstWatched(e)) : system.rows(e)));
        }
        return loads;
    }

    /** The mass matrix, with added mass as it is at ω in rad/s, which must be above zero. */
    double[][] mass(double omega) {
        double[][] mass = new double[system.size()][system.size()];
        Matrices.add(mass, 1 / (omega * omega), stiffness());
        Matrices.add(mass, -1 / (omega * omega), impedance(omega, true)[0]);
        return mass;
    }

    /** One kind of load that each effect adds in its own degrees of freedom. */
    @FunctionalInterface
    private interface Load {
        void add(Linearisation part, double[] real, double[] imaginary);
    }

    private <T> List<double[][]> loads(List<T> causes, Function<T, Load> kind) {
        return inModes(atPorts(causes, kind));
    }

    /** In turn the real and the imaginary part of the force at each port, for each cause. */
    private <T> double[][] atPorts(List<T> causes, Function<T, Load> kind) {
        List<Load> loads = causes.stream().map(kind).toList();
        double[][] atPorts = new double[2 * loads.size()][ports.count()];
        for (int e = 0; e < parts.size(); e++) {
            Linearisation part = parts.get(e);
            int[] own = ports.indices[e];
            double[] real = new double[own.length];
            double[] imaginary = new double[own.length];
            for (int k = 0; part.feelsWaves() && k < loads.size(); k++) {
                loads.get(k).add(part, real, imaginary);
                for (int i = 0; i < own.length; i++) {
                    atPorts[2 * k][own[i]] += real[i];
                    atPorts[2 * k + 1][own[i]] += imaginary[i];
                    real[i] = 0;
                    imaginary[i] = 0;
                }
            }
        }
        return atPorts;
    }

    private List<double[][]> inModes(double[][] atPorts) {
        double[][] modal = new double[atPorts.length][PackedMatrix.productWidth(system.size(), Kernels.BEST)];
        // Waves load the hulls, which are few of a long bridge's ports.
        int[] loaded = loadedPorts(atPorts);
        double[][] weights = new double[atPorts.length][loaded.length];
        for (int k = 0; k < weights.length; k++) {
            for (int i = 0; i < loaded.length; i++) {
                weights[k][i] = atPorts[k][loaded[i]];
            }
        }
        Matrices.addProduct(
                modal,
                weights,
                Arrays.stream(loaded).mapToObj(p -> ports.byPort[p]).toArray(double[][]::new),
                Kernels.padded(system.size()));
        return paired(trimmed(modal));
    }

    private int[] loadedPorts(double[][] atPorts) {
        boolean[] loaded = new boolean[ports.count()];
        for (double[] forces : atPorts) {
            for (int p = 0; p < loaded.length; p++) {
                loaded[p] |= forces[p] != 0;
            }
        }
        return IntStream.range(0, loaded.length).filter(p -> loaded[p]).toArray();
    }

    private static List<double[][]> paired(double[][] rows) {
        return IntStream.range(0, rows.length / 2)
                .mapToObj(k -> new double[][] {rows[2 * k], rows[2 * k + 1]})
                .toList();
    }

    /** What the effect with the given index reports, as channels. */
    public List<Channel> channels(int effect) {
        double[][] rows = system.rows(effect);
        List<Channel> channels = new ArrayList<>();
        List<Reading> readings = parts.get(effect).readings();
        for (Reading reading : readings) {
            double[] none = {};
            if (parts.get(effect).readsForces()) {
                double[] loads = new double[system.watchedCount()];
                loads[system.firstWatched(effect) + rows.length - readings.size() + channels.size()] = 1;
                channels.add(new Channel(
                        reading.channel(),
                        reading.unit(),
                        reading.value(),
                        new double[system.size()],
                        none,
                        none,
                        none,
                        -1,
                        loads));
                continue;
            }
            double[] perDisplacement =
                    reading.perDisplacement().length > 0 ? Matrices.times(reading.perDisplacement(), rows) : none;
            boolean damped = Matrices.peak(reading.perVelocity()) > 0;
            channels.add(new Channel(
                    reading.channel(),
                    reading.unit(),
                    reading.value() - Matrices.dot(perDisplacement, position),
                    perDisplacement,
                    damped ? Matrices.times(reading.perVelocity(), rows) : none,
                    none,
                    none,
                    reading.ofWaves() ? directs[effect] + channels.size() : -1));
        }
        return channels;
    }

    /** What all effects report, as channels. */
    public List<Channel> channels() {
        return IntStream.range(0, parts.size())
                .mapToObj(this::channels)
                .flatMap(List::stream)
                .toList();
    }
}
