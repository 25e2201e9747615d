package org.ukihashi.engine.solver;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        Map<DoubleBuffer, Integer> known = new HashMap<>();
        List<double[]> rows = new ArrayList<>();
        indices = new int[system.effects().size()][];
        for (int e = 0; e < indices.length; e++) {
            indices[e] = Arrays.stream(system.rows(e))
                    .mapToInt(row -> known.computeIfAbsent(DoubleBuffer.wrap(row), key -> {
                        rows.add(Arrays.copyOf(row, Kernels.padded(row.length)));
                        return rows.size() - 1;
                    }))
                    .toArray();
        }
        byPort = rows.toArray(double[][]::new);
        byMode = Matrices.transpose(byPort, system.size());
        Arrays.setAll(byMode, m -> Arrays.copyOf(byMode[m], Kernels.padded(byPort.length)));
    }

    int count() {
        return byPort.length;
    }
}
