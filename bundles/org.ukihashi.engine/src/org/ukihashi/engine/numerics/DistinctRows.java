package org.ukihashi.engine.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Numbers the distinct rows of several matrices, in the order in which they come. */
public final class DistinctRows {
    private final Map<Key, Integer> numbers = new HashMap<>();
    private final List<double[]> rows = new ArrayList<>();

    /** A row that is compared by its values. */
    private record Key(double[] values) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && Arrays.equals(values, key.values);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(values);
        }
    }

    /** The number of each of the matrix's rows. */
    public int[] add(double[][] matrix) {
        return Arrays.stream(matrix)
                .mapToInt(row -> numbers.computeIfAbsent(new Key(row), key -> {
                    rows.add(row);
                    return rows.size() - 1;
                }))
                .toArray();
    }

    public double[][] rows() {
        return rows.toArray(double[][]::new);
    }
}
