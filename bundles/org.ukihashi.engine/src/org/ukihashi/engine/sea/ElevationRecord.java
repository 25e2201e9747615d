package org.ukihashi.engine.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ukihashi.engine.numerics.Fft;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.statistics.Density;

/**
 * A measured elevation, which travels on as long-crested linear waves.
 *
 * @param step between samples, s
 * @param elevations m about their mean, from time zero; must not be changed
 * @param x where it was measured, m
 * @param y where it was measured, m
 */
public record ElevationRecord(double step, double[] elevations, double x, double y) {

    /** The time from the first sample to the last, s. */
    public double duration() {
        return step * (elevations.length - 1);
    }

    /** The record's smoothed spectrum. */
    public WaveSpectrum spectrum() {
        Density density = Density.of(elevations, step);
        density.values()[0] = 0;
        return Spectra.table(new Polyline(density.omegas(), density.values()));
    }

    /** The components within the band that give the record back at its place. Calm follows it, so that it does not wrap. */
    List<WaveComponent> components(Water water, Band band, double heading) {
        int length = Fft.powerOfTwo(1.25 * elevations.length);
        double[] work = Arrays.copyOf(elevations, length);
        Fft.of(length).realForward(work);
        List<WaveComponent> components = new ArrayList<>();
        for (int k = 1; k < length / 2; k++) {
            double omega = 2 * Math.PI * k / (length * step);
            if (band.contains(omega)) {
                double wavenumber = water.wavenumber(omega);
                double phase = Math.atan2(work[2 * k + 1], work[2 * k])
                        + wavenumber * (x * Math.cos(heading) + y * Math.sin(heading));
                components.add(new WaveComponent(
                        omega, wavenumber, heading, 2 * Math.hypot(work[2 * k], work[2 * k + 1]) / length, phase));
            }
        }
        return components;
    }
}
