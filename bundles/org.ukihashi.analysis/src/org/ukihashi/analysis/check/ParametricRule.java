package org.ukihashi.analysis.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ukihashi.analysis.build.statics.PulsatingForces;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.parametric.ModeScreening;
import org.ukihashi.analysis.parametric.ParametricFinding;
import org.ukihashi.analysis.parametric.ScreenedMode;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.parametric.AxialCoupling;
import org.ukihashi.model.Case;
import org.ukihashi.model.ParametricKind;
import org.ukihashi.model.Pulsation;

/** Warns of parametric resonance. */
final class ParametricRule {
    /** With fewer of a mode's periods in the record, a window of an eighth of it holds under four cycles of the force. */
    private static final int LEAST_PERIODS = 16;

    /** With fewer steps in a pulsation's period, Newmark's method detunes the mode at twice that period by more than 0.2 %. */
    private static final int LEAST_STEPS = 20;

    /** An axial force below this is rounding, N. */
    private static final double LEAST_FORCE = 1e-3;

    private ParametricRule() {}

    static void check(Solution solution, Findings findings) {
        Problem problem = solution.problem();
        PulsatingForces.of(problem).ifPresent(pulsation -> checkPulsation(solution, pulsation, findings));
        if (ModeScreening.isReported(problem)
                || solution.equilibrium()
                        .channelSet()
                        .measure()
                        .filter(measure -> measure.asksFor(Measure.PARAMETRIC))
                        .isPresent()) {
            checkModes(solution, ModeScreening.of(solution), findings);
        }
    }

    private static void checkModes(Solution solution, List<ScreenedMode> modes, Findings findings) {
        Case settings = solution.problem().settings();
        if (modes.isEmpty()) {
            findings.add(ParametricFinding.NOTHING_TO_SCREEN, settings);
            return;
        }
        modes.stream()
                .filter(screened -> screened.mode().damping() <= ModeScreening.LEAST_DAMPING)
                .findFirst()
                .ifPresent(screened ->
                        findings.add(ParametricFinding.SCREENED_WITHOUT_DAMPING, settings, screened.number()));
        ScreenedMode worst = Collections.max(modes, Comparator.comparingDouble(ScreenedMode::usage));
        long others = modes.stream().filter(screened -> screened.usage() >= 1).count() - 1;
        if (worst.usage() >= 1) {
            findings.add(
                    ParametricFinding.PARAMETRIC_RESONANCE,
                    settings,
                    worst.number(),
                    worst.period(),
                    worst.usage(),
                    others > 0,
                    others,
                    settings.getParametric() == ParametricKind.SIMULATE);
        }
        if (solution.history().isPresent()
                && worst.pulsation() == 0
                && settings.getDuration() < LEAST_PERIODS * worst.period()) {
            findings.add(
                    ParametricFinding.TOO_SHORT_TO_SCREEN,
                    settings,
                    settings.getDuration() / worst.period(),
                    worst.number(),
                    LEAST_PERIODS * worst.period());
        }
    }

    private static void checkPulsation(Solution solution, Pulsation pulsation, Findings findings) {
        Problem problem = solution.problem();
        double[] rest = solution.equilibrium()
                .system()
                .toDry(solution.equilibrium().linear().position());
        var coupling = AxialCoupling.of(
                problem.structure().asFrame(), problem.structure().basis());
        if (Matrices.peak(PulsatingForces.amplitudes(problem, pulsation, coupling, rest)) < LEAST_FORCE) {
            findings.add(ParametricFinding.NOTHING_PULSATES, pulsation);
        }
        double step = solution.grid().orElseThrow().step();
        if (step > pulsation.getPeriod() / LEAST_STEPS) {
            findings.add(
                    ParametricFinding.STEP_MISSES_PULSATION,
                    problem.settings(),
                    step,
                    pulsation.getPeriod(),
                    pulsation.getPeriod() / (2 * LEAST_STEPS));
        }
    }
}
