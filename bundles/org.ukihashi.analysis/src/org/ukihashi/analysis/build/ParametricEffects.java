package org.ukihashi.analysis.build;

import java.util.List;
import java.util.Optional;
import org.ukihashi.analysis.build.statics.CaseAtRest;
import org.ukihashi.analysis.build.statics.PulsatingForces;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.StatedLoad;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.SteadyLoad;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.parametric.AxialCoupling;
import org.ukihashi.engine.parametric.ChangingStiffness;
import org.ukihashi.engine.solver.StaticSolver;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.ParametricKind;
import org.ukihashi.model.Pulsation;

/** The changing geometric stiffness of a simulation. */
final class ParametricEffects {
    private ParametricEffects() {}

    /** It comes after every steady load, because the stiffness changes about their equilibrium. */
    static void addTo(Assembly assembly) {
        Optional<Pulsation> pulsation = PulsatingForces.of(assembly);
        boolean simulated = assembly.is(Analysis.TIME)
                && !assembly.identifies()
                && assembly.settings().getParametric() == ParametricKind.SIMULATE;
        if (!simulated && pulsation.isEmpty()) {
            return;
        }
        Structure structure = assembly.structure();
        if (structure.solved().isEmpty()) {
            // The balance of loads and the exports build the effects again on nodes. This force is no load, so it keeps
            // only its place and its size.
            Structure own = CaseAtRest.structure(
                    assembly.settings(), assembly.inputs(), assembly.inputs().structure(Progress.NONE), Progress.NONE);
            int size = own.basis().modeCount();
            assembly.add(new SteadyLoad(
                    new Attachment(new double[size][structure.basis().modeCount()]), new double[size]));
            return;
        }
        var coupling = AxialCoupling.of(structure.asFrame(), structure.basis());
        WetSystem system = assembly.finish().system();
        double[] rest = system.toDry(StaticSolver.solve(system).position());
        double metres = structure.basis().shapes().values().stream()
                .mapToDouble(shape -> Matrices.peak(shape[0]))
                .max()
                .orElse(1);
        assembly.add(new ChangingStiffness(
                coupling,
                metres,
                rest,
                simulated,
                pulsation
                        .map(given -> PulsatingForces.amplitudes(assembly, given, coupling, rest))
                        .orElse(new double[coupling.tensions().length]),
                pulsation.map(given -> 2 * Math.PI / given.getPeriod()).orElse(0.0)));
        pulsation.ifPresent(given -> assembly.state(new StatedLoad(
                "Pulsation",
                Cell.from("Through the geometric stiffness alone"),
                List.of(List.of(
                        "Pulsation",
                        Cell.of(
                                "{0} times the axial forces of the steady loads, with a period of {1} s",
                                given.getFactor(), given.getPeriod()))))));
    }
}
