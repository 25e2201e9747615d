package org.ukihashi.engine.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * Synthesis by one FFT for each signal, for frequencies and times at any spacing (the non-uniform FFT by Gaussian
 * gridding). Each component is spread over the neighbouring bins with a Gaussian, and the samples, which are only as
 * dense as the highest frequency needs, are gathered to a time with another. Both Gaussians' transforms are divided out,
 * which leaves about twelve correct digits. A bridge on fenders moves chaotically, and needs them to follow the plain sum.
 */
final class FourierSynthesis implements Synthesis {
    /** Samples in the shortest period. */
    private static final int SAMPLES_PER_PERIOD = 6;
    /** Bins on each side of a component. */
    private static final int BINS = 14;
    /** Samples on each side of a time. */
    private static final int SAMPLES = 12;
    /** The variance, in samples squared, at which the gathering's cut-off and its aliasing err equally. */
    private static final double GATHERING = SAMPLES / (2 * Math.PI * (1 - 1.0 / SAMPLES_PER_PERIOD));

    private final double spacing;
    private final int length;
    private final int centre;
    private final DoubleFFT_1D fft;
    private final int[] firstBins;
    private final double[][] spreads;
    private final double[] shiftCos;
    private final double[] shiftSin;
    private final double[] corrections;
    private final double[] bell = new double[2 * SAMPLES];
    private final double[] weights = new double[2 * SAMPLES];
    private double now = Double.NaN;
    private int firstSample;

    FourierSynthesis(double[] omegas, double end) {
        spacing = 2 * Math.PI / (SAMPLES_PER_PERIOD * Matrices.peak(omegas));
        int samples = (int) (end / spacing) + 2 * SAMPLES + 2;
        centre = samples / 2;
        length = Fft.powerOfTwo(2.0 * samples);
        fft = Fft.of(length);
        double ratio = (double) length / samples;
        double tau = Math.PI * BINS / ((double) samples * samples * ratio * (ratio - 0.5));
        double bin = 2 * Math.PI / length;
        firstBins = new int[omegas.length];
        spreads = new double[omegas.length][2 * BINS];
        shiftCos = new double[omegas.length];
        shiftSin = new double[omegas.length];
        for (int k = 0; k < omegas.length; k++) {
            double angle = omegas[k] * spacing;
            firstBins[k] = (int) (angle / bin) - BINS + 1;
            for (int i = 0; i < 2 * BINS; i++) {
                double distance = (firstBins[k] + i) * bin - angle;
                spreads[k][i] = Math.exp(-distance * distance / (4 * tau) + GATHERING * angle * angle / 2);
            }
            shiftCos[k] = Math.cos(angle * (centre - SAMPLES + 1));
            shiftSin[k] = Math.sin(angle * (centre - SAMPLES + 1));
        }
        corrections = new double[samples];
        Arrays.setAll(corrections, m -> Math.exp(tau * (m - centre) * (m - centre)) / Math.sqrt(8 * tau * GATHERING));
        Arrays.setAll(bell, i -> Math.exp(-Math.pow(i - SAMPLES + 1, 2) / (2 * GATHERING)));
    }

    @Override
    public Signals signals(double[][] real, double[][] imaginary) {
        int[] live = IntStream.range(0, real.length)
                .filter(s -> Matrices.peak(real[s]) + Matrices.peak(imaginary[s]) > 0)
                .toArray();
        double[] sums = new double[Kernels.padded(live.length)];
        double[][] samples = new double[corrections.length][sums.length];
        double[] work = new double[length];
        for (int i = 0; i < live.length; i++) {
            spread(real[live[i]], imaginary[live[i]], work);
            fft.realInverse(work, true);
            for (int m = 0; m < samples.length; m++) {
                samples[m][i] = work[(m - centre) & (length - 1)] * corrections[m];
            }
        }
        double[][] near = new double[weights.length][];
        return (time, values) -> {
            moveTo(time);
            if (near[0] != samples[firstSample]) {
                System.arraycopy(samples, firstSample, near, 0, near.length);
            }
            Kernels.BEST.combine(weights, near, sums);
            for (int i = 0; i < live.length; i++) {
                values[live[i]] = sums[i];
            }
        };
    }

    private void moveTo(double time) {
        if (time != now) {
            now = time;
            firstSample = (int) (time / spacing);
            double fraction = time / spacing - firstSample;
            double growth = Math.exp(fraction / GATHERING);
            double factor = Math.exp(-fraction * (fraction / 2 + SAMPLES - 1) / GATHERING);
            for (int i = 0; i < weights.length; i++) {
                weights[i] = bell[i] * factor;
                factor *= growth;
            }
        }
    }

    private void spread(double[] real, double[] imaginary, double[] work) {
        Arrays.fill(work, 0);
        for (int k = 0; k < real.length; k++) {
            double re = real[k] * shiftCos[k] - imaginary[k] * shiftSin[k];
            double im = real[k] * shiftSin[k] + imaginary[k] * shiftCos[k];
            for (int i = 0; i < 2 * BINS; i++) {
                int bin = firstBins[k] + i;
                // A negative frequency is the conjugate of the positive one; bin 0 is counted once by the FFT.
                work[2 * Math.abs(bin)] += (bin == 0 ? 2 : 1) * spreads[k][i] * re;
                work[2 * Math.abs(bin) + 1] += Integer.signum(bin) * spreads[k][i] * im;
            }
        }
    }
}
