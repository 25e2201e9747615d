package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ukihashi.analysis.input.Hull;
import org.ukihashi.analysis.problem.HullGroup;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Figure.Curve;
import org.ukihashi.analysis.result.Figure.Style;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.hydro.InfiniteMass;
import org.ukihashi.engine.hydro.MemoryFunction;
import org.ukihashi.engine.hydro.RadiationModel;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;

/** Each pontoon type's coefficients as read, beside those that its memory functions give back. */
public final class HullFigures {
    private static final int POINTS = 200;
    private static final String HERTZ = "Frequency, Hz";

    private final Hull hull;
    private final String group;
    private final RadiationModel model;
    private final RadiationTable raw;
    private final double[] omegas = new double[POINTS];
    private final double[][][] rebuiltMass;
    private final double[][][] rebuiltDamping;
    private final double[][][] estimates;

    private HullFigures(HullGroup hulls) {
        hull = hulls.hull();
        group = "Pontoon type " + hulls.type().getName();
        model = hull.radiation().orElseThrow();
        raw = hull.imported().coefficients().radiation().orElseThrow();
        Arrays.setAll(omegas, k -> model.curves().lastOmega() * (k + 1) / POINTS);
        rebuiltMass =
                Arrays.stream(omegas).mapToObj(model.memory()::addedMassChange).toArray(double[][][]::new);
        Arrays.stream(rebuiltMass).forEach(mass -> Matrices.add(mass, 1, model.infiniteMass()));
        rebuiltDamping = Arrays.stream(omegas).mapToObj(model.memory()::damping).toArray(double[][][]::new);
        estimates = InfiniteMass.ogilvieEstimates(model.curves().table(), model.memory());
    }

    public static List<Figure> of(Problem problem) {
        return HullTables.types(problem).stream()
                .map(HullFigures::new)
                .flatMap(figures -> figures.model.memory().functions().stream()
                        .filter(f -> f.row() == f.column()
                                && f.row() < Dof.COUNT * figures.hull.imported().bodyCount())
                        .flatMap(figures::ofMode))
                .toList();
    }

    private Stream<Figure> ofMode(MemoryFunction function) {
        int i = function.row();
        String name = HullTables.mode(hull, i);
        boolean turns = i % Dof.COUNT >= 3;
        RadiationTable used = model.curves().table();
        List<Curve> mass = curves(i, raw.addedMass(), used.addedMass(), rebuiltMass);
        mass.add(diagonal("A(∞) estimate", Style.DASHED, used.omegas(), estimates, i));
        double[] times = new double[Math.min(function.samples().length, 4 * POINTS)];
        Arrays.setAll(times, m -> model.memory().length() * m / times.length);
        var memory = new Curve(
                "L(t)",
                Style.LINE,
                times,
                Arrays.stream(times).map(function::at).toArray());
        return Stream.of(
                new Figure(Topic.COEFFICIENTS, group, name + ": added mass", HERTZ, turns ? "A, kg m²" : "A, kg", mass),
                new Figure(
                        Topic.COEFFICIENTS,
                        group,
                        name + ": damping",
                        HERTZ,
                        turns ? "B, N m s" : "B, N s/m",
                        curves(i, raw.damping(), used.damping(), rebuiltDamping)),
                new Figure(
                        Topic.COEFFICIENTS,
                        group,
                        name + ": memory function",
                        "Time, s",
                        turns ? "L, N m" : "L, N/m",
                        List.of(memory)));
    }

    private List<Curve> curves(int mode, double[][][] file, double[][][] repaired, double[][][] rebuilt) {
        List<Curve> curves = new ArrayList<>(List.of(diagonal("File", Style.POINTS, raw.omegas(), file, mode)));
        if (!hull.repairs().isEmpty()) {
            curves.add(diagonal("Repaired", Style.DASHED, model.curves().table().omegas(), repaired, mode));
        }
        curves.add(diagonal("From the memory", Style.LINE, omegas, rebuilt, mode));
        return curves;
    }

    private static Curve diagonal(String name, Style style, double[] at, double[][][] matrices, int mode) {
        return new Curve(
                name,
                style,
                Matrices.scaled(0.5 / Math.PI, at),
                Arrays.stream(matrices).mapToDouble(m -> m[mode][mode]).toArray());
    }
}
