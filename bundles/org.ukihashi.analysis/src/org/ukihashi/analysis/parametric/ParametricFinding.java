package org.ukihashi.analysis.parametric;

import org.ukihashi.analysis.finding.FindingKey;

/** What the screening and the simulation of parametric resonance can find. */
public enum ParametricFinding implements FindingKey {
    /** A mode's margin is used up. */
    PARAMETRIC_RESONANCE,
    /** The screening has no mode to look at. */
    NOTHING_TO_SCREEN,
    /** A mode has no damping, and so no margin. */
    SCREENED_WITHOUT_DAMPING,
    /** A record holds too few cycles for the density of its axial force. */
    TOO_SHORT_TO_SCREEN,
    /** The steady loads give no axial force that could swing. */
    NOTHING_PULSATES,
    /** The time step does not follow the pulsation. */
    STEP_MISSES_PULSATION
}
