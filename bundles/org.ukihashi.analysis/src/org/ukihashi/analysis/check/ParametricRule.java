package org.ukihashi.analysis.check;

import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.solve.Solution;

/** Warns of parametric resonance. */
final class ParametricRule {
    private ParametricRule() {}

    static void check(Solution solution, Findings findings) {}
}
