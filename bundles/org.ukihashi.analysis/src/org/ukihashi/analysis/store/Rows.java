package org.ukihashi.analysis.store;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Turns stored columns back into rows. */
final class Rows {
    private Rows() {}

    static <T> List<T> list(int count, IntFunction<T> row) {
        return IntStream.range(0, count).mapToObj(row).toList();
    }

    static <V> Map<Integer, V> map(int[] keys, V[] values) {
        return map(IntStream.of(keys).boxed().toList(), Arrays.asList(values));
    }

    static <K, V> Map<K, V> map(List<K> keys, List<V> values) {
        Map<K, V> map = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            map.put(keys.get(i), values.get(i));
        }
        return Collections.unmodifiableMap(map);
    }
}
