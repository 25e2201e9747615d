package org.ukihashi.engine.parametric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ModalSpectra;
import org.ukihashi.engine.statistics.Density;

/**
 * One mode whose stiffness swings with an axial force N(t): q″ + 2ζω q′ + ω² (1 + N/Nc) q = 0. The criteria are those of the principal
 * resonance, at twice the mode's frequency, to first order in ζ and N/Nc. A usage is proportional to the force, and is 1 where growth starts.
 *
 * @param omega the natural frequency ω, rad/s
 * @param damping the share of critical damping ζ, above zero
 * @param criticalForce Nc = k/kg, the compression that would take all of the mode's stiffness, N
 */
public record MathieuMode(double omega, double damping, double criticalForce) {
    /** The amplitude 4ζ Nc of a harmonic force at 2ω from which the mode grows, N. */
    public double onsetAmplitude() {
        return 4 * damping * criticalForce;
    }

    /**
     * The one-sided density S of a random force at 2ω from which it grows almost surely, N² s/rad. Stochastic averaging gives the Lyapunov
     * exponent −ζω + πω² S / (8 Nc²). The mean square grows from half this density.
     */
    public double onsetDensity() {
        return 8 * damping * criticalForce * criticalForce / (Math.PI * omega);
    }

    /**
     * The width πζω of the band about 2ω over which a density is averaged, rad/s. A harmonic force of the onset amplitude has the onset density
     * in a band of this width, so one criterion serves broad spectra and narrow peaks.
     */
    public double band() {
        return Math.PI * damping * omega;
    }

    /** The usage by a random force with the given density near 2ω, N² s/rad. */
    public double usageByDensity(double density) {
        return Math.sqrt(density / onsetDensity());
    }

    /** The usage by a harmonic force of an amplitude in N and any frequency Ω in rad/s. It grows if N/Nc > 4 √(ζ² + (Ω/2ω − 1)²). */
    public double usageByHarmonic(double amplitude, double frequency) {
        return Math.abs(amplitude) / (4 * criticalForce * Math.hypot(damping, frequency / (2 * omega) - 1));
    }

    /** The mean density of a channel within the band, from its spectra. Beyond their frequencies it is zero. */
    public double density(ModalSpectra spectra, Channel force) {
        double[] omegas = spectra.omegas();
        double low = 2 * omega - band() / 2;
        double high = low + band();
        int first =
                Math.max(0, (int) Arrays.stream(omegas).filter(w -> w <= low).count() - 1);
        int end = Math.min(
                omegas.length, (int) Arrays.stream(omegas).filter(w -> w < high).count() + 1);
        double[] values = new ModalSpectra(
                        Arrays.copyOfRange(omegas, first, end),
                        Arrays.copyOfRange(spectra.real(), first, end),
                        Arrays.copyOfRange(spectra.imaginary(), first, end))
                .density(force)
                .values();
        double variance = 0;
        for (int k = first; k + 1 < end; k++) {
            double from = Math.max(low, omegas[k]);
            double to = Math.min(high, omegas[k + 1]);
            double share = ((from + to) / 2 - omegas[k]) / (omegas[k + 1] - omegas[k]);
            variance += (to - from) * ((1 - share) * values[k - first] + share * values[k + 1 - first]);
        }
        return variance / band();
    }

    /**
     * The same from a record, by the amplitude at 2ω in half-overlapping Hann windows. They are as long as gives their filter the band's width.
     *
     * @param step between the samples, s
     * @param random whether the force has a continuous spectrum. Its windows are then at most an eighth of the record, which limits the scatter.
     */
    public double density(double[] record, double step, boolean random) {
        // A Hann window of duration T has the noise bandwidth 3π/T.
        double matched = 3 * Math.PI / (band() * step);
        int length = (int) Math.max(2, Math.min(matched, random ? Density.windowLength(record.length) : record.length));
        double mean = Arrays.stream(record).average().orElse(0);
        double[] cos = new double[length];
        double[] sin = new double[length];
        for (int i = 0; i < length; i++) {
            double weight = 2 * (1 - Math.cos(2 * Math.PI * i / length)) / length;
            cos[i] = weight * Math.cos(2 * omega * step * i);
            sin[i] = weight * Math.sin(2 * omega * step * i);
        }
        double[] swing = Arrays.stream(record).map(value -> value - mean).toArray();
        double square = IntStream.iterate(0, first -> first + length <= record.length, first -> first + length / 2)
                .mapToDouble(first -> Math.pow(Kernels.BEST.dot(cos, 0, swing, first, length), 2)
                        + Math.pow(Kernels.BEST.dot(sin, 0, swing, first, length), 2))
                .average()
                .orElse(0);
        return square / 2 / (random ? 3 * Math.PI / (length * step) : band());
    }
}
