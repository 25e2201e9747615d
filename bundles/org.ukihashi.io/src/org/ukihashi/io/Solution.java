package org.ukihashi.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The modes of one eigenvalue solution, which a file may spread over several subcases. */
record Solution(List<Integer> subcases, TreeMap<Integer, StoredMode> modes) {

    /** The solutions in a file, in its order. Those without shapes or forces count only if there are no others. */
    static List<Solution> in(ModeCollector file) {
        List<Solution> solutions = new ArrayList<>();
        file.subcases.forEach((subcase, modes) -> {
            if (solutions.isEmpty() || !solutions.get(solutions.size() - 1).agreesWith(modes)) {
                solutions.add(new Solution(new ArrayList<>(), new TreeMap<>()));
            }
            solutions.get(solutions.size() - 1).absorb(subcase, modes);
        });
        List<Solution> withShapes =
                solutions.stream().filter(Solution::hasShapes).toList();
        return withShapes.isEmpty() ? solutions : withShapes;
    }

    /** The solution with the given subcase, or else the first. */
    static Solution choose(List<Solution> solutions, OptionalInt subcase, ModeCollector file) {
        if (solutions.isEmpty()) {
            return new Solution(List.of(), new TreeMap<>());
        }
        return solutions.stream()
                .filter(solution -> subcase.isEmpty() || solution.subcases.contains(subcase.getAsInt()))
                .findFirst()
                .orElseThrow(() -> file.error(
                        "subcase " + subcase.getAsInt() + " has no modes. Choose one of " + numbers(solutions) + "."));
    }

    /** The first subcase of each solution. */
    static List<Integer> numbers(List<Solution> solutions) {
        return solutions.stream().map(solution -> solution.subcases.get(0)).toList();
    }

    private boolean hasShapes() {
        return modes.values().stream().anyMatch(mode -> mode.nodeCount() > 0 && mode.number() > 0);
    }

    private boolean agreesWith(Map<Integer, StoredMode> others) {
        return others.values().stream()
                .allMatch(other -> !modes.containsKey(other.number())
                        || Objects.requireNonNull(modes.get(other.number())).agreesWith(other));
    }

    private void absorb(int subcase, Map<Integer, StoredMode> others) {
        subcases.add(subcase);
        others.forEach((number, other) -> modes.merge(number, other, (mode, part) -> {
            mode.absorb(part);
            return mode;
        }));
    }
}
