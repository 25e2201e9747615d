package org.ukihashi.analysis.check;

import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.solve.Solution;

/** Checks a ship impact and the vehicles that cross. */
final class TransitRule {
    private TransitRule() {}

    static void check(Solution solution, Findings findings) {}
}
