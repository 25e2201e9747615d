package org.ukihashi.analysis.solve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.ModalSpectra;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.response.SpectralSummary;
import org.ukihashi.engine.solver.FrequencySolver;
import org.ukihashi.engine.solver.LinearSystem;
import org.ukihashi.engine.solver.ModeSolver;
import org.ukihashi.engine.solver.StochasticSolver;
import org.ukihashi.engine.statistics.Moments;
import org.ukihashi.model.Case;
import org.ukihashi.model.Extreme;
import org.ukihashi.model.LinearisationKind;

/** The spectra of the response to random loads. Nonlinear forces act as their tangents, or are linearised for that response. */
public final class SpectralAnalysis {
    /**
     * The spectra, and the statistics that follow from them.
     *
     * @param iterations of the stochastic linearisation; 0 if there was none
     */
    public record Solved(
            Equilibrium equilibrium,
            ModalSpectra modal,
            SpectralSummary moments,
            List<ChannelStatistics> summary,
            int iterations,
            List<Finding> notes)
            implements Solution {
        @Override
        public Optional<ModalSpectra> spectra() {
            return Optional.of(modal);
        }

        @Override
        public Optional<SpectralSummary> spectralMoments() {
            return Optional.of(moments);
        }

        @Override
        public List<ChannelStatistics> statistics(List<Channel> channels) {
            return SpectralAnalysis.statistics(equilibrium, channels, moments);
        }
    }

    private SpectralAnalysis() {}

    /** Whether the linear equations depend on the response. */
    public static boolean iterates(Problem problem) {
        return problem.settings().getLinearisation() != LinearisationKind.TANGENT && problem.has(Trait.NONLINEAR);
    }

    static Solved solve(Equilibrium tangent, Progress progress) {
        if (!iterates(tangent.problem())) {
            return solveLinear(tangent, tangent.channels(), progress);
        }
        // Only the last iteration's frequencies matter, so the notes on earlier ones are dropped.
        Deque<Findings> notes = new ArrayDeque<>();
        StochasticSolver.Solution fitted = StochasticSolver.solve(
                tangent.linear(),
                tangent.problem().sea(),
                (equations, part) -> {
                    notes.push(new Findings());
                    return spectra(tangent, equations, notes.getFirst(), part);
                },
                progress);
        if (!fitted.hasConverged()) {
            notes.getFirst()
                    .add(CaseFinding.LINEARISATION_UNSETTLED, tangent.problem().settings(), 100 * fitted.change());
        }
        Equilibrium mean = tangent.about(fitted.linear());
        SpectralSummary moments = moments(mean, fitted.spectra());
        return new Solved(
                mean,
                fitted.spectra(),
                moments,
                statistics(mean, mean.channels(), moments),
                fitted.iterations(),
                notes.getFirst().list());
    }

    /** The solution of the equilibrium's own equations, with a summary of the given channels. */
    static Solved solveLinear(Equilibrium equilibrium, List<Channel> channels, Progress progress) {
        var notes = new Findings();
        ModalSpectra spectra = spectra(equilibrium, equilibrium.linear(), notes, progress);
        SpectralSummary moments = moments(equilibrium, spectra);
        return new Solved(equilibrium, spectra, moments, statistics(equilibrium, channels, moments), 0, notes.list());
    }

    private static ModalSpectra spectra(
            Equilibrium tangent, LinearSystem equations, Findings notes, Progress progress) {
        Problem problem = tangent.problem();
        List<NaturalMode> resonances = equations == tangent.linear() ? tangent.modes() : ModeSolver.solve(equations);
        if (equations != tangent.linear() && tangent.inWind().isPresent()) {
            resonances =
                    Stream.concat(resonances.stream(), tangent.modes().stream()).toList();
        }
        double[] omegas = Frequencies.ofSpectra(problem, equations, resonances, notes);
        return new FrequencySolver(equations, problem.sea()).spectra(omegas, Frequencies.directions(problem), progress);
    }

    private static SpectralSummary moments(Equilibrium mean, ModalSpectra spectra) {
        return new SpectralSummary(spectra, mean.system().size() + mean.system().watchedCount());
    }

    private static List<ChannelStatistics> statistics(
            Equilibrium mean, List<Channel> channels, SpectralSummary moments) {
        return moments.of(
                channels,
                channel -> channel.at(mean.linear().position()),
                swing(mean.problem().settings()));
    }

    /** How far a case's extremes lie from the mean, given a channel's spectral moments. */
    public static ToDoubleFunction<Moments> swing(Case settings) {
        double duration = settings.getDuration();
        return settings.getExtreme() == Extreme.EXPECTED
                ? moments -> moments.expectedMaximum(duration)
                : moments -> moments.mostProbableMaximum(duration);
    }
}
