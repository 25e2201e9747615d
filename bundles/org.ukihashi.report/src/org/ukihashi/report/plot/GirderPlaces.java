package org.ukihashi.report.plot;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.report.chart.Chart;

/** Where things lie along the girder of a layout. */
public final class GirderPlaces {
    private final Layout layout;
    private final Map<Integer, Double> distances = new LinkedHashMap<>();

    public GirderPlaces(Layout layout) {
        this.layout = layout;
        double distance = 0;
        Optional<Vector3D> previous = Optional.empty();
        for (int node : layout.girder()) {
            if (layout.geometry().positions().containsKey(node)) {
                Vector3D here = position(node);
                distance += previous.map(here::distance).orElse(0.0);
                distances.put(node, distance);
                previous = Optional.of(here);
            }
        }
    }

    /** The distance in m from the girder's first node, if the node is one of the girder's. */
    public Optional<Double> distance(int node) {
        return Optional.ofNullable(distances.get(node));
    }

    /** Each pontoon at the distance in m of the girder's point that is nearest to it in plan, in rising order. */
    public List<Chart.Mark> pontoons() {
        return distances.size() < 2
                ? List.of()
                : layout.hulls().stream()
                        .map(hull -> new Chart.Mark(hull.name(), nearest(hull.centre())))
                        .sorted(Comparator.comparingDouble(Chart.Mark::x))
                        .toList();
    }

    /** Each pontoon at its global X in m, in rising order. */
    public List<Chart.Mark> pontoonsOverX() {
        return layout.hulls().stream()
                .map(hull -> new Chart.Mark(hull.name(), hull.centre()[0]))
                .sorted(Comparator.comparingDouble(Chart.Mark::x))
                .toList();
    }

    private double nearest(double[] point) {
        List<Integer> nodes = List.copyOf(distances.keySet());
        double least = Double.POSITIVE_INFINITY;
        double found = 0;
        for (int i = 1; i < nodes.size(); i++) {
            Vector3D from = position(nodes.get(i - 1));
            Vector3D step = position(nodes.get(i)).subtract(from);
            double x = point[0] - from.getX();
            double y = point[1] - from.getY();
            double square = Math.max(1e-12, step.getX() * step.getX() + step.getY() * step.getY());
            double share = Math.max(0, Math.min(1, (x * step.getX() + y * step.getY()) / square));
            double acrossX = x - share * step.getX();
            double acrossY = y - share * step.getY();
            double away = acrossX * acrossX + acrossY * acrossY;
            if (away < least) {
                least = away;
                found = distances.getOrDefault(nodes.get(i - 1), 0.0) + share * step.getNorm();
            }
        }
        return found;
    }

    private Vector3D position(int node) {
        return new Vector3D(layout.geometry().positions().get(node));
    }
}
