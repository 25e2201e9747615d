package org.ukihashi.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ukihashi.engine.Text;

/** The memory kernel is the cosine transform of the damping, so the table must reach to where that has decayed. */
final class RangeCheck {
    private static final String NAME = "Frequency range";
    private static final int FEWEST_FREQUENCIES = 10;
    private static final double NOTICEABLE = 0.1;
    private static final double SERIOUS = 0.6;

    private RangeCheck() {}

    static Optional<Finding> check(DampingCurves curves) {
        int count = curves.omegas.length;
        if (count < FEWEST_FREQUENCIES) {
            return Optional.of(new Finding(
                    Finding.Severity.WARNING,
                    NAME,
                    "The number of frequencies, " + count
                            + ", is too small for a memory kernel. Solve for more before a time-domain run.",
                    Optional.empty()));
        }
        List<String> found = new ArrayList<>();
        boolean serious = false;
        for (int mode : curves.modes) {
            double share = DampingCurves.medianAround(curves.damping(mode), count - 1) / curves.peak(mode);
            serious |= share > SERIOUS;
            if (share > NOTICEABLE) {
                found.add(curves.name(mode) + " " + DampingCurves.percent(share));
            }
        }
        return DampingCurves.finding(
                serious,
                NAME,
                "Damping has not decayed towards the last frequency, " + Text.number(curves.omegas[count - 1])
                        + " rad/s; as a share of its peak it is: %s. The memory kernel rests on an assumed tail"
                        + (serious ? ": solve for higher frequencies." : "."),
                found,
                Optional.empty());
    }
}
