package org.ukihashi.ui.diagram;

/** A direction from which the bridge is seen, as the global axes that run to the right and upwards. */
public enum Projection {
    PLAN("Plan", 0, 1),
    ELEVATION("Elevation", 0, 2),
    SECTION("Cross-section", 1, 2);

    final String title;
    final int right;
    final int up;

    Projection(String title, int right, int up) {
        this.title = title;
        this.right = right;
        this.up = up;
    }

    /** How far a global position lies towards the eye, m. The eye is at +Z, −Y or +X. */
    double nearness(double[] position) {
        return (this == ELEVATION ? -1 : 1) * position[3 - right - up];
    }
}
