package org.ukihashi.io;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.hydro.WaveTable;
import org.ukihashi.engine.sea.Water;

/**
 * In long waves a small body feels the water's acceleration and its rise. With exp(+iωt), the force along the direction
 * of travel leads the elevation by 90°, and the heave force tends to the heave stiffness, in phase.
 */
final class LongWaveCheck {
    private static final String NAME = "Long-wave limit";

    /** The wave is long while its wavenumber times the body's size stays below this. */
    private static final double LONG = 0.5;

    private LongWaveCheck() {}

    static Optional<Finding> check(ImportedCoefficients imported, DampingCurves curves, Water water) {
        Optional<WaveTable> excitation = imported.coefficients().excitation();
        double omega = excitation.map(table -> table.omegas()[0]).orElse(0.0);
        double k = water.wavenumber(omega);
        if (excitation.isEmpty() || k * curves.size(0) > LONG) {
            return Optional.of(new Finding(
                    Finding.Severity.NOTE,
                    NAME,
                    "The phase convention was not checked: there is no excitation in long waves.",
                    Optional.empty()));
        }
        WaveTable table = excitation.get();
        double[] at = imported.referencePoint(0).orElse(new double[3]);
        Complex along = Complex.ZERO;
        Complex heave = Complex.ZERO;
        for (int h = 0; h < table.headings().length; h++) {
            double cos = Math.cos(table.headings()[h]);
            double sin = Math.sin(table.headings()[h]);
            double[] re = table.real()[0][h];
            double[] im = table.imaginary()[0][h];
            Complex toLocalWave =
                    new Complex(0, k * (at[0] * cos + at[1] * sin)).exp().divide(table.headings().length);
            along = along.add(new Complex(re[0] * cos + re[1] * sin, im[0] * cos + im[1] * sin).multiply(toLocalWave));
            heave = heave.add(new Complex(re[2], im[2]).multiply(toLocalWave));
        }
        String start = "In long waves (" + Text.number(omega) + " rad/s) ";
        double phase = Math.toDegrees(along.getArgument());
        if (Math.abs(phase + 90) < 45) {
            return warning(
                    start + "the force along the waves has the phase " + Math.round(phase)
                            + "°, where +90° is due. The file was written for exp(-iωt), or its headings say where waves come from.",
                    Optional.of(CoefficientRepair.CONJUGATE_PHASE));
        }
        if (along.abs() > 0 && Math.abs(phase - 90) > 45) {
            return warning(
                    start + "the force along the waves has the phase " + Math.round(phase)
                            + "°, where +90° is due. Check the origin to which the phases refer.",
                    Optional.empty());
        }
        double stiffness =
                imported.coefficients().stiffness().map(matrix -> matrix[2][2]).orElse(0.0);
        boolean quasiStatic = omega * omega * Math.pow(curves.size(0), 3) * water.density() < 0.02 * stiffness;
        if (quasiStatic && heave.abs() > 0 && heave.subtract(stiffness).abs() > 0.25 * stiffness) {
            return warning(
                    start + "the heave force is " + Text.number(heave.getReal())
                            + " N/m in phase with the wave, but should tend to the heave stiffness, "
                            + Text.number(stiffness) + " N/m. Check that the files belong to one body.",
                    Optional.empty());
        }
        return Optional.empty();
    }

    private static Optional<Finding> warning(String message, Optional<CoefficientRepair> repair) {
        return Optional.of(new Finding(Finding.Severity.WARNING, NAME, message, repair));
    }
}
