package org.ukihashi.engine.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;

/**
 * Synthesis by one FFT for each signal, for frequencies and times at any spacing (the non-uniform FFT by Gaussian
 * gridding). Each component is spread over the neighbouring bins with a Gaussian, and the samples, which are only as
 * dense as the highest frequency needs, are gathered to a time with another. Both Gaussians' transforms are divided out,
 * which leaves about twelve correct digits. A bridge on fenders moves chaotically, and needs them to follow the plain sum.
 */
final class FourierSynthesis implements Synthesis {
    /** Bins on each side of a component. */
    private static final int BINS = 14;
    /** The samples that are kept, and freed, together. */
    private static final int PAGE = 512;
    /** So many times can be asked for by one set of signals after another, and their weights be found only once. */
    private static final int REMEMBERED = 64;

    private static final PackedMatrix FREED = new PackedMatrix(0, 0, Kernels.SCALAR);

    /** Samples on each side of a time. */
    private final int reach;
    /** The variance, in samples squared, at which the gathering's cut-off and its aliasing err equally. */
    private final double gathering;

    private final double spacing;
    private final int length;
    private final int centre;
    private final DoubleFFT_1D fft;
    private final int[] firstBins;
    private final double[][] spreads;
    private final double[] shiftCos;
    private final double[] shiftSin;
    private final double[] corrections;
    private final double[] bell;
    /** The last times that were asked for, as a ring, with their weights on the samples. */
    private final double[] times = new double[REMEMBERED];

    private final double[][] weights;
    private int newest;
    private int found;

    /** Takes the number of samples in the shortest period, and that on each side of a time from which it is gathered. */
    FourierSynthesis(double[] omegas, double end, int perPeriod, int reach) {
        this.reach = reach;
        gathering = reach / (2 * Math.PI * (1 - 1.0 / perPeriod));
        bell = new double[2 * reach];
        weights = new double[REMEMBERED][2 * reach];
        Arrays.fill(times, Double.NaN);
        spacing = 2 * Math.PI / (perPeriod * Matrices.peak(omegas));
        int samples = (int) (end / spacing) + 2 * reach + 2;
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
                spreads[k][i] = Math.exp(-distance * distance / (4 * tau) + gathering * angle * angle / 2);
            }
            shiftCos[k] = Math.cos(angle * (centre - reach + 1));
            shiftSin[k] = Math.sin(angle * (centre - reach + 1));
        }
        corrections = new double[samples];
        Arrays.setAll(corrections, m -> Math.exp(tau * (m - centre) * (m - centre)) / Math.sqrt(8 * tau * gathering));
        Arrays.setAll(bell, i -> Math.exp(-Math.pow(i - reach + 1, 2) / (2 * gathering)));
    }

    @Override
    public Signals signals(double[][] real, double[][] imaginary) {
        int[] live = IntStream.range(0, real.length)
                .filter(s -> Matrices.peak(real[s]) + Matrices.peak(imaginary[s]) > 0)
                .toArray();
        PackedMatrix[] pages = new PackedMatrix[(corrections.length - bell.length) / PAGE + 1];
        Arrays.setAll(pages, p -> new PackedMatrix(pageLength(p), live.length, Kernels.BEST));
        // Neighbouring signals share cache lines in the pages, so each task takes several.
        int together = Math.max(1, Math.min(Kernels.PADDING, (live.length + 1) / 2));
        IntStream.range(0, (live.length + together - 1) / together).parallel().forEach(task -> {
            double[] work = new double[length];
            double[] samples = new double[corrections.length];
            for (int i = task * together; i < Math.min(live.length, (task + 1) * together); i++) {
                spread(real[live[i]], imaginary[live[i]], work);
                fft.realInverse(work, true);
                for (int m = 0; m < samples.length; m++) {
                    samples[m] = work[(m - centre) & (length - 1)] * corrections[m];
                }
                for (int p = 0; p < pages.length; p++) {
                    pages[p].setColumn(i, samples, p * PAGE, pageLength(p));
                }
            }
        });
        return new Sampled(live, pages);
    }

    /** A page overlaps the next, so that one page serves each time. */
    private int pageLength(int page) {
        return Math.min(PAGE + bell.length, corrections.length - page * PAGE);
    }

    /** The samples of those signals that are not zero throughout. */
    private final class Sampled implements Signals {
        private final int[] live;
        private final PackedMatrix[] pages;
        private final double[] sums;
        private int freed;

        Sampled(int[] live, PackedMatrix[] pages) {
            this.live = live;
            this.pages = pages;
            sums = new double[Kernels.padded(live.length)];
        }

        @Override
        public void at(double time, double[] values) {
            int firstSample = firstSample(time);
            if (firstSample / PAGE < freed) {
                throw new IllegalStateException("The signals have advanced beyond " + time + " s.");
            }
            Arrays.fill(sums, 0);
            pages[firstSample / PAGE].addCombination(weights(time), firstSample % PAGE, bell.length, sums);
            for (int i = 0; i < live.length; i++) {
                values[live[i]] = sums[i];
            }
        }

        @Override
        public void advance(double time, double[] values) {
            at(time, values);
            while (freed < firstSample(time) / PAGE) {
                pages[freed++] = FREED;
            }
        }
    }

    private int firstSample(double time) {
        return (int) (time / spacing);
    }

    private double[] weights(double time) {
        for (int tried = 0; tried < REMEMBERED; tried++) {
            if (times[found] == time) {
                return weights[found];
            }
            found = (found + 1) % REMEMBERED;
        }
        newest = (newest + 1) % REMEMBERED;
        found = newest;
        times[found] = time;
        double fraction = time / spacing - firstSample(time);
        double growth = Math.exp(fraction / gathering);
        double factor = Math.exp(-fraction * (fraction / 2 + reach - 1) / gathering);
        for (int i = 0; i < bell.length; i++) {
            weights[found][i] = bell[i] * factor;
            factor *= growth;
        }
        return weights[found];
    }

    private void spread(double[] real, double[] imaginary, double[] work) {
        Arrays.fill(work, 0);
        for (int k = 0; k < real.length; k++) {
            double re = real[k] * shiftCos[k] - imaginary[k] * shiftSin[k];
            double im = real[k] * shiftSin[k] + imaginary[k] * shiftCos[k];
            double[] shares = spreads[k];
            int first = firstBins[k];
            int i = 0;
            // A negative frequency is the conjugate of the positive one; bin 0 is counted once by the FFT.
            for (; first + i <= 0; i++) {
                int bin = first + i;
                work[-2 * bin] += (bin == 0 ? 2 : 1) * shares[i] * re;
                work[-2 * bin + 1] += Integer.signum(bin) * shares[i] * im;
            }
            for (; i < 2 * BINS; i++) {
                work[2 * (first + i)] += shares[i] * re;
                work[2 * (first + i) + 1] += shares[i] * im;
            }
        }
    }
}
