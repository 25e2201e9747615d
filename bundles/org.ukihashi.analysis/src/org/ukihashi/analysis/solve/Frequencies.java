package org.ukihashi.analysis.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.SpectralEnergy;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.engine.solver.FrequencySolver;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Case;

/** The frequencies and directions at which a case is solved. */
public final class Frequencies {
    private static final int MOST = 100_000;
    private static final int MOST_CHOSEN = 4000;
    private static final int RAO_POINTS = 500;
    private static final int MOST_DIRECTIONS = 361;
    /** A step of this share of a resonance's half-width integrates it to 0.03 %. */
    private static final double STEP_PER_HALF_WIDTH = 0.7;

    private Frequencies() {}

    /** The frequencies of an RAO case, rad/s, or an {@link ElementException} if they lie outside the coefficients. */
    public static double[] ofTransfer(Problem problem) {
        Band known = problem.sea().band();
        Band band = chosen(problem.settings(), known);
        if (!Double.isFinite(band.high())
                || !known.contains(band.low())
                || !known.contains(band.high())
                || band.low() <= 0) {
            throw new ElementException(
                    problem.settings(),
                    problem.groups().isEmpty()
                            ? "there is no pontoon for the waves to act on."
                            : "its frequencies, " + band.describe() + ", go outside the coefficients, which run from "
                                    + known.describe() + ".");
        }
        return grid(problem.settings(), band, (band.high() - band.low()) / RAO_POINTS);
    }

    /** The frequencies over which spectra are integrated, rad/s: fine enough for the sea's peak and every resonance. */
    static double[] ofSpectra(Problem problem, List<NaturalMode> modes, boolean asSet) {
        double low = Double.POSITIVE_INFINITY;
        double high = 0;
        double step = Double.POSITIVE_INFINITY;
        for (WaveSystem system : problem.sea().systems()) {
            if (system instanceof WaveSystem.Irregular sea) {
                Band band = new SpectralEnergy(sea.spectrum())
                        .band()
                        .within(problem.sea().band());
                low = Math.min(low, band.low());
                high = Math.max(high, Math.max(band.high(), sea.spectrum().peakOmega()));
                step = Math.min(step, sea.spectrum().peakOmega() / 60);
            }
        }
        for (NaturalMode mode : modes) {
            if (mode.omega() > low && mode.omega() < high) {
                step = Math.min(step, STEP_PER_HALF_WIDTH * Math.abs(mode.dampingRatio()) * mode.omega());
            }
        }
        Case settings = asSet ? problem.settings() : BridgeFactory.eINSTANCE.createCase();
        Band band = chosen(settings, new Band(low, high));
        double[] omegas = grid(settings, band, Math.max(step, (band.high() - band.low()) / MOST_CHOSEN));
        if (omegas.length < 2) {
            throw new ElementException(
                    problem.settings(), "its frequencies, " + band.describe() + ", hold no step of the sea's.");
        }
        if (omegas[1] - omegas[0] > 2.5 * step) {
            problem.warn("The frequency step of " + Text.number((omegas[1] - omegas[0]) / (2 * Math.PI), 2)
                    + " Hz is too coarse for the sharpest peak. Use " + Text.number(step / (2 * Math.PI), 2)
                    + " Hz, or give the structure more damping.");
        }
        return omegas;
    }

    private static Band chosen(Case settings, Band otherwise) {
        return new Band(
                settings.isSetFirstFrequency() ? 2 * Math.PI * settings.getFirstFrequency() : otherwise.low(),
                settings.isSetLastFrequency() ? 2 * Math.PI * settings.getLastFrequency() : otherwise.high());
    }

    private static double[] grid(Case settings, Band band, double longestStep) {
        double width = band.high() - band.low();
        double step = settings.isSetFrequencyStep()
                ? 2 * Math.PI * settings.getFrequencyStep()
                : width / Math.ceil(width / longestStep);
        double count = width > 0 ? Math.floor(width / step + 1e-6) + 1 : 1;
        if (count > MOST) {
            throw new ElementException(
                    settings,
                    "it has " + Text.number(count) + " frequencies, and the limit is " + MOST + ". Use a longer step.");
        }
        return IntStream.range(0, (int) count)
                .mapToDouble(k -> k == 0 ? band.low() : band.low() + k * step)
                .toArray();
    }

    /** Enough directions that the phase between the furthest pontoons changes by less than a cycle between neighbours. */
    static FrequencySolver.DirectionCount directions(Problem problem) {
        double length = problem.groups().stream()
                .flatMapToDouble(a -> problem.groups().stream()
                        .mapToDouble(b -> Math.hypot(
                                a.position().x() - b.position().x(),
                                a.position().y() - b.position().y())))
                .max()
                .orElse(0);
        return (index, omega) -> {
            var system = (WaveSystem.Irregular) problem.sea().systems().get(index);
            double reach =
                    system.spreading().map(spreading -> spreading.reach(omega)).orElse(0.0);
            double cycles = reach * problem.sea().water().wavenumber(omega) * length / Math.PI;
            return (int) Math.min(MOST_DIRECTIONS, 25 + cycles) | 1;
        };
    }
}
