package org.ukihashi.engine.drift;

import java.util.Optional;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.sea.Water;

/** Eq. 21 of Kato et al. (2003) leaves out the pressure of the velocity squared, and so holds for vanishing draft only. */
public final class DraftLimit {
    /** The k × draft at which the excess is about a tenth. */
    private static final double LIMIT = 0.02;
    /** Eq. 21 over the momentum drift force, by k × draft, for a fixed semi-infinite pontoon in normal waves. */
    private static final Polyline EXCESS =
            new Polyline(new double[] {0, 0.05, 0.1, 0.3, 1, 3}, new double[] {1, 1.22, 1.37, 1.75, 2.04, 2});

    private DraftLimit() {}

    /** A warning if the draft in m is too deep for waves of ω in rad/s. */
    public static Optional<String> warning(double draft, double omega, Water water) {
        double kd = water.wavenumber(omega) * draft;
        return kd <= LIMIT
                ? Optional.empty()
                : Optional.of("The draft of " + Text.number(draft)
                        + " m is too deep for the waterline formula: k × draft is "
                        + Text.number(kd, 2) + " in waves of " + Text.number(2 * Math.PI / omega, 3)
                        + " s, and should be below " + LIMIT
                        + ". On a fixed wide pontoon the formula then gives about " + Text.number(EXCESS.held(kd), 2)
                        + " times the true force. No correction is made.");
    }
}
