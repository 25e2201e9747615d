package org.ukihashi.engine.response;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;
import org.ukihashi.engine.statistics.Density;

/** The squared amplitudes of many channels for many modal responses at one frequency. It may serve several threads. */
public final class ChannelPowers {
    /** Channels formed at a time, so that their amplitudes stay in the cache. */
    private static final int BLOCK = 192;

    private final List<Channel> channels;
    private final int modes;

    /** For each channel, the column of its weights, which a displacement shares with its acceleration; or else −1. */
    private final int[] columns;

    /** For each block, [mode][column]. */
    private final PackedMatrix[] weights;

    /** The other channels, and their weights on displacement, velocity and acceleration side by side: [mode][3 × such]. */
    private final int[] mixed;

    private final double[][] mixedWeights;

    public ChannelPowers(List<Channel> channels, int modes) {
        this.channels = channels;
        this.modes = modes;
        // A buffer is equal to another with the same values.
        Map<DoubleBuffer, Integer> distinct = new HashMap<>();
        columns = channels.stream()
                .mapToInt(channel -> plainWeights(channel)
                        .map(own -> distinct.computeIfAbsent(DoubleBuffer.wrap(own), key -> distinct.size()))
                        .orElse(-1))
                .toArray();
        weights = new PackedMatrix[(distinct.size() + BLOCK - 1) / BLOCK];
        Arrays.setAll(weights, block -> PackedMatrix.forProducts(modes, BLOCK, Kernels.BEST));
        distinct.forEach((own, column) -> weights[column / BLOCK].setColumn(column % BLOCK, own.array(), 0, modes));
        mixed = IntStream.range(0, columns.length).filter(c -> columns[c] < 0).toArray();
        mixedWeights = Matrices.transpose(
                Arrays.stream(mixed)
                        .mapToObj(channels::get)
                        .flatMap(own -> Stream.of(own.displacement(), own.velocity(), own.acceleration()))
                        .map(own -> Arrays.copyOf(own, modes))
                        .toArray(double[][]::new),
                modes);
    }

    private Optional<double[]> plainWeights(Channel channel) {
        return channel.direct() < 0
                        && channel.velocity().length == 0
                        && channel.displacement().length + channel.acceleration().length == modes
                ? Optional.of(channel.displacement().length > 0 ? channel.displacement() : channel.acceleration())
                : Optional.empty();
    }

    /**
     * Weighted sums of the squared amplitudes at ω in rad/s, as [sum][channel].
     *
     * @param real [response][mode, and then quantities of the waves themselves]
     * @param shares [sum][response]
     */
    public double[][] sums(double omega, double[][] real, double[][] imaginary, double[][] shares) {
        int count = real.length;
        double[][] parts = new double[2 * count][];
        Arrays.setAll(parts, r -> Arrays.copyOf(r < count ? real[r] : imaginary[r - count], modes));
        double[][] amplitudes = new double[2 * count][BLOCK];
        double[][] powers = Arrays.copyOf(amplitudes, count);
        double[][][] byColumn = new double[weights.length][shares.length][BLOCK];
        for (int block = 0; count > 0 && block < weights.length; block++) {
            Arrays.stream(amplitudes).forEach(row -> Arrays.fill(row, 0));
            weights[block].addProduct(parts, amplitudes);
            for (int r = 0; r < count; r++) {
                square(powers[r], amplitudes[count + r]);
            }
            Kernels.BEST.addProduct(shares, powers, byColumn[block], 0, BLOCK);
        }
        double[][] sums = new double[shares.length][channels.size()];
        for (int c = 0; c < columns.length; c++) {
            double factor = channels.get(c).acceleration().length > 0 ? omega * omega * omega * omega : 1;
            for (int s = 0; columns[c] >= 0 && s < shares.length; s++) {
                sums[s][c] = factor * byColumn[columns[c] / BLOCK][s][columns[c] % BLOCK];
            }
        }
        double[][] terms = Matrices.times(parts, mixedWeights);
        for (int i = 0; i < mixed.length; i++) {
            int direct = channels.get(mixed[i]).direct();
            for (int r = 0; r < count; r++) {
                double[] re = terms[r];
                double[] im = terms[count + r];
                double x = direct >= 0
                        ? real[r][direct]
                        : re[3 * i] - omega * im[3 * i + 1] - omega * omega * re[3 * i + 2];
                double y = direct >= 0
                        ? imaginary[r][direct]
                        : im[3 * i] + omega * re[3 * i + 1] - omega * omega * im[3 * i + 2];
                for (int s = 0; s < shares.length; s++) {
                    sums[s][mixed[i]] += shares[s][r] * (x * x + y * y);
                }
            }
        }
        return sums;
    }

    private static void square(double[] real, double[] imaginary) {
        for (int i = 0; i < BLOCK; i++) {
            real[i] = real[i] * real[i] + imaginary[i] * imaginary[i];
        }
    }

    /** The spectral density of each channel. */
    public List<Density> densities(ModalSpectra spectra) {
        double[][] byFrequency = IntStream.range(0, spectra.omegas().length)
                .parallel()
                .mapToObj(k -> {
                    double[] ones = new double[spectra.real()[k].length];
                    Arrays.fill(ones, 1);
                    return sums(spectra.omegas()[k], spectra.real()[k], spectra.imaginary()[k], new double[][] {ones})[
                            0];
                })
                .toArray(double[][]::new);
        return Arrays.stream(Matrices.transpose(byFrequency, channels.size()))
                .map(values -> new Density(spectra.omegas(), values))
                .toList();
    }
}
