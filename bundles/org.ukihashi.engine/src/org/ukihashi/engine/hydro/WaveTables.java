package org.ukihashi.engine.hydro;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.structure.Dof;

/** Changes to a table of wave loads that leave its physics as it is. */
public final class WaveTables {
    /** Headings closer than this, in rad, are the same. */
    static final double SAME_HEADING = 1e-4;

    private static final double[] MIRROR_Y = {1, -1, 1, -1, 1, -1};
    private static final double[] MIRROR_X = {-1, 1, 1, 1, -1, -1};

    private WaveTables() {}

    /** The loads with their phase relative to the elevation at x, y in m of the table's axes. */
    public static WaveTable phasedAt(WaveTable table, double x, double y, Water water) {
        double[][][] real = new double[table.omegas().length][table.headings().length][];
        double[][][] imaginary = new double[real.length][table.headings().length][];
        for (int k = 0; k < real.length; k++) {
            double wavenumber = water.wavenumber(table.omegas()[k]);
            for (int h = 0; h < table.headings().length; h++) {
                double heading = table.headings()[h];
                double phase = wavenumber * (x * Math.cos(heading) + y * Math.sin(heading));
                double[] re = table.real()[k][h];
                double[] im = table.imaginary()[k][h];
                real[k][h] = Matrices.plus(Matrices.scaled(Math.cos(phase), re), -Math.sin(phase), im);
                imaginary[k][h] = Matrices.plus(Matrices.scaled(Math.cos(phase), im), Math.sin(phase), re);
            }
        }
        return new WaveTable(table.omegas(), table.headings(), real, imaginary);
    }

    /** One heading of the result: a column of the source, and whether it is seen in a mirror. */
    private record Source(int column, boolean acrossY, boolean acrossX) {
        double[] apply(double[][] loads) {
            double[] result = loads[column].clone();
            for (int i = 0; i < result.length; i++) {
                result[i] *= (acrossY ? MIRROR_Y[i % Dof.COUNT] : 1) * (acrossX ? MIRROR_X[i % Dof.COUNT] : 1);
            }
            return result;
        }
    }

    /**
     * The table with distinct headings from 0 up to 2π, and those added that follow from the hull's symmetry about its
     * reference point. The table's own headings come before mirrored ones.
     *
     * @param xz whether the hull is symmetric in the plane y = 0
     * @param yz whether the hull is symmetric in the plane x = 0
     */
    public static WaveTable completed(WaveTable table, boolean xz, boolean yz) {
        NavigableMap<Double, Source> sources = new TreeMap<>();
        for (int mirror = 0; mirror < 4; mirror++) {
            boolean acrossY = mirror % 2 == 1;
            boolean acrossX = mirror >= 2;
            for (int h = 0; (xz || !acrossY) && (yz || !acrossX) && h < table.headings().length; h++) {
                double heading = acrossY ? -table.headings()[h] : table.headings()[h];
                heading = wrapped((acrossX ? Math.PI - heading : heading) + SAME_HEADING) - SAME_HEADING;
                if (sources.subMap(heading - SAME_HEADING, heading + SAME_HEADING)
                        .isEmpty()) {
                    sources.put(heading, new Source(h, acrossY, acrossX));
                }
            }
        }
        UnaryOperator<double[][][]> gather = part -> Arrays.stream(part)
                .map(loads -> sources.values().stream().map(s -> s.apply(loads)).toArray(double[][]::new))
                .toArray(double[][][]::new);
        return new WaveTable(
                table.omegas(),
                sources.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                gather.apply(table.real()),
                gather.apply(table.imaginary()));
    }

    /** The same direction as an angle from 0 up to 2π. */
    static double wrapped(double angle) {
        return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
    }
}
