package org.ukihashi.analysis.build.transit;

import org.ukihashi.analysis.finding.FindingKey;

/** What is doubtful about a ship impact or about vehicles that cross. The words are in {@code findings.properties}. */
public enum TransitFinding implements FindingKey {
    TRANSIT_LEFT_OUT,
    STEP_TOO_LONG_FOR_TRANSIT,
    RECORD_STEP_TOO_LONG_FOR_TRANSIT,
    SHIP_AFTER_RECORD,
    SHIP_MISSES_HULL,
    RECORD_ENDS_IN_CONTACT,
    SHIP_STILL_ADVANCING,
    CRUSH_CURVE_EXCEEDED,
    CRUSH_CURVE_TOO_STEEP,
    VEHICLE_OUTSIDE_RECORD,
    CROSSING_UNFINISHED,
    VEHICLE_TOO_HEAVY,
    VEHICLE_WITHOUT_CORRECTION,
    ROAD_WITHOUT_BEAM,
    STRESS_UNDER_AXLE
}
