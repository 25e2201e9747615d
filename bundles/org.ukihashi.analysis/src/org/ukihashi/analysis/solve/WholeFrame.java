package org.ukihashi.analysis.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.statics.SteadyLoads;
import org.ukihashi.analysis.build.statics.WaterAndMoorings;
import org.ukihashi.analysis.input.PermanentState;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.frame.StaticFrame;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.statics.GeometricStiffness;
import org.ukihashi.engine.statics.HeldFrame;
import org.ukihashi.model.BeamLoad;

/**
 * A case's frame about its equilibrium, on all its degrees of freedom.
 *
 * @param motion of its nodes there, m and rad
 */
public record WholeFrame(Equilibrium equilibrium, BeamSections beams, HeldFrame held, Map<Integer, double[]> motion) {
    /** That of an equilibrium whose structure is a frame with no continuous pontoon. */
    public static WholeFrame of(Equilibrium equilibrium) {
        Problem problem = equilibrium.problem();
        BeamSections beams = problem.structure().asFrame();
        double[] dry = equilibrium.system().toDry(equilibrium.linear().position());
        Map<Integer, double[]> motion = new HashMap<>();
        problem.structure().basis().shapes().forEach((node, shape) -> motion.put(node, Matrices.times(dry, shape)));
        return new WholeFrame(
                equilibrium,
                beams,
                new WaterAndMoorings(problem.settings(), problem.inputs(), problem.structure())
                        .inTheCase(beams.frame()),
                motion);
    }

    /** The equations of small motions, or an {@link AnalysisException} if it is unstable. */
    StaticFrame tangent() {
        return held.tangent(motion)
                .orElseThrow(
                        () -> new AnalysisException(
                                "The structure is unstable at its equilibrium. Check the hydrostatic stiffness and the supports."));
    }

    /** The mean tension that the case's own steady loads add to each beam, N. */
    double[] tensions() {
        Problem problem = equilibrium.problem();
        List<Frame.Beam> all = beams.frame().beams();
        Set<String> names = all.stream().flatMap(WholeFrame::axialForces).collect(Collectors.toSet());
        Map<String, Double> values = new HashMap<>();
        equilibrium
                .channelSet()
                .named(names, equilibrium.linear())
                .forEach(channel -> values.put(
                        channel.name(), channel.at(equilibrium.linear().position())));
        double[] permanent = problem.structure()
                .atRest()
                .permanent()
                .map(PermanentState::tensions)
                .orElse(new double[all.size()]);
        double rounding = 1e-5 * Matrices.peak(permanent);
        return IntStream.range(0, all.size())
                .mapToDouble(b -> axialForces(all.get(b))
                                        .mapToDouble(name -> values.getOrDefault(name, 0.0))
                                        .sum()
                                / 2
                        - permanent[b])
                .map(change -> Math.abs(change) > rounding ? change : 0)
                .toArray();
    }

    /** The geometric stiffness that those loads add to that of the permanent state, in parts. */
    List<Frame.Spring> geometricStiffness() {
        Problem problem = equilibrium.problem();
        Stream<Frame.Spring> pressures = problem.environment().stream()
                .flatMap(environment -> environment.getBeamLoads().stream())
                .filter(BeamLoad::isFollows)
                .flatMap(load -> SteadyLoads.divisions(load, load.getBeams(), beams).stream()
                        .map(beam -> beams.pressureStiffness(
                                beam, load.getForce().y(), load.getForce().z())));
        return Stream.of(
                        GeometricStiffness.of(beams, tensions(), Map.of()).stream(),
                        problem.structure().atRest().links().stream(),
                        pressures)
                .flatMap(parts -> parts)
                .toList();
    }

    private static Stream<String> axialForces(Frame.Beam beam) {
        return Arrays.stream(beam.stations()).mapToObj(station -> Channels.name(beam.id(), station, "N"));
    }

    /** The lowest buckling factor of the case's steady loads, if it is below a limit. One factorisation shows that it is not. */
    public OptionalDouble factorBelow(double limit) {
        List<Frame.Spring> parts = geometricStiffness();
        Frame frame = beams.frame();
        Stream<Frame.Spring> scaled = parts.stream()
                .map(part -> new Frame.Spring(
                        part.nodes(),
                        Arrays.stream(part.stiffness())
                                .map(row -> Matrices.scaled(limit, row))
                                .toArray(double[][]::new)));
        if (parts.isEmpty()
                || new HeldFrame(
                                frame.with(
                                        frame.beams(),
                                        Stream.concat(frame.springs().stream(), scaled)
                                                .toList()),
                                held.nodes(),
                                held.effects())
                        .tangent(motion)
                        .isPresent()) {
            return OptionalDouble.empty();
        }
        return held.tangent(motion).stream()
                .flatMapToDouble(equations ->
                        Arrays.stream(equations.buckle(parts, 1, Progress.NONE).factors()))
                .filter(factor -> factor < limit)
                .findFirst();
    }
}
