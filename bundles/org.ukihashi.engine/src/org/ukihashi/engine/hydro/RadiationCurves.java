package org.ukihashi.engine.hydro;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ukihashi.engine.numerics.VectorCurve;

/** Added mass and damping at any frequency. Matrices are flat, by rows. */
public final class RadiationCurves {
    private final RadiationTable table;
    private final VectorCurve addedMass;
    private final VectorCurve damping;
    private final boolean cubic;
    private final boolean tail;

    /**
     * Damping is zero at ω = 0, and added mass is held beyond the table.
     *
     * @param cubic splines, or else straight lines
     * @param tail whether damping falls as ω⁻³ above the table, or else is zero there
     */
    public RadiationCurves(RadiationTable table, boolean cubic, boolean tail) {
        this.table = table;
        this.cubic = cubic;
        this.tail = tail;
        addedMass = new VectorCurve(table.omegas(), flat(Arrays.stream(table.addedMass())), cubic);
        int size = table.modeCount();
        damping = new VectorCurve(
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(table.omegas()))
                        .toArray(),
                flat(Stream.concat(Stream.<double[][]>of(new double[size][size]), Arrays.stream(table.damping()))),
                cubic);
    }

    private static double[][] flat(Stream<double[][]> matrices) {
        return matrices.map(matrix ->
                        Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray())
                .toArray(double[][]::new);
    }

    /** The same curves with each tabulated damping matrix replaced. */
    RadiationCurves withDamping(UnaryOperator<double[][]> change) {
        double[][][] changed = Arrays.stream(table.damping()).map(change).toArray(double[][][]::new);
        return new RadiationCurves(
                new RadiationTable(
                        table.omegas(), table.addedMass(), changed, table.addedMassZero(), table.addedMassInfinite()),
                cubic,
                tail);
    }

    public RadiationTable table() {
        return table;
    }

    /** The table's last frequency, rad/s. */
    public double lastOmega() {
        return table.omegas()[table.omegas().length - 1];
    }

    boolean hasTail() {
        return tail;
    }

    /** A at ω in rad/s. */
    public double[] addedMass(double omega) {
        return addedMass.at(omega);
    }

    /** B at ω in rad/s. */
    public double[] damping(double omega) {
        double ratio = Math.min(1, lastOmega() * (1 + 1e-12) / omega);
        double[] values = new double[table.modeCount() * table.modeCount()];
        damping.add(omega, tail || ratio == 1 ? ratio * ratio * ratio : 0, values);
        return values;
    }
}
