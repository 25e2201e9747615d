package org.ukihashi.analysis.problem;

import java.util.List;
import org.ukihashi.analysis.input.TimeTable;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.RecordedLoad;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.LoadHistory;

/** The effects of a case's nodal load histories. */
final class RecordEffects {
    private static final List<String> COLUMNS = List.of("fx", "fy", "fz", "mx", "my", "mz");

    private RecordEffects() {}

    static List<Effect> of(Problem problem) {
        return problem.environment().stream()
                .flatMap(environment -> environment.getLoadHistories().stream())
                .map(history -> problem.read(
                        history, history.getFile(), file -> effect(problem, history, TimeTable.read(file))))
                .toList();
    }

    private static Effect effect(Problem problem, LoadHistory history, TimeTable table) {
        if (COLUMNS.stream().noneMatch(table.table()::has)) {
            throw new InputException(
                    history.getFile() + " has none of the columns " + String.join(", ", COLUMNS) + ".");
        }
        double[][] columns = COLUMNS.stream()
                .map(name -> Matrices.scaled(history.getScale(), table.column(name)))
                .toArray(double[][]::new);
        return new RecordedLoad(
                problem.structure().node(history, history.getNode()),
                table.times(),
                Matrices.transpose(columns, table.times().length),
                problem.settings().getAnalysis() == Analysis.SPECTRAL);
    }
}
