package org.ukihashi.analysis.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.effect.Linearisation;
import org.ukihashi.engine.morison.Morison;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.SpectralEnergy;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.engine.solver.FrequencySolver;
import org.ukihashi.engine.solver.LinearSystem;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Case;
import org.ukihashi.model.Waves;

/** The frequencies and directions at which a case is solved. */
public final class Frequencies {
    private static final int MOST = 100_000;
    private static final int MOST_CHOSEN = 4000;
    private static final int RAO_POINTS = 500;
    private static final int MOST_DIRECTIONS = 361;
    /** A step of this share of a resonance's half-width integrates it to 0.03 %. */
    private static final double STEP_PER_HALF_WIDTH = 0.7;

    /** The lowest frequency of wind and slow drift, rad/s. */
    private static final double LOWEST = 1e-4;
    /** Outside the waves' band, the step as a share of the distance to the nearest resonance. */
    private static final double GRADING = 0.1;
    /** There, the shortest step as a share of the frequency. */
    private static final double FINEST = 5e-4;

    private Frequencies() {}

    /** The frequencies of an RAO case, rad/s, or an {@link ElementException} if they lie outside the coefficients. */
    public static double[] ofTransfer(Problem problem) {
        Band known = problem.sea().band();
        Band band = chosen(problem.settings(), known);
        boolean open =
                !problem.bridge().getMembers().isEmpty() && problem.groups().isEmpty();
        if (open
                && !(problem.settings().isSetFirstFrequency()
                        && problem.settings().isSetLastFrequency())) {
            throw new ElementException(
                    problem.settings(),
                    "with no pontoon to take them from, it needs firstFrequency and lastFrequency.");
        }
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

    /**
     * The frequencies over which spectra are integrated, rad/s. They are even within the waves' band, and fine enough for
     * its peak and every resonance. Outside it, for wind and slow drift, they crowd towards zero and around resonances.
     */
    static double[] ofSpectra(Problem problem, LinearSystem linear, List<NaturalMode> modes, boolean asSet) {
        Case settings = asSet ? problem.settings() : BridgeFactory.eINSTANCE.createCase();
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
        double top = linear.randomSources().stream()
                .mapToDouble(source -> source.randomBand().orElseThrow().high())
                .max()
                .orElse(0);
        double resolution = linear.randomSources().stream()
                .mapToDouble(Linearisation::randomResolution)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        boolean broad = top > 0 || linear.hasPairLoads();
        Band whole = chosen(settings, new Band(broad ? LOWEST : low, Math.max(high, top)));
        if (!(whole.high() > whole.low())) {
            throw new ElementException(problem.settings(), "no random load acts on the structure at its frequencies.");
        }
        Band even = settings.isSetFrequencyStep() || !broad ? whole : whole.within(new Band(low, high));
        if (!(even.high() > even.low())) {
            return graded(whole, modes, resolution).toArray();
        }
        for (NaturalMode mode : modes) {
            if (even.contains(mode.omega())) {
                step = Math.min(step, stepAt(mode));
            }
        }
        step = Math.min(step, resolution);
        double[] omegas = grid(settings, even, Math.max(step, (even.high() - even.low()) / MOST_CHOSEN));
        if (omegas.length < 2) {
            throw new ElementException(
                    problem.settings(), "its frequencies, " + even.describe() + ", hold no whole step.");
        }
        if (omegas[1] - omegas[0] > 2.5 * step) {
            problem.warn("The frequency step of " + Text.number((omegas[1] - omegas[0]) / (2 * Math.PI), 2)
                    + " Hz is too coarse for the sharpest peak. Use " + Text.number(step / (2 * Math.PI), 2)
                    + " Hz, or give the structure more damping.");
        }
        return Stream.of(
                        graded(new Band(whole.low(), even.low()), modes, resolution),
                        Arrays.stream(omegas),
                        graded(new Band(even.high(), whole.high()), modes, resolution))
                .flatMapToDouble(part -> part)
                .filter(omega -> omega > 0)
                .distinct()
                .sorted()
                .toArray();
    }

    private static double stepAt(NaturalMode mode) {
        return STEP_PER_HALF_WIDTH * Math.abs(mode.dampingRatio()) * mode.omega();
    }

    private static DoubleStream graded(Band band, List<NaturalMode> modes, double resolution) {
        DoubleUnaryOperator next = omega -> {
            double step = Math.min(resolution, 2 * GRADING * Math.max(omega, 10 * LOWEST));
            for (NaturalMode mode : modes) {
                step = mode.omega() > 0
                        ? Math.min(step, Math.max(stepAt(mode) / 2, GRADING * Math.abs(omega - mode.omega())))
                        : step;
            }
            return omega + Math.max(step, FINEST * omega);
        };
        return band.high() > band.low()
                ? DoubleStream.concat(
                        DoubleStream.iterate(band.low(), omega -> omega < band.high(), next),
                        DoubleStream.of(band.high()))
                : DoubleStream.empty();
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
        List<double[]> places = Stream.concat(
                        problem.groups().stream().map(group -> new double[] {
                            group.position().x(), group.position().y()
                        }),
                        problem.effects().stream()
                                .filter(Morison.class::isInstance)
                                .map(effect -> ((Morison) effect)
                                        .member()
                                        .strips()
                                        .get(0)
                                        .position()))
                .toList();
        double length = places.stream()
                .flatMapToDouble(a -> places.stream().mapToDouble(b -> Math.hypot(a[0] - b[0], a[1] - b[1])))
                .max()
                .orElse(0);
        return (index, omega) -> {
            Waves element = problem.along().element(index);
            if (element.isSetDirections()) {
                return element.getDirections();
            }
            var system = (WaveSystem.Irregular) problem.sea().systems().get(index);
            double reach =
                    system.spreading().map(spreading -> spreading.reach(omega)).orElse(0.0);
            double cycles = reach * problem.sea().water().wavenumber(omega) * length / Math.PI;
            return (int) Math.min(MOST_DIRECTIONS, 25 + cycles) | 1;
        };
    }
}
