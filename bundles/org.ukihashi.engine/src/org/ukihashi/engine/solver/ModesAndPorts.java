package org.ukihashi.engine.solver;

import java.util.Arrays;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * A vector in wet modes and one at the ports, each padded with zeros. Of a force they are two parts that add up; of an
 * acceleration, two views of the same.
 */
record ModesAndPorts(double[] modes, double[] ports) {
    static ModesAndPorts of(int modes, int ports) {
        return new ModesAndPorts(new double[Kernels.padded(modes)], new double[Kernels.padded(ports)]);
    }

    void clear() {
        Arrays.fill(modes, 0);
        Arrays.fill(ports, 0);
    }

    void set(ModesAndPorts other) {
        System.arraycopy(other.modes, 0, modes, 0, modes.length);
        System.arraycopy(other.ports, 0, ports, 0, ports.length);
    }
}
