package org.ukihashi.analysis.problem;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.input.PlugIn;
import org.ukihashi.analysis.input.TimeTable;
import org.ukihashi.analysis.spi.SpectrumModel;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.ElevationRecord;
import org.ukihashi.engine.sea.Spectra;
import org.ukihashi.engine.sea.SpectralEnergy;
import org.ukihashi.engine.sea.Spreading;
import org.ukihashi.engine.sea.Torsethaugen;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.sea.WaveSpectrum;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.PeriodKind;
import org.ukihashi.model.Site;
import org.ukihashi.model.WaveKind;
import org.ukihashi.model.Waves;
import org.ukihashi.model.file.ModelFile;

/** Turns the model's wave systems into the engine's. */
public final class WaveSystems {
    private static final int LEAST_SAMPLES = 64;

    /** Far beyond any sea, m, and far below the heights whose squares overflow. */
    private static final double GREATEST_HEIGHT = 1e5;

    private WaveSystems() {}

    /** The system that a valid element describes, at its model's site, or in deep water if it belongs to none. */
    public static WaveSystem of(Waves waves) {
        Site site = EcoreUtil.getRootContainer(waves) instanceof Bridge bridge ? bridge.getSite() : null;
        return of(waves, Inputs.water(site == null ? BridgeFactory.eINSTANCE.createSite() : site));
    }

    /** The system that a valid element describes, in the given water. */
    public static WaveSystem of(Waves waves, Water water) {
        if (waves.getHeight() > GREATEST_HEIGHT) {
            throw new ElementException(
                    waves,
                    "its height is " + Text.number(waves.getHeight()) + " m, and the limit is "
                            + Text.number(GREATEST_HEIGHT) + " m. Give it in m.");
        }
        double heading = Math.toRadians(waves.getHeading());
        if (waves.getKind() == WaveKind.REGULAR) {
            return new WaveSystem.Regular(
                    waves.getHeight(), waves.getPeriod(), heading, Math.toRadians(waves.getPhase()));
        }
        if (waves.getKind() == WaveKind.RECORD) {
            ElevationRecord record = ElementException.within(waves, () -> record(waves));
            return new WaveSystem.Irregular(record.spectrum(), heading, Optional.empty(), Optional.of(record));
        }
        WaveSpectrum spectrum = ElementException.within(waves, () -> cut(waves, spectrum(waves, water)));
        double halfWidth = Math.toRadians(waves.getHalfWidth());
        Spreading spreading = switch (waves.getSpreadingKind()) {
            case COSINE -> Spreading.cosine(waves.getSpreading(), halfWidth);
            case MITSUYASU -> Spreading.mitsuyasu(waves.getSpreading(), spectrum.peakOmega(), halfWidth);
            case COS_N -> Spreading.cosinePower(waves.getSpreading(), halfWidth);
        };
        return new WaveSystem.Irregular(
                spectrum, heading, waves.isSetSpreading() ? Optional.of(spreading) : Optional.empty());
    }

    private static WaveSpectrum cut(Waves waves, WaveSpectrum whole) {
        var band = new Band(
                2 * Math.PI * waves.getLowestFrequency(),
                waves.isSetHighestFrequency() ? 2 * Math.PI * waves.getHighestFrequency() : Double.POSITIVE_INFINITY);
        if (waves.getTails() > 0) {
            var energy = new SpectralEnergy(whole);
            band = band.within(new Band(energy.quantile(waves.getTails()), energy.quantile(1 - waves.getTails())));
        }
        return band.equals(Band.ALL) ? whole : Spectra.cut(whole, band);
    }

    private static ElevationRecord record(Waves waves) {
        TimeTable table = TimeTable.read(ModelFile.resolve(waves, waves.getFile()), "elevation_m");
        double[] elevations = table.column("elevation_m");
        double mean = Arrays.stream(elevations).average().orElse(0);
        Arrays.setAll(elevations, i -> elevations[i] - mean);
        double recordedHs = 4 * Matrices.norm(elevations) / Math.sqrt(elevations.length);
        if (recordedHs == 0 || elevations.length < LEAST_SAMPLES) {
            throw new InputException(waves.getFile() + " must hold at least " + LEAST_SAMPLES
                    + " elevations that are not all the same.");
        }
        return new ElevationRecord(
                table.evenStep(),
                Matrices.scaled(waves.isSetHeight() ? waves.getHeight() / recordedHs : 1, elevations),
                waves.getPosition().x(),
                waves.getPosition().y());
    }

    private static WaveSpectrum spectrum(Waves waves, Water water) {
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
            case TMA ->
                withPeriod(
                        waves,
                        Spectra.jonswapPeakOverSignificant(waves.getGamma()),
                        (h, peak) -> Spectra.tma(h, peak, waves.getGamma(), water),
                        height);
            case TORSETHAUGEN ->
                withPeriod(
                        waves,
                        Spectra.jonswapPeakOverSignificant(1),
                        (h, peak) -> Torsethaugen.of(h, peak, water.gravity()),
                        height);
            case FULLY_DEVELOPED -> Spectra.fullyDeveloped(height, water.gravity());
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
        int order = switch (waves.getPeriodKind()) {
            case ENERGY -> -1;
            case MEAN -> 1;
            case ZERO_CROSSING, SECOND_MOMENT -> 2;
            default -> 0;
        };
        // One pass is exact for a shape that only stretches with its period; the others are for those that change.
        for (int pass = 0; pass < 4 && order != 0; pass++) {
            var energy = new SpectralEnergy(family.of(height > 0 ? height : 1, peak));
            peak *= period / (order == 2 ? energy.zeroCrossingPeriod() : energy.period(order));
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
        double tabulatedHs = table.peakOmega() > 0 ? new SpectralEnergy(table).significantHeight() : 0;
        if (tabulatedHs == 0) {
            throw new InputException(
                    "the table must have its highest density, more than zero, at a frequency above zero.");
        }
        double height = waves.isSetHeight() ? waves.getHeight() : tabulatedHs;
        Family family = (h, peak) -> Spectra.scaled(table, h / tabulatedHs, peak * table.peakOmega() / (2 * Math.PI));
        return waves.isSetPeriod()
                ? withPeriod(waves, Spectra.PEAK_OVER_SIGNIFICANT, family, height)
                : Spectra.scaled(table, height / tabulatedHs, 1);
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
        return (waves.isSetHeight()
                        ? "Hs " + Text.number(waves.getHeight()) + " m"
                        : waves.getKind() == WaveKind.TABLE ? "Tabulated sea" : "Measured sea")
                + (waves.isSetPeriod()
                        ? ", " + waves.getPeriodKind().getLiteral() + " " + Text.number(waves.getPeriod()) + " s"
                        : "");
    }
}
