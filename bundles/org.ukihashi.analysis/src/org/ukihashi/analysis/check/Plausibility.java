package org.ukihashi.analysis.check;

import java.util.List;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Finding;

/**
 * Checks a case as a senior engineer would before running it. The rules look for slips of a unit, a sign or a digit, so
 * their limits lie well outside real designs, and those that compare sizes hold at model scale too.
 */
public final class Plausibility {
    private Plausibility() {}

    /** The warnings about the site, the structure, the pontoons and the case's moorings. */
    public static List<Finding> ofBridge(Problem problem) {
        var findings = new Findings();
        ConstantsRule.check(problem.bridge(), findings);
        SizesRule.check(problem, findings);
        List<PlacedHull> hulls = PlacedHull.of(problem);
        HullRule.check(problem, hulls, findings);
        FlotationRule.check(problem, hulls, findings);
        RestRule.checkWeight(problem, findings);
        AnchorRule.check(problem, findings);
        LineRule.check(problem, findings);
        return findings.list();
    }

    /** The warnings about the case's loads other than waves. */
    public static List<Finding> ofLoads(Problem problem) {
        var findings = new Findings();
        EnvironmentRule.checkLoads(problem, findings);
        problem.forces().wind().stream()
                .flatMap(wind -> wind.girders().stream())
                .forEach(girder -> girder.mostExposed()
                        .ifPresent(strip -> DerivativeRule.check(
                                girder.section(), strip.deck().derivatives(), findings)));
        return findings.list();
    }

    /** The warnings about waves that cannot exist. */
    public static List<Finding> ofWaves(Problem problem) {
        var findings = new Findings();
        EnvironmentRule.checkWaves(problem, findings);
        return findings.list();
    }
}
