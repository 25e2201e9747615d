package org.ukihashi.analysis.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ukihashi.analysis.build.Failures;
import org.ukihashi.analysis.build.mooring.ChainRestraint;
import org.ukihashi.analysis.build.mooring.DynamicLines;
import org.ukihashi.analysis.build.mooring.Moorings;
import org.ukihashi.analysis.build.mooring.Restraint;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.engine.line.DynamicShare;
import org.ukihashi.engine.line.LineReadings;
import org.ukihashi.engine.mooring.Catenary;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Chain;
import org.ukihashi.model.internal.Chains;

/** Says when a quasi-static line should be dynamic, and when a dynamic one goes slack or overloads its anchor. */
public final class LineDynamicsRule {
    /** Mass and drag may raise the standard deviation of a quasi-static line's tension by this factor, which is 3.4 times the fatigue. */
    private static final double GREATEST_RATIO = 1.5;

    /** A tension that varies by less than this share of its mean does no harm. */
    private static final double NEGLIGIBLE = 0.01;

    /** A line whose tension falls below this share of its mean is slack. */
    private static final double SLACK = 0.02;

    /** A line whose horizontal tension is below this share of its tension turns onto the bed within a few elements. */
    private static final double STEEP = 0.15;

    private LineDynamicsRule() {}

    /** Judges the statistics of a solution, which must hold every mooring. */
    public static void check(
            Equilibrium equilibrium, Problem problem, List<ChannelStatistics> summary, Findings findings) {
        Map<String, ChannelStatistics> rows = new HashMap<>();
        summary.stream()
                .filter(row ->
                        row.channel().startsWith("mooring.") || row.channel().startsWith("line."))
                .forEach(row -> rows.put(row.channel(), row));
        Function<Chain, ChannelStatistics> force = chain -> Objects.requireNonNull(rows.get(Moorings.channel(chain)));
        for (Chain chain : DynamicLines.of(problem)) {
            Optional.ofNullable(rows.get(LineReadings.name(chain.getName(), "anchor.tension")))
                    .filter(anchor -> chain.isSetAnchorCapacity() && anchor.max() > chain.getAnchorCapacity())
                    .ifPresent(anchor -> findings.add(
                            CaseFinding.ANCHOR_OVERLOADED, chain, anchor.max() / chain.getAnchorCapacity()));
            if (problem.is(Analysis.RAO, Analysis.SPECTRAL)) {
                Catenary rest = new ChainRestraint(chain)
                        .placement(problem.structure(), problem.tide())
                        .atRest();
                if (rest.groundedLength() > 0 && rest.horizontal() < STEEP * rest.tension()) {
                    findings.add(CaseFinding.LINEAR_LINE_STEEP, chain);
                }
            }
            if (force.apply(chain).min() < SLACK * force.apply(chain).mean()
                    && !Failures.mayFail(Restraint.of(chain), problem)) {
                findings.add(problem.is(Analysis.TIME) ? CaseFinding.LINE_SNAPS : CaseFinding.LINEAR_LINE_SLACK, chain);
            }
        }
        double period = problem.sea().systems().stream()
                .mapToDouble(WaveSystem::period)
                .min()
                .orElse(0);
        // The faster a tension varies, the more of it comes from the waves, and not from slow drift.
        ToDoubleFunction<ChannelStatistics> fast =
                row -> row.period() > 0 ? row.std() * Math.min(1, period / row.period()) : 0;
        DynamicLines.chains(problem)
                .filter(chain -> !Chains.isDynamic(chain)
                        && !Failures.mayFail(Restraint.of(chain), problem)
                        && fast.applyAsDouble(force.apply(chain)) > 0)
                .max(Comparator.comparingDouble(chain -> fast.applyAsDouble(force.apply(chain))))
                .ifPresent(chain -> {
                    ChannelStatistics row = force.apply(chain);
                    double waves = fast.applyAsDouble(row);
                    double dynamic =
                            ratio(equilibrium, problem, chain, 2 * Math.PI / Math.min(period, row.period()), waves)
                                    * waves;
                    double total = Math.sqrt(row.std() * row.std() - waves * waves + dynamic * dynamic);
                    if (total > GREATEST_RATIO * row.std() && total > NEGLIGIBLE * row.mean()) {
                        findings.add(
                                CaseFinding.LINE_DYNAMICS_MATTER,
                                chain.eContainer(),
                                chain.getName(),
                                total / row.std());
                    }
                });
    }

    private static double ratio(Equilibrium equilibrium, Problem problem, Chain chain, double omega, double deviation) {
        double[][] rows = problem.structure()
                .node(chain, chain.getNode())
                .shifted(chain.getOffset().toArray())
                .rows();
        double[] by = Matrices.times(
                Arrays.copyOf(rows, 3),
                equilibrium.system().toDry(equilibrium.linear().position()));
        try {
            return DynamicShare.ratio(DynamicLines.hung(chain, problem), by, omega, deviation);
        } catch (ElementException massUnknown) {
            // A rope that floats has no mass unless the model gives it, and then there is nothing to estimate from.
            return 1;
        }
    }
}
