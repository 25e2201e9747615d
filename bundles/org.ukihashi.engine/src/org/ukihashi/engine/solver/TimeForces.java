package org.ukihashi.engine.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.effect.DistributedLoad;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.SteadyLoad;
import org.ukihashi.engine.effect.TimeForce;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * All effects during one simulation, as forces at the ports. Steady and distributed loads can be taken in modes instead,
 * which keeps the wind's many degrees of freedom out of the step.
 */
final class TimeForces {
    /** The steps for which a prescribed force is found in one go, while its data are in the cache. */
    private static final int AHEAD = 32;

    private static final int[] NONE = {};

    final Ports ports;
    private final boolean itemised;

    private final int[][] indices;
    private final TimeForce[] forces;
    private final Motion[] motions;
    /** Each effect's last force. A distributed load has none, unless it is watched: then its modal force comes first. */
    private final double[][] latest;

    private final List<Effect> effects;
    /** The modal force of the steady loads that are not at the ports. */
    private final double[] steady;

    // Indices of effects.
    private final int[] reacting;
    private final int[] driving;
    private final int[] distributed;
    /** Those that are found ahead, and are not among the driving. */
    private final int[] prescribed;
    /** All but those, and the steady ones that are not at the ports. */
    private final int[] active;

    private final TimeGrid grid;
    /** [step][port], the sum of the prescribed forces, as a ring of this stretch of steps and the next. */
    private final double[][] ahead;

    /** Starts the effects. With {@code itemised}, each acts in its own degrees of freedom, as {@link #totals} needs. */
    TimeForces(WetSystem system, Simulation simulation, double[] position, boolean itemised, Progress progress) {
        this.itemised = itemised;
        effects = system.effects();
        int count = effects.size();
        forces = new TimeForce[count];
        motions = new Motion[count];
        latest = new double[count][];
        boolean inModes = !itemised && simulation.path() == CodePath.TUNED;
        IntPredicate isDistributed = e -> inModes && effects.get(e) instanceof DistributedLoad;
        IntPredicate isSteady = e -> inModes && forces[e] instanceof SteadyLoad;
        IntPredicate atPorts = isDistributed.or(isSteady).negate();
        steady = new double[system.size()];
        // The wind needs the most memory while it is prepared, so it goes before the waves' loads take theirs.
        int[] order = IntStream.concat(select(isDistributed), select(isDistributed.negate()))
                .toArray();
        for (int i = 0; i < count; i++) {
            int e = order[i];
            double done = (double) i / count;
            progress.reached(done);
            simulation.onWait(() -> progress.reached(done));
            double[] displacement = isDistributed.test(e) ? new double[0] : Matrices.times(system.rows(e), position);
            forces[e] = isDistributed.test(e)
                    ? ((DistributedLoad) effects.get(e))
                            .startInModes(
                                    simulation, system.isWatched(e) ? system.rowsWithForces(e, 0) : system.rows(e))
                    : effects.get(e).start(simulation, displacement.clone());
            motions[e] = new Motion(displacement, new double[displacement.length], new double[displacement.length]);
            latest[e] = new double
                    [isDistributed.test(e) && system.isWatched(e)
                            ? system.size() + system.rows(e).length
                            : displacement.length];
            if (isSteady.test(e)) {
                Kernels.BEST.addCombination(((SteadyLoad) forces[e]).load(), system.rows(e), steady, 0, steady.length);
            }
        }
        ports = new Ports(system, atPorts);
        indices = ports.indices;
        reacting = select(e -> forces[e].reacts()).toArray();
        IntPredicate drives = atPorts.and(e -> !forces[e].reacts());
        IntPredicate isPrescribed = drives.and(e -> inModes && forces[e].isPrescribed() && !system.isWatched(e));
        driving = select(drives.and(isPrescribed.negate())).toArray();
        distributed = select(isDistributed).toArray();
        prescribed = select(isPrescribed).toArray();
        active = select(isSteady.or(isPrescribed).negate()).toArray();
        grid = simulation.grid();
        ahead = new double[2 * AHEAD][ports.count()];
    }

    private IntStream select(IntPredicate test) {
        return IntStream.range(0, forces.length).filter(test);
    }

    /** The ports of the forces that react, rising. */
    int[] reactingPorts() {
        return Arrays.stream(reacting)
                .flatMap(e -> Arrays.stream(indices[e]))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Whether any force depends on the motion within the step. */
    boolean reacts() {
        return reacting.length > 0;
    }

    /** The last force of a watched effect in one of its degrees of freedom. */
    double watched(int effect, int dof) {
        return latest[effect][
                latest[effect].length - effects.get(effect).attachment().size() + dof];
    }

    TimeForce force(int effect) {
        return forces[effect];
    }

    /** Overwrites the force of the loads that are taken in modes, given the modal motion of a step earlier. */
    void findInModes(double time, Motion before, double[] known) {
        System.arraycopy(steady, 0, known, 0, steady.length);
        for (int e : distributed) {
            Arrays.fill(latest[e], 0);
            forces[e].addKnown(time, before, latest[e].length > 0 ? latest[e] : known);
            for (int m = 0; m < Math.min(steady.length, latest[e].length); m++) {
                known[m] += latest[e][m];
            }
        }
    }

    /** Overwrites the force at the ports that does not depend on the motion within a step. The steps come in order from 0. */
    void findAtPorts(int number, double[] known) {
        if (number == 0) {
            findAhead(0, 0, prescribed.length);
        }
        // Each step finds its share of the effects for the next stretch, which fills its wait for the second core.
        int place = number % AHEAD;
        findAhead(number - place + AHEAD, prescribed.length * place / AHEAD, prescribed.length * (place + 1) / AHEAD);
        double[] found = ahead[number % ahead.length];
        System.arraycopy(found, 0, known, 0, found.length);
        Arrays.fill(found, 0);
        for (int e : driving) {
            addKnown(e, number, known);
        }
    }

    /** Adds the prescribed forces between two places in their list, for the stretch that starts with the given step. */
    private void findAhead(int first, int from, int to) {
        int end = Math.min(first + AHEAD, grid.steps() + 1);
        for (int i = from; i < to; i++) {
            for (int number = first; number < end; number++) {
                addKnown(prescribed[i], number, ahead[number % ahead.length]);
            }
        }
    }

    private void addKnown(int effect, int number, double[] atPorts) {
        Arrays.fill(latest[effect], 0);
        forces[effect].addKnown(number * grid.step(), motions[effect], latest[effect]);
        scatter(effect, atPorts);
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
        for (int e : itemised ? reacting : NONE) {
            gather(indices[e], atPorts.acceleration(), motions[e].acceleration());
        }
        for (int e : active) {
            forces[e].accept(time, motions[e]);
        }
    }

    /** The whole force of each effect in the step that was last accepted, if they are itemised. */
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
