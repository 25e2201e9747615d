package org.ukihashi.analysis.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.sea.Realisation;
import org.ukihashi.engine.solver.EnergyLedger;
import org.ukihashi.engine.solver.InitialOffsets;
import org.ukihashi.engine.solver.LinearSystem;
import org.ukihashi.engine.solver.TimeSolver;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.model.Case;
import org.ukihashi.model.InitialOffset;
import org.ukihashi.model.Integrator;

/** Runs simulations of one case, all with the same steps, sea and initial offsets. */
final class Simulator {
    /** With this θ Wilson's method is stable at any step. */
    private static final double WILSON = 1.4;

    private final Problem problem;
    private final Case settings;
    private final CodePath path;
    private final double[] offset;
    private final TimeGrid grid;
    private final Simulation simulation;
    private Optional<EnergyLedger> ledger = Optional.empty();

    Simulator(Equilibrium equilibrium, CodePath path, Findings notes) {
        LinearSystem linear = equilibrium.linear();
        problem = equilibrium.problem();
        this.path = path;
        settings = problem.settings();
        offset = Matrices.plus(ElementException.within(settings, () -> start(linear)), -1, linear.position());
        // The period of a free decay by Rayleigh's quotient, or else the longest wet period.
        double square = Matrices.dot(offset, Matrices.times(linear.stiffness(), offset)) / Matrices.dot(offset, offset);
        double omega = square > 0
                ? Math.sqrt(square)
                : equilibrium.modes().stream()
                        .mapToDouble(NaturalMode::omega)
                        .filter(w -> w > 0)
                        .findFirst()
                        .orElse(0);
        grid = TimeSteps.of(problem, Math.min(settings.getDuration(), 2 * Math.PI / omega), offset.length, notes);
        simulation = simulation(grid);
    }

    private double[] start(LinearSystem linear) {
        List<InitialOffset> offsets = settings.getOffsets();
        return InitialOffsets.position(
                linear,
                offsets.stream()
                        .map(o -> linear.system()
                                .toWet(problem.structure()
                                        .node(o, o.getNode())
                                        .rows()[o.getDof().getValue()]))
                        .toArray(double[][]::new),
                offsets.stream()
                        .mapToDouble(o -> Dof.values()[o.getDof().getValue()].isRotation()
                                ? Math.toRadians(o.getValue())
                                : o.getValue())
                        .toArray());
    }

    private Simulation simulation(TimeGrid steps) {
        var method = Realisation.Method.valueOf(settings.getComponents().name());
        return new Simulation(
                steps,
                problem.sea(),
                new Realisation(
                        method, settings.getComponentCount(), grid.recordedSteps() * grid.step(), settings.getSeed()),
                path);
    }

    TimeGrid grid() {
        return grid;
    }

    Simulation simulation() {
        return simulation;
    }

    private TimeSolver solver(LinearSystem linear, Simulation steps) {
        return settings.getIntegrator() == Integrator.WILSON
                ? new TimeSolver(linear, steps, 1.0 / 6, WILSON)
                : new TimeSolver(linear, steps, settings.getBeta(), 1);
    }

    /** Has the runs that follow keep a ledger of the structure's energy, and gives the arrays that they fill. */
    EnergyLedger.Energies followEnergy(LinearSystem linear) {
        ledger = Optional.of(new EnergyLedger(linear, grid));
        return ledger.get().energies();
    }

    /** Runs the equations, with any listener for each effect's total force at each sample. */
    TimeSolver.Record run(LinearSystem linear, Optional<Consumer<EffectForces>> listener, Progress progress) {
        TimeSolver solver = solver(linear, simulation);
        listener.ifPresent(taker -> solver.onForces(forces -> taker.accept(new EffectForces(forces))));
        ledger.ifPresent(energy -> solver.onSteps(energy::add));
        return solver.run(Matrices.plus(linear.position(), 1, offset), progress);
    }

    /** The force on each of the lowest modes at every step, without their own damping and stiffness: [mode][step]. */
    double[][] modalForces(LinearSystem linear, int count, Progress progress) {
        double[][] forces = new double[count][grid.steps() + 1];
        TimeSolver solver =
                solver(linear, simulation(new TimeGrid(grid.step(), 0, grid.steps(), grid.steps(), grid.rampTime())));
        WetSystem system = linear.system();
        solver.onSteps((motion, step) -> {
            for (int m = 0; m < count; m++) {
                double omega = system.omega(m);
                forces[m][step] = motion.acceleration()[m]
                        + 2 * system.dampingRatio(m) * omega * motion.velocity()[m]
                        + omega * omega * motion.displacement()[m];
            }
        });
        solver.run(Matrices.plus(linear.position(), 1, offset), progress);
        return forces;
    }
}
