package org.ukihashi.panel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.panel.green.WaveSource;
import org.ukihashi.panel.mesh.Panel;

/**
 * The waves that a hull sends out: far away their elevation is a(θ) √(2/πkR) exp(i(kR − π/4)). The mean drift follows from
 * the momentum that they carry (Maruo's and Newman's formulas).
 */
final class FarField {
    private final double wavenumber;
    private final double momentum;
    private final double[] angles;
    /** [real, imaginary, and the same of the derivative by θ][problem][angle]; the even angles, the headings, and their opposites. */
    private final double[][][] amplitudes;

    private final int even;
    private final int modes;
    private final double perAmplitude;

    /** Takes potentials as {@link BoundaryEquations#solve} gives them, and the modes' normal velocities. */
    FarField(
            List<Panel> panels,
            WaveSource green,
            Water water,
            double[][] velocities,
            double[][][] potentials,
            double[] headings) {
        wavenumber = green.wavenumber();
        modes = velocities.length;
        perAmplitude = 2 * water.density() * water.gravity() / green.strength();
        double kh = Math.min(20, wavenumber * water.depth());
        momentum = water.density() * water.gravity() / wavenumber * (0.5 + kh / Math.sinh(2 * kh));
        double radius = panels.stream()
                .mapToDouble(panel -> Math.hypot(panel.centre()[0], panel.centre()[1]))
                .max()
                .orElseThrow();
        even = (int) Math.min(4000, 2.2 * wavenumber * radius + 20);
        angles = DoubleStream.concat(
                        IntStream.range(0, even).mapToDouble(i -> 2 * Math.PI * i / even),
                        DoubleStream.concat(
                                Arrays.stream(headings), Arrays.stream(headings).map(heading -> heading + Math.PI)))
                .toArray();
        amplitudes = new double[4][potentials[0].length][angles.length];
        WaveSource.Point[] points =
                panels.stream().map(panel -> green.point(panel.centre())).toArray(WaveSource.Point[]::new);
        IntStream.range(0, angles.length)
                .parallel()
                .forEach(a -> integrate(a, panels, points, green.strength() / 2, velocities, potentials));
    }

    /** a = (iC/2) ∫ (φ ∂E/∂n − E ∂φ/∂n) dS, with E = Z exp(−ik(x cos θ + y sin θ)). */
    private void integrate(
            int angle,
            List<Panel> panels,
            WaveSource.Point[] points,
            double factor,
            double[][] velocities,
            double[][][] potentials) {
        double cos = Math.cos(angles[angle]);
        double sin = Math.sin(angles[angle]);
        // The weights of φ and of ∂φ/∂n, each for a and for its derivative, as real and imaginary parts.
        double[][] weights = new double[8][points.length];
        for (int p = 0; p < points.length; p++) {
            WaveSource.Point at = points[p];
            double[] n = panels.get(p).normal();
            double phase = -wavenumber * (at.x() * cos + at.y() * sin);
            double turn = -wavenumber * (at.y() * cos - at.x() * sin);
            double re = -factor * panels.get(p).area() * Math.sin(phase);
            double im = factor * panels.get(p).area() * Math.cos(phase);
            double upwards = at.slope() * n[2];
            double along = -wavenumber * at.shape() * (n[0] * cos + n[1] * sin);
            double across = -wavenumber * at.shape() * (n[1] * cos - n[0] * sin);
            weights[0][p] = re * upwards - im * along;
            weights[1][p] = re * along + im * upwards;
            weights[2][p] = -turn * weights[1][p] - im * across;
            weights[3][p] = turn * weights[0][p] + re * across;
            weights[4][p] = -re * at.shape();
            weights[5][p] = -im * at.shape();
            weights[6][p] = -turn * weights[5][p];
            weights[7][p] = turn * weights[4][p];
        }
        for (int problem = 0; problem < potentials[0].length; problem++) {
            double[] re = potentials[0][problem];
            double[] im = potentials[1][problem];
            for (int k = 0; k < 4; k++) {
                amplitudes[k][problem][angle] = Matrices.dot(weights[k], re)
                        + (k % 2 == 0 ? -Matrices.dot(weights[k + 1], im) : Matrices.dot(weights[k - 1], im))
                        + (problem < modes ? Matrices.dot(weights[4 + k], velocities[problem]) : 0);
            }
        }
    }

    /**
     * The excitation with exp(+iωt), by Haskind's relation from the waves that each mode sends against the heading:
     * [real, imaginary][heading][mode].
     */
    double[][][] excitation() {
        int count = (angles.length - even) / 2;
        double[][][] loads = new double[2][count][modes];
        for (int h = 0; h < count; h++) {
            for (int m = 0; m < modes; m++) {
                loads[0][h][m] = perAmplitude * amplitudes[1][m][even + count + h];
                loads[1][h][m] = perAmplitude * amplitudes[0][m][even + count + h];
            }
        }
        return loads;
    }

    /** The damping that the energy of the radiated waves stands for. It is symmetric and never negative. */
    double[][] damping(double omega, double gravity) {
        double[][] damping = new double[modes][modes];
        double scale = 4 * momentum * omega * omega * omega / (gravity * gravity * wavenumber * even);
        for (int i = 0; i < modes; i++) {
            for (int j = 0; j < modes; j++) {
                damping[i][j] = scale
                        * (Kernels.BEST.dot(amplitudes[0][i], 0, amplitudes[0][j], 0, even)
                                + Kernels.BEST.dot(amplitudes[1][i], 0, amplitudes[1][j], 0, even));
            }
        }
        return damping;
    }

    /**
     * The mean force along x and y and the moment about z through the origin, per square metre of amplitude.
     *
     * @param heading the index of the heading
     * @param motions K times each mode's amplitude: [real, imaginary][mode]
     */
    double[] drift(int heading, double[][] motions) {
        double[][] total = new double[4][];
        for (int k = 0; k < 4; k++) {
            total[k] = Matrices.plus(amplitudes[k][modes + heading], 1, Matrices.times(motions[0], amplitudes[k]));
            total[k] = Matrices.plus(
                    total[k], k % 2 == 0 ? -1 : 1, Matrices.times(motions[1], amplitudes[k % 2 == 0 ? k + 1 : k - 1]));
        }
        double beta = angles[even + heading];
        double[] drift = {0, 0, -2 * total[3][even + heading] / wavenumber};
        for (int a = 0; a < even; a++) {
            // The hull takes no energy, which turns the interference with the incident wave into the terms in β.
            double energy = 2.0 / even * (total[0][a] * total[0][a] + total[1][a] * total[1][a]);
            drift[0] += energy * (Math.cos(beta) - Math.cos(angles[a]));
            drift[1] += energy * (Math.sin(beta) - Math.sin(angles[a]));
            drift[2] -= 2.0 / even * (total[3][a] * total[0][a] - total[2][a] * total[1][a]) / wavenumber;
        }
        return Matrices.scaled(momentum, drift);
    }
}
