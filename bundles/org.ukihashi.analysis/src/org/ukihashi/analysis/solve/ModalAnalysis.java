package org.ukihashi.analysis.solve;

import org.ukihashi.engine.Progress;
import org.ukihashi.engine.solver.ModeSolver;

/** The wet modes, each with the added mass at its own period. */
final class ModalAnalysis {
    record Solved(Equilibrium equilibrium) implements Solution {}

    private ModalAnalysis() {}

    static Solved solve(Equilibrium equilibrium, Request request, Progress progress) {
        return new Solved(
                request.isWhole() && equilibrium.inWind().isEmpty()
                        ? equilibrium.withModes(ModeSolver.refine(equilibrium.linear(), equilibrium.modes(), progress))
                        : equilibrium);
    }
}
