package org.ukihashi.analysis.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ukihashi.analysis.build.mooring.DynamicLines;
import org.ukihashi.analysis.build.transit.TransitFinding;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.problem.RecordShares;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.effect.RecordedLoad;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.model.Case;
import org.ukihashi.model.Chain;
import org.ukihashi.model.Drive;
import org.ukihashi.model.MorisonMember;

/** Chooses a simulation's steps, and says when they are too long. */
public final class TimeSteps {
    private static final int CHOSEN_PER_PERIOD = 100;
    private static final int SAMPLES_PER_PERIOD = 25;
    /** With fewer steps in a period, Newmark's method errs by more than about 1 % near a resonance. */
    private static final int LEAST_PER_PERIOD = 40;

    /** The fastest gusts hold little energy, so the step is chosen for this many of their periods. */
    private static final double GUST_PERIODS = 5;

    /** With fewer samples in a period, a peak can be missed by more than 8 %. */
    private static final int LEAST_SAMPLES_PER_PERIOD = 8;

    /** The shares of a recorded load that the chosen step follows, and below which a given step gets a warning. */
    private static final double CHOSEN_FOLLOWED = 0.95;

    private static final double LEAST_FOLLOWED = 0.85;
    /** The steps and samples in a ship's period of contact, or in a vehicle's passing time. Their forces have corners, so they need more than waves. */
    private static final int CHOSEN_PER_TRANSIT = 200;

    private static final int SAMPLES_PER_TRANSIT = 100;

    private static final int CHANNELS_PER_LINE = 30;
    private static final double MOST_CHOSEN_STEPS = 1e6;
    private static final double MOST_STEPS = 1e9;

    private TimeSteps() {}

    /**
     * The grid for a case.
     *
     * @param ownPeriod the period of the motion if there are no waves, s
     */
    public static TimeGrid of(Problem problem, double ownPeriod, int modes, Findings findings) {
        Case settings = problem.settings();

        double period = problem.sea().systems().stream()
                .mapToDouble(WaveSystem::period)
                .min()
                .orElse(ownPeriod);
        // Drag and short waves on members drive the structure at its own period too.
        period = problem.bridge().getMembers().isEmpty() ? period : Math.min(period, 2 * ownPeriod);
        double gustPeriod = hasGusts(problem)
                ? GUST_PERIODS / problem.settings().getEnvironment().getWind().getHighestFrequency()
                : Double.POSITIVE_INFINITY;
        period = Math.min(period, gustPeriod);
        period = settings.getDrives().stream().mapToDouble(Drive::getPeriod).reduce(period, Math::min);
        double forRecords = problem.forces().records().keySet().stream()
                .mapToDouble(RecordedLoad::spacing)
                .min()
                .orElse(period);
        double forMemory = problem.groups().stream()
                .mapToDouble(group ->
                        0.5 / group.hull().radiation().orElseThrow().curves().lastOmega())
                .min()
                .orElse(period);
        double advised = round(Math.min(
                Math.min(period, settings.getDuration()) / CHOSEN_PER_PERIOD, Math.min(forMemory, forRecords)));
        double forLines = forLines(problem);
        advised = forLines < advised ? round(forLines) : advised;
        double transit = problem.forces().transit().period(problem.structure().basis());
        advised = transit / CHOSEN_PER_TRANSIT < advised ? round(transit / CHOSEN_PER_TRANSIT) : advised;
        double following = followingRecords(problem, advised);
        double step = settings.isSetTimeStep() ? settings.getTimeStep() : following;
        if (step > period / LEAST_PER_PERIOD) {
            findings.add(CaseFinding.STEP_TOO_LONG, settings, step, period, round(period / CHOSEN_PER_PERIOD), false);
        }
        if (step > forLines) {
            findings.add(CaseFinding.STEP_TOO_LONG_FOR_LINES, settings, step, round(forLines));
        }
        if (settings.getStartUp() == 0 && !problem.sea().systems().isEmpty()) {
            findings.add(CaseFinding.NO_START_UP, settings);
        }
        if (step > 1.01 * forRecords) {
            findings.add(CaseFinding.STEP_SKIPS_SAMPLES, settings, step, Math.min(following, round(forRecords)));
        } else if (!followsRecords(problem, step, LEAST_FOLLOWED)) {
            findings.add(CaseFinding.STEP_MISSES_PEAKS, settings, step, Math.min(following, round(step / 2)));
        }
        for (WaveSystem system : problem.sea().systems()) {
            if (system instanceof WaveSystem.Irregular sea
                    && sea.record()
                            .filter(record ->
                                    record.duration() < settings.getStartUp() + settings.getDuration() - record.step())
                            .isPresent()) {
                throw new ElementException(
                        settings,
                        "its start-up and duration are longer than the wave record's "
                                + Text.number(sea.record().get().duration(), 6) + " s. Shorten them.");
            }
        }
        double total = (settings.getStartUp() + settings.getDuration()) / step;
        if (total > MOST_STEPS || settings.getDuration() < step) {
            throw new ElementException(
                    settings,
                    "it has " + Text.number(total) + " steps of " + Text.number(step)
                            + " s. The record must hold at least one, and the limit is " + Text.number(MOST_STEPS)
                            + ".");
        }
        int recorded = (int) Math.round(settings.getDuration() / step);
        double perSample = settings.isSetRecordStep()
                ? givenPerSample(problem, step, period, findings)
                : Math.min(
                                Math.min(period / SAMPLES_PER_PERIOD, transit / SAMPLES_PER_TRANSIT),
                                following < advised ? following : forRecords)
                        / step;
        var grid = new TimeGrid(
                step,
                (int) Math.round(settings.getStartUp() / step),
                recorded,
                (int) Math.max(1, Math.min(recorded, perSample)),
                settings.isSetRamp() ? settings.getRamp() : settings.getStartUp() / 3);
        checkTransit(problem, grid, transit, findings);
        checkMemory(problem, grid, modes);
        return grid;
    }

    private static void checkTransit(Problem problem, TimeGrid grid, double period, Findings findings) {
        boolean ship = problem.forces().transit().ship().isPresent();
        double sample = grid.step() * grid.stepsPerSample();
        if (grid.step() > period / LEAST_PER_PERIOD) {
            findings.add(
                    TransitFinding.STEP_TOO_LONG_FOR_TRANSIT,
                    problem.settings(),
                    grid.step(),
                    round(period / CHOSEN_PER_TRANSIT),
                    ship);
        } else if (sample > period / SAMPLES_PER_PERIOD) {
            findings.add(
                    TransitFinding.RECORD_STEP_TOO_LONG_FOR_TRANSIT,
                    problem.settings(),
                    sample,
                    round(period / SAMPLES_PER_TRANSIT),
                    ship);
        }
    }

    /** The step, or as many halves of it as follow the corners of the recorded loads within a bearable number of steps. */
    private static double followingRecords(Problem problem, double longest) {
        double end = problem.settings().getStartUp() + problem.settings().getDuration();
        double step = longest;
        while (!followsRecords(problem, step, CHOSEN_FOLLOWED) && end / round(step / 2) <= MOST_CHOSEN_STEPS) {
            step = round(step / 2);
        }
        return step;
    }

    private static boolean followsRecords(Problem problem, double step, double share) {
        double end = problem.settings().getStartUp() + problem.settings().getDuration();
        return problem.forces().records().keySet().stream()
                .allMatch(load -> new RecordShares(load).inSteps(step, end) >= share);
    }

    /** The steps between samples that the case asks for, or fewer if the statistics would otherwise be aliased. */
    private static double givenPerSample(Problem problem, double step, double period, Findings findings) {
        double asked = Math.rint(problem.settings().getRecordStep() / step);
        double most = Math.max(1, Math.floor(period / LEAST_SAMPLES_PER_PERIOD / step));
        boolean swings = !problem.sea().systems().isEmpty()
                || hasGusts(problem)
                || !problem.settings().getOffsets().isEmpty();
        if (asked <= most || !swings) {
            return asked;
        }
        findings.add(
                CaseFinding.RECORD_STEP_SHORTENED,
                problem.settings(),
                problem.settings().getRecordStep(),
                period,
                most * step);
        return most;
    }

    private static boolean hasGusts(Problem problem) {
        return problem.forces().gusts().isPresent();
    }

    private static void checkMemory(Problem problem, TimeGrid grid, int modes) {
        double record = 8.0
                * grid.sampleCount()
                * (2 * modes
                        + problem.watchedEffects().stream()
                                .mapToInt(effect -> effect.attachment().size())
                                .sum()
                        + problem.moorings().size()
                        + CHANNELS_PER_LINE * DynamicLines.of(problem).size()
                        + 2);
        // The wave loads take about 160 bytes a hull and sample, at 6 samples in the shortest period.
        double highest = Math.min(
                problem.sea().band().high(),
                Math.min(
                        Math.PI / grid.step(),
                        70
                                / problem.sea().systems().stream()
                                        .mapToDouble(WaveSystem::period)
                                        .min()
                                        .orElse(1)));
        double loads = problem.sea().systems().isEmpty()
                ? 0
                : (160.0 * problem.groups().size()
                                + 40.0
                                        * problem.bridge().getMembers().stream()
                                                .mapToInt(MorisonMember::getStrips)
                                                .sum()
                                + 200)
                        * grid.end()
                        * highest;
        // The gusts' modal forces take 8 bytes a mode and sample at 3 samples in the shortest period, and the
        // amplitudes from which they are made two thirds as much.
        if (hasGusts(problem)) {
            loads += 40.0
                    * modes
                    * grid.end()
                    * Math.min(problem.settings().getEnvironment().getWind().getHighestFrequency(), 0.5 / grid.step());
        }
        double available = Runtime.getRuntime().maxMemory();
        if (record + loads > 0.6 * available) {
            throw new ElementException(
                    problem.settings(),
                    "its record needs about " + Text.number((record + loads) / 0.6e9, 2)
                            + " GB of memory, and Java may use " + Text.number(available / 1e9, 2)
                            + " GB. Shorten the duration, lengthen the record step, or allow more with JAVA_OPTS=-Xmx….");
        }
    }

    /** Warns if the motion turned out to be much faster than the waves for which the step was chosen. */
    static void checkResponse(Problem problem, TimeGrid grid, ModalHistory history, Findings findings) {
        double displacement = Arrays.stream(history.displacement())
                .mapToDouble(TimeSteps::variance)
                .sum();
        double acceleration = Arrays.stream(history.acceleration())
                .mapToDouble(TimeSteps::variance)
                .sum();
        double period = 2 * Math.PI * Math.pow(displacement / acceleration, 0.25);
        if (displacement > 1e-6 && grid.step() > 1.5 * period / LEAST_PER_PERIOD) {
            findings.add(
                    CaseFinding.STEP_TOO_LONG,
                    problem.settings(),
                    grid.step(),
                    period,
                    round(period / CHOSEN_PER_PERIOD),
                    true);
        } else if (displacement > 1e-6
                && grid.stepsPerSample() > 1
                && history.step() > period / (LEAST_SAMPLES_PER_PERIOD - 2)) {
            findings.add(
                    CaseFinding.RECORD_STEP_TOO_LONG,
                    problem.settings(),
                    history.step(),
                    period,
                    round(period / SAMPLES_PER_PERIOD));
        }
    }

    private static double variance(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        double mean = sum / values.length;
        return Math.max(0, Matrices.dot(values, values) / values.length - mean * mean);
    }

    /** The largest of 1, 2, 2.5 and 5 times a power of ten that is not above the value. */
    private static double round(double value) {
        double inverse = Math.pow(10, -Math.floor(Math.log10(value) + 1e-9));
        return DoubleStream.of(5, 2.5, 2)
                        .filter(m -> m <= value * inverse + 1e-9)
                        .findFirst()
                        .orElse(1)
                / inverse;
    }

    /** The time in which the dynamic lines' impedance would stop the lightest of their fairleads, s. A step must be no longer. */
    private static double forLines(Problem problem) {
        double[] masses = problem.structure().basis().masses();
        Map<Integer, Double> rates = new HashMap<>();
        for (Chain chain : DynamicLines.of(problem)) {
            double[][] rows = problem.structure()
                    .node(chain, chain.getNode())
                    .shifted(chain.getOffset().toArray())
                    .rows();
            double mobility = IntStream.range(0, 3)
                    .mapToDouble(axis -> IntStream.range(0, masses.length)
                            .mapToDouble(m -> rows[axis][m] * rows[axis][m] / masses[m])
                            .sum())
                    .max()
                    .orElse(0);
            rates.merge(
                    chain.getNode(),
                    mobility * DynamicLines.hung(chain, problem).mesh().impedance(),
                    Double::sum);
        }
        return 1
                / rates.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }
}
