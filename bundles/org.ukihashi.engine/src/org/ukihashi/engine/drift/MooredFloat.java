package org.ukihashi.engine.drift;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ukihashi.engine.statistics.Density;

/**
 * One horizontal motion of a moored float, whose displacement tells the force on it. For yaw, read kg m² and rad.
 *
 * @param mass with the added mass, kg
 * @param stiffness N/m
 * @param dampingRatio a share of critical
 */
public record MooredFloat(double mass, double stiffness, double dampingRatio) {
    /** The window spreads a record's drift over the bins below this one. */
    private static final int FIRST_BIN = 2;

    /** The float with the given natural frequency in Hz: K = (2πf0)² (M0 + Ma) (Kato et al. 2003, eq. 28). */
    public static MooredFloat tuned(double mass, double frequency, double dampingRatio) {
        return new MooredFloat(mass, Math.pow(2 * Math.PI * frequency, 2) * mass, dampingRatio);
    }

    /** The frequency in Hz of a spectrum's highest peak below a limit in Hz, refined between the bins; none if it has no peak there. */
    public static OptionalDouble peak(Density density, double limit) {
        double[] s = density.values();
        OptionalInt best = IntStream.range(FIRST_BIN, s.length - 1)
                .filter(k -> density.omegas()[k] < 2 * Math.PI * limit && s[k] > s[k - 1] && s[k] >= s[k + 1])
                .reduce((a, b) -> s[b] > s[a] ? b : a);
        if (best.isEmpty()) {
            return OptionalDouble.empty();
        }
        int k = best.getAsInt();
        // The vertex of a parabola through the logarithms.
        double below = Math.log(Math.max(1e-12, s[k - 1] / s[k]));
        double above = Math.log(Math.max(1e-12, s[k + 1] / s[k]));
        return OptionalDouble.of((k + 0.5 * (below - above) / (below + above)) * density.omegas()[1] / (2 * Math.PI));
    }

    /** Hz. */
    public double naturalFrequency() {
        return Math.sqrt(stiffness / mass) / (2 * Math.PI);
    }

    /** F = (M0 + Ma)x″ + Nx′ + Kx (eq. 27), unfiltered, from five or more displacements at the given step in s. */
    public double[] force(double[] x, double step) {
        double damping = 2 * dampingRatio * Math.sqrt(stiffness * mass);
        double[] force = new double[x.length];
        Arrays.setAll(force, t -> {
            // Central differences of the fourth order; the two samples at each end take those of the nearest.
            int i = Math.max(2, Math.min(x.length - 3, t));
            double velocity = (8 * (x[i + 1] - x[i - 1]) - x[i + 2] + x[i - 2]) / (12 * step);
            double acceleration = (16 * (x[i + 1] + x[i - 1]) - 30 * x[i] - x[i + 2] - x[i - 2]) / (12 * step * step);
            return mass * acceleration + damping * velocity + stiffness * x[i];
        });
        return force;
    }
}
