package org.ukihashi.engine.solver;

import java.util.Arrays;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.numerics.kernel.Kernels;

/** The step's equation as it is written, with every product formed again for each guess of the reactions. */
final class PlainStep implements StepEquation {
    private static final Kernels KERNELS = Kernels.SCALAR;

    private final Ports ports;
    private final ModalMatrix stiffness;
    private final ModalMatrix damping;
    private final ModalMatrix flexibility;
    private final double[] restoring;
    /** The known force, with that of stiffness and damping. */
    private final ModesAndPorts fixed;

    private final double[] portForce;
    private final double[] force;
    private final int size;
    private long multiplyAdds;

    PlainStep(WetSystem system, Ports ports, double step, double beta) {
        this.ports = ports;
        size = system.size();
        stiffness = new ModalMatrix(system.stiffness(), -1, KERNELS);
        damping = new ModalMatrix(system.damping(), -1, KERNELS);
        flexibility = new ModalMatrix(StepEquation.flexibility(system, step, beta), 1, KERNELS);
        fixed = ModesAndPorts.of(system.size(), ports.count());
        restoring = new double[fixed.modes().length];
        force = new double[restoring.length];
        portForce = new double[ports.count()];
    }

    @Override
    public void prepare(Motion predicted, double[] knownInModes) {
        Arrays.fill(restoring, 0);
        stiffness.addProduct(predicted.displacement(), restoring);
        System.arraycopy(knownInModes, 0, fixed.modes(), 0, size);
        damping.addProduct(predicted.velocity(), fixed.modes());
        multiplyAdds += stiffness.multiplyAdds() + damping.multiplyAdds();
    }

    @Override
    public void begin(double[] knownAtPorts, double[] reactions, ModesAndPorts acceleration) {
        System.arraycopy(knownAtPorts, 0, fixed.ports(), 0, portForce.length);
        solve(reactions, acceleration);
    }

    @Override
    public void solve(double[] reactions, ModesAndPorts acceleration) {
        for (int p = 0; p < portForce.length; p++) {
            portForce[p] = fixed.ports()[p] + reactions[p];
        }
        for (int m = 0; m < force.length; m++) {
            force[m] = fixed.modes()[m] + restoring[m];
        }
        KERNELS.addCombination(portForce, ports.byPort, force, 0, force.length);
        acceleration.clear();
        flexibility.addProduct(force, acceleration.modes());
        for (int p = 0; p < portForce.length; p++) {
            acceleration.ports()[p] = KERNELS.dot(ports.byPort[p], 0, acceleration.modes(), 0, force.length);
        }
        multiplyAdds += flexibility.multiplyAdds() + 2L * portForce.length * size;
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
