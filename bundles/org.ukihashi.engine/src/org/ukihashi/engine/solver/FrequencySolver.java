package org.ukihashi.engine.solver;

import java.util.ArrayList;
import java.util.List;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.ComplexSolver;
import org.ukihashi.engine.numerics.CrossSpectrum;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.response.ModalSpectra;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.engine.sea.Sea;
import org.ukihashi.engine.sea.WaveComponent;
import org.ukihashi.engine.sea.WaveSystem;

/** The steady response of the linearised system to waves. */
public final class FrequencySolver {
    private final LinearSystem linear;
    private final Sea sea;

    public FrequencySolver(LinearSystem linear, Sea sea) {
        this.linear = linear;
        this.sea = sea;
    }

    /** The response per metre of amplitude at the given ω in rad/s, for waves with the heading of the first system. */
    public ModalTransfer transfer(double[] omegas, Progress progress) {
        double heading = sea.systems().get(0).heading();
        double[][] real = new double[omegas.length][];
        double[][] imaginary = new double[omegas.length][];
        for (int k = 0; k < omegas.length; k++) {
            progress.reached((double) k / omegas.length);
            var wave = new WaveComponent(omegas[k], sea.water().wavenumber(omegas[k]), heading, 1, 0);
            double[][][] response = respond(omegas[k], List.<double[][]>of(linear.waveLoad(0, wave)));
            real[k] = response[0][0];
            imaginary[k] = response[1][0];
        }
        return new ModalTransfer(heading, omegas, real, imaginary);
    }

    /**
     * The spectra of the response to the sea's irregular systems.
     *
     * @param omegas rad/s, rising
     * @param directions the number of directions of a short-crested system at a frequency
     */
    public ModalSpectra spectra(double[] omegas, DirectionCount directions, Progress progress) {
        double[][][] real = new double[omegas.length][][];
        double[][][] imaginary = new double[omegas.length][][];
        for (int k = 0; k < omegas.length; k++) {
            progress.reached((double) k / omegas.length);
            double[][][] response = respond(omegas[k], compressed(waveLoads(omegas[k], directions)));
            real[k] = response[0];
            imaginary[k] = response[1];
        }
        return new ModalSpectra(omegas, real, imaginary);
    }

    /** How finely a short-crested sea is divided. */
    @FunctionalInterface
    public interface DirectionCount {
        /** The number of directions, at least 2, for the wave system with the given index at ω in rad/s. */
        int at(int system, double omega);
    }

    private List<double[][]> waveLoads(double omega, DirectionCount count) {
        double wavenumber = sea.water().wavenumber(omega);
        List<double[][]> loads = new ArrayList<>();
        for (int s = 0; s < sea.systems().size(); s++) {
            if (sea.band().contains(omega) && sea.systems().get(s) instanceof WaveSystem.Irregular system) {
                double density = system.spectrum().density(omega);
                Polyline directions = system.directions(omega, count.at(s, omega));
                for (int d = 0; density > 1e-30 && d < directions.x().length; d++) {
                    double amplitude = Math.sqrt(density * directions.y()[d]);
                    loads.add(linear.waveLoad(
                            s, new WaveComponent(omega, wavenumber, directions.x()[d], amplitude, 0)));
                }
            }
        }
        return loads;
    }

    /** Uncorrelated loads with the same cross-spectrum, but never more of them than there are modes. */
    private List<double[][]> compressed(List<double[][]> loads) {
        return loads.size() <= linear.system().size()
                ? loads
                : CrossSpectrum.of(loads).factors();
    }

    /** The real and imaginary parts of the response to each load. */
    private double[][][] respond(double omega, List<double[][]> loads) {
        double[][] real = loads.stream().map(load -> load[0]).toArray(double[][]::new);
        double[][] imaginary = loads.stream().map(load -> load[1]).toArray(double[][]::new);
        if (!loads.isEmpty()) {
            double[][][] z = linear.impedance(omega);
            if (!ComplexSolver.solve(z[0], z[1], real, imaginary)) {
                throw new AnalysisException("The response at " + Text.number(omega / (2 * Math.PI))
                        + " Hz is unbounded: a mode with no damping resonates there. Give the structure some damping.");
            }
        }
        return new double[][][] {real, imaginary};
    }
}
