package org.ukihashi.analysis.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinTask;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.solver.Flutter;
import org.ukihashi.engine.solver.LinearSystem;
import org.ukihashi.engine.solver.ModeSolver;
import org.ukihashi.engine.solver.StaticSolver;
import org.ukihashi.engine.solver.WaveRefit;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.model.Analysis;

/**
 * What every kind of analysis starts from: the wet modes, the static position, and the channels about it.
 *
 * @param linear the equations of small motions about that position
 * @param modes the natural modes there, longest period first, and then a frame's static corrections
 * @param flutter the frequency in rad/s of a motion that grows by itself, if there is one
 * @param inWind the modes from still air on, in a flutter case or one with flutter derivatives
 */
public record Equilibrium(
        Problem problem,
        WetSystem system,
        LinearSystem linear,
        List<NaturalMode> modes,
        OptionalDouble flutter,
        ChannelSet channelSet,
        List<Channel> channels,
        Optional<StabilityInWind> inWind) {
    /** Solves a problem's equilibrium, with all its channels or those that a study asks for. */
    public static Equilibrium of(Problem problem, Optional<Measure> measure) {
        Optional<ForkJoinTask<StabilityInWind>> rising = problem.forces()
                .wind()
                .filter(wind -> wind.hasDerivatives() && !problem.is(Analysis.FLUTTER))
                .map(wind -> ForkJoinTask.adapt(() -> StabilityInWind.upToTheCase(problem))
                        .fork());
        WetSystem system = problem.system();
        var channelSet = new ChannelSet(problem, system, measure);
        LinearSystem tangent;
        try {
            tangent = StaticSolver.solve(system);
        } catch (AnalysisException e) {
            throw StabilityInWind.divergence(problem).orElse(e);
        }
        Optional<StabilityInWind> inWind = rising.map(ForkJoinTask::join);
        LinearSystem linear =
                problem.has(Trait.INNER_MOTION) ? WaveRefit.ofInnerMotions(tangent, problem.sea()) : tangent;
        if (inWind.isPresent()) {
            return new Equilibrium(
                    problem,
                    system,
                    linear,
                    inWind.get().modesIn(system),
                    inWind.get().stability().flutter().stream()
                            .mapToDouble(onset -> onset.root().omega())
                            .findFirst(),
                    channelSet,
                    channelSet.about(linear),
                    inWind);
        }
        var natural = ForkJoinTask.adapt(() -> ModeSolver.solve(linear)).fork();
        OptionalDouble flutter = problem.has(Trait.SELF_EXCITED) ? Flutter.omega(linear) : OptionalDouble.empty();
        return new Equilibrium(
                problem, system, linear, natural.join(), flutter, channelSet, channelSet.about(linear), inWind);
    }

    /** The same about another linearisation, whose mean position differs. */
    Equilibrium about(LinearSystem other) {
        return new Equilibrium(problem, system, other, modes, flutter, channelSet, channelSet.about(other), inWind);
    }

    Equilibrium withChannels(List<Channel> others) {
        return new Equilibrium(problem, system, linear, modes, flutter, channelSet, others, inWind);
    }

    Equilibrium withModes(List<NaturalMode> refined) {
        return new Equilibrium(problem, system, linear, refined, flutter, channelSet, channels, inWind);
    }

    Equilibrium with(StabilityInWind found) {
        return new Equilibrium(problem, system, linear, modes, flutter, channelSet, channels, Optional.of(found));
    }

    /** Each channel's value at rest, as a mean. */
    public List<ChannelStatistics> summary() {
        return channels.stream()
                .map(channel -> ChannelStatistics.steady(channel, channel.at(linear.position())))
                .toList();
    }

    /** The modes without a frame's static corrections, which are the stiffest and no natural modes. */
    public List<NaturalMode> naturalModes() {
        return modes.stream()
                .limit(problem.structure()
                        .solved()
                        .map(frame -> frame.solution().trueModes())
                        .orElse(modes.size()))
                .toList();
    }

    /** The channels of the given names, in their order. */
    public List<Channel> channels(List<String> names) {
        return names.stream()
                .flatMap(name ->
                        channels.stream().filter(channel -> channel.name().equals(name)))
                .toList();
    }

    /** The channels that the model singles out for plots: those it names, and the motions of a few nodes. */
    public List<Channel> featured() {
        return channels(channelSet.outputs().featured());
    }
}
