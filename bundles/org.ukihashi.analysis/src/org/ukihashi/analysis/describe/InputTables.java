package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ukihashi.analysis.input.Included;
import org.ukihashi.analysis.problem.HullGroup;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.model.Case;
import org.ukihashi.model.Damping;
import org.ukihashi.model.DampingKind;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Pontoon;

/** What a case was solved from, as tables for the checker. */
public final class InputTables {
    private InputTables() {}

    /** The tables, with the given rows about the discretisation among the case's settings. */
    public static List<Table> of(Problem problem, List<List<Object>> numerics) {
        Case settings = problem.settings();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(
                "Analysis",
                switch (settings.getAnalysis()) {
                    case EQUILIBRIUM -> "Static equilibrium";
                    case MODES -> "Wet modes";
                    case TRAFFIC -> "Traffic at its worst place, by influence lines on the whole frame";
                    case BUCKLING -> "Linear buckling of the whole frame under the steady loads";
                    case FLUTTER -> "Stability in a rising wind";
                    case RAO -> "Transfer functions";
                    case SPECTRAL -> Cell.of("Frequency domain; extremes expected in {0:6} s", settings.getDuration());
                    case TIME, IDENTIFICATION -> "Time domain";
                }));
        rows.add(List.of(
                "Mooring set",
                settings.getMoorings() == null ? "None" : settings.getMoorings().getName()));
        rows.add(List.of(
                "Environment", problem.environment().map(Environment::getName).orElse("Still water")));
        if (problem.bridge().getPermanent() != null) {
            rows.add(List.of(
                    "Results",
                    switch (settings.getResults()) {
                        case TOTAL -> "The total, with the permanent state";
                        case PERMANENT -> "The permanent state alone";
                        case REST ->
                            "The change from the permanent state. Warnings and the table of moorings judge the total";
                    }));
            rows.add(List.of(
                    "Geometric stiffness of the permanent forces", settings.isGeometricStiffness() ? "On" : "Off"));
        }
        rows.add(List.of("Drag", settings.isDrag() ? "On" : "Off"));
        rows.add(List.of(
                "Wave drift",
                switch (settings.getDrift()) {
                    case NONE -> "None";
                    case MEAN -> "Mean";
                    case QTF -> "Mean and slowly varying (full QTF)";
                    case NEWMAN -> "Mean and slowly varying (Newman)";
                }));
        settings.getChanges()
                .forEach(change -> rows.add(List.of(
                        "Changed: " + change.getElement() + (change.getNamed() == null ? "" : " " + change.getNamed()),
                        change.getAttribute() + " = " + change.getValue())));
        rows.addAll(numerics);
        return Stream.of(
                        Table.of(Topic.INPUTS, "Case", "", List.of("Setting", "Value"), rows),
                        Table.of(Topic.INPUTS, "Site and structure", "", List.of("Item", "Value"), structure(problem)),
                        pontoons(problem),
                        rotationDamping(problem),
                        members(problem))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static List<List<Object>> structure(Problem problem) {
        Water water = problem.sea().water();
        ModalBasis basis = problem.structure().basis();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("Water depth", Double.isInfinite(water.depth()) ? "Deep" : Cell.of("{0} m", water.depth())));
        rows.add(List.of("Density and gravity", Cell.of("{0:6} kg/m³, {1:6} m/s²", water.density(), water.gravity())));
        rows.add(List.of(
                "Structure",
                problem.structure().origin() + ": " + basis.modeCount()
                        + (basis.modeCount() == 1 ? " mode at " : " modes at ")
                        + basis.shapes().size() + (basis.shapes().size() == 1 ? " node" : " nodes")));
        var modes = problem.bridge().getModes();
        if (modes != null) {
            rows.add(List.of(
                    "Highest imported mode",
                    Cell.of("{0} Hz", Math.sqrt(Matrices.peak(basis.eigenvalues())) / (2 * Math.PI))));
            rows.add(List.of("FE units", modes.getUnits().getLiteral()));
        }
        if (problem.structure().bodies().isEmpty() && !problem.groups().isEmpty()) {
            Included held = Included.of(problem.bridge());
            rows.add(List.of("Added mass", included(held.addedMass())));
            rows.add(List.of("Hydrostatic stiffness", included(held.hydrostatics())));
            rows.add(List.of("Linear moorings", included(held.linearMoorings())));
        }
        rows.add(List.of("Structural damping", damping(problem.bridge().getDamping())));
        return rows;
    }

    private static String included(boolean inModes) {
        return inModes ? "Already in the modes" : "Added to the modes";
    }

    private static Object damping(@Nullable Damping damping) {
        if (damping == null) {
            return "None";
        }
        if (damping.getKind() == DampingKind.RAYLEIGH) {
            return Cell.of(
                    "Rayleigh, α = {0} 1/s, β = {1} s, on the {2} modes",
                    damping.getAlpha(), damping.getBeta(), damping.getBasis().getLiteral());
        }
        return Cell.of(
                "{0} % of critical in each {1} mode{2}",
                100 * damping.getRatio(),
                damping.getBasis().getLiteral(),
                damping.getRatios() == null ? "" : "; the lowest have the shares " + damping.getRatios());
    }

    private static Table pontoons(Problem problem) {
        return Table.of(
                Topic.INPUTS,
                "Pontoons",
                "",
                List.of("Pontoon", "Type", "Node", "Reference point, m", "Rotation, °", "Cd × A in x y z, m²"),
                problem.bridge().getPontoons().stream()
                        .map(pontoon -> {
                            double[] drag = pontoon.getType().getDragAreas().toArray();
                            Arrays.setAll(
                                    drag,
                                    i -> drag[i]
                                            * pontoon.getType()
                                                    .getDragCoefficients()
                                                    .toArray()[i]);
                            return List.of(
                                    pontoon.getName(),
                                    pontoon.getType().getName(),
                                    pontoon.getNode(),
                                    HullGroup.referencePoint(pontoon, problem.structure()),
                                    Cell.of("{0:6}", pontoon.getRotation()),
                                    drag);
                        })
                        .toList());
    }

    private static Table rotationDamping(Problem problem) {
        return Table.of(
                Topic.INPUTS,
                "Viscous damping in roll, pitch and yaw",
                "About each hull's own axes. The linear part is in the damping of the wet modes. The quadratic part "
                        + (problem.settings().isDrag()
                                ? "is not: it acts in a time history, and in a spectral case with stochastic linearisation."
                                : "does not act, because the case has drag off."),
                List.of("Pontoon type", "Linear, N m s/rad", "Quadratic, N m s²/rad²"),
                problem.bridge().getPontoons().stream()
                        .map(Pontoon::getType)
                        .distinct()
                        .filter(type -> Matrices.peak(type.getRotationDamping().toArray()) > 0
                                || Matrices.peak(type.getRotationDrag().toArray()) > 0)
                        .map(type -> List.<Object>of(
                                type.getName(),
                                type.getRotationDamping().toArray(),
                                type.getRotationDrag().toArray()))
                        .toList());
    }

    private static Table members(Problem problem) {
        return Table.of(
                Topic.INPUTS,
                "Morison members",
                "",
                List.of("Member", "Nodes", "Diameter, m", "CM", "Ca", "CD", "Strips", "Options"),
                problem.bridge().getMembers().stream()
                        .map(member -> List.of(
                                member.getName() + (member.getCount() > 1 ? " × " + member.getCount() : ""),
                                member.getNodes().toString(),
                                member.getDiameter(),
                                member.isDiffraction() ? "MacCamy-Fuchs" : member.getInertia(),
                                member.getAddedMass(),
                                member.getDrag(),
                                member.getStrips() + ", " + member.getRule().getLiteral(),
                                Cell.of(
                                        "{0?Relative|Water's} velocity{1?, stretched|}{2?, flooded {3} m|}",
                                        member.isRelativeVelocity(),
                                        member.isStretching(),
                                        member.getFloodedDiameter() > 0,
                                        member.getFloodedDiameter())))
                        .toList());
    }
}
