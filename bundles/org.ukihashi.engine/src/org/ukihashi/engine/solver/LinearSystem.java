package org.ukihashi.engine.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.effect.Linearisation;
import org.ukihashi.engine.effect.OperatingPoint;
import org.ukihashi.engine.effect.Reading;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.sea.WaveComponent;

/** The equations of motion with every effect linearised about one position. It may serve several threads at once. */
public final class LinearSystem {
    private final WetSystem system;
    private final Ports ports;
    private final double[] position;
    private final List<Linearisation> parts = new ArrayList<>();

    /** Linearises about the given wet modal coordinates. */
    public LinearSystem(WetSystem system, double[] position) {
        this.system = system;
        this.position = position;
        ports = new Ports(system);
        for (int e = 0; e < system.effects().size(); e++) {
            parts.add(system.effects().get(e).linearise(new OperatingPoint(Matrices.times(system.rows(e), position))));
        }
    }

    public WetSystem system() {
        return system;
    }

    /** The wet modal coordinates about which it is linearised; must not be changed. */
    public double[] position() {
        return position;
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
        int size = system.size();
        int width = Kernels.padded(size);
        double[][][] loads = new double[2][ports.count()][width];
        for (int e = 0; e < parts.size(); e++) {
            int[] own = ports.indices[e];
            double[][][] z = new double[2][own.length][own.length];
            parts.get(e).addImpedance(omega, z[0], z[1]);
            double[][] shapes = new double[own.length][];
            Arrays.setAll(shapes, i -> ports.byPort[own[i]]);
            for (int part = 0; part < 2; part++) {
                for (int i = 0; i < own.length; i++) {
                    if (Matrices.peak(z[part][i]) != 0) {
                        Kernels.BEST.addCombination(z[part][i], shapes, loads[part][own[i]], 0, width);
                    }
                }
            }
        }
        double[][][] z = new double[2][size][];
        for (int i = 0; i < size; i++) {
            double[] weights = Arrays.copyOf(ports.byMode[i], ports.count());
            double[] real = Arrays.copyOf(system.stiffness()[i], width);
            double[] imaginary = Arrays.copyOf(Matrices.scaled(omega, system.damping()[i]), width);
            real[i] -= omega * omega;
            Kernels.BEST.addCombination(weights, loads[0], real, 0, width);
            Kernels.BEST.addCombination(weights, loads[1], imaginary, 0, width);
            z[0][i] = Arrays.copyOf(real, size);
            z[1][i] = Arrays.copyOf(imaginary, size);
        }
        return z;
    }

    /** xᵀ Z x for a real shape x, at ω in rad/s. */
    public Complex modalImpedance(double omega, double[] shape) {
        double real = Matrices.dot(shape, Matrices.times(system.stiffness(), shape))
                - omega * omega * Matrices.dot(shape, shape);
        double imaginary = omega * Matrices.dot(shape, Matrices.times(system.damping(), shape));
        for (int e = 0; e < parts.size(); e++) {
            double[] own = Matrices.times(system.rows(e), shape);
            double[][][] z = new double[2][own.length][own.length];
            parts.get(e).addImpedance(omega, z[0], z[1]);
            real += Matrices.dot(own, Matrices.times(z[0], own));
            imaginary += Matrices.dot(own, Matrices.times(z[1], own));
        }
        return new Complex(real, imaginary);
    }

    /** The real and the imaginary part of the modal force from one component of the wave system with the given index. */
    public double[][] waveLoad(int waveSystem, WaveComponent wave) {
        double[][] atPorts = new double[2][ports.count()];
        for (int e = 0; e < parts.size(); e++) {
            int[] own = ports.indices[e];
            double[] real = new double[own.length];
            double[] imaginary = new double[own.length];
            parts.get(e).addWaveLoad(waveSystem, wave, real, imaginary);
            for (int i = 0; i < own.length; i++) {
                atPorts[0][own[i]] += real[i];
                atPorts[1][own[i]] += imaginary[i];
            }
        }
        return new double[][] {modal(atPorts[0]), modal(atPorts[1])};
    }

    private double[] modal(double[] atPorts) {
        double[] force = new double[Kernels.padded(system.size())];
        Kernels.BEST.addCombination(atPorts, ports.byPort, force, 0, force.length);
        return Arrays.copyOf(force, system.size());
    }

    /** What the effect with the given index reports, as channels. */
    public List<Channel> channels(int effect) {
        double[][] rows = system.rows(effect);
        List<Channel> channels = new ArrayList<>();
        for (Reading reading : parts.get(effect).readings()) {
            double[] perDisplacement = Matrices.times(reading.perDisplacement(), rows);
            boolean damped = Matrices.peak(reading.perVelocity()) > 0;
            channels.add(new Channel(
                    reading.channel(),
                    reading.unit(),
                    reading.value() - Matrices.dot(perDisplacement, position),
                    perDisplacement,
                    damped ? Matrices.times(reading.perVelocity(), rows) : new double[0],
                    new double[0]));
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
