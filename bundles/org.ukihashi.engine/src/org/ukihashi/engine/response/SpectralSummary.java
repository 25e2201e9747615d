package org.ukihashi.engine.response;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.statistics.Density;
import org.ukihashi.engine.statistics.Moments;

/** The statistics of many channels of a spectral solution, from the moments of the modal cross-spectrum. */
public final class SpectralSummary {
    private final ModalSpectra spectra;
    /** The moments of order 0, 2, 4 and 6: [order / 2][mode][mode]. */
    private final double[][][] moments;

    public SpectralSummary(ModalSpectra spectra, int modes) {
        this.spectra = spectra;
        moments = new double[4][modes][modes];
        double[] omegas = spectra.omegas();

        for (int k = 0; k < omegas.length; k++) {
            double[][] parts = Stream.concat(Arrays.stream(spectra.real()[k]), Arrays.stream(spectra.imaginary()[k]))
                    .map(part -> Arrays.copyOf(part, modes))
                    .toArray(double[][]::new);
            if (parts.length == 0) {
                continue;
            }
            double[][] sum = Matrices.times(Matrices.transpose(parts, modes), parts);
            double weight = Density.weight(omegas, k);
            for (double[][] moment : moments) {
                for (int i = 0; i < modes; i++) {
                    double[] target = moment[i];
                    double[] row = sum[i];
                    for (int j = 0; j < modes; j++) {
                        target[j] += weight * row[j];
                    }
                }
                weight *= omegas[k] * omegas[k];
            }
        }
    }

    /** The covariance of the modal displacements (0) or velocities (1); must not be changed. */
    public double[][] covariance(int derivative) {
        return moments[derivative];
    }

    /** The statistics of a channel with the given mean, with extremes that lie the given swing from it. */
    public ChannelStatistics of(Channel channel, double mean, ToDoubleFunction<Moments> swings) {
        return ChannelStatistics.of(channel, mean, moments(channel), swings);
    }

    private Moments moments(Channel channel) {
        if (channel.direct() >= 0) {
            return spectra.density(channel).moments();
        }
        if (channel.velocity().length + channel.acceleration().length == 0) {
            return new Moments(form(0, channel.displacement()), form(1, channel.displacement()));
        }
        if (channel.velocity().length + channel.displacement().length == 0) {
            return new Moments(form(2, channel.acceleration()), form(3, channel.acceleration()));
        }
        return spectra.density(channel).moments();
    }

    private double form(int moment, double[] weights) {
        return Math.max(0, Matrices.dot(weights, Matrices.times(weights, moments[moment])));
    }
}
