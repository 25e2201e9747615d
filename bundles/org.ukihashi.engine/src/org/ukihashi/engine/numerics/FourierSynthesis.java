package org.ukihashi.engine.numerics;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * Synthesis by one FFT for each signal, for frequencies at any spacing. Each component is spread over the neighbouring
 * bins with a Gaussian, whose transform is divided out afterwards (the non-uniform FFT by Gaussian gridding). Samples
 * are kept only as densely as the highest frequency needs, and are interpolated to the solver's steps.
 */
final class FourierSynthesis implements Synthesis {
    /** Samples in the shortest period. Interpolation then errs by 0.1 % there and by 2e-7 at a third of that frequency. */
    private static final int SAMPLES_PER_PERIOD = 6;
    /** Bins on each side of a component, for about eight correct digits. */
    private static final int REACH = 8;

    private final double spacing;
    private final int length;
    private final int centre;
    private final DoubleFFT_1D fft;
    private final int[] firstBins;
    private final double[][] spreads;
    private final double[] shiftCos;
    private final double[] shiftSin;
    private final double[] corrections;

    FourierSynthesis(double[] omegas, double end) {
        spacing = 2 * Math.PI / (SAMPLES_PER_PERIOD * Matrices.peak(omegas));
        int samples = Math.max(32, (int) (end / spacing) + Lagrange.POINTS + 2);
        centre = samples / 2;
        length = Fft.powerOfTwo(2.0 * samples);
        fft = Fft.of(length);
        double ratio = (double) length / samples;
        double tau = Math.PI * REACH / ((double) samples * samples * ratio * (ratio - 0.5));
        double bin = 2 * Math.PI / length;
        firstBins = new int[omegas.length];
        spreads = new double[omegas.length][2 * REACH];
        shiftCos = new double[omegas.length];
        shiftSin = new double[omegas.length];
        for (int k = 0; k < omegas.length; k++) {
            double angle = omegas[k] * spacing;
            firstBins[k] = (int) (angle / bin) - REACH + 1;
            for (int i = 0; i < 2 * REACH; i++) {
                double distance = (firstBins[k] + i) * bin - angle;
                spreads[k][i] = Math.exp(-distance * distance / (4 * tau));
            }
            shiftCos[k] = Math.cos(angle * (centre - Lagrange.BEFORE));
            shiftSin[k] = Math.sin(angle * (centre - Lagrange.BEFORE));
        }
        corrections = new double[samples];
        Arrays.setAll(corrections, m -> Math.exp(tau * (m - centre) * (m - centre)) * Math.sqrt(Math.PI / tau) / 2);
    }

    @Override
    public Signals signals(double[][] real, double[][] imaginary) {
        int count = real.length;
        double[][] samples = new double[corrections.length][count];
        double[] work = new double[length];
        for (int s = 0; s < count; s++) {
            if (Matrices.peak(real[s]) + Matrices.peak(imaginary[s]) > 0) {
                spread(real[s], imaginary[s], work);
                fft.realInverse(work, true);
                for (int m = 0; m < samples.length; m++) {
                    samples[m][s] = work[(m - centre) & (length - 1)] * corrections[m];
                }
            }
        }
        double[] weights = new double[Lagrange.POINTS];
        double[][] near = new double[Lagrange.POINTS][];
        return (time, values) -> {
            int whole = (int) (time / spacing);
            Lagrange.weights(time / spacing - whole, weights);
            System.arraycopy(samples, whole, near, 0, near.length);
            Arrays.fill(values, 0, count, 0);
            Kernels.BEST.addCombination(weights, near, values, 0, count);
        };
    }

    private void spread(double[] real, double[] imaginary, double[] work) {
        Arrays.fill(work, 0);
        for (int k = 0; k < real.length; k++) {
            double re = real[k] * shiftCos[k] - imaginary[k] * shiftSin[k];
            double im = real[k] * shiftSin[k] + imaginary[k] * shiftCos[k];
            for (int i = 0; i < 2 * REACH; i++) {
                int bin = firstBins[k] + i;
                // A negative frequency is the conjugate of the positive one; bin 0 is counted once by the FFT.
                work[2 * Math.abs(bin)] += (bin == 0 ? 2 : 1) * spreads[k][i] * re;
                work[2 * Math.abs(bin) + 1] += Integer.signum(bin) * spreads[k][i] * im;
            }
        }
    }
}
