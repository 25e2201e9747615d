package org.ukihashi.engine.mooring;

import java.util.List;

/**
 * What a mooring line is made of.
 *
 * @param segments from the fairlead down to the anchor
 * @param seabed whether the anchor lies on a flat seabed, on which the line can rest
 */
public record CatenaryLine(List<Segment> segments, boolean seabed) {

    /**
     * A uniform stretch of line.
     *
     * @param length unstretched, m
     * @param weight in water per unstretched metre, N/m; negative if it floats, and never zero
     * @param axialStiffness EA, N
     * @param friction coefficient of friction on the seabed
     * @param endWeight weight in water of a clump at its anchor-side end, N; negative for a buoy
     */
    public record Segment(double length, double weight, double axialStiffness, double friction, double endWeight) {}

    /** Unstretched length, m. */
    public double length() {
        return segments.stream().mapToDouble(Segment::length).sum();
    }
}
