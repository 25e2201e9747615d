package org.ukihashi.engine.aeroelastic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a rising wind does to a bridge's modes.
 *
 * @param branches for each natural mode in still air, its root at each speed until it stops oscillating; none for a mode with no stiffness
 * @param onsets where motions start to grow, lowest speed first
 * @param divergence the wind speed at which the static stiffness is lost, m/s, if it is within the search
 * @param searched the highest speed that was looked at, m/s
 * @param lost the indices of the modes that could not be followed so far, though they were not heavily damped
 */
public record Stability(
        List<List<Root>> branches, List<Onset> onsets, OptionalDouble divergence, double searched, List<Integer> lost) {
    /** The root with no damping on the branch of the mode with the given index. */
    public record Onset(int mode, Root root) {}

    /** The first motion to grow. */
    public Optional<Onset> flutter() {
        return onsets.stream().findFirst();
    }

    /** The speed up to which the bridge is shown to be stable, m/s. */
    public double stableSpeed() {
        return Math.min(
                divergence.orElse(searched),
                flutter().map(onset -> onset.root().speed()).orElse(searched));
    }
}
