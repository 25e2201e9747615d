package org.ukihashi.study.design;

import org.ukihashi.analysis.finding.FindingKey;

/** The kinds of finding about a design. Their words are in {@code findings.properties}. */
public enum DesignFinding implements FindingKey {
    SIMULATION_EXCEEDS_SCREENING,
    LOAD_NOT_SIMULATED,
    ALTERNATIVE_FAILED
}
