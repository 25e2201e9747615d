package org.ukihashi.analysis.stress;

import org.ukihashi.analysis.finding.FindingKey;

/** What can be doubtful about a case's stresses. */
public enum StressFinding implements FindingKey {
    /** Stress is asked for, and no beam can give it. */
    NO_STRESS_POINTS,
    /** Some beams give stress, and those of a section do not. */
    SECTION_WITHOUT_POINTS,
    /** A box is too thick for the theory of thin walls. */
    BOX_NOT_THIN,
    /** A listed point lies far from the section's material. */
    POINT_OUTSIDE_SECTION,
    /** No point of a section has any shear stress. */
    POINTS_WITHOUT_SHEAR
}
