package org.ukihashi.analysis.check;

import java.util.List;
import java.util.Optional;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.sea.Band;

/**
 * A solution with all that was found on the way to it, and in it.
 *
 * @param loads each load, with the share of it that the solution holds
 */
public record Checked(
        Solution solution,
        List<Finding> findings,
        List<AppliedLoad> loads,
        Optional<List<VarianceGap>> variances,
        Optional<Balance> balance) {
    /** Variances in time and frequency that differ by more than this get a warning. */
    private static final double GREATEST_VARIANCE_GAP = 0.1;

    /** Checks a solution. */
    public static Checked of(Solution solution) {
        Problem problem = solution.problem();
        var findings = new Findings();
        findings.addAll(problem.findings());
        ResultRule.checkFlutter(solution.equilibrium(), findings);
        findings.addAll(solution.notes());

        Optional<List<VarianceGap>> variances = VarianceGap.of(solution);
        double gap = variances.orElse(List.of()).stream()
                .filter(VarianceGap::major)
                .mapToDouble(channel -> Math.abs(channel.share()))
                .max()
                .orElse(0);
        if (gap > GREATEST_VARIANCE_GAP) {
            findings.add(CaseFinding.VARIANCES_DIFFER, problem.settings(), 100 * gap);
        }

        Optional<Band> band = solution.spectra()
                .filter(spectra -> solution.grid().isEmpty())
                .map(spectra -> Band.of(spectra.omegas()));
        var coverage = new Coverage(solution.grid(), band, solution.summary());
        List<AppliedLoad> loads = AppliedLoads.check(problem, coverage, findings);
        OmittedGusts.check(solution.equilibrium(), coverage, findings);
        ResultRule.check(problem, solution.equilibrium().modes(), coverage.summary(), findings);
        LineDynamicsRule.check(solution.equilibrium(), problem, coverage.summary(), findings);
        ResonanceRule.check(solution, findings);
        TransitRule.check(solution, findings);
        ParametricRule.check(solution, findings);
        StressRule.check(solution, findings);
        RestRule.checkBuckling(solution.equilibrium(), findings);
        List<Channel> watched = RestRule.watched(solution.equilibrium());
        RestRule.check(
                problem, watched.isEmpty() ? List.of() : solution.statistics(watched), coverage.summary(), findings);
        Optional<Balance> balance = Balance.of(solution.equilibrium());
        balance.ifPresent(forces -> forces.check(problem, findings));
        return new Checked(solution, findings.list(), loads, variances, balance);
    }
}
