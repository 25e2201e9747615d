package org.ukihashi.engine.response;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.statistics.Density;

/**
 * The spectral density of the modal coordinates as a sum of uncorrelated parts, such as wave directions. Each part is a
 * vector of complex amplitudes whose square is a one-sided density per rad/s. The arrays must not be changed.
 *
 * @param omegas rad/s, rising
 * @param real [frequency][part][mode, then load on a beam, and then quantities of the waves themselves]; the number of parts may vary with frequency
 * @param imaginary as {@code real}
 */
public record ModalSpectra(double[] omegas, double[][][] real, double[][][] imaginary) {

    /** With more modes than this, the threads share a density's frequencies. */
    private static final int WORTH_SHARING = 100;

    /** The channel's one-sided spectral density. */
    public Density density(Channel channel) {
        return densities(List.of(channel)).get(0);
    }

    /** The same for several channels, in one pass over the parts. */
    public List<Density> densities(List<Channel> channels) {
        double[][] values = new double[channels.size()][omegas.length];
        IntStream frequencies = IntStream.range(0, channels.isEmpty() ? 0 : omegas.length);
        boolean large = channels.stream()
                .anyMatch(channel -> channel.displacement().length + channel.acceleration().length > WORTH_SHARING);
        (large ? frequencies.parallel() : frequencies).forEach(k -> {
            double[][] weights = channels.stream()
                    .map(channel -> inPhase(channel, omegas[k]))
                    .toArray(double[][]::new);
            for (int part = 0; part < real[k].length; part++) {
                double[] re = real[k][part];
                double[] im = imaginary[k][part];
                for (int c = 0; c < weights.length; c++) {
                    Channel channel = channels.get(c);
                    Complex z = channel.direct() >= 0 || channel.velocity().length > 0
                            ? channel.amplitude(omegas[k], re, im)
                            : new Complex(Matrices.dot(weights[c], re), Matrices.dot(weights[c], im));
                    values[c][k] += z.getReal() * z.getReal() + z.getImaginary() * z.getImaginary();
                }
            }
        });
        return Arrays.stream(values).map(row -> new Density(omegas, row)).toList();
    }

    /** The weights d − ω² a on the modes, and then those on the loads. */
    private static double[] inPhase(Channel channel, double omega) {
        double[] joined = Matrices.joined(channel.displacement(), channel.loads());
        double[] weights = Arrays.copyOf(joined, Math.max(joined.length, channel.acceleration().length));
        for (int m = 0; m < channel.acceleration().length; m++) {
            weights[m] -= omega * omega * channel.acceleration()[m];
        }
        return weights;
    }
}
