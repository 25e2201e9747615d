package org.ukihashi.engine.solver;

import java.util.Arrays;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;
import org.ukihashi.engine.numerics.kernel.RoundedMatrix;
import org.ukihashi.engine.numerics.kernel.SecondCore;
import org.ukihashi.engine.numerics.kernel.StripMatrix;

/**
 * The step's equation with as few products as give the same iterates. With hundreds of modes the matrices do not fit in a
 * core's cache, so a step costs what it reads, and a second core shares the reading.
 *
 * <p>The whole equation is solved once in a step: the modal force's part while the effects find their forces, and theirs through
 * the stored response to a unit force at each port. A change of the reactions then needs only the ports that react. A full
 * damping matrix, such as the wind's, is never multiplied: with F the flexibility, F C = (2/h) (I − F − β h² F K), so
 * a = F (f − K (x − 2βh v) + (2/h) v) − (2/h) v.
 *
 * <p>Large matrices are read in single precision, which errs about as much as the iteration may. Three things keep it at that.
 * The forces at the ports at time zero are taken in modes, where the stiffness balances them, so large steady forces are never
 * rounded. F's diagonal, whose rounding would act as damping, stays in double precision. And each pass adds only what the
 * reactions have changed since the last, so its rounding shrinks as it converges.
 */
final class CondensedStep implements StepEquation {
    private static final Kernels KERNELS = Kernels.BEST;
    /** The numbers in the matrices from which they no longer fit in a core's cache, and are rounded. */
    private static final int WORTH_ROUNDING = 150_000;
    /** {@link #stepsTogether} for rounded matrices. */
    private static final int STEPS_TOGETHER = 128;
    /** The changes of a step may add up to this many times the direct one. */
    private static final double DETOUR = 8;
    /** The error of an acceleration from rounded matrices, as a share of it. */
    private static final double ROUNDING = 1e-7;

    private final ModalMatrix stiffness;
    /** The diagonal of F. */
    private final double[] ownFlexibility;

    private final boolean rounded;
    /** The forces at the ports at time zero, and the same in modes. */
    private final ModesAndPorts initial;

    private final int[] reacting;
    /** For full damping 2βh and 2/h, and otherwise zero. */
    private final double lag;

    private final double rate;
    /** For each mode, the force on it for a unit of its velocity. */
    private final double[] perVelocity;

    private final double[] position;
    private final double[] restoring;
    private final ModesAndPorts force;
    /** The step's first guess of the reactions at the ports that react, and the acceleration with it. */
    private final double[] guess;

    private final ModesAndPorts first;
    /** The reactions that {@link #changed} holds, and what a pass adds to them. */
    private final double[] latest;

    private final double[] change;
    /** For each port that reacts, the length of the modal acceleration from a unit force. */
    private final double[] reaches;
    /** The acceleration with the changed reactions: the padded modes, and then the ports. */
    private final double[] changed;

    // From the forces to the first acceleration in modes, from that to the ports, and from the change to both.
    private final SecondCore.Product fromModes;
    private final SecondCore.Product fromPorts;
    private final SecondCore.Product toPorts;
    private final SecondCore.Product fromChange;

    private final int portCount;
    /** The multiply-adds before the first pass. */
    private final long perStep;

    private long multiplyAdds;
    /** The sum of the sizes of all changes that {@link #changed} holds. */
    private double travelled;

    private int passes;

    /** Takes the forces at the ports at time zero, and the ports at which the reactions can differ from zero. */
    CondensedStep(
            WetSystem system,
            Ports ports,
            double[] atStart,
            int[] reacting,
            double step,
            double beta,
            SecondCore core) {
        this.reacting = reacting;
        int size = system.size();
        portCount = ports.count();
        stiffness = new ModalMatrix(system.stiffness(), -1, KERNELS);
        initial = new ModesAndPorts(new double[size], atStart);
        KERNELS.combine(atStart, ports.byPort, initial.modes());
        boolean full = !ModalMatrix.isDiagonal(system.damping());
        lag = full ? 2 * beta * step : 0;
        rate = full ? 2 / step : 0;
        perVelocity = new double[size];
        Arrays.setAll(perVelocity, m -> full ? rate : -system.damping()[m][m]);
        position = new double[size];
        restoring = new double[Kernels.padded(size)];
        force = ModesAndPorts.of(size, portCount);
        first = ModesAndPorts.of(size, portCount);
        guess = new double[reacting.length];
        latest = new double[reacting.length];
        change = new double[reacting.length];
        changed = new double[first.modes().length + first.ports().length];

        double[][] flexibility = Matrices.transpose(StepEquation.flexibility(system, step, beta), size);
        double[][] responses = Matrices.times(
                Arrays.stream(ports.byPort).map(row -> Arrays.copyOf(row, size)).toArray(double[][]::new), flexibility);
        reaches = Arrays.stream(reacting)
                .mapToDouble(p -> Matrices.norm(responses[p]))
                .toArray();
        ownFlexibility = new double[size];
        for (int m = 0; m < size; m++) {
            ownFlexibility[m] = flexibility[m][m];
            flexibility[m][m] = 0;
        }
        double[][] coupling = Matrices.isZero(flexibility) ? new double[0][] : flexibility;
        perStep = stiffness.multiplyAdds() + (Math.max(1, coupling.length) + 2L * portCount) * size;
        rounded = KERNELS != Kernels.SCALAR && perStep >= WORTH_ROUNDING;
        fromModes = core.whole(matrix(coupling, coupling.length), force.modes(), first.modes());
        fromPorts = core.halved(matrix(responses, size), force.ports(), first.modes());
        toPorts = core.halved(matrix(ports.byMode, portCount), first.modes(), first.ports());
        fromChange = core.halved(toReactions(responses, ports), change, changed);
    }

    private StripMatrix matrix(double[][] rows, int columns) {
        return rounded ? new RoundedMatrix(rows, columns) : PackedMatrix.of(rows, columns, KERNELS);
    }

    /** The acceleration from a unit force at each port that reacts, laid out as {@link #changed}. */
    private StripMatrix toReactions(double[][] responses, Ports ports) {
        double[][] rows = Arrays.stream(reacting).mapToObj(p -> responses[p]).toArray(double[][]::new);
        double[][] atPorts = Matrices.times(rows, ports.byMode);
        for (int r = 0; r < rows.length; r++) {
            rows[r] = Arrays.copyOf(rows[r], changed.length);
            System.arraycopy(atPorts[r], 0, rows[r], first.modes().length, portCount);
        }
        return matrix(rows, changed.length);
    }

    @Override
    public void prepare(Motion predicted, double[] knownInModes) {
        double[] x = predicted.displacement();
        double[] v = predicted.velocity();
        double[] modalForce = force.modes();
        double[] modal = first.modes();
        first.clear();
        for (int m = 0; m < position.length; m++) {
            position[m] = x[m] - lag * v[m];
        }
        Arrays.fill(restoring, 0);
        stiffness.addProduct(position, restoring);
        double[] held = initial.modes();
        for (int m = 0; m < position.length; m++) {
            modalForce[m] = knownInModes[m] + held[m] + restoring[m] + perVelocity[m] * v[m];
        }
        for (int m = 0; m < position.length; m++) {
            modal[m] = ownFlexibility[m] * modalForce[m] - rate * v[m];
        }
        fromModes.start();
    }

    @Override
    public void begin(double[] knownAtPorts, double[] reactions, ModesAndPorts acceleration) {
        for (int p = 0; p < portCount; p++) {
            force.ports()[p] = knownAtPorts[p] - initial.ports()[p];
        }
        for (int r = 0; r < reacting.length; r++) {
            guess[r] = reactions[reacting[r]];
            force.ports()[reacting[r]] += guess[r];
        }
        fromModes.finish();
        fromPorts.add();
        toPorts.add();
        multiplyAdds += perStep;
        forgetChanges();
        passes = 0;
        acceleration.set(first);
    }

    private void forgetChanges() {
        System.arraycopy(guess, 0, latest, 0, guess.length);
        System.arraycopy(first.modes(), 0, changed, 0, first.modes().length);
        System.arraycopy(first.ports(), 0, changed, first.modes().length, first.ports().length);
        travelled = 0;
    }

    /** The sum of the sizes of the differences at the ports that react. */
    private double distance(double[] reactions, double[] from) {
        double sum = 0;
        for (int r = 0; r < reacting.length; r++) {
            sum += Math.abs(reactions[reacting[r]] - from[r]);
        }
        return sum;
    }

    @Override
    public void solve(double[] reactions, ModesAndPorts acceleration) {
        // The second pass mostly confirms the first, which needs no product.
        if (++passes != 2 || !rounded || !isLostInRounding(reactions)) {
            addChange(reactions);
        }
        int modes = first.modes().length;
        System.arraycopy(changed, 0, acceleration.modes(), 0, modes);
        System.arraycopy(changed, modes, acceleration.ports(), 0, changed.length - modes);
    }

    private boolean isLostInRounding(double[] reactions) {
        double bound = 0;
        for (int r = 0; r < reacting.length; r++) {
            bound += reaches[r] * Math.abs(reactions[reacting[r]] - latest[r]);
        }
        return bound <= ROUNDING * Matrices.norm(first.modes());
    }

    private void addChange(double[] reactions) {
        // A trial that went far astray must not leave its rounding behind.
        if (!(travelled <= DETOUR * distance(reactions, guess))) {
            forgetChanges();
        }
        travelled += distance(reactions, latest);
        for (int r = 0; r < reacting.length; r++) {
            change[r] = reactions[reacting[r]] - latest[r];
            latest[r] = reactions[reacting[r]];
        }
        fromChange.add();
        multiplyAdds += (long) reacting.length * (position.length + portCount);
    }

    @Override
    public int stepsTogether() {
        return rounded ? STEPS_TOGETHER : StepEquation.super.stepsTogether();
    }

    @Override
    public long multiplyAdds() {
        return multiplyAdds;
    }

    @Override
    public double[] restoring() {
        return restoring;
    }
}
