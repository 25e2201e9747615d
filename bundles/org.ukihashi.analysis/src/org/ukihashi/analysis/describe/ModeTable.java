package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.model.Analysis;

/** The wet periods, with the motion that dominates each mode. */
public final class ModeTable {
    private static final List<String> MOTIONS =
            List.of("Along X", "Along Y", "Vertical", "About X", "About Y", "About Z");

    private ModeTable() {}

    public static Table of(Problem problem, Response response) {
        // A rotation counts as the motion that it gives at the edge of the largest pontoon.
        double radius = problem.bridge().getPontoons().stream()
                .map(pontoon -> pontoon.getType().getSize())
                .filter(Objects::nonNull)
                .mapToDouble(size -> Math.max(size.x(), size.y()) / 2)
                .max()
                .orElse(10);
        int count = response.modes().size();
        // [degree of freedom of each node in turn][mode]
        double[][] motions = Matrices.times(
                response.shapes().values().stream()
                        .flatMap(shape -> Arrays.stream(Matrices.transpose(shape, Dof.COUNT)))
                        .toArray(double[][]::new),
                Matrices.transpose(
                        response.modes().stream().map(NaturalMode::coordinates).toArray(double[][]::new),
                        response.equilibrium().length));
        List<List<Object>> rows = new ArrayList<>();
        for (int m = 0; m < count; m++) {
            NaturalMode mode = response.modes().get(m);
            double[] squares = new double[Dof.COUNT];
            for (int i = 0; i < motions.length; i++) {
                squares[i % Dof.COUNT] += motions[i][m] * motions[i][m] * (i % Dof.COUNT < 3 ? 1 : radius * radius);
            }
            rows.add(List.of(
                    m + 1,
                    mode.omega() > 0 ? 2 * Math.PI / mode.omega() : mode.omega() == 0 ? "free" : "unstable",
                    Math.max(0, mode.omega()) / (2 * Math.PI),
                    Cell.of("{0:.2f}", 100 * mode.dampingRatio()),
                    MOTIONS.get(Matrices.peakIndex(squares))));
        }
        return Table.of(
                Topic.MODES,
                "Wet periods",
                "With the added mass at each period, and the moorings' tangent stiffness at equilibrium. Damping includes radiation, dampers"
                        + (problem.is(Analysis.FLUTTER)
                                ? " and drag. They are those of still air."
                                : ", drag and wind."),
                List.of("Mode", "Period, s", "Frequency, Hz", "Damping, %", "Main motion"),
                rows);
    }
}
