package org.ukihashi.engine.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeForce;
import org.ukihashi.engine.numerics.Matrices;

/** All effects during one simulation, as forces at the ports. */
final class TimeForces {
    private final int[][] indices;
    private final TimeForce[] forces;
    private final Motion[] motions;
    /** Each effect's last force. */
    private final double[][] latest;

    private final List<Effect> effects;
    private final int[] reacting;
    private final int[] driving;

    TimeForces(LinearSystem linear, Simulation simulation, double[] position, Progress progress) {
        WetSystem system = linear.system();
        indices = linear.ports().indices;
        forces = new TimeForce[indices.length];
        motions = new Motion[indices.length];
        effects = system.effects();
        latest = new double[indices.length][];
        for (int e = 0; e < indices.length; e++) {
            double done = (double) e / indices.length;
            progress.reached(done);
            simulation.onWait(() -> progress.reached(done));
            double[] displacement = Matrices.times(system.rows(e), position);
            forces[e] = system.effects().get(e).start(simulation, displacement.clone());
            motions[e] = new Motion(displacement, new double[displacement.length], new double[displacement.length]);
            latest[e] = new double[displacement.length];
        }
        driving = IntStream.range(0, forces.length)
                .filter(e -> !forces[e].reacts())
                .toArray();
        reacting = IntStream.range(0, forces.length)
                .filter(e -> forces[e].reacts())
                .toArray();
    }

    /** Whether any force depends on the motion within the step. */
    boolean reacts() {
        return reacting.length > 0;
    }

    TimeForce force(int effect) {
        return forces[effect];
    }

    void addKnown(double time, double[] atPorts) {
        for (int e : driving) {
            Arrays.fill(latest[e], 0);
            forces[e].addKnown(time, motions[e], latest[e]);
            scatter(e, atPorts);
        }
    }

    void addReactions(double time, Motion trial, double[] atPorts) {
        for (int e : reacting) {
            gather(indices[e], trial.displacement(), motions[e].displacement());
            gather(indices[e], trial.velocity(), motions[e].velocity());
            Arrays.fill(latest[e], 0);
            forces[e].addReaction(time, motions[e], latest[e]);
            scatter(e, atPorts);
        }
    }

    void accept(double time, Motion atPorts) {
        for (int e : driving) {
            gather(indices[e], atPorts.displacement(), motions[e].displacement());
            gather(indices[e], atPorts.velocity(), motions[e].velocity());
            gather(indices[e], atPorts.acceleration(), motions[e].acceleration());
        }
        for (int e = 0; e < forces.length; e++) {
            forces[e].accept(time, motions[e]);
        }
    }

    /** The whole force of each effect in the step that was last accepted. */
    double[][] totals() {
        return IntStream.range(0, forces.length)
                .mapToObj(e -> Matrices.plus(latest[e], 1, WetSystem.constantForce(effects.get(e), motions[e])))
                .toArray(double[][]::new);
    }

    private static void gather(int[] own, double[] atPorts, double[] values) {
        for (int i = 0; i < own.length; i++) {
            values[i] = atPorts[own[i]];
        }
    }

    private void scatter(int effect, double[] atPorts) {
        int[] own = indices[effect];
        double[] force = latest[effect];
        for (int i = 0; i < own.length; i++) {
            atPorts[own[i]] += force[i];
        }
    }
}
