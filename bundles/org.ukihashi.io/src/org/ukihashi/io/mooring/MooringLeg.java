package org.ukihashi.io.mooring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.mooring.MooringSystem.Line;
import org.ukihashi.io.mooring.MooringSystem.Point;
import org.ukihashi.io.mooring.MooringSystem.Role;

/**
 * Lines that are joined end to end, from a fairlead to an anchor.
 *
 * @param lines from the fairlead down
 * @param points the fairlead, the joints and the anchor, in that order
 */
public record MooringLeg(List<Line> lines, List<Point> points) {
    /** The legs of a system, or an {@link InputException} that names the lines that are part of none. */
    public static List<MooringLeg> of(MooringSystem system) {
        Map<Integer, List<Line>> attached = new HashMap<>();
        for (Line line : system.lines()) {
            Stream.of(line.endA(), line.endB())
                    .forEach(end -> attached.computeIfAbsent(end.id(), id -> new ArrayList<>())
                            .add(line));
        }
        List<MooringLeg> legs = new ArrayList<>();
        Set<Integer> left = system.lines().stream().map(Line::id).collect(Collectors.toCollection(TreeSet::new));
        for (Line line : system.lines()) {
            Stream.of(line.endA(), line.endB())
                    .filter(end -> end.role() == Role.FAIRLEAD)
                    .map(fairlead -> follow(fairlead, line, attached))
                    .filter(leg -> leg.anchor().role() == Role.ANCHOR)
                    .forEach(legs::add);
        }
        legs.forEach(leg -> leg.lines.forEach(line -> left.remove(line.id())));
        if (!left.isEmpty()) {
            throw new InputException("These lines are not on a plain run from a fairlead to an anchor: "
                    + left.stream().limit(20).map(String::valueOf).collect(Collectors.joining(", "))
                    + (left.size() > 20 ? " and more" : "")
                    + ". A model has no bridles, shared lines or loose ends: replace each by a single run.");
        }
        return legs;
    }

    public Point fairlead() {
        return points.get(0);
    }

    public Point anchor() {
        return points.get(points.size() - 1);
    }

    /** Goes on through each free point that joins exactly two lines. */
    private static MooringLeg follow(Point fairlead, Line first, Map<Integer, List<Line>> attached) {
        List<Line> lines = new ArrayList<>(List.of(first));
        Point end = first.otherEnd(fairlead);
        List<Point> points = new ArrayList<>(List.of(fairlead, end));
        while (end.role() == Role.FREE
                && attached.getOrDefault(end.id(), List.of()).size() == 2) {
            List<Line> pair = attached.getOrDefault(end.id(), List.of());
            Line next = pair.get(pair.get(0).equals(lines.get(lines.size() - 1)) ? 1 : 0);
            end = next.otherEnd(end);
            lines.add(next);
            points.add(end);
        }
        return new MooringLeg(List.copyOf(lines), List.copyOf(points));
    }
}
