package org.ukihashi.analysis.solve;

import java.util.List;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.response.ChannelStatistics;

/** The one way from a problem to its solution. */
public final class Solver {
    private Solver() {}

    /** Solves a problem, or throws an {@link AnalysisException}. */
    public static Solution solve(Problem problem, Request request, Progress progress) {
        Equilibrium equilibrium = Equilibrium.of(problem, request.measure());
        Solution solution = switch (problem.settings().getAnalysis()) {
            case EQUILIBRIUM -> StaticAnalysis.solve(equilibrium, request);
            case MODES -> ModalAnalysis.solve(equilibrium, request, progress);
            case TRAFFIC -> TrafficAnalysis.solve(equilibrium, progress);
            case BUCKLING -> BucklingAnalysis.solve(equilibrium, progress);
            case FLUTTER -> FlutterAnalysis.solve(equilibrium, progress);
            case RAO -> TransferAnalysis.solve(equilibrium, request, progress);
            case SPECTRAL -> SpectralAnalysis.solve(equilibrium, progress);
            case TIME, IDENTIFICATION -> simulate(equilibrium, request, progress);
        };
        requireFinite(solution.summary());
        return solution;
    }

    private static Solution simulate(Equilibrium equilibrium, Request request, Progress progress) {
        try {
            return TimeAnalysis.solve(equilibrium, request, progress);
        } catch (AnalysisException e) {
            if (equilibrium.flutter().isEmpty()) {
                throw e;
            }
            throw new AnalysisException(
                    String.valueOf(e.getMessage()).replaceFirst(" Wet mode .*", "")
                            + " The wind is above the bridge's critical speed. A case whose analysis is 'flutter' finds that speed.",
                    e);
        }
    }

    /** Throws an {@link AnalysisException} unless every statistic is a finite number. */
    public static void requireFinite(List<ChannelStatistics> summary) {
        if (summary.stream().anyMatch(row -> !Double.isFinite(row.mean() + row.std() + row.min() + row.max()))) {
            throw new AnalysisException(
                    "The response is too large to compute. Check the units of the loads and the structure.");
        }
    }
}
