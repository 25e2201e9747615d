package org.ukihashi.analysis.problem;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.spi.SpectrumModel;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.sea.Spectra;
import org.ukihashi.engine.sea.SpectralEnergy;
import org.ukihashi.engine.sea.Spreading;
import org.ukihashi.engine.sea.WaveSpectrum;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.model.PeriodKind;
import org.ukihashi.model.WaveKind;
import org.ukihashi.model.Waves;

/** Turns the model's wave systems into the engine's. */
public final class WaveSystems {
    private WaveSystems() {}

    /** The system that a valid element describes. */
    public static WaveSystem of(Waves waves) {
        double heading = Math.toRadians(waves.getHeading());
        if (waves.getKind() == WaveKind.REGULAR) {
            return new WaveSystem.Regular(
                    waves.getHeight(), waves.getPeriod(), heading, Math.toRadians(waves.getPhase()));
        }
        Optional<Spreading> spreading = waves.isSetSpreading()
                ? Optional.of(Spreading.cosine(waves.getSpreading(), Math.PI))
                : Optional.empty();
        return new WaveSystem.Irregular(ElementException.within(waves, () -> spectrum(waves)), heading, spreading);
    }

    private static WaveSpectrum spectrum(Waves waves) {
        double height = waves.getHeight();
        return switch (waves.getKind()) {
            case PIERSON_MOSKOWITZ ->
                withPeriod(
                        waves,
                        Spectra.jonswapPeakOverSignificant(1),
                        (h, peak) -> Spectra.piersonMoskowitz(h, peak),
                        height);
            case JONSWAP ->
                withPeriod(
                        waves,
                        Spectra.jonswapPeakOverSignificant(waves.getGamma()),
                        (h, peak) -> Spectra.jonswap(h, peak, waves.getGamma()),
                        height);
            case TABLE -> table(waves);
            case PLUG_IN -> withPeriod(waves, Spectra.PEAK_OVER_SIGNIFICANT, plugIn(waves), height);
            default ->
                withPeriod(
                        waves,
                        Spectra.PEAK_OVER_SIGNIFICANT,
                        (h, peak) -> Spectra.bretschneiderMitsuyasu(h, peak / Spectra.PEAK_OVER_SIGNIFICANT),
                        height);
        };
    }

    /** The member of a family of spectra that has the element's period, of whichever kind that is. */
    private static WaveSpectrum withPeriod(Waves waves, double peakOverSignificant, Family family, double height) {
        double period = waves.getPeriod();
        double peak = waves.getPeriodKind() == PeriodKind.SIGNIFICANT ? period * peakOverSignificant : period;
        // One pass is exact for a shape that only stretches with its period; the others are for those that change.
        for (int pass = 0; pass < 4 && waves.getPeriodKind() == PeriodKind.ZERO_CROSSING; pass++) {
            peak *= period / new SpectralEnergy(family.of(height > 0 ? height : 1, peak)).zeroCrossingPeriod();
        }
        return family.of(height, peak);
    }

    /** Spectra by significant height in m and peak period in s. */
    @FunctionalInterface
    private interface Family {
        WaveSpectrum of(double height, double peakPeriod);
    }

    private static WaveSpectrum table(Waves waves) {
        WaveSpectrum table = Spectra.table(new Polyline(
                waves.getPoints().stream()
                        .mapToDouble(point -> 2 * Math.PI * point.getFrequency())
                        .toArray(),
                waves.getPoints().stream()
                        .mapToDouble(point -> point.getDensity() / (2 * Math.PI))
                        .toArray()));
        double own = table.peakOmega() > 0 ? new SpectralEnergy(table).significantHeight() : 0;
        if (own == 0) {
            throw new InputException(
                    "the table must have its highest density, more than zero, at a frequency above zero.");
        }
        double height = waves.isSetHeight() ? waves.getHeight() : own;
        Family family = (h, peak) -> Spectra.scaled(table, h / own, peak * table.peakOmega() / (2 * Math.PI));
        return waves.isSetPeriod()
                ? withPeriod(waves, Spectra.PEAK_OVER_SIGNIFICANT, family, height)
                : Spectra.scaled(table, height / own, 1);
    }

    private static Family plugIn(Waves waves) {
        PlugIn plugIn = PlugIn.named("spectra", Objects.requireNonNullElse(waves.getModel(), ""));
        Map<String, Double> parameters = plugIn.parameters(waves.getParameters());
        SpectrumModel model = plugIn.instance(SpectrumModel.class);
        return (height, peak) -> {
            WaveSpectrum spectrum = plugIn.call(() -> model.create(height, peak, parameters));
            return Spectra.of(
                    plugIn.call(spectrum::peakOmega),
                    omega -> plugIn.call(() -> {
                        double density = spectrum.density(omega);
                        if (!(density >= 0 && Double.isFinite(density))) {
                            throw new ArithmeticException(
                                    "its density at " + Text.number(omega) + " rad/s is " + density);
                        }
                        return density;
                    }));
        };
    }

    /** A system's size in words, with its period named. */
    public static String describe(Waves waves) {
        if (waves.getKind() == WaveKind.REGULAR) {
            return "H " + Text.number(waves.getHeight()) + " m, T " + Text.number(waves.getPeriod()) + " s";
        }
        return (waves.isSetHeight() ? "Hs " + Text.number(waves.getHeight()) + " m" : "Tabulated sea")
                + (waves.isSetPeriod()
                        ? ", " + waves.getPeriodKind().getLiteral() + " " + Text.number(waves.getPeriod()) + " s"
                        : "");
    }
}
