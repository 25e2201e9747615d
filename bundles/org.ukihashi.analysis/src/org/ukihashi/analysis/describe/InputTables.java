package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ukihashi.analysis.input.Included;
import org.ukihashi.analysis.problem.HullGroup;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.model.Case;
import org.ukihashi.model.Damping;
import org.ukihashi.model.DampingKind;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Integrator;

/** What a case was solved from, as tables for the checker. */
public final class InputTables {
    private InputTables() {}

    /** The tables, with the given rows about the discretisation among the case's settings. */
    public static List<Table> of(Problem problem, List<List<String>> numerics) {
        Case settings = problem.settings();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Analysis",
                switch (settings.getAnalysis()) {
                    case EQUILIBRIUM -> "Static equilibrium";
                    case MODES -> "Wet modes";
                    case RAO -> "Transfer functions";
                    case SPECTRAL ->
                        "Frequency domain; extremes expected in " + Text.number(settings.getDuration(), 6) + " s";
                    case TIME, IDENTIFICATION -> "Time domain";
                }));
        rows.add(List.of(
                "Mooring set",
                settings.getMoorings() == null ? "None" : settings.getMoorings().getName()));
        rows.add(List.of(
                "Environment", problem.environment().map(Environment::getName).orElse("Still water")));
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
                        new Table(Topic.INPUTS, "Case", "", List.of("Setting", "Value"), rows),
                        new Table(Topic.INPUTS, "Site and structure", "", List.of("Item", "Value"), structure(problem)),
                        pontoons(problem),
                        members(problem))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** The rows about a simulation's steps and sea. */
    public static List<List<String>> ofSimulation(Case settings, TimeGrid grid, CodePath path) {
        return List.of(
                List.of(
                        "Record",
                        seconds(grid.recordedSteps() * grid.step()) + " after "
                                + seconds(grid.startUpSteps() * grid.step()) + " of start-up, with a ramp of "
                                + seconds(grid.rampTime())),
                List.of(
                        "Time step",
                        seconds(grid.step())
                                + (settings.getIntegrator() == Integrator.WILSON
                                        ? ", Wilson θ = 1.4"
                                        : ", Newmark β = " + Text.number(settings.getBeta()))
                                + "; a sample every " + seconds(grid.step() * grid.stepsPerSample())),
                List.of(
                        "Random components",
                        switch (settings.getComponents()) {
                                    case EVEN_GRID -> "Even grid that does not repeat within the record";
                                    case EQUAL_ENERGY -> "Equal energy";
                                    case RANDOM_IN_BINS -> "Random within even bins";
                                }
                                + "; seed " + settings.getSeed()),
                List.of(
                        "Code path",
                        path == CodePath.PLAIN
                                ? "Plain"
                                : Kernels.BEST == Kernels.SCALAR ? "Tuned, scalar kernels" : "Tuned, vector kernels"));
    }

    private static String seconds(double value) {
        return Text.number(value, 6) + " s";
    }

    private static List<List<String>> structure(Problem problem) {
        Water water = problem.sea().water();
        ModalBasis basis = problem.structure().basis();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Water depth", Double.isInfinite(water.depth()) ? "Deep" : Text.number(water.depth()) + " m"));
        rows.add(List.of(
                "Density and gravity",
                Text.number(water.density(), 6) + " kg/m³, " + Text.number(water.gravity(), 6) + " m/s²"));
        rows.add(List.of(
                "Structure",
                problem.structure().origin() + ": " + basis.modeCount()
                        + (basis.modeCount() == 1 ? " mode at " : " modes at ")
                        + basis.shapes().size() + (basis.shapes().size() == 1 ? " node" : " nodes")));
        var modes = problem.bridge().getModes();
        if (modes != null) {
            rows.add(List.of(
                    "Highest imported mode",
                    Text.number(Math.sqrt(Matrices.peak(basis.eigenvalues())) / (2 * Math.PI)) + " Hz"));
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

    private static String damping(@Nullable Damping damping) {
        if (damping == null) {
            return "None";
        }
        if (damping.getKind() == DampingKind.RAYLEIGH) {
            return "Rayleigh, α = " + Text.number(damping.getAlpha()) + " 1/s, β = " + Text.number(damping.getBeta())
                    + " s, on the " + damping.getBasis().getLiteral() + " modes";
        }
        return Text.number(100 * damping.getRatio()) + " % of critical in each "
                + damping.getBasis().getLiteral() + " mode"
                + (damping.getRatios() == null ? "" : "; the lowest have the shares " + damping.getRatios());
    }

    private static Table pontoons(Problem problem) {
        return new Table(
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
                                    String.valueOf(pontoon.getNode()),
                                    vector(HullGroup.referencePoint(pontoon, problem.structure())),
                                    Text.number(pontoon.getRotation(), 6),
                                    vector(drag));
                        })
                        .toList());
    }

    private static Table members(Problem problem) {
        return new Table(
                Topic.INPUTS,
                "Morison members",
                "",
                List.of("Member", "Nodes", "Diameter, m", "CM", "Ca", "CD", "Strips", "Options"),
                problem.bridge().getMembers().stream()
                        .map(own -> List.of(
                                own.getName() + (own.getCount() > 1 ? " × " + own.getCount() : ""),
                                own.getNodes().toString(),
                                Text.number(own.getDiameter()),
                                own.isDiffraction() ? "MacCamy-Fuchs" : Text.number(own.getInertia()),
                                Text.number(own.getAddedMass()),
                                Text.number(own.getDrag()),
                                own.getStrips() + ", " + own.getRule().getLiteral(),
                                (own.isRelativeVelocity() ? "Relative velocity" : "Water's velocity")
                                        + (own.isStretching() ? ", stretched" : "")
                                        + (own.getFloodedDiameter() > 0
                                                ? ", flooded " + Text.number(own.getFloodedDiameter()) + " m"
                                                : "")))
                        .toList());
    }

    /** Numbers with commas between them. */
    static String vector(double[] values) {
        return Arrays.stream(values)
                .mapToObj(v -> Text.number(Math.abs(v) < 1e-9 ? 0 : v, 6))
                .collect(Collectors.joining(", "));
    }
}
