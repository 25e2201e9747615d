package org.ukihashi.engine.hydro;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ukihashi.engine.Text;

/**
 * The headings at which a QTF is known.
 *
 * @param angles rad in the hull's axes, in any order; must not be changed
 */
public record QtfHeadings(double[] angles) {
    /** Headings further apart than this, in rad, say nothing about those between them. */
    private static final double WIDEST_GAP = Math.toRadians(45.1);

    /**
     * Where a heading lies among them.
     *
     * @param below the index of the next one clockwise, or of the same one
     * @param above that of the next one anticlockwise
     * @param share how far it lies from the first to the second; 0 if it is the first
     * @param gap between the two, rad
     */
    public record Bracket(int below, int above, double share, double gap) {
        int nearest() {
            return share < 0.5 ? below : above;
        }
    }

    /** The neighbours of a heading in rad, unless it lies in too wide a gap. */
    public Optional<Bracket> bracket(double heading) {
        int below = 0;
        int above = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int h = 0; h < angles.length; h++) {
            double past = WaveTables.wrapped(heading - angles[h] + WaveTables.SAME_HEADING) - WaveTables.SAME_HEADING;
            if (past < least) {
                least = past;
                below = h;
            }
            if (past > most) {
                most = past;
                above = h;
            }
        }
        double gap = least + 2 * Math.PI - most;
        if (least <= WaveTables.SAME_HEADING) {
            return Optional.of(new Bracket(below, above, 0, gap));
        }
        return gap > WIDEST_GAP ? Optional.empty() : Optional.of(new Bracket(below, above, least / gap, gap));
    }

    /** The headings in degrees, in words. */
    public String describe() {
        return Arrays.stream(angles)
                .mapToObj(angle -> Text.number(Math.toDegrees(angle)) + "°")
                .collect(Collectors.joining(", "));
    }
}
