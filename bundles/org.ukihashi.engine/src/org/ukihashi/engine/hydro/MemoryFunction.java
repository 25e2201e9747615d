package org.ukihashi.engine.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jtransforms.fft.DoubleFFT_1D;
import org.ukihashi.engine.numerics.Fft;
import org.ukihashi.engine.numerics.Lagrange;

/**
 * One entry of the memory function L(t) = (2/π) ∫ B(ω) cos ωt dω (Watanabe et al. 2003, eq. 2), finely sampled.
 *
 * @param step s
 * @param samples L at multiples of the step, and zero beyond; must not be changed
 */
public record MemoryFunction(int row, int column, double step, double[] samples) {
    /** The FFT's highest frequency over the table's. */
    static final int OVERSAMPLING = 8;

    /**
     * The memory functions of the chosen entries, by the FFT of eq. 11. The damping is resampled on a much finer and
     * longer grid than the paper's, so that L can be interpolated to any time step.
     *
     * @param span the time that the samples must cover, s
     * @param entries pairs of row and column
     */
    public static List<MemoryFunction> of(RadiationCurves curves, double span, List<int[]> entries) {
        double step = Math.PI / (OVERSAMPLING * curves.lastOmega());
        int length = Fft.powerOfTwo(Math.max(4096, 8 * span / step));
        int last = length / (2 * OVERSAMPLING);
        double[][] damping = new double[last + 1][];
        Arrays.setAll(damping, k -> curves.damping(k * curves.lastOmega() / last));
        int size = curves.table().modeCount();
        DoubleFFT_1D fft = Fft.of(length);
        List<MemoryFunction> functions = new ArrayList<>();
        for (int[] entry : entries) {
            int index = entry[0] * size + entry[1];
            double[] spectrum = new double[length / 2];
            for (int k = 0; k <= last; k++) {
                spectrum[k] = damping[k][index];
            }
            for (int k = last + 1; curves.hasTail() && k < spectrum.length; k++) {
                double ratio = (double) last / k;
                spectrum[k] = spectrum[last] * ratio * ratio * ratio;
            }
            spectrum[last] *= curves.hasTail() ? 1 : 0.5;
            double[] samples = Arrays.copyOf(cosineTransform(fft, spectrum, step), (int) (span / step) + 2);
            functions.add(new MemoryFunction(entry[0], entry[1], step, samples));
        }
        return functions;
    }

    /** L at multiples of the step, from B on the grid of an FFT that is twice as long as the spectrum. */
    static double[] cosineTransform(DoubleFFT_1D fft, double[] spectrum, double step) {
        double[] work = new double[2 * spectrum.length];
        for (int k = 0; k < spectrum.length; k++) {
            work[2 * k] = spectrum[k] * 2 / step;
        }
        fft.realInverse(work, true);
        return work;
    }

    /** L at the time in s. */
    public double at(double time) {
        return Lagrange.even(samples, time / step);
    }

    /**
     * ∫ L exp(−iωt) dt at the frequencies of an FFT of the given length, as B and then A − A(∞) (Ogilvie's relations).
     */
    double[][] rebuilt(DoubleFFT_1D fft, int length) {
        double[] work = Arrays.copyOf(samples, length);
        work[0] /= 2;
        double firstMoment = 0;
        for (int m = 0; m < samples.length; m++) {
            firstMoment += m * samples[m];
        }
        fft.realForward(work);
        // The trapezoidal rule misses this much of the sine integral over ω (Euler-Maclaurin).
        double missed = samples[0] * step * step / 12;
        double[][] result = new double[2][length / 2];
        for (int k = 0; k < length / 2; k++) {
            double omega = 2 * Math.PI * k / (length * step);
            result[0][k] = step * work[2 * k];
            result[1][k] = (k == 0 ? -firstMoment * step * step : step * work[2 * k + 1] / omega) - missed;
        }
        return result;
    }
}
