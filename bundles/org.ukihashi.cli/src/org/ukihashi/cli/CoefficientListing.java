package org.ukihashi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.engine.hydro.WaveTable;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.Finding;
import org.ukihashi.io.ImportedCoefficients;

/** Prints hydrodynamic coefficients in SI units and Ukihashi's conventions. Modes count from 1. */
final class CoefficientListing extends FileListing {
    CoefficientListing(PrintWriter out) {
        super(out);
    }

    void describe(ImportedCoefficients imported) {
        Coefficients coefficients = imported.coefficients();
        int flexible = coefficients.modeCount() - Dof.COUNT * imported.bodyCount();
        fact("Format", imported.formatName());
        fact("Files", imported.sources().stream().map(Path::toString).collect(Collectors.joining(", ")));
        fact("Bodies", imported.bodyCount() + (flexible > 0 ? ", and " + flexible + " flexible modes" : ""));
        for (int body = 0; body < imported.bodyCount(); body++) {
            fact(
                    "Reference point " + (body + 1),
                    imported.referencePoint(body)
                            .map(point -> Arrays.stream(point)
                                    .mapToObj(x -> Text.number(x, 6))
                                    .collect(Collectors.joining(", ", "(", ") m")))
                            .orElse("not stated"));
        }
        constant("Density", imported.density(), " kg/m3");
        constant("Gravity", imported.gravity(), " m/s2");
        constant("Depth", imported.depth(), " m");
        constant("Length scale", imported.lengthScale(), " m");
        fact(
                "Added mass, damping",
                coefficients
                        .radiation()
                        .map(table -> frequencies(table.omegas())
                                + (table.addedMassZero().isPresent() ? "; zero" : "")
                                + (table.addedMassInfinite().isPresent() ? "; infinite" : ""))
                        .orElse("none"));
        fact(
                "Excitation",
                coefficients.excitation().map(CoefficientListing::waves).orElse("none"));
        fact(
                "Mean drift",
                coefficients.meanDrift().map(CoefficientListing::waves).orElse("none"));
        fact(
                "Full QTF",
                imported.differenceQtfs().stream()
                        .findFirst()
                        .map(qtf -> frequencies(qtf.omegas()))
                        .orElse("none"));
        fact(
                "Stiffness",
                coefficients
                        .stiffness()
                        .map(c -> "heave " + Text.number(c[2][2]) + " N/m, roll " + Text.number(c[3][3]) + " and pitch "
                                + Text.number(c[4][4]) + " N m/rad")
                        .orElse("none"));
    }

    void printFindings(List<Finding> findings) {
        fact("Checks by physics", findings.isEmpty() ? "nothing found" : "");
        for (Finding finding : findings) {
            out.println("  " + finding.severity().name().toLowerCase(Locale.ROOT) + ": " + finding.message()
                    + finding.repair()
                            .map(repair -> " (repair: " + repair + ")")
                            .orElse(""));
        }
    }

    /** The row {@code frequencies} counts those that the file lists, solved or not. */
    void printValues(ImportedCoefficients imported) {
        Coefficients coefficients = imported.coefficients();
        row("quantity", "omega", "heading_deg", "i", "j", "value");
        row(
                "frequencies",
                "",
                "",
                "",
                "",
                coefficients.radiation().map(table -> table.omegas().length).orElse(0)
                        + imported.unsolvedFrequencies().size());
        imported.unsolvedFrequencies().forEach(omega -> row("unsolved", omega, "", "", "", 1));
        coefficients.stiffness().ifPresent(values -> matrix("stiffness", "", values));
        coefficients.radiation().ifPresent(table -> {
            table.addedMassZero().ifPresent(values -> matrix("added_mass_zero", "", values));
            table.addedMassInfinite().ifPresent(values -> matrix("added_mass_inf", "", values));
            for (int f = 0; f < table.omegas().length; f++) {
                String omega = Text.number(table.omegas()[f], 10);
                matrix("added_mass", omega, table.addedMass()[f]);
                matrix("damping", omega, table.damping()[f]);
            }
        });
        coefficients.excitation().ifPresent(table -> {
            loads("excitation_abs", table, Math::hypot);
            loads("excitation_phase_deg", table, (real, imaginary) -> Math.toDegrees(Math.atan2(imaginary, real)));
        });
        coefficients.meanDrift().ifPresent(table -> loads("mean_drift", table, (real, imaginary) -> real));
        for (int body = 0; body < imported.bodyCount(); body++) {
            double[] point = imported.referencePoint(body).orElse(new double[0]);
            for (int axis = 0; axis < point.length; axis++) {
                row("reference_point", "", "", body + 1, axis + 1, point[axis]);
            }
        }
    }

    private void constant(String label, OptionalDouble value, String unit) {
        fact(
                label,
                value.isEmpty()
                        ? "not stated"
                        : Double.isFinite(value.getAsDouble())
                                ? Text.number(value.getAsDouble(), 6) + unit
                                : "infinite");
    }

    private static String frequencies(double[] omegas) {
        return range(omegas, "frequencies", " rad/s");
    }

    private static String waves(WaveTable table) {
        return frequencies(table.omegas()) + "; "
                + range(Arrays.stream(table.headings()).map(Math::toDegrees).toArray(), "headings", " deg");
    }

    private static String range(double[] values, String what, String unit) {
        String first = Text.number(values[0]);
        return values.length == 1
                ? first + unit + " only"
                : values.length + " " + what + " from " + first + " to " + Text.number(values[values.length - 1])
                        + unit;
    }

    private void matrix(String quantity, String omega, double[][] values) {
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values.length; j++) {
                row(quantity, omega, "", i + 1, j + 1, values[i][j]);
            }
        }
    }

    private void loads(String quantity, WaveTable table, DoubleBinaryOperator value) {
        for (int f = 0; f < table.omegas().length; f++) {
            String omega = Text.number(table.omegas()[f], 10);
            for (int h = 0; h < table.headings().length; h++) {
                String heading = Text.number(Math.toDegrees(table.headings()[h]), 10);
                for (int i = 0; i < table.modeCount(); i++) {
                    row(
                            quantity,
                            omega,
                            heading,
                            i + 1,
                            "",
                            value.applyAsDouble(table.real()[f][h][i], table.imaginary()[f][h][i]));
                }
            }
        }
    }
}
