package org.ukihashi.engine.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;
import org.ukihashi.engine.statistics.Density;
import org.ukihashi.engine.statistics.Moments;

/** The statistics of many channels of a spectral solution, from the moments of the modal cross-spectrum. */
public final class SpectralSummary {
    /** Channels formed at a time. */
    private static final int BLOCK = 1024;

    private final ModalSpectra spectra;
    /** The moments of order 0, 2, 4 and 6: [order / 2][mode][mode]. */
    private final double[][][] moments;

    /** @param modes how many entries of the spectra's vectors are used: the modes, and the loads on beams if a channel has any */
    public SpectralSummary(ModalSpectra spectra, int modes) {
        this.spectra = spectra;
        // The halves are fixed, so that the sums do not depend on the number of threads.
        List<double[][][]> halves = IntStream.range(0, 2)
                .parallel()
                .mapToObj(half -> moments(spectra, modes, half))
                .toList();
        moments = halves.get(0);
        for (int order = 0; order < moments.length; order++) {
            for (int i = 0; i < modes; i++) {
                for (int j = 0; j <= i; j++) {
                    moments[order][i][j] += halves.get(1)[order][i][j];
                    moments[order][j][i] = moments[order][i][j];
                }
            }
        }
    }

    /** The lower triangles of the moments, over every second frequency from the given one. */
    private static double[][][] moments(ModalSpectra spectra, int modes, int first) {
        double[][][] moments = new double[4][modes][modes];
        double[] omegas = spectra.omegas();
        for (int k = first; k < omegas.length; k += 2) {
            double[][] parts = Stream.concat(Arrays.stream(spectra.real()[k]), Arrays.stream(spectra.imaginary()[k]))
                    .map(part -> part.length < modes ? Arrays.copyOf(part, modes) : part)
                    .toArray(double[][]::new);
            if (parts.length == 0) {
                continue;
            }
            PackedMatrix packed = PackedMatrix.forProducts(parts, modes, Kernels.BEST);
            double[][] sum = new double[modes][packed.width()];
            packed.addLowerTriangle(Matrices.transpose(parts, modes), sum);
            double weight = Density.weight(omegas, k);
            for (double[][] moment : moments) {
                for (int i = 0; i < modes; i++) {
                    double[] target = moment[i];
                    double[] row = sum[i];
                    for (int j = 0; j <= i; j++) {
                        target[j] += weight * row[j];
                    }
                }
                weight *= omegas[k] * omegas[k];
            }
        }
        return moments;
    }

    /** The covariance of the modal displacements (0) or velocities (1); must not be changed. */
    public double[][] covariance(int derivative) {
        return moments[derivative];
    }

    /** The statistics of a channel with the given mean, with extremes that lie the given swing from it. */
    public ChannelStatistics of(Channel channel, double mean, ToDoubleFunction<Moments> swings) {
        return ChannelStatistics.of(channel, mean, moments(List.of(channel))[0], swings);
    }

    /** The same for many channels, with their means by a function. It is much faster than one by one. */
    public List<ChannelStatistics> of(
            List<Channel> channels, ToDoubleFunction<Channel> means, ToDoubleFunction<Moments> swings) {
        List<ChannelStatistics> rows = new ArrayList<>();
        for (int first = 0; first < channels.size(); first += BLOCK) {
            List<Channel> block = channels.subList(first, Math.min(channels.size(), first + BLOCK));
            Moments[] found = moments(block);
            for (int c = 0; c < found.length; c++) {
                rows.add(ChannelStatistics.of(block.get(c), means.applyAsDouble(block.get(c)), found[c], swings));
            }
        }
        return rows;
    }

    /**
     * The covariances within each group of so many channels, which follow the modes and the loads on beams alone.
     *
     * @param derivative 0 for the channels themselves, and 1 for their rates
     * @return [channel][channel of its group]
     */
    public double[][] covariances(List<Channel> channels, int size, int derivative) {
        double[][] d = weights(channels, channel -> Matrices.joined(channel.displacement(), channel.loads()));
        double[][] a = weights(channels, Channel::acceleration);
        double[][] dd = times(d, derivative);
        double[][] ad = times(a, derivative + 1);
        double[][] aa = times(a, derivative + 2);
        double[][] found = new double[channels.size()][size];
        for (int i = 0; i < found.length; i++) {
            for (int k = 0; k < size; k++) {
                int j = i / size * size + k;
                found[i][k] = dot(dd[i], d[j]) - dot(ad[i], d[j]) - dot(ad[j], d[i]) + dot(aa[i], a[j]);
            }
        }
        return found;
    }

    /** With amplitudes (d − ω² a) · q, the moment of order n is d Mₙ d − 2 d Mₙ₊₂ a + a Mₙ₊₄ a. */
    private Moments[] moments(List<Channel> channels) {
        double[][] d = weights(channels, channel -> Matrices.joined(channel.displacement(), channel.loads()));
        double[][] a = weights(channels, Channel::acceleration);
        double[][] d0 = times(d, 0);
        double[][] d2 = times(d, 1);
        double[][] a4 = times(a, 2);
        double[][] a6 = times(a, 3);
        Moments[] found = new Moments[channels.size()];
        Arrays.setAll(
                found,
                c -> channels.get(c).direct() >= 0 || channels.get(c).velocity().length > 0
                        ? spectra.density(channels.get(c)).moments()
                        : new Moments(
                                Math.max(0, dot(d0[c], d[c]) - 2 * dot(d2[c], a[c]) + dot(a4[c], a[c])),
                                Math.max(0, dot(d2[c], d[c]) - 2 * dot(a4[c], d[c]) + dot(a6[c], a[c]))));
        return found;
    }

    /** Each channel's weights of one kind at the moments' size, or none. */
    private double[][] weights(List<Channel> channels, Function<Channel, double[]> kind) {
        return channels.stream()
                .map(kind)
                .map(row -> row.length == 0 ? row : Arrays.copyOf(row, moments[0].length))
                .toArray(double[][]::new);
    }

    /** Each row that is not empty times a moment. */
    private double[][] times(double[][] rows, int moment) {
        int[] filled =
                IntStream.range(0, rows.length).filter(r -> rows[r].length > 0).toArray();
        double[][] products = rows.clone();
        if (filled.length > 0) {
            double[][] found = Matrices.times(
                    Arrays.stream(filled).mapToObj(r -> rows[r]).toArray(double[][]::new), moments[moment]);
            IntStream.range(0, filled.length).forEach(i -> products[filled[i]] = found[i]);
        }
        return products;
    }

    private static double dot(double[] x, double[] y) {
        return x.length == 0 || y.length == 0 ? 0 : Matrices.dot(x, y);
    }
}
