package org.ukihashi.engine.frame;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** Solves linear constraints one by one, each for one of the equations in it, which then follows from the others. */
final class Elimination {
    /** A weight that cancels to this share of its parts is zero, so that a constraint that repeats others removes nothing. */
    private static final double CANCELLED = 1e-11;
    /** The follower's own equation is removed unless its weight is below this share of the largest. */
    private static final double SMALLEST_PIVOT = 1e-6;

    /** For each removed equation, its motion as weights by the equations that are kept. */
    private final Map<Integer, Map<Integer, Double>> removed = new HashMap<>();
    /** For each equation that is kept, the removed ones that may depend on it. */
    private final Map<Integer, Set<Integer>> users = new HashMap<>();

    /**
     * Holds a sum at zero.
     *
     * @param parts the terms of the sum, each as weights by equation
     * @param preferred the equations that should be removed rather than others
     */
    void add(List<Map<Integer, Double>> parts, IntPredicate preferred) {
        Map<Integer, Double> row = inKept(parts);
        double largest = row.values().stream().mapToDouble(Math::abs).max().orElse(0);
        row.keySet().stream()
                .max(Comparator.comparingDouble(equation -> Math.abs(row.getOrDefault(equation, 0.0))
                        / largest
                        / (preferred.test(equation) ? SMALLEST_PIVOT : 1)))
                .ifPresent(pivot -> remove(pivot, row));
    }

    private void remove(int pivot, Map<Integer, Double> row) {
        double weight = Objects.requireNonNull(row.remove(pivot));
        row.replaceAll((equation, value) -> -value / weight);
        removed.put(pivot, row);
        Set<Integer> changed = new TreeSet<>(users.getOrDefault(pivot, Set.of()));
        changed.forEach(user -> removed.put(user, inKept(List.of(removed.getOrDefault(user, Map.of())))));
        changed.add(pivot);
        row.keySet()
                .forEach(equation ->
                        users.computeIfAbsent(equation, key -> new HashSet<>()).addAll(changed));
    }

    boolean isKept(int equation) {
        return !removed.containsKey(equation);
    }

    /** The sum of the parts, as weights by the equations that are kept. */
    Map<Integer, Double> inKept(List<Map<Integer, Double>> parts) {
        Map<Integer, Double> sum = new TreeMap<>();
        Map<Integer, Double> sizes = new HashMap<>();
        parts.forEach(part -> part.forEach((equation, weight) -> removed.getOrDefault(equation, Map.of(equation, 1.0))
                .forEach((kept, share) -> {
                    sum.merge(kept, weight * share, Double::sum);
                    sizes.merge(kept, Math.abs(weight * share), Double::sum);
                })));
        sum.entrySet()
                .removeIf(term -> Math.abs(term.getValue()) <= CANCELLED * sizes.getOrDefault(term.getKey(), 0.0));
        return sum;
    }
}
