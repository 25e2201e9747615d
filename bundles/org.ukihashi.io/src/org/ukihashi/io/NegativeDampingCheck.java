package org.ukihashi.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.hydro.RadiationTable;

/** A body cannot gain energy by making waves. Slightly negative damping at high frequency is ordinary noise. */
final class NegativeDampingCheck {
    private static final double NOTICEABLE = 0.002;
    private static final double SERIOUS = 0.1;

    private NegativeDampingCheck() {}

    static Optional<Finding> check(DampingCurves curves) {
        List<String> found = new ArrayList<>();
        boolean serious = false;
        for (int mode : curves.modes) {
            double[] curve = curves.damping(mode);
            int lowest = 0;
            for (int f = 0; f < curve.length; f++) {
                lowest = curve[f] < curve[lowest] ? f : lowest;
                serious |= -(curves.inMainBand(mode, f) ? curve[f] : DampingCurves.medianAround(curve, f) / 2)
                        > SERIOUS * curves.peak(mode);
            }
            if (-curve[lowest] > NOTICEABLE * curves.peak(mode)) {
                found.add(curves.name(mode) + " " + DampingCurves.percent(curve[lowest] / curves.peak(mode)) + " at "
                        + Text.number(curves.omegas[lowest]) + " rad/s");
            }
        }
        return DampingCurves.finding(
                serious,
                "Negative damping",
                "Damping falls below zero, as a share of its peak: %s. "
                        + (serious ? "Check the mesh and its normals." : "That is ordinary noise of a panel method."),
                found,
                Optional.of(CoefficientRepair.CLIP_NEGATIVE_DAMPING));
    }

    /** Clips the table in place and says so. */
    static String repair(RadiationTable table) {
        var curves = new DampingCurves(table);
        List<String> changed = new ArrayList<>();
        for (int mode = 0; mode < table.modeCount(); mode++) {
            long count = Arrays.stream(curves.damping(mode))
                    .filter(value -> value < 0)
                    .count();
            for (double[][] matrix : table.damping()) {
                matrix[mode][mode] = Math.max(0, matrix[mode][mode]);
            }
            if (count > 0) {
                changed.add(curves.name(mode) + " at " + count + " of " + curves.omegas.length + " frequencies");
            }
        }
        return changed.isEmpty()
                ? "Nothing was repaired: no damping is negative."
                : "Repaired: negative damping was set to zero in " + DampingCurves.list(changed) + ".";
    }
}
