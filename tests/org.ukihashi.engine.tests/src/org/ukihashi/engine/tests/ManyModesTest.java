package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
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

/**
 * Systems so large that two threads share their steps, and that their matrices are rounded. The reference is the plain path,
 * which forms each product as written.
 */
class ManyModesTest {
    private static final int PORTS = 90;

    private static final ForceLaw DRAG = (time, x, v, force) -> {
        Arrays.setAll(force, i -> force[i] - 0.002 * v[i] * Math.abs(v[i]));
        return 0;
    };

    /** So stiff that substitution fails on it, and Newton's method takes over. */
    private static final ForceLaw STOP = (time, x, v, force) -> {
        force[0] -= 50 * x[0] + 1e3 * Math.pow(x[0], 3);
        return 0;
    };

    /** Dampers, and at each a steady force and a harmonic one. */
    private record Shakers(Attachment attachment, double damper, double steady) implements Effect {
        @Override
        public void addConstant(double[][] mass, double[][] damping, double[][] stiffness) {
            Matrices.add(damping, damper, Matrices.identity(PORTS));
        }

        @Override
        public TimeForce start(Simulation simulation, double[] displacement) {
            return new TimeForce() {
                @Override
                public boolean isPrescribed() {
                    return true;
                }

                @Override
                public void addKnown(double time, Motion before, double[] force) {
                    Arrays.setAll(force, i -> force[i] + steady + 0.1 * Math.sin(0.05 * i * time));
                }
            };
        }
    }

    private final Noise noise = new Noise(11);

    /** Dampers make the damping a full matrix. A θ above 1 is Wilson's method. From 303 modes the matrices are rounded. */
    @ParameterizedTest
    @CsvSource({
        "203,0.001,0.25,1,1e-11",
        "423,0,0.25,1,1e-5",
        "203,0,0.25,1,1e-11",
        "203,0.001,0.1666667,1.4,1e-11",
        "303,0.001,0.25,1,1e-5",
        "303,0.001,0.1666667,1.4,1e-5"
    })
    void itFollowsThePlainPathOnAnyNumberOfThreads(int modes, double damper, double beta, double theta, double share)
            throws Exception {
        var linear = new LinearSystem(system(modes, damper, 0, List.of()), new double[modes]);
        double[][] alone = simulate(linear, CodePath.TUNED, beta, theta, 1, 600);
        assertSameMotion(simulate(linear, CodePath.PLAIN, beta, theta, 1, 600), alone, share);
        assertArrayEquals(alone, simulate(linear, CodePath.TUNED, beta, theta, 2, 600));
    }

    @Test
    void steadyForcesTwentyThousandTimesTheDynamicOnesCostNoDigit() throws Exception {
        WetSystem system = system(303, 0.001, 2e3, List.of());
        double[] load = new double[PORTS];
        Arrays.fill(load, 2e3);
        double[] position = Matrices.times(load, system.rows(0));
        Arrays.setAll(position, m -> position[m] / Math.pow(system.omega(m), 2));
        assertSameMotion(new LinearSystem(system, position), 600, 1e-5);
    }

    @Test
    void newtonsMethodConvergesOnRoundedMatrices() throws Exception {
        // In so few steps some modes hardly move, which makes their errors look larger.
        var stop = new LawEffect(new Attachment(noise.matrix(1, 303)), path -> STOP, Optional.empty());
        assertSameMotion(new LinearSystem(system(303, 0.001, 0, List.of(stop)), new double[303]), 8, 1e-4);
    }

    private WetSystem system(int modes, double damper, double steady, List<Effect> others) {
        double[] squares = new double[modes];
        double[] masses = new double[modes];
        Arrays.setAll(squares, m -> 1 + 0.5 * m);
        Arrays.fill(masses, 1);
        List<Effect> effects = new ArrayList<>();
        effects.add(new Shakers(new Attachment(noise.matrix(PORTS, modes)), damper, steady));
        effects.add(new LawEffect(new Attachment(noise.matrix(PORTS, modes)), path -> DRAG, Optional.empty()));
        effects.addAll(others);
        return new WetSystem(
                new ModalBasis(squares, masses, Map.of(), Geometry.EMPTY, List.of()),
                StructuralDamping.modal(0.01, new double[0]),
                effects);
    }

    private static void assertSameMotion(LinearSystem linear, int steps, double share) throws Exception {
        assertSameMotion(
                simulate(linear, CodePath.PLAIN, 0.25, 1, 1, steps),
                simulate(linear, CodePath.TUNED, 0.25, 1, 1, steps),
                share);
    }

    /** Each mode to a share of its own largest movement from the start. */
    private static void assertSameMotion(double[][] plain, double[][] tuned, double share) {
        double worst = 0;
        for (int m = 0; m < plain.length; m++) {
            double start = plain[m][0];
            double swing =
                    Matrices.peak(Arrays.stream(plain[m]).map(x -> x - start).toArray());
            worst = Math.max(worst, Matrices.peak(Matrices.plus(plain[m], -1, tuned[m])) / swing);
        }
        assertEquals(0, worst, share);
    }

    private static double[][] simulate(
            LinearSystem linear, CodePath path, double beta, double theta, int threads, int steps) throws Exception {
        var grid = new TimeGrid(0.05, 0, steps, 1, 0);
        var simulation = new Simulation(
                grid, Oscillator.regular(1), new Realisation(Realisation.Method.EVEN_GRID, 1, grid.end(), 1), path);
        var pool = new ForkJoinPool(threads);
        try {
            return pool.submit(
                            () -> new TimeSolver(linear, simulation, beta, theta).run(linear.position(), Progress.NONE))
                    .get()
                    .history()
                    .displacement();
        } finally {
            pool.shutdown();
        }
    }
}
