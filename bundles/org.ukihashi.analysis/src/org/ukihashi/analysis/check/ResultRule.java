package org.ukihashi.analysis.check;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ukihashi.analysis.build.Failures;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.problem.Situation;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Case;

/** Looks for results that lie outside what the method can do. */
public final class ResultRule {
    /** Rotations are taken to be small; at this angle in rad the sine is 0.5 % off. */
    private static final double SMALL_ROTATION = Math.toRadians(10);

    private ResultRule() {}

    /** Warns of a motion whose damping the wind takes away, and names the nearest mode. With flutter derivatives, it checks those too. */
    public static void checkFlutter(Equilibrium equilibrium, Findings findings) {
        if (equilibrium.inWind().isPresent()) {
            StabilityRule.check(equilibrium, equilibrium.inWind().get(), findings);
            return;
        }
        List<NaturalMode> modes = equilibrium.modes();
        equilibrium.flutter().ifPresent(omega -> {
            int nearest = IntStream.range(0, modes.size())
                    .boxed()
                    .min(Comparator.comparingDouble(m -> Math.abs(modes.get(m).omega() - omega)))
                    .orElseThrow();
            findings.add(CaseFinding.FLUTTER, equilibrium.problem().settings(), nearest + 1, 2 * Math.PI / omega);
        });
    }

    /** Judges the statistics of a solution, which must hold every mooring. */
    public static void check(
            Problem problem, List<NaturalMode> modes, List<ChannelStatistics> summary, Findings findings) {
        Case settings = problem.settings();
        List<MooringForce> forces = MooringForce.of(problem, summary);
        forces.stream()
                .filter(force -> force.utilisation().orElse(0) > 1)
                .forEach(force -> findings.add(
                        CaseFinding.OVER_CAPACITY,
                        force.mooring(),
                        force.mooring().getName(),
                        force.utilisation().orElse(0)));
        if (modes.get(0).omega() < 0) {
            findings.add(CaseFinding.UNSTABLE, settings);
        }
        summary.stream()
                .filter(row -> row.unit().equals("rad") && peak(row) > SMALL_ROTATION)
                .max(Comparator.comparingDouble(ResultRule::peak))
                .ifPresent(row -> findings.add(
                        CaseFinding.ROTATION_TOO_LARGE, settings, row.channel(), Math.toDegrees(peak(row))));
        forces.forEach(force -> force.restraint()
                .checkForce(force.statistics(), Failures.mayFail(force.restraint(), problem), findings));
        boolean tangent = Situation.usesTangents(settings);
        if (tangent && forces.stream().anyMatch(force -> !force.restraint().isLinear())) {
            findings.add(
                    CaseFinding.TANGENT_MOORINGS,
                    settings,
                    forces.stream().anyMatch(force -> force.restraint().hasGap()));
        }
        double shortest = problem.sea().systems().stream()
                .mapToDouble(WaveSystem::period)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double highest = modes.get(modes.size() - 1).omega();
        if (problem.structure().bodies().isEmpty()
                && modes.size() > 1
                && !problem.is(Analysis.RAO)
                && highest < 4 * Math.PI / shortest) {
            findings.add(CaseFinding.TOO_FEW_MODES, settings, highest / (2 * Math.PI));
        }
    }

    /** The largest size that a channel reaches. */
    static double peak(ChannelStatistics row) {
        return Math.max(-row.min(), row.max());
    }
}
