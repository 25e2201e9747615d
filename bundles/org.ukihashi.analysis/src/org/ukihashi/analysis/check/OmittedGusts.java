package org.ukihashi.analysis.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.engine.wind.Buffeting;
import org.ukihashi.model.Wind;

/** Estimates what the gusts that a run leaves out would add to its results, and warns where that is much. */
final class OmittedGusts {
    /** A quantity that would grow by more than this share gets a warning. */
    private static final double NOTABLE = 0.1;

    /** So does one that would grow by more than a third at a place where it has this share of its largest value. */
    private static final double NEAR_LARGEST = 0.6;

    private static final double NOTABLE_ELSEWHERE = 1.0 / 3;

    /** Modes up to this many times the highest frequency are looked at. */
    private static final double REACH = 10;

    /** Modes within this ratio of frequencies share one spectrum of the gusts. */
    private static final double SAME_SPECTRUM = 1.25;

    /** The least share of critical damping that a mode is taken to have. */
    private static final double LEAST_DAMPING = 0.002;

    private OmittedGusts() {}

    static void check(Equilibrium equilibrium, Coverage coverage, Findings findings) {
        Problem problem = equilibrium.problem();
        problem.forces()
                .gusts()
                .filter(gusts -> coverage.grid().isPresent() || coverage.band().isPresent())
                .ifPresent(gusts -> {
                    Wind wind = problem.settings().getEnvironment().getWind();
                    checkFastModes(equilibrium, gusts, coverage)
                            .ifPresent(values -> findings.add(CaseFinding.GUSTS_BELOW_MODES, wind, values.toArray()));
                    checkBeams(coverage.summary(), equilibrium.channelSet().omittedGusts(), wind, findings);
                });
    }

    /**
     * The values of a finding, if modes above the gusts' highest frequency would resonate much. A mode of unit mass under a force of
     * one-sided density S has the variance π S / (4 ζ ω³), as in Davenport's gust factor method.
     */
    private static Optional<List<Object>> checkFastModes(Equilibrium equilibrium, Buffeting gusts, Coverage coverage) {
        double cut = Math.min(
                gusts.randomBand().orElseThrow().high(), coverage.frequencies().high());
        List<NaturalMode> fast = equilibrium.naturalModes().stream()
                .filter(mode -> mode.omega() > cut && mode.omega() < REACH * cut)
                .toList();
        if (fast.isEmpty()) {
            return Optional.empty();
        }
        WetSystem system = equilibrium.system();
        double[][] shapes = Matrices.transpose(
                fast.stream()
                        .map(mode -> Matrices.scaled(1 / Matrices.norm(mode.coordinates()), mode.coordinates()))
                        .toArray(double[][]::new),
                system.size());
        double[][] rows = Matrices.times(system.rows(system.effects().indexOf(gusts)), shapes);
        double[][] parts = parts(equilibrium.channels(), fast, shapes, variances(gusts, rows, fast));
        List<ChannelStatistics> summary = coverage.summary();
        IntToDoubleFunction whole = c -> Math.hypot(summary.get(c).std(), Math.sqrt(StatUtils.sum(parts[c])));
        return worst(summary, whole)
                .map(c -> List.of(
                        cut / (2 * Math.PI),
                        summary.get(c).channel(),
                        whole.applyAsDouble(c),
                        summary.get(c).unit(),
                        summary.get(c).std(),
                        needed(fast, parts[c])));
    }

    /** The resonant variance of each mode, for the gusts' attachment in those modes. */
    private static double[] variances(Buffeting gusts, double[][] rows, List<NaturalMode> modes) {
        double[] variances = new double[modes.size()];
        for (int first = 0; first < variances.length; ) {
            int from = first;
            double lowest = modes.get(from).omega();
            int end = from
                    + (int) modes.stream()
                            .skip(from)
                            .takeWhile(mode -> mode.omega() <= SAME_SPECTRUM * lowest)
                            .count();
            double[] densities = gusts.densities(
                    Math.sqrt(lowest * modes.get(end - 1).omega()),
                    Arrays.stream(rows)
                            .map(row -> Arrays.copyOfRange(row, from, end))
                            .toArray(double[][]::new));
            for (int m = from; m < end; m++) {
                variances[m] = Math.PI
                        * densities[m - from]
                        / (4
                                * Math.max(LEAST_DAMPING, modes.get(m).dampingRatio())
                                * Math.pow(modes.get(m).omega(), 3));
            }
            first = end;
        }
        return variances;
    }

    /** The variance that each mode adds to each channel: [channel][mode]. The shapes are [wet mode][mode]. */
    private static double[][] parts(
            List<Channel> channels, List<NaturalMode> modes, double[][] shapes, double[] variances) {
        double[][] parts = new double[channels.size()][variances.length];
        for (boolean inertial : new boolean[] {false, true}) {
            Function<Channel, double[]> kind = inertial ? Channel::acceleration : Channel::displacement;
            int[] chosen = IntStream.range(0, parts.length)
                    .filter(c -> kind.apply(channels.get(c)).length > 0)
                    .toArray();
            double[][] weights = Matrices.times(
                    Arrays.stream(chosen).mapToObj(channels::get).map(kind).toArray(double[][]::new), shapes);
            double[] factors = modes.stream()
                    .mapToDouble(mode -> inertial ? -mode.omega() * mode.omega() : 1)
                    .toArray();
            for (int i = 0; i < chosen.length; i++) {
                for (int m = 0; m < factors.length; m++) {
                    parts[chosen[i]][m] += factors[m] * weights[i][m];
                }
            }
        }
        Arrays.stream(parts).forEach(row -> Arrays.setAll(row, m -> row[m] * row[m] * variances[m]));
        return parts;
    }

    /** A frequency in Hz that is well above the modes with nine tenths of what is lacking. */
    private static double needed(List<NaturalMode> modes, double[] parts) {
        double left = 0.9 * StatUtils.sum(parts);
        int m = 0;
        while (m < parts.length - 1 && left > parts[m]) {
            left -= parts[m++];
        }
        return SAME_SPECTRUM * modes.get(m).omega() / (2 * Math.PI);
    }

    /** Warns if the gusts on a beam itself, whose standard deviations are given by channel, are much of its section forces. */
    private static void checkBeams(
            List<ChannelStatistics> summary, Map<String, Double> omitted, Wind wind, Findings findings) {
        if (!omitted.isEmpty()) {
            worst(
                            summary,
                            c -> summary.get(c).std()
                                    + omitted.getOrDefault(summary.get(c).channel(), 0.0))
                    .map(summary::get)
                    .ifPresent(row -> findings.add(
                            CaseFinding.GUSTS_OFF_BEAMS,
                            wind,
                            row.channel(),
                            omitted.getOrDefault(row.channel(), 0.0),
                            row.unit(),
                            row.std()));
        }
    }

    /**
     * The channel of the quantity whose largest value on the bridge would grow most, if any grows notably; or else of a large value that would grow much. A quantity that
     * is small beside others of its unit does not count, and named channels of one unit are one quantity.
     *
     * @param whole the standard deviation that the channel with an index would have
     */
    private static Optional<Integer> worst(List<ChannelStatistics> summary, IntToDoubleFunction whole) {
        double[] wholes = IntStream.range(0, summary.size()).mapToDouble(whole).toArray();
        Map<String, Double> byUnit = new HashMap<>();
        Map<String, Double> solved = new HashMap<>();
        Map<String, Integer> largest = new TreeMap<>();
        for (int c = 0; c < wholes.length; c++) {
            ChannelStatistics row = summary.get(c);
            String quantity = quantity(row);
            byUnit.merge(row.unit(), wholes[c], Math::max);
            solved.merge(quantity, row.std(), Math::max);
            largest.merge(quantity, c, (a, b) -> wholes[b] > wholes[a] ? b : a);
        }
        List<Integer> counted = largest.values().stream()
                .filter(c ->
                        wholes[c] > 0.2 * byUnit.getOrDefault(summary.get(c).unit(), 0.0))
                .toList();
        ToDoubleFunction<Integer> growth = c -> wholes[c] / solved.getOrDefault(quantity(summary.get(c)), 0.0);
        ToDoubleFunction<Integer> ownGrowth = c -> wholes[c] / summary.get(c).std();
        return counted.stream()
                .filter(c -> growth.applyAsDouble(c) > 1 + NOTABLE)
                .max(Comparator.comparingDouble(growth))
                .or(() -> IntStream.range(0, wholes.length)
                        .filter(c -> {
                            int peak = largest.getOrDefault(quantity(summary.get(c)), c);
                            return counted.contains(peak)
                                    && wholes[c] > NEAR_LARGEST * wholes[peak]
                                    && ownGrowth.applyAsDouble(c) > 1 + NOTABLE_ELSEWHERE;
                        })
                        .boxed()
                        .max(Comparator.comparingDouble(ownGrowth)));
    }

    private static String quantity(ChannelStatistics row) {
        return row.unit()
                + (row.channel().startsWith("node.") || row.channel().startsWith("element.")
                        ? row.channel().substring(row.channel().lastIndexOf('.'))
                        : "");
    }
}
