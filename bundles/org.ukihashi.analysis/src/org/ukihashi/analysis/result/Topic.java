package org.ukihashi.analysis.result;

/** The part of a report or view to which a table or figure belongs, in the order of the report. */
public enum Topic {
    /** The site, the structure and the settings of the case. */
    INPUTS,
    /** The sea and the other loads. */
    ENVIRONMENT,
    /** Wet periods. */
    MODES,
    /** Coefficients, memory functions and A(∞). */
    COEFFICIENTS,
    /** The moorings. */
    MOORINGS,
    /** Checks of the solution, such as variance in time against variance in frequency. */
    CHECKS,
    /** What a study found. */
    STUDY,
    /** Masses, hydrostatics, stays, and the balance of loads and reactions. A report shows them after the environment. */
    AT_REST,
    /** The governing placings of traffic, and influence lines. */
    TRAFFIC,
    /** The placing of traffic for every extreme. That table is too long for a report, and goes to traffic.csv. */
    PLACINGS,
    /** The wind on the girder, the critical speeds and vortex shedding. */
    WIND,
    /** Each mode at each wind speed. That table is too long for a report, and goes to flutter.csv. */
    BRANCHES,
    /** A ship impact. */
    IMPACT,
    /** Stress along the beams. */
    STRESS,
    /** Parametric resonance. */
    PARAMETRIC_RESONANCE,
    /** The model's saved plots. A report draws them, and leaves out their table. */
    SAVED_PLOTS
}
