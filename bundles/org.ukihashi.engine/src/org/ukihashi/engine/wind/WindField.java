package org.ukihashi.engine.wind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.Signals;
import org.ukihashi.engine.numerics.Synthesis;

/** The turbulent wind at a set of points, as cross-spectra and as a realisation. Gusts travel with the mean wind. */
public final class WindField {
    /** In a realisation, one factor of the coherence serves frequencies up to this ratio apart. */
    private static final double SAME_COHERENCE = 1.06;
    /** The first of the random streams, which lies beyond those of the wave systems. */
    private static final int STREAM = 100_000;

    private final Turbulence turbulence;
    private final double[][] points;
    private final double[] speeds;
    private final double[] delays;
    private final double meanSpeed;

    /**
     * A field for wind that blows towards the heading, in rad anticlockwise from +X.
     *
     * @param points x, y, z in m, each where the mean speed is above zero
     */
    public WindField(WindProfile profile, double heading, Turbulence turbulence, List<double[]> points) {
        this.turbulence = turbulence;
        this.points = points.toArray(double[][]::new);
        speeds = points.stream().mapToDouble(point -> profile.speed(point[2])).toArray();
        meanSpeed = Arrays.stream(speeds).average().orElse(1);
        delays = points.stream()
                .mapToDouble(p -> (p[0] * Math.cos(heading) + p[1] * Math.sin(heading)) / meanSpeed)
                .toArray();
    }

    public Turbulence turbulence() {
        return turbulence;
    }

    /** The lower triangle L, by columns, such that L Lᵀ is the root coherence of a component at ω in rad/s. */
    private double[][] coherenceFactor(int component, double omega) {
        double[][] coherence = new double[points.length][points.length];
        double horizontal = turbulence.horizontalDecays()[component];
        double vertical = turbulence.verticalDecays()[component];
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < i; j++) {
                double dx = horizontal * (points[i][0] - points[j][0]);
                double dy = horizontal * (points[i][1] - points[j][1]);
                double dz = vertical * (points[i][2] - points[j][2]);
                double exponent = omega / (2 * Math.PI) * Math.sqrt(dx * dx + dy * dy + dz * dz) / meanSpeed;
                // Tiny entries would only slow the factorisation with subnormal numbers.
                coherence[i][j] = exponent < 20 ? Math.exp(-exponent) : 0;
                coherence[j][i] = coherence[i][j];
            }
            coherence[i][i] = 1 + 1e-7; // Coincident points would make the matrix singular.
        }
        return Matrices.transpose(Matrices.cholesky(coherence).orElseThrow(), points.length);
    }

    /** For each point, the square root of a component's density at ω with the phase of its travel: real, imaginary. */
    private double[][] roots(int component, double omega) {
        double[][] roots = new double[2][points.length];
        double root = 0;
        for (int p = 0; p < points.length; p++) {
            if (p == 0 || speeds[p] != speeds[p - 1]) {
                root = turbulence.deviations()[component]
                        * Math.sqrt(turbulence
                                .spectrum()
                                .density(component, omega, turbulence.lengths()[component] / speeds[p]));
            }
            roots[0][p] = root * Math.cos(omega * delays[p]);
            roots[1][p] = -root * Math.sin(omega * delays[p]);
        }
        return roots;
    }

    /** Uncorrelated parts of a component at ω in rad/s, whose squares add up to its cross-spectrum: [part][re, im][point]. */
    public List<double[][]> parts(int component, double omega) {
        if (omega > turbulence.highestOmega() || turbulence.deviations()[component] == 0) {
            return List.of();
        }
        double[][] roots = roots(component, omega);
        List<double[][]> parts = new ArrayList<>();
        for (double[] column : coherenceFactor(component, omega)) {
            double[][] part = new double[2][points.length];
            for (int p = 0; p < points.length; p++) {
                part[0][p] = column[p] * roots[0][p];
                part[1][p] = column[p] * roots[1][p];
            }
            parts.add(part);
        }
        return parts;
    }

    /** The gusts in m/s, one signal for each point, of each component. They do not repeat within the record. */
    public List<Signals> realise(Simulation simulation) {
        double step = 2 * Math.PI / simulation.realisation().duration();
        // Halfway between the waves' frequencies, so that over the record the two loads are uncorrelated.
        double highest =
                Math.min(turbulence.highestOmega(), Math.PI / simulation.grid().step());
        double[] omegas = IntStream.range(0, (int) Math.max(1, highest / step))
                .mapToDouble(k -> (k + 0.5) * step)
                .toArray();
        Synthesis synthesis = Synthesis.of(omegas, simulation.grid().end(), simulation.path());
        return IntStream.range(0, 3)
                .mapToObj(component -> realise(component, omegas, step, synthesis, simulation))
                .toList();
    }

    private Signals realise(int component, double[] omegas, double step, Synthesis synthesis, Simulation simulation) {
        var random = simulation.realisation().random(STREAM + component);
        double[][] real = new double[points.length][omegas.length];
        double[][] imaginary = new double[points.length][omegas.length];
        double[][] factor = {};
        double servesUpTo = 0;
        double[] cosines = new double[points.length];
        double[] sines = new double[points.length];
        for (int k = 0; turbulence.deviations()[component] > 0 && k < omegas.length; k++) {
            if (omegas[k] > servesUpTo) {
                simulation.checkCancelled();
                servesUpTo = omegas[k] * SAME_COHERENCE;
                factor = coherenceFactor(component, (omegas[k] + Math.max(omegas[k], servesUpTo - step)) / 2);
            }
            for (int p = 0; p < points.length; p++) {
                double phase = 2 * Math.PI * random.nextDouble();
                cosines[p] = Math.sqrt(2 * step) * Math.cos(phase);
                sines[p] = Math.sqrt(2 * step) * Math.sin(phase);
            }
            double[] re = Matrices.times(cosines, factor);
            double[] im = Matrices.times(sines, factor);
            double[][] roots = roots(component, omegas[k]);
            for (int p = 0; p < points.length; p++) {
                real[p][k] = re[p] * roots[0][p] - im[p] * roots[1][p];
                imaginary[p][k] = re[p] * roots[1][p] + im[p] * roots[0][p];
            }
        }
        return synthesis.signals(real, imaginary);
    }
}
