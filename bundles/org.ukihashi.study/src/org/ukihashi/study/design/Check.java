package org.ukihashi.study.design;

import java.util.Locale;

/** The kinds of check, in the order of the report, each with its formula. */
enum Check {
    GIRDER_STRESS(Check.STRESS),
    PIER_STRESS(Check.STRESS),
    LINE_CAPACITY(
            "The factored force in each mooring, and at the top of each segment of a dynamic line, against its capacity over the line factor."),
    ANCHOR_CAPACITY(
            "The factored force on each anchor against its capacity over the anchor factor. A quasi-static line is taken to pull its anchor as hard as its fairlead."),
    BUCKLING(
            "The required factor on the steady loads against the lowest one at which the perfect, elastic frame buckles."),
    FLUTTER_MARGIN(
            "The required factor times the design wind against the speed up to which the bridge neither flutters, gallops nor diverges."),
    PARAMETRIC_RESONANCE(
            "The factor times the swinging axial force near twice a mode's frequency, against that at which the mode starts to grow."),
    DEFLECTION("The girder's factored vertical movement from the permanent state, against its limit."),
    ROTATION(
            "√(rx² + ry²) of the girder's greatest factored rotations about X and Y, which neither roll nor slope exceeds, against its limit."),
    ACCELERATION(
            "The greater of the girder's vertical acceleration and √(ax² + ay²) of its greatest horizontal ones, against its limit."),
    FREEBOARD(
            "The required freeboard plus the factored sinking of each corner, against the corner's freeboard in the permanent state. The water is at its mean level."),
    HOURS_OF_CLOSURE("The hours of a year in which the deck passes a limit of the road, against those allowed."),
    GIRDER_FATIGUE(Check.MINER),
    LINE_FATIGUE(Check.MINER);

    private static final String STRESS =
            "Von Mises stress √(σ² + 3τ²) at each stress point of both ends of every element, against the yield strength over the material factor."
                    + " Within a load, the section forces are those that act at the same time. The loads are added with each at its worst.";
    private static final String MINER = "Miner's sum over the design life, times the design factor, against 1.";

    private final String formula;

    Check(String formula) {
        this.formula = formula;
    }

    String formula() {
        return formula;
    }

    /** Its name in design.csv. */
    String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    String title() {
        return name().charAt(0) + words().substring(1);
    }
}
