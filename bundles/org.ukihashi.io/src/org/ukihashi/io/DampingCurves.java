package org.ukihashi.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.structure.Dof;

/** The diagonal damping of each mode, with the scales against which the checks judge it. */
final class DampingCurves {
    /** A mode that radiates less than this share of its body's translations holds only noise, as a sphere's yaw does. */
    private static final double NOISE = 2e-3;

    private static final List<String> MOTIONS = List.of("surge", "sway", "heave", "roll", "pitch", "yaw");

    final RadiationTable table;
    final double[] omegas;

    /** The modes that radiate waves. */
    final int[] modes;

    private final double[] peaks;
    private final double[] peakOmegas;

    DampingCurves(RadiationTable table) {
        this.table = table;
        omegas = table.omegas();
        peaks = new double[table.modeCount()];
        peakOmegas = new double[peaks.length];
        for (int i = 0; i < peaks.length; i++) {
            double[] curve = damping(i);
            for (int f = 0; f < curve.length; f++) {
                double smooth = Math.abs(medianAround(curve, f));
                if (smooth > peaks[i]) {
                    peaks[i] = smooth;
                    peakOmegas[i] = omegas[f];
                }
            }
        }
        modes = IntStream.range(0, peaks.length)
                .filter(i -> {
                    int first = i - i % Dof.COUNT;
                    double translations = Arrays.stream(peaks, first, Math.min(first + 3, peaks.length))
                            .max()
                            .orElse(0);
                    return peaks[i] > NOISE * translations * (i % Dof.COUNT < 3 ? 1 : Math.pow(size(first), 2));
                })
                .toArray();
    }

    double[] damping(int mode) {
        return Arrays.stream(table.damping())
                .mapToDouble(matrix -> matrix[mode][mode])
                .toArray();
    }

    /** The largest damping, spikes left out. */
    double peak(int mode) {
        return peaks[mode];
    }

    /** Whether a frequency lies where the mode does most of its radiating: up to one and a half times its peak's. */
    boolean inMainBand(int mode, int frequency) {
        return omegas[frequency] <= 1.5 * peakOmegas[mode];
    }

    /** The typical magnitude of a mode's added mass. */
    double addedMass(int mode) {
        return median(Arrays.stream(table.addedMass())
                .mapToDouble(matrix -> Math.abs(matrix[mode][mode]))
                .toArray());
    }

    /** A length for the body whose first mode is given: the edge of a cube of water as heavy as its added mass, m. */
    double size(int first) {
        return Math.cbrt(IntStream.range(first, Math.min(first + 3, peaks.length))
                        .mapToDouble(this::addedMass)
                        .max()
                        .orElse(0)
                / 1000);
    }

    String name(int mode) {
        return peaks.length > Dof.COUNT ? "mode " + (mode + 1) : MOTIONS.get(mode);
    }

    /** The median of the five values around one, or of those that exist. */
    static double medianAround(double[] curve, int index) {
        return median(Arrays.copyOfRange(curve, Math.max(0, index - 2), Math.min(curve.length, index + 3)));
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    static String percent(double share) {
        return Text.number(100 * share, 3) + " %";
    }

    /** The first dozen of some items, for a message. */
    static String list(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(12, items.size())))
                + (items.size() > 12 ? " and " + (items.size() - 12) + " more" : "");
    }

    /** A finding about the given items, if there are any; the message has %s where they go. */
    static Optional<Finding> finding(
            boolean serious, String check, String message, List<String> items, Optional<CoefficientRepair> repair) {
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        serious ? Finding.Severity.WARNING : Finding.Severity.NOTE,
                        check,
                        Text.format(message, list(items)),
                        repair));
    }
}
