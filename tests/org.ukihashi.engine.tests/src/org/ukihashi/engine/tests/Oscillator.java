package org.ukihashi.engine.tests;

import java.util.List;
import java.util.Map;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.hydro.Excitation;
import org.ukihashi.engine.hydro.HullPosition;
import org.ukihashi.engine.hydro.WaveLoads;
import org.ukihashi.engine.hydro.WaveTable;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.Realisation;
import org.ukihashi.engine.sea.Sea;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.engine.solver.InitialOffsets;
import org.ukihashi.engine.solver.LinearSystem;
import org.ukihashi.engine.solver.StaticSolver;
import org.ukihashi.engine.solver.TimeSolver;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.engine.structure.StructuralDamping;
import org.ukihashi.testing.Harmonics;

/** One degree of freedom in regular waves, for checks against closed forms. */
final class Oscillator {
    static final Water WATER = new Water(Double.POSITIVE_INFINITY, 1025, 9.81);
    static final Attachment ITSELF = new Attachment(new double[][] {{1}});

    final LinearSystem linear;

    Oscillator(double mass, double stiffness, double dampingRatio, Effect... effects) {
        var basis = new ModalBasis(
                new double[] {stiffness / mass}, new double[] {mass}, Map.of(), Geometry.EMPTY, List.of());
        linear = StaticSolver.solve(
                new WetSystem(basis, StructuralDamping.modal(dampingRatio, new double[0]), List.of(effects)));
    }

    /** A force of the given size per metre of wave amplitude, in phase with the wave. */
    static Effect excitation(double force) {
        double[][][] real = {{{force}}, {{force}}};
        var table = new WaveTable(new double[] {0.01, 100}, new double[] {0}, real, new double[2][1][1]);
        return new Excitation(ITSELF, new WaveLoads(table, false), new HullPosition(0, 0, 0));
    }

    static Sea regular(double omega) {
        return new Sea(WATER, List.of(new WaveSystem.Regular(2, 2 * Math.PI / omega, 0, 0)), Band.ALL);
    }

    Channel displacement() {
        return Channel.ofDisplacement("x", "m", linear.system().toWet(new double[] {1}));
    }

    ModalHistory simulate(Sea sea, TimeGrid grid, double beta, double offset) {
        var simulation = new Simulation(
                grid, sea, new Realisation(Realisation.Method.EVEN_GRID, 1, grid.end(), 1), CodePath.TUNED);
        double[] start =
                InitialOffsets.position(linear, new double[][] {displacement().displacement()}, new double[] {offset});
        return new TimeSolver(linear, simulation, beta, 1)
                .run(start, Progress.NONE)
                .history();
    }

    /** The steady amplitude in a wave of unit amplitude. */
    double steadyAmplitude(double omega, double step) {
        ModalHistory history =
                simulate(regular(omega), new TimeGrid(step, (int) (300 / step), (int) (100 / step), 1, 50), 0.25, 0);
        return Harmonics.fit(history.series(displacement()), history.start(), step, omega)
                .abs();
    }
}
