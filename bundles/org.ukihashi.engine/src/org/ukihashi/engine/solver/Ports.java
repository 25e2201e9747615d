package org.ukihashi.engine.solver;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ukihashi.engine.numerics.DistinctRows;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * The distinct degrees of freedom of all effects. Effects on the same node share them, so that the passage between modes
 * and effects is one dense product in each direction.
 */
final class Ports {
    /** [port][mode], padded with zeros to whole vectors. */
    final double[][] byPort;
    /** [mode][port], padded with zeros to whole vectors. */
    final double[][] byMode;

    /** For each effect, the port of each of its degrees of freedom. */
    final int[][] indices;

    Ports(WetSystem system) {
        this(system, effect -> true);
    }

    /** The ports of the effects with the chosen indices. The others have none. */
    Ports(WetSystem system, IntPredicate chosen) {
        var distinct = new DistinctRows();
        indices = new int[system.effects().size()][];
        Arrays.setAll(indices, e -> distinct.add(chosen.test(e) ? system.rows(e) : new double[0][]));
        byPort = distinct.rows();
        Arrays.setAll(byPort, p -> Arrays.copyOf(byPort[p], Kernels.padded(system.size())));
        byMode = Matrices.transpose(byPort, system.size());
        Arrays.setAll(byMode, m -> Arrays.copyOf(byMode[m], Kernels.padded(byPort.length)));
    }

    int count() {
        return byPort.length;
    }
}
