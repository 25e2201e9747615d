package org.ukihashi.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.hydro.RadiationTable;

/** Irregular frequencies show as narrow spikes in the damping. So do some real resonances, which is why none is removed unasked. */
final class SpikeCheck {
    /** Heights above the running median, as shares of the mode's peak. */
    private static final double NOTICEABLE = 0.05;

    private static final double SERIOUS = 0.3;

    /** A spike of any frequency spoils the kernel once it is this many peaks high. */
    private static final double TOWERING = 2;

    private SpikeCheck() {}

    static Optional<Finding> check(DampingCurves curves) {
        boolean serious = false;
        for (int mode : curves.modes) {
            double[] curve = curves.damping(mode);
            for (int f : spikes(curves, mode)) {
                serious |= height(curve, f) > (curves.inMainBand(mode, f) ? SERIOUS : TOWERING) * curves.peak(mode);
            }
        }
        return DampingCurves.finding(
                serious,
                "Spikes",
                "Damping has spikes: %s. Unless they are real resonances, they are irregular frequencies, which a lid in the mesh removes.",
                describe(curves),
                Optional.of(CoefficientRepair.REMOVE_SPIKES));
    }

    /** Bridges the spikes in place and says so. */
    static String repair(RadiationTable table) {
        var curves = new DampingCurves(table);
        List<String> changed = describe(curves);
        List<List<Integer>> spikes = Arrays.stream(curves.modes)
                .mapToObj(mode -> spikes(curves, mode))
                .toList();
        for (int m = 0; m < curves.modes.length; m++) {
            for (int f : spikes.get(m)) {
                int below = f - 1;
                int above = f + 1;
                while (spikes.get(m).contains(below)) {
                    below--;
                }
                while (spikes.get(m).contains(above)) {
                    above++;
                }
                double share =
                        (curves.omegas[f] - curves.omegas[below]) / (curves.omegas[above] - curves.omegas[below]);
                int i = curves.modes[m];
                for (double[][][] values : List.of(table.addedMass(), table.damping())) {
                    for (int j = 0; j < table.modeCount(); j++) {
                        values[f][i][j] = (1 - share) * values[below][i][j] + share * values[above][i][j];
                        values[f][j][i] = (1 - share) * values[below][j][i] + share * values[above][j][i];
                    }
                }
            }
        }
        return changed.isEmpty()
                ? "Nothing was repaired: the damping has no spikes."
                : "Repaired: added mass and damping were interpolated across the spikes of "
                        + DampingCurves.list(changed) + ".";
    }

    private static List<String> describe(DampingCurves curves) {
        List<String> found = new ArrayList<>();
        for (int mode : curves.modes) {
            List<String> omegas = spikes(curves, mode).stream()
                    .map(f -> Text.number(curves.omegas[f]))
                    .toList();
            if (!omegas.isEmpty()) {
                found.add(curves.name(mode) + " (" + DampingCurves.list(omegas) + " rad/s)");
            }
        }
        return found;
    }

    /** A smooth peak is steeper on its flanks than at its top; a spike is far steeper at its top than on one flank. */
    private static List<Integer> spikes(DampingCurves curves, int mode) {
        double[] b = curves.damping(mode);
        return IntStream.range(2, b.length - 2)
                .filter(f -> (b[f] - b[f - 1]) * (b[f] - b[f + 1]) > 0 && height(b, f) > NOTICEABLE * curves.peak(mode))
                .filter(f -> height(b, f) > 2 * Math.min(Math.abs(b[f - 1] - b[f - 2]), Math.abs(b[f + 1] - b[f + 2])))
                .boxed()
                .toList();
    }

    private static double height(double[] curve, int index) {
        return Math.abs(curve[index] - DampingCurves.medianAround(curve, index));
    }
}
