package org.ukihashi.analysis.check;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.statics.WaterAndMoorings;
import org.ukihashi.analysis.build.statics.WeightStability;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.Included;
import org.ukihashi.analysis.input.PermanentState;
import org.ukihashi.analysis.input.Stays;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.FloatingHull;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.problem.RestChannels;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.analysis.solve.WholeFrame;
import org.ukihashi.engine.hydro.WaveGauge;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.statics.SaggingStay;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.PontoonType;
import org.ukihashi.model.Stay;

/** Looks for results that leave the state in which buoyancy, stays and beams were taken to be linear. */
public final class RestRule {
    /** Steady loads that buckle the frame at less than this many times their size already enlarge its motions by half. */
    private static final double LEAST_FACTOR = 3;

    /** A stay's secant modulus may differ from its tangent modulus by this share. */
    private static final double MODULUS_GAP = 0.1;

    private static final int CORNERS = 4;

    private RestRule() {}

    /** Warns if the steady forces of a frame come near buckling. */
    public static void checkBuckling(Equilibrium equilibrium, Findings findings) {
        Problem problem = equilibrium.problem();
        if (problem.structure().sections().isPresent() && !WaterAndMoorings.hasContinuousPontoon(problem.bridge())) {
            WholeFrame.of(equilibrium)
                    .factorBelow(LEAST_FACTOR)
                    .ifPresent(factor -> findings.add(
                            factor <= 1 ? CaseFinding.BUCKLED : CaseFinding.NEAR_BUCKLING,
                            problem.settings(),
                            factor,
                            100 / (factor - 1)));
        }
    }

    /** A frame with no permanent state and no weight has no weight terms, so nothing else would see it capsize. */
    static void checkWeight(Problem problem, Findings findings) {
        Bridge bridge = problem.bridge();
        var frame = bridge.getFrame();
        if (frame == null
                || bridge.getPermanent() != null
                || frame.isWeight()
                || frame.isIncludesAddedMass()
                || Included.of(bridge).hydrostatics()
                || bridge.getPontoons().isEmpty()
                || !bridge.getPontoons().stream().map(Pontoon::getType).allMatch(FloatingHull::lacksWeight)) {
            return;
        }
        WeightStability.of(problem)
                .filter(state -> state.stability() < LEAST_FACTOR)
                .ifPresent(state -> findings.add(
                        CaseFinding.WEIGHT_WOULD_CAPSIZE,
                        frame,
                        state.stability() <= 1,
                        state.stability(),
                        state.hulls().values().stream()
                                .flatMapToDouble(hull -> Arrays.stream(hull.metacentricHeights()))
                                .min()
                                .orElse(0)));
    }

    /** The channels that {@link #check} needs beyond those of the summary: the corners of the hulls, and then the stays' forces. */
    public static List<Channel> watched(Equilibrium equilibrium) {
        Problem problem = equilibrium.problem();
        Set<String> stays =
                Stays.of(problem.bridge()).stream().map(Channels::name).collect(Collectors.toSet());
        return Stream.concat(
                        RestChannels.corners(problem, problem.structure(), equilibrium.system()::toWet).stream(),
                        equilibrium.channelSet().named(stays, equilibrium.linear()).stream())
                .toList();
    }

    /** Judges the statistics of the {@link #watched} channels. */
    public static void check(
            Problem problem, List<ChannelStatistics> watched, List<ChannelStatistics> summary, Findings findings) {
        double wave = summary.stream()
                .filter(row -> row.channel().equals(WaveGauge.CHANNEL))
                .mapToDouble(RestRule::swing)
                .findFirst()
                .orElse(0);
        Map<CaseFinding, Breach> worst = new EnumMap<>(CaseFinding.class);
        List<FloatingHull> hulls = problem.hulls();
        for (int i = 0; i < CORNERS * hulls.size(); i++) {
            breaches(problem, hulls.get(i / CORNERS), watched.get(i), wave)
                    .filter(breach -> breach.by() > 0)
                    .forEach(breach ->
                            worst.merge(breach.key(), breach, (one, other) -> one.by() >= other.by() ? one : other));
        }
        worst.values()
                .forEach(breach -> findings.add(
                        breach.key(),
                        breach.hull().pontoon(),
                        breach.by(),
                        breach.hull().shape().draft()));
        problem.structure()
                .atRest()
                .permanent()
                .ifPresent(state -> Stays.of(problem.bridge())
                        .forEach(stay -> watched.stream()
                                .filter(row -> row.channel().equals(Channels.name(stay)))
                                .forEach(row -> checkStay(stay, state, row, findings))));
    }

    /** How far a hull passes a limit, m. */
    private record Breach(CaseFinding key, FloatingHull hull, double by) {}

    /** The water moves past a corner by at least the difference between the corner's swing and the waves' own. */
    private static Stream<Breach> breaches(Problem problem, FloatingHull hull, ChannelStatistics rise, double wave) {
        double draft = hull.shape().draft();
        Stream<Breach> bed = Stream.of(new Breach(
                CaseFinding.HULL_ON_BED,
                hull,
                draft - rise.min() - problem.inputs().water().depth()));
        // A long wave lifts the water with the hull, and a submerged hull has neither deck nor keel in the air.
        if (problem.environment().map(Environment::getLongWave).isPresent()
                || !(hull.whole().area() > 1e-6 * Math.pow(hull.whole().volume(), 2 / 3.0))) {
            return bed;
        }
        double highest = rise.mean() - problem.tide() + Math.abs(rise.max() - rise.mean() - wave);
        double lowest = rise.mean() - problem.tide() - Math.abs(rise.mean() - rise.min() - wave);
        PontoonType type = hull.pontoon().getType();
        return Stream.concat(
                bed,
                Stream.of(
                        new Breach(CaseFinding.KEEL_OUT, hull, highest - draft),
                        new Breach(
                                CaseFinding.DECK_UNDER,
                                hull,
                                type.isSetHeight() ? draft - lowest - type.getHeight() : 0)));
    }

    private static double swing(ChannelStatistics row) {
        return (row.max() - row.min()) / 2;
    }

    private static void checkStay(Stay stay, PermanentState state, ChannelStatistics force, Findings findings) {
        if (force.min() <= 0) {
            findings.add(CaseFinding.STAY_SLACK, stay, force.min());
            return;
        }
        SaggingStay cable = Stays.cable(stay, state.frame().nodes());
        double pretension = state.pretensions().getOrDefault(stay.getId(), 0.0);
        DoubleStream.of(force.min(), force.max())
                .filter(reached ->
                        Math.abs(cable.secantModulus(pretension, reached) / cable.tangentModulus(pretension) - 1)
                                > MODULUS_GAP)
                .findFirst()
                .ifPresent(reached -> findings.add(
                        CaseFinding.STAY_SAG_CHANGES,
                        stay,
                        reached,
                        pretension,
                        cable.secantModulus(pretension, reached),
                        cable.tangentModulus(pretension)));
    }
}
