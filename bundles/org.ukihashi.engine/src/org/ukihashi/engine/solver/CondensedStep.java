package org.ukihashi.engine.solver;

import java.util.Arrays;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;

/**
 * The step's equation with as few products as give the same iterates. With hundreds of modes the matrices do not fit in a
 * core's cache, so a step costs what it reads.
 *
 * <p>The whole equation is solved once in a step. A change of the reactions then acts through the stored response to a
 * unit force at each port that reacts. A full damping matrix, such as the wind's, is never multiplied: with F the
 * flexibility, F C = (2/h) (I − F − β h² F K), so a = F (f − K (x − 2βh v) + (2/h) v) − (2/h) v.
 */
final class CondensedStep implements StepEquation {
    private static final Kernels KERNELS = Kernels.BEST;

    private final ModalMatrix stiffness;
    private final ModalMatrix flexibility;
    private final PackedMatrix toModes;
    private final PackedMatrix toPorts;
    private final int[] reacting;
    /** The acceleration from a unit force at each of those ports, in modes and at all ports. */
    private final PackedMatrix modalResponses;

    private final PackedMatrix portResponses;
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
    private final int portCount;
    private long multiplyAdds;

    /** Takes the ports at which the reactions can differ from zero. */
    CondensedStep(WetSystem system, Ports ports, int[] reacting, double step, double beta) {
        this.reacting = reacting;
        int size = system.size();
        portCount = ports.count();
        double[][] inverse = StepEquation.flexibility(system, step, beta);
        stiffness = new ModalMatrix(system.stiffness(), -1, KERNELS);
        flexibility = new ModalMatrix(inverse, 1, KERNELS);
        toModes = PackedMatrix.of(ports.byPort, size, KERNELS);
        toPorts = PackedMatrix.of(ports.byMode, ports.count(), KERNELS);
        double[][] responses = Matrices.times(
                Arrays.stream(reacting)
                        .mapToObj(p -> Arrays.copyOf(ports.byPort[p], size))
                        .toArray(double[][]::new),
                Matrices.transpose(inverse, size));
        modalResponses = PackedMatrix.of(responses, size, KERNELS);
        portResponses = PackedMatrix.of(Matrices.times(responses, ports.byMode), ports.count(), KERNELS);
        boolean full = !ModalMatrix.isDiagonal(system.damping());
        lag = full ? 2 * beta * step : 0;
        rate = full ? 2 / step : 0;
        perVelocity = new double[size];
        Arrays.setAll(perVelocity, m -> full ? rate : -system.damping()[m][m]);
        position = new double[size];
        restoring = new double[Kernels.padded(size)];
        force = ModesAndPorts.of(size, ports.count());
        first = ModesAndPorts.of(size, ports.count());
        guess = new double[reacting.length];
        change = new double[reacting.length];
    }

    @Override
    public void begin(Motion predicted, ModesAndPorts known, double[] reactions, ModesAndPorts acceleration) {
        double[] x = predicted.displacement();
        double[] v = predicted.velocity();
        double[] modalForce = force.modes();
        double[] modal = first.modes();
        force.set(known);
        first.clear();
        for (int m = 0; m < position.length; m++) {
            position[m] = x[m] - lag * v[m];
        }
        Arrays.fill(restoring, 0);
        stiffness.addProduct(position, restoring);
        for (int m = 0; m < position.length; m++) {
            modalForce[m] += restoring[m] + perVelocity[m] * v[m];
            modal[m] = -rate * v[m];
        }
        for (int r = 0; r < reacting.length; r++) {
            guess[r] = reactions[reacting[r]];
            force.ports()[reacting[r]] += guess[r];
        }
        toModes.addCombination(force.ports(), modalForce);
        flexibility.addProduct(modalForce, modal);
        toPorts.addCombination(modal, first.ports());
        multiplyAdds += stiffness.multiplyAdds() + flexibility.multiplyAdds() + 2L * portCount * position.length;
        acceleration.set(first);
    }

    @Override
    public void solve(double[] reactions, ModesAndPorts acceleration) {
        for (int r = 0; r < reacting.length; r++) {
            change[r] = reactions[reacting[r]] - guess[r];
        }
        acceleration.set(first);
        modalResponses.addCombination(change, acceleration.modes());
        portResponses.addCombination(change, acceleration.ports());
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
