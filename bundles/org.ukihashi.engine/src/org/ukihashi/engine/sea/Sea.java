package org.ukihashi.engine.sea;

import java.util.ArrayList;
import java.util.List;
import org.ukihashi.engine.numerics.Polyline;

/**
 * The waves of a case.
 *
 * @param band the frequencies at which the structure's loads are known
 */
public record Sea(Water water, List<WaveSystem> systems, Band band) {
    private static final int MEAN_FREQUENCIES = 1000;
    private static final int MEAN_DIRECTIONS = 49;

    /** Components that stand for one system in an average over its energy, such as mean drift. Phases mean nothing. */
    public List<WaveComponent> quadrature(WaveSystem system) {
        if (system instanceof WaveSystem.Regular wave) {
            return List.of(component(wave));
        }
        var sea = (WaveSystem.Irregular) system;
        Band used = new SpectralEnergy(sea.spectrum()).band().within(band);
        int count = sea.spreading().isPresent() ? MEAN_FREQUENCIES / 4 : MEAN_FREQUENCIES;
        double step = (used.high() - used.low()) / count;
        List<WaveComponent> components = new ArrayList<>();
        for (int k = 0; step > 0 && k < count; k++) {
            double omega = used.low() + (k + 0.5) * step;
            double wavenumber = water.wavenumber(omega);
            double energy = 2 * sea.spectrum().density(omega) * step;
            Polyline directions = sea.directions(omega, MEAN_DIRECTIONS);
            for (int d = 0; d < directions.x().length; d++) {
                double amplitude = Math.sqrt(energy * directions.y()[d]);
                components.add(new WaveComponent(omega, wavenumber, directions.x()[d], amplitude, 0));
            }
        }
        return components;
    }

    /** A regular wave as a component. */
    public WaveComponent component(WaveSystem.Regular wave) {
        double omega = 2 * Math.PI / wave.period();
        return new WaveComponent(omega, water.wavenumber(omega), wave.heading(), wave.height() / 2, wave.phase());
    }
}
