package org.ukihashi.engine.solver;

import java.util.Arrays;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;
import org.ukihashi.engine.numerics.kernel.SecondCore;

/**
 * The step's equation with as few products as give the same iterates. With hundreds of modes the matrices do not fit in a
 * core's cache, so a step costs what it reads, and a second core shares the reading.
 *
 * <p>The whole equation is solved once in a step: the modal force's part while the effects find their forces, and theirs through
 * the stored response to a unit force at each port. A change of the reactions then needs only the ports that react. A full
 * damping matrix, such as the wind's, is never multiplied: with F the flexibility, F C = (2/h) (I − F − β h² F K), so
 * a = F (f − K (x − 2βh v) + (2/h) v) − (2/h) v.
 */
final class CondensedStep implements StepEquation {
    private static final Kernels KERNELS = Kernels.BEST;

    private final ModalMatrix stiffness;
    private final ModalMatrix flexibility;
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
    private final double[] change;
    /** The acceleration with the changed reactions: the padded modes, and then the ports. */
    private final double[] changed;

    // From the forces to the first acceleration in modes, from that to the ports, and from the change to both.
    private final SecondCore.Product fromModes;
    private final SecondCore.Product fromPorts;
    private final SecondCore.Product toPorts;
    private final SecondCore.Product fromChange;

    private final int portCount;
    private long multiplyAdds;

    /** Takes the ports at which the reactions can differ from zero. */
    CondensedStep(WetSystem system, Ports ports, int[] reacting, double step, double beta, SecondCore core) {
        this.reacting = reacting;
        int size = system.size();
        portCount = ports.count();
        double[][] inverse = StepEquation.flexibility(system, step, beta);
        stiffness = new ModalMatrix(system.stiffness(), -1, KERNELS);
        flexibility = new ModalMatrix(inverse, 1, KERNELS);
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
        change = new double[reacting.length];
        changed = new double[first.modes().length + first.ports().length];

        double[][] responses = Matrices.times(
                Arrays.stream(ports.byPort).map(row -> Arrays.copyOf(row, size)).toArray(double[][]::new),
                Matrices.transpose(inverse, size));
        fromModes = core.whole(flexibility.columns(), force.modes(), first.modes());
        fromPorts = core.halved(PackedMatrix.of(responses, size, KERNELS), force.ports(), first.modes());
        toPorts = core.halved(PackedMatrix.of(ports.byMode, portCount, KERNELS), first.modes(), first.ports());
        fromChange = core.halved(toReactions(responses, ports), change, changed);
    }

    /** The acceleration from a unit force at each port that reacts, laid out as {@link #changed}. */
    private PackedMatrix toReactions(double[][] responses, Ports ports) {
        double[][] rows = Arrays.stream(reacting).mapToObj(p -> responses[p]).toArray(double[][]::new);
        double[][] atPorts = Matrices.times(rows, ports.byMode);
        for (int r = 0; r < rows.length; r++) {
            rows[r] = Arrays.copyOf(rows[r], changed.length);
            System.arraycopy(atPorts[r], 0, rows[r], first.modes().length, portCount);
        }
        return PackedMatrix.of(rows, changed.length, KERNELS);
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
        for (int m = 0; m < position.length; m++) {
            modalForce[m] = knownInModes[m] + (restoring[m] + perVelocity[m] * v[m]);
            modal[m] = -rate * v[m];
        }
        flexibility.addIfDiagonal(modalForce, modal);
        fromModes.start();
    }

    @Override
    public void begin(double[] knownAtPorts, double[] reactions, ModesAndPorts acceleration) {
        System.arraycopy(knownAtPorts, 0, force.ports(), 0, portCount);
        for (int r = 0; r < reacting.length; r++) {
            guess[r] = reactions[reacting[r]];
            force.ports()[reacting[r]] += guess[r];
        }
        fromModes.finish();
        fromPorts.add();
        toPorts.add();
        multiplyAdds += stiffness.multiplyAdds() + flexibility.multiplyAdds() + 2L * portCount * position.length;
        acceleration.set(first);
    }

    @Override
    public void solve(double[] reactions, ModesAndPorts acceleration) {
        for (int r = 0; r < reacting.length; r++) {
            change[r] = reactions[reacting[r]] - guess[r];
        }
        int modes = first.modes().length;
        System.arraycopy(first.modes(), 0, changed, 0, modes);
        System.arraycopy(first.ports(), 0, changed, modes, changed.length - modes);
        fromChange.add();
        System.arraycopy(changed, 0, acceleration.modes(), 0, modes);
        System.arraycopy(changed, modes, acceleration.ports(), 0, changed.length - modes);
        multiplyAdds += (long) reacting.length * (position.length + portCount);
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
