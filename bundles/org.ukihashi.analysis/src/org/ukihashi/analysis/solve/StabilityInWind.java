package org.ukihashi.analysis.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.problem.WindForces;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.aeroelastic.DeckMotion;
import org.ukihashi.engine.aeroelastic.Root;
import org.ukihashi.engine.aeroelastic.Stability;
import org.ukihashi.engine.aeroelastic.StabilitySearch;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.solver.LinearSystem;
import org.ukihashi.engine.solver.ModeSolver;
import org.ukihashi.engine.solver.StaticSolver;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.model.Analysis;

/**
 * What a rising wind does to a case's modes.
 *
 * @param system the equations without the wind's damping and stiffness
 * @param modes their natural modes, by whose indices the stability knows its branches
 * @param motions how each of those moves the deck: [wind section][mode]
 */
public record StabilityInWind(
        WetSystem system, List<NaturalMode> modes, List<List<DeckMotion>> motions, Stability stability) {
    /** The steps in which a case's own wind is reached, where only that matters. */
    private static final int STEPS = 3;

    /** With more modes than this, a case that only asks whether its own wind is safe solves them in groups of half the usual size. */
    private static final int MANY_MODES = 100;

    /** The twisting modes that are followed before the others. */
    private static final int LIKELIEST = 16;

    /** A growing motion with less than this share of twist is galloping. */
    private static final double LEAST_TWIST = 0.02;

    /** Follows the modes of a problem from still air up to its own wind. */
    static StabilityInWind upToTheCase(Problem problem) {
        LinearSystem still = StaticSolver.solve(problem.inStillAir());
        double speed = problem.forces().wind().orElseThrow().onBridge().speed();
        return of(
                problem,
                still,
                ModeSolver.solve(still),
                IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(k -> k == STEPS ? speed : speed * k / STEPS)
                        .toArray(),
                Progress.NONE);
    }

    /** The error for a problem that has no equilibrium, if the cause is that its wind is above the speed of static divergence. */
    static Optional<AnalysisException> divergence(Problem problem) {
        try {
            return problem.forces().wind().filter(wind -> !wind.girders().isEmpty()).stream()
                    .flatMap(
                            wind -> upToTheCase(problem).stability().divergence().stream()
                                    .mapToObj(
                                            critical -> new AnalysisException(
                                                    "There is no static equilibrium: the wind of "
                                                            + Text.number(
                                                                    wind.onBridge()
                                                                            .speed(),
                                                                    3)
                                                            + " m/s is above the speed of static divergence, "
                                                            + Text.number(critical, 3)
                                                            + " m/s, at which it takes all the stiffness in twist. Lower the wind, or check the moment's slope.")))
                    .findFirst();
        } catch (AnalysisException e) {
            // There is none in still air either, so the wind's stiffness is not the cause.
            return Optional.empty();
        }
    }

    /** Follows the modes of a system in still air through rising speeds in m/s. */
    static StabilityInWind of(
            Problem problem, LinearSystem still, List<NaturalMode> modes, double[] speeds, Progress progress) {
        WindForces wind = problem.forces().wind().orElseThrow();
        List<List<DeckMotion>> motions = wind.girders().stream()
                .map(girder -> girder.motions(still.system(), modes))
                .toList();
        List<Integer> twisting = IntStream.range(0, modes.size())
                .filter(m -> motions.stream().anyMatch(own -> own.get(m).isTwist()))
                .limit(LIKELIEST)
                .boxed()
                .toList();
        return new StabilityInWind(
                still.system(),
                modes,
                motions,
                new StabilitySearch(
                                still,
                                modes,
                                wind.onBridge(),
                                StabilitySearch.GROUP
                                        / (modes.size() > MANY_MODES && !problem.is(Analysis.FLUTTER) ? 2 : 1))
                        .through(speeds, twisting, progress));
    }

    /** A mode's last root at or below a wind speed in m/s, if it has one. */
    public Optional<Root> root(int mode, double speed) {
        return stability.branches().get(mode).stream()
                .filter(root -> root.speed() <= speed * (1 + 1e-9))
                .reduce((before, later) -> later);
    }

    /** The modes with their frequency and damping at the end of the search, and their shapes of still air in the coordinates of another system. */
    List<NaturalMode> modesIn(WetSystem other) {
        double[][] shapes =
                other.from(system, modes.stream().map(NaturalMode::coordinates).toArray(double[][]::new));
        return IntStream.range(0, shapes.length)
                .mapToObj(m -> root(m, stability.searched())
                        .map(root -> new NaturalMode(root.exponent().abs(), root.damping(), shapes[m]))
                        .orElseGet(() -> new NaturalMode(
                                modes.get(m).omega(), modes.get(m).dampingRatio(), shapes[m])))
                .sorted(Comparator.comparingDouble(NaturalMode::omega))
                .toList();
    }

    /** Whether a motion hardly twists the deck. */
    public boolean isGalloping(Root root) {
        ToDoubleFunction<ToDoubleFunction<DeckMotion>> sum = part -> IntStream.range(0, root.modes().length)
                .mapToDouble(i -> root.share(i)
                        * motions.stream()
                                .map(own -> own.get(root.modes()[i]))
                                .mapToDouble(part)
                                .sum())
                .sum();
        return sum.applyAsDouble(DeckMotion::ofTwist) <= LEAST_TWIST * sum.applyAsDouble(DeckMotion::ofTranslation);
    }
}
