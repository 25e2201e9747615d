package org.ukihashi.analysis.check;

import org.ukihashi.analysis.build.transit.TransitFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.solve.ImpactRecord;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.engine.transit.ShipImpact;
import org.ukihashi.model.Ship;

/** Checks a ship impact and the vehicles that cross. */
final class TransitRule {
    /** A ship that is slower than this share of its first speed has as good as stopped. */
    private static final double STOPPED = 0.02;

    private TransitRule() {}

    static void check(Solution solution, Findings findings) {
        ImpactRecord.of(solution)
                .ifPresent(record -> check(
                        record, solution.problem().environment().orElseThrow().getShip(), findings));
    }

    private static void check(ImpactRecord record, Ship ship, Findings findings) {
        if (record.last(ShipImpact.FORCE) > 0) {
            findings.add(TransitFinding.RECORD_ENDS_IN_CONTACT, ship, record.last(ShipImpact.FORCE) / 1e6);
        } else if (record.last(ShipImpact.VELOCITY) > STOPPED * ship.getSpeed()) {
            findings.add(TransitFinding.SHIP_STILL_ADVANCING, ship, record.last(ShipImpact.VELOCITY));
        }
        double deepest = record.greatest(ShipImpact.INDENTATION);
        if (deepest > record.impact().bow().end()) {
            findings.add(
                    TransitFinding.CRUSH_CURVE_EXCEEDED,
                    ship,
                    deepest,
                    record.impact().bow().end());
        }
    }
}
