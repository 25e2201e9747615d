package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.analysis.problem.Failures;
import org.ukihashi.analysis.problem.Moorings;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.engine.solver.Flutter;
import org.ukihashi.engine.solver.LinearSystem;
import org.ukihashi.engine.wind.MeanWind;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.LinearisationKind;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.Spring;
import org.ukihashi.model.Tendon;

/** Looks for results that lie outside what the method can do. */
public final class ResultChecks {
    /** Rotations are taken to be small; at this angle in rad the sine is 0.5 % off. */
    private static final double SMALL_ROTATION = Math.toRadians(10);
    /** Variances in time and frequency that differ by more than this get a warning. */
    private static final double VARIANCE_GAP = 0.1;

    private ResultChecks() {}

    /** The frequency in rad/s of a motion whose damping the wind takes away, alone or coupled with others. */
    public static OptionalDouble flutter(Problem problem, LinearSystem linear) {
        return problem.effects().stream().anyMatch(MeanWind.class::isInstance)
                ? Flutter.omega(linear)
                : OptionalDouble.empty();
    }

    /** Warns of flutter at ω in rad/s, and names the nearest mode. */
    public static void warnOfFlutter(Problem problem, double omega, List<NaturalMode> modes) {
        int nearest = IntStream.range(0, modes.size())
                .boxed()
                .min(Comparator.comparingDouble(m -> Math.abs(modes.get(m).omega() - omega)))
                .orElseThrow();
        problem.warn("In this wind, wet mode " + (nearest + 1) + " (" + Text.number(2 * Math.PI / omega, 3)
                + " s) loses its damping and grows by itself. Dynamic results are not valid.");
    }

    /** Adds the warnings to the problem. */
    public static void warn(Problem problem, List<NaturalMode> modes, List<ChannelStatistics> summary) {
        if (modes.get(0).omega() < 0) {
            problem.warn(
                    "The structure is unstable: wet mode 1 has negative stiffness. Check the hydrostatic stiffness, its weight terms, and the wind's moment slope.");
        }
        summary.stream()
                .filter(row -> row.unit().equals("rad") && peak(row) > SMALL_ROTATION)
                .max(Comparator.comparingDouble(ResultChecks::peak))
                .ifPresent(row -> problem.warn(row.channel() + " reaches " + Text.number(Math.toDegrees(peak(row)), 3)
                        + "°, and the method assumes small rotations."));
        Map<String, ChannelStatistics> rows = byName(summary);
        for (Mooring mooring : problem.moorings()) {
            ChannelStatistics force = rows.get(Moorings.channel(mooring));
            if (Moorings.fenderType(mooring)
                    .filter(type -> force.max()
                            > Matrices.peak(Moorings.curve(type.getPoints()).y()))
                    .isPresent()) {
                problem.warn("Fender '" + mooring.getName() + "' is compressed beyond the last point of its curve.");
            }
            if (mooring instanceof Tendon && force.min() <= 0 && !Failures.mayFail(mooring, problem.settings())) {
                problem.warn("Tendon '" + mooring.getName() + "' goes slack.");
            }
        }
        Analysis analysis = problem.settings().getAnalysis();
        if ((analysis == Analysis.RAO
                        || analysis == Analysis.SPECTRAL
                                && problem.settings().getLinearisation() == LinearisationKind.TANGENT)
                && problem.moorings().stream().anyMatch(mooring -> !(mooring instanceof Spring))) {
            problem.warn("The nonlinear moorings act with their tangent stiffness at equilibrium"
                    + (problem.moorings().stream()
                                    .anyMatch(mooring ->
                                            Moorings.fenderType(mooring).isPresent())
                            ? ", so a fender within its gap does not act at all"
                            : "")
                    + ". Confirm the result in the time domain.");
        }

        double shortest = problem.sea().systems().stream()
                .mapToDouble(WaveSystem::period)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double highest = modes.get(modes.size() - 1).omega();
        if (problem.structure().bodies().isEmpty()
                && modes.size() > 1
                && analysis != Analysis.RAO
                && highest < 4 * Math.PI / shortest) {
            problem.warn(
                    "The highest wet mode, at " + Text.number(highest / (2 * Math.PI), 3) + " Hz, is below twice the"
                            + " waves' frequency. Import more modes; forces need many more than motions do.");
        }
    }

    static double peak(ChannelStatistics row) {
        return Math.max(-row.min(), row.max());
    }

    static Map<String, ChannelStatistics> byName(List<ChannelStatistics> summary) {
        return summary.stream().collect(Collectors.toMap(ChannelStatistics::channel, row -> row));
    }

    /** The check of Watanabe et al. (2003, Table 1): the variance of a linear simulation against that of its spectrum. */
    public static Table variances(
            Problem problem, List<ChannelStatistics> inTime, List<ChannelStatistics> inFrequency) {
        Map<String, ChannelStatistics> simulated = byName(inTime);
        Map<String, Double> largest = inFrequency.stream()
                .collect(Collectors.toMap(ChannelStatistics::unit, ChannelStatistics::std, Math::max));
        List<List<String>> rows = new ArrayList<>();
        double worst = 0;
        for (ChannelStatistics spectral : inFrequency) {
            double scale = largest.get(spectral.unit());
            if (spectral.std() > 1e-4 * scale) {
                double time = Math.pow(simulated.get(spectral.channel()).std(), 2);
                double frequency = spectral.std() * spectral.std();
                worst = spectral.std() > 0.1 * scale ? Math.max(worst, Math.abs(time / frequency - 1)) : worst;
                rows.add(List.of(
                        spectral.channel(),
                        "(" + spectral.unit() + ")²",
                        Text.number(time),
                        Text.number(frequency),
                        Text.format("%+.2f", 100 * (time / frequency - 1))));
            }
        }
        if (worst > VARIANCE_GAP) {
            problem.warn("The variance in time differs from that in frequency by up to " + Text.number(100 * worst, 2)
                    + " %. Lengthen the record or the start-up, shorten the step, or use the even grid of components.");
        }
        return new Table(
                Topic.CHECKS,
                "Variance in time against variance in frequency",
                "The case is linear, so the two must agree. Watanabe et al. (2003) reached 2.32 % and 1.51 %.",
                List.of("Channel", "Unit", "Time domain", "Frequency domain", "Difference, %"),
                rows);
    }
}
