package org.ukihashi.engine.hydro;

import java.util.Optional;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.VectorCurve;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.WaveComponent;

/**
 * A hull's difference-frequency quadratic transfer function in its own axes, bilinear between its frequencies and zero
 * outside them. Its nodes are the frequencies of the first heading, then those of the second. Entry [mode][m][n] goes
 * with exp(+i(ωm − ωn)t). The arrays must not be changed.
 *
 * <p>A wave takes the nearest heading. Interpolating between headings, whose phases differ along the hull, would cancel
 * a part of the force.
 *
 * @param omegas rad/s, at least two, strictly rising
 * @param headings nothing if the table has one heading, which then serves waves from every direction
 */
public record DifferenceLoads(
        double[] omegas, Optional<QtfHeadings> headings, double[][][] real, double[][][] imaginary) {

    /** The weights of the table's nodes for a wave: the index of the first, and the weights of it and the next. */
    record Hat(int first, double[] weights) {}

    /** For a wave in the hull's axes. */
    Hat hat(WaveComponent wave) {
        return bracket(wave)
                .map(found -> hat(wave.omega(), found.nearest()))
                .orElseGet(() -> new Hat(0, new double[2]));
    }

    private Optional<QtfHeadings.Bracket> bracket(WaveComponent wave) {
        return headings.isPresent()
                ? headings.get().bracket(wave.heading())
                : Optional.of(new QtfHeadings.Bracket(0, 0, 0, 0));
    }

    private Hat hat(double omega, int heading) {
        int i = VectorCurve.interval(omegas, omega);
        double s = Math.max(0, Math.min(1, (omega - omegas[i]) / (omegas[i + 1] - omegas[i])));
        return new Hat(
                heading * omegas.length + i, Band.of(omegas).contains(omega) ? new double[] {1 - s, s} : new double[2]);
    }

    /** The real parts and then the imaginary parts for a pair of waves in the hull's axes. */
    double[] at(WaveComponent first, WaveComponent second) {
        return at(hat(first), hat(second));
    }

    /** The mean force of a wave of unit amplitude in the hull's axes. It has no phase, so it is linear between headings. */
    double[] mean(WaveComponent wave) {
        return bracket(wave)
                .map(found -> {
                    Hat below = hat(wave.omega(), found.below());
                    Hat above = hat(wave.omega(), found.above());
                    return Matrices.plus(
                            Matrices.scaled(1 - found.share(), at(below, below)), found.share(), at(above, above));
                })
                .orElseGet(() -> new double[2 * real.length]);
    }

    private double[] at(Hat m, Hat n) {
        double[] values = new double[2 * real.length];
        for (int mode = 0; mode < real.length; mode++) {
            for (int corner = 0; corner < 4; corner++) {
                double weight = m.weights()[corner / 2] * n.weights()[corner % 2];
                values[mode] += weight * real[mode][m.first() + corner / 2][n.first() + corner % 2];
                values[real.length + mode] += weight * imaginary[mode][m.first() + corner / 2][n.first() + corner % 2];
            }
        }
        return values;
    }
}
