package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.ForceLaw;
import org.ukihashi.engine.effect.LawEffect;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeForce;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Realisation;
import org.ukihashi.engine.solver.LinearSystem;
import org.ukihashi.engine.solver.TimeSolver;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.engine.structure.StructuralDamping;

/** A system so large that two threads share its steps. The reference is the plain path, which forms each product as written. */
class ManyModesTest {
    private static final int MODES = 203;
    private static final int PORTS = 90;

    private static final ForceLaw DRAG = (time, x, v, force) -> {
        Arrays.setAll(force, i -> force[i] - 0.002 * v[i] * Math.abs(v[i]));
        return 0;
    };

    /** Dampers, and a harmonic force at each. */
    private record Shakers(Attachment attachment, double damper) implements Effect {
        @Override
        public void addConstant(double[][] mass, double[][] damping, double[][] stiffness) {
            Matrices.add(damping, damper, Matrices.identity(PORTS));
        }

        @Override
        public TimeForce start(Simulation simulation, double[] displacement) {
            return new TimeForce() {
                @Override
                public void addKnown(double time, Motion before, double[] force) {
                    Arrays.setAll(force, i -> force[i] + 0.1 * Math.sin(0.05 * i * time));
                }
            };
        }
    }

    /** Dampers make the damping a full matrix. A θ above 1 is Wilson's method. */
    @ParameterizedTest
    @CsvSource({"0.001,0.25,1", "0,0.25,1", "0.001,0.1666667,1.4"})
    void itFollowsThePlainPathOnAnyNumberOfThreads(double damper, double beta, double theta) throws Exception {
        var noise = new Noise(11);
        double[] squares = new double[MODES];
        double[] masses = new double[MODES];
        Arrays.setAll(squares, m -> 1 + 0.5 * m);
        Arrays.fill(masses, 1);
        var system = new WetSystem(
                new ModalBasis(squares, masses, Map.of(), Geometry.EMPTY, List.of()),
                StructuralDamping.modal(0.01, new double[0]),
                List.of(
                        new Shakers(new Attachment(noise.matrix(PORTS, MODES)), damper),
                        new LawEffect(new Attachment(noise.matrix(PORTS, MODES)), path -> DRAG, Optional.empty())));
        var linear = new LinearSystem(system, new double[MODES]);

        double[][] plain = simulate(linear, CodePath.PLAIN, beta, theta, 1);
        double[][] alone = simulate(linear, CodePath.TUNED, beta, theta, 1);
        for (int m = 0; m < MODES; m++) {
            assertArrayEquals(plain[m], alone[m], 1e-7 * Matrices.peak(plain[m]));
        }
        assertArrayEquals(alone, simulate(linear, CodePath.TUNED, beta, theta, 2));
    }

    private static double[][] simulate(LinearSystem linear, CodePath path, double beta, double theta, int threads)
            throws Exception {
        var grid = new TimeGrid(0.05, 0, 600, 1, 0);
        var simulation = new Simulation(
                grid, Oscillator.regular(1), new Realisation(Realisation.Method.EVEN_GRID, 1, grid.end(), 1), path);
        var pool = new ForkJoinPool(threads);
        try {
            return pool.submit(
                            () -> new TimeSolver(linear, simulation, beta, theta).run(new double[MODES], Progress.NONE))
                    .get()
                    .history()
                    .displacement();
        } finally {
            pool.shutdown();
        }
    }
}
