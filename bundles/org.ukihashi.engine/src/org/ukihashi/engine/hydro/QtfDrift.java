package org.ukihashi.engine.hydro;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.Linearisation;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.OperatingPoint;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeForce;
import org.ukihashi.engine.effect.WavePair;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.Signals;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.sea.WaveComponent;

/**
 * The slowly varying part of the drift force of one wave system from a full QTF: Re Σ Σ Q(ωi, ωj) zi conj(zj). As Q is
 * bilinear, the components are first gathered onto the table's frequencies, which leaves a small quadratic form for each
 * step and is exact. The mean is a {@link SteadyLoad}, and is taken off here.
 *
 * @param system the index of the wave system
 * @param mean its mean drift force, N and N m
 */
public record QtfDrift(Attachment attachment, DifferenceLoads qtf, HullPosition position, int system, double[] mean)
        implements Effect, Linearisation {

    /** The mean force Σ Q(ω, ω) a² of a system with the given quadrature, in the hull's axes. */
    public static double[] mean(
            DifferenceLoads qtf, HullPosition position, int system, List<WaveComponent> quadrature) {
        double[] mean = new double[qtf.real().length];
        for (WaveComponent wave : quadrature) {
            double amplitude = position.local(system, wave).amplitude();
            mean = Matrices.plus(mean, amplitude * amplitude, qtf.at(wave.omega(), wave.omega()));
        }
        return mean;
    }

    @Override
    public Linearisation linearise(OperatingPoint point) {
        return this;
    }

    @Override
    public boolean hasPairLoads() {
        return true;
    }

    @Override
    public void addPairLoad(WavePair pair, double[] real, double[] imaginary) {
        if (pair.highSystem() == system && pair.lowSystem() == system) {
            WaveComponent high = position.local(system, pair.high());
            WaveComponent low = position.local(system, pair.low());
            Phasors.addProduct(
                    qtf.at(high.omega(), low.omega()),
                    high.amplitude() * low.amplitude(),
                    high.phase() - low.phase(),
                    real,
                    imaginary);
        }
    }

    /** The first signals are the real parts of the gathered components, and the others their imaginary parts. */
    private void gather(int index, WaveComponent wave, double[] real, double[] imaginary) {
        WaveComponent local = position.local(index, wave);
        DifferenceLoads.Hat hat = qtf.hat(local.omega());
        int count = qtf.omegas().length;
        for (int i = 0; index == system && i < 2; i++) {
            int m = hat.first() + i;
            real[m] = hat.weights()[i] * local.amplitude() * Math.cos(local.phase());
            imaginary[m] = hat.weights()[i] * local.amplitude() * Math.sin(local.phase());
            real[count + m] = imaginary[m];
            imaginary[count + m] = -real[m];
        }
    }

    /** For z = x + iy, Re Σ Q zm conj(zn) is the quadratic form of [[Re Q, Im Q], [−Im Q, Re Q]] on (x, y). */
    private double[][] form(int mode) {
        int count = qtf.omegas().length;
        double[][] form = new double[2 * count][2 * count];
        for (int m = 0; m < count; m++) {
            for (int n = 0; n < count; n++) {
                form[m][n] = qtf.real()[mode][m][n];
                form[count + m][count + n] = form[m][n];
                form[m][count + n] = qtf.imaginary()[mode][m][n];
                form[count + m][n] = -form[m][count + n];
            }
        }
        return form;
    }

    @Override
    public TimeForce start(Simulation simulation, double[] displacement) {
        double[] z = new double[2 * qtf.omegas().length];
        double[] product = new double[z.length];
        Signals signals = simulation.waveSignals(z.length, this::gather);
        double[][][] forms = simulation.shared(
                qtf, () -> IntStream.range(0, mean.length).mapToObj(this::form).toArray(double[][][]::new));
        Kernels kernels = simulation.path().kernels();
        return new TimeForce() {
            @Override
            public void addKnown(double time, Motion before, double[] force) {
                signals.at(time, z);
                double ramp = simulation.grid().ramp(time);
                for (int i = 0; i < mean.length; i++) {
                    Arrays.fill(product, 0);
                    kernels.addCombination(z, forms[i], product, 0, z.length);
                    force[i] += ramp * ramp * (kernels.dot(z, 0, product, 0, z.length) - mean[i]);
                }
            }
        };
    }
}
