package org.ukihashi.engine.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jtransforms.fft.DoubleFFT_1D;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * The fast convolution, exact to rounding. The newest block of weights is summed directly. The older blocks act on
 * inputs that are already known a block ahead, so they are summed once a block by FFT (uniformly partitioned
 * overlap-save).
 */
final class PartitionedConvolution implements Convolution {
    private static final int BLOCK = 64;

    private final Convolution recent;
    private final Entry[] entries;
    /** [entry][older block], the spectrum of its weights. */
    private final double[][][] weightSpectra;
    /** [input][older block], a ring of the spectra of two consecutive blocks of input. */
    private final double[][][] inputSpectra;

    private final double[][] inputs;
    private final double[][] sums;
    private final double[][] ahead;
    private final DoubleFFT_1D fft = Fft.of(2 * BLOCK);
    private final double[] work = new double[2 * BLOCK];
    private final int blocks;
    private int position;
    private int newest;

    private PartitionedConvolution(Convolution recent, List<Entry> heads, double[][][] weightSpectra, int size) {
        this.recent = recent;
        this.entries = heads.toArray(Entry[]::new);
        this.weightSpectra = weightSpectra;
        blocks = weightSpectra[0].length;
        inputSpectra = new double[size][blocks][2 * BLOCK + 2];
        inputs = new double[size][2 * BLOCK];
        sums = new double[size][2 * BLOCK + 2];
        ahead = new double[BLOCK][size];
    }

    static Supplier<Convolution> prepare(List<Entry> entries, int size) {
        if (entries.isEmpty() || entries.get(0).weights().length <= 2 * BLOCK) {
            return DenseConvolution.prepare(entries, size);
        }
        int older = (entries.get(0).weights().length - 1) / BLOCK;
        DoubleFFT_1D fft = Fft.of(2 * BLOCK);
        double[][][] spectra = new double[entries.size()][older][2 * BLOCK + 2];
        List<Entry> heads = new ArrayList<>();
        for (Entry entry : entries) {
            for (int b = 0; b < older; b++) {
                double[] block = Arrays.copyOfRange(entry.weights(), (b + 1) * BLOCK, (b + 2) * BLOCK);
                transform(fft, Arrays.copyOf(block, 2 * BLOCK), spectra[heads.size()][b]);
            }
            heads.add(new Entry(entry.row(), entry.column(), Arrays.copyOf(entry.weights(), BLOCK)));
        }
        Supplier<Convolution> recent = DenseConvolution.prepare(heads, size);
        return () -> new PartitionedConvolution(recent.get(), heads, spectra, size);
    }

    /** Destroys the samples and gives their spectrum with the real parts first. */
    private static void transform(DoubleFFT_1D fft, double[] samples, double[] spectrum) {
        fft.realForward(samples);
        spectrum[0] = samples[0];
        spectrum[BLOCK] = samples[1];
        for (int k = 1; k < BLOCK; k++) {
            spectrum[k] = samples[2 * k];
            spectrum[BLOCK + 1 + k] = samples[2 * k + 1];
        }
    }

    @Override
    public void push(double[] input, double[] sum) {
        recent.push(input, sum);
        for (int i = 0; i < inputs.length; i++) {
            sum[i] += ahead[position][i];
            inputs[i][BLOCK + position] = input[i];
        }
        if (++position == BLOCK) {
            position = 0;
            lookAhead();
        }
    }

    private void lookAhead() {
        newest = (newest + blocks - 1) % blocks;
        for (int i = 0; i < inputs.length; i++) {
            System.arraycopy(inputs[i], 0, work, 0, work.length);
            transform(fft, work, inputSpectra[i][newest]);
            System.arraycopy(inputs[i], BLOCK, inputs[i], 0, BLOCK);
            Arrays.fill(sums[i], 0);
        }
        for (int e = 0; e < entries.length; e++) {
            double[][] past = inputSpectra[entries[e].column()];
            for (int b = 0; b < blocks; b++) {
                Kernels.BEST.addComplexProducts(
                        weightSpectra[e][b], past[(newest + b) % blocks], sums[entries[e].row()]);
            }
        }
        for (int i = 0; i < inputs.length; i++) {
            work[0] = sums[i][0];
            work[1] = sums[i][BLOCK];
            for (int k = 1; k < BLOCK; k++) {
                work[2 * k] = sums[i][k];
                work[2 * k + 1] = sums[i][BLOCK + 1 + k];
            }
            fft.realInverse(work, true);
            for (int k = 0; k < BLOCK; k++) {
                ahead[k][i] = work[BLOCK + k];
            }
        }
    }
}
