package org.ukihashi.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.hydro.RadiationTable;

/** Without forward speed, added mass and damping are symmetric. Panel methods miss that by a few per cent. */
final class SymmetryCheck {
    private static final double NOTICEABLE = 0.02;
    private static final double SERIOUS = 0.1;

    private SymmetryCheck() {}

    static Optional<Finding> check(DampingCurves curves) {
        List<String> pairs = new ArrayList<>();
        double worst = 0;
        double[] masses = IntStream.range(0, curves.table.modeCount())
                .mapToDouble(curves::addedMass)
                .toArray();
        for (int i : curves.modes) {
            for (int j : curves.modes) {
                double share = j <= i
                        ? 0
                        : Math.max(
                                difference(curves.table.addedMass(), i, j) / Math.sqrt(masses[i] * masses[j]),
                                difference(curves.table.damping(), i, j) / Math.sqrt(curves.peak(i) * curves.peak(j)));
                if (share > NOTICEABLE) {
                    pairs.add(curves.name(i) + " with " + curves.name(j) + " by " + DampingCurves.percent(share));
                    worst = Math.max(worst, share);
                }
            }
        }
        return DampingCurves.finding(
                worst > SERIOUS,
                "Symmetry",
                "Added mass or damping is not symmetric, as a share of the diagonal: %s. A finer mesh reduces this.",
                pairs,
                Optional.of(CoefficientRepair.SYMMETRISE));
    }

    /** Symmetrises the table in place and says so. */
    static String repair(RadiationTable table) {
        long changed = Stream.of(
                        Arrays.stream(table.addedMass()),
                        Arrays.stream(table.damping()),
                        table.addedMassZero().stream(),
                        table.addedMassInfinite().stream())
                .flatMap(matrices -> matrices)
                .mapToLong(SymmetryCheck::symmetrise)
                .sum();
        return changed == 0
                ? "Nothing was repaired: added mass and damping are symmetric."
                : "Repaired: " + changed
                        + " pairs of entries (i, j) and (j, i) of added mass and damping were replaced by their mean.";
    }

    private static int symmetrise(double[][] matrix) {
        int changed = 0;
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                changed += matrix[i][j] == matrix[j][i] ? 0 : 1;
                matrix[i][j] = (matrix[i][j] + matrix[j][i]) / 2;
                matrix[j][i] = matrix[i][j];
            }
        }
        return changed;
    }

    /** The median over frequency, so that spikes do not count. */
    private static double difference(double[][][] matrices, int i, int j) {
        return DampingCurves.median(Arrays.stream(matrices)
                .mapToDouble(matrix -> Math.abs(matrix[i][j] - matrix[j][i]))
                .toArray());
    }
}
