package org.ukihashi.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ukihashi.engine.hydro.WaveTable;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.structure.Dof;

/**
 * Damping follows from excitation by the Haskind-Newman relation B = k / (8π ρ g cg) ∫ |X|² dβ, taken over all headings,
 * with cg the group velocity. Headings over a half or a quarter of the circle are taken as those of a symmetric hull.
 */
final class HaskindCheck {
    private static final String NAME = "Haskind relation";
    private static final double TOLERANCE = 0.2;
    private static final double WIDEST_GAP = Math.toRadians(46);

    private HaskindCheck() {}

    static Optional<Finding> check(
            ImportedCoefficients imported, DampingCurves curves, Water water, boolean depthKnown) {
        Optional<WaveTable> excitation = imported.coefficients().excitation();
        double[] weights = excitation
                .map(table -> weights(table.headings(), imported.bodyCount() == 1))
                .orElse(new double[0]);
        if (weights.length == 0) {
            return Optional.of(new Finding(
                    Finding.Severity.NOTE,
                    NAME,
                    "The Haskind relation was not checked: it needs excitation from all sides, at most 45° apart.",
                    Optional.empty()));
        }
        List<String> off = new ArrayList<>();
        boolean serious = false;
        for (int mode : curves.modes) {
            double[] ratios = IntStream.range(0, curves.omegas.length)
                    .mapToDouble(f -> ratio(excitation.get(), weights, curves, water, mode, f))
                    .filter(Double::isFinite)
                    .toArray();
            if (ratios.length > 0 && Math.abs(DampingCurves.median(ratios) - 1) > TOLERANCE) {
                // A moment that nearly cancels over the hull is far more sensitive to the mesh than a force.
                serious |= mode % Dof.COUNT < 3 || Math.abs(Math.log(DampingCurves.median(ratios))) > Math.log(2);
                off.add(DampingCurves.percent(DampingCurves.median(ratios)) + " in " + curves.name(mode));
            }
        }
        return DampingCurves.finding(
                serious,
                NAME,
                "By the Haskind relation the excitation implies another damping than the files give: %s. Check the length scale, the depth"
                        + (depthKnown ? "" : " (taken as infinite)") + " and that the files come from one run.",
                off,
                Optional.empty());
    }

    /** Implied over given damping; NaN where the damping is small or the frequency has no excitation. */
    private static double ratio(
            WaveTable table, double[] weights, DampingCurves curves, Water water, int mode, int frequency) {
        double omega = curves.omegas[frequency];
        double damping = curves.table.damping()[frequency][mode][mode];
        int f = Arrays.binarySearch(table.omegas(), omega * (1 - 1e-4));
        f = f < 0 ? -f - 1 : f;
        if (damping < 0.2 * curves.peak(mode)
                || !curves.inMainBand(mode, frequency)
                || f == table.omegas().length
                || table.omegas()[f] > omega * (1 + 1e-4)) {
            return Double.NaN;
        }
        double meanSquare = 0;
        for (int h = 0; h < weights.length; h++) {
            meanSquare += weights[h] * Math.pow(Math.hypot(table.real()[f][h][mode], table.imaginary()[f][h][mode]), 2);
        }
        double k = water.wavenumber(omega);
        double twiceKh = Math.min(2 * k * water.depth(), 100);
        double groupVelocity = omega / (2 * k) * (1 + twiceKh / Math.sinh(twiceKh));
        return k * meanSquare / (4 * water.density() * water.gravity() * groupVelocity) / damping;
    }

    /** Trapezoidal weights that sum to one; none if the headings do not stand for the whole circle. */
    private static double[] weights(double[] headings, boolean mayBeSymmetric) {
        int last = headings.length - 1;
        double span = headings[last] - headings[0];
        boolean closed = 2 * Math.PI - span < WIDEST_GAP;
        boolean mirrored = mayBeSymmetric
                && span > 1
                && DoubleStream.of(headings[0], headings[last])
                        .allMatch(end -> Math.abs(Math.IEEEremainder(end, Math.PI / 2)) < 1e-3);
        double[] weights = new double[headings.length];
        for (int h = 0; h < (closed ? last + 1 : last); h++) {
            double gap = h < last ? headings[h + 1] - headings[h] : Math.max(0, 2 * Math.PI - span);
            if (gap > WIDEST_GAP) {
                return new double[0];
            }
            weights[h] += gap;
            weights[(h + 1) % weights.length] += gap;
        }
        double sum = Arrays.stream(weights).sum();
        return closed || mirrored
                ? Arrays.stream(weights).map(weight -> weight / sum).toArray()
                : new double[0];
    }
}
