package org.ukihashi.study.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.study.common.Shown;

/**
 * The bridge in plan and elevation, with each beam in the band of its highest utilisation. Each band is one curve, whose points are in pairs: the
 * two ends of a beam, or twice the place of a node.
 */
public final class UtilisationDrawing {
    /** The curves' names: that of the parts with no check, and then the bands in rising order. */
    public static final List<String> BANDS =
            List.of("No check", "Up to 0.4", "0.4 to 0.6", "0.6 to 0.8", "0.8 to 1", "Above 1");

    /** The bands' colours, as 0xRRGGBB. They differ in lightness too, so they can be told apart in grey. */
    public static final List<Integer> COLOURS = List.of(0xC3CAD1, 0x2B5C9E, 0x4FB3BF, 0xE9C23B, 0xEE7B1C, 0xB3001B);

    private static final double[] LIMITS = {0.4, 0.6, 0.8, 1};

    /** The moorings are drawn this share of the bridge's length, to show their direction. */
    private static final double STUB = 0.035;

    private UtilisationDrawing() {}

    static List<Figure> of(Layout layout, List<Utilisation> utilisations, Optional<BeamSections> frame) {
        Map<Integer, double[]> positions = layout.geometry().positions();
        Map<List<Integer>, Double> highest = new LinkedHashMap<>();
        Map<String, Double> moorings = new HashMap<>();
        for (Utilisation utilisation : utilisations) {
            if (List.of(Check.LINE_CAPACITY, Check.ANCHOR_CAPACITY, Check.LINE_FATIGUE)
                    .contains(utilisation.check())) {
                layout.moorings().stream()
                        .map(Layout.Line::name)
                        .filter(name -> (" " + utilisation.where().replace(',', ' ') + " ").contains(" " + name + " "))
                        .forEach(name -> moorings.merge(name, utilisation.value(), Math::max));
            } else if (!utilisation.nodes().isEmpty() && positions.keySet().containsAll(utilisation.nodes())) {
                highest.merge(utilisation.nodes(), utilisation.value(), Math::max);
            }
        }
        List<List<double[]>> bands =
                BANDS.stream().<List<double[]>>map(band -> new ArrayList<>()).toList();
        frame.ifPresent(beams -> beams.frame()
                .beams()
                .forEach(beam -> bands.get(0)
                        .addAll(List.of(
                                beams.frame().nodes().get(beam.first()),
                                beams.frame().nodes().get(beam.second())))));
        Set<Integer> onBeams = highest.keySet().stream()
                .filter(nodes -> nodes.size() > 1)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        Set<Integer> hulls = layout.hulls().stream().map(Layout.Hull::node).collect(Collectors.toSet());
        highest.forEach((nodes, own) -> {
            // A beam also shows the checks at its two nodes, but for those of a pontoon.
            double value = nodes.stream()
                    .filter(node -> !hulls.contains(node))
                    .mapToDouble(node -> highest.getOrDefault(List.of(node), 0.0))
                    .reduce(own, Math::max);
            if (nodes.size() > 1 || hulls.contains(nodes.get(0)) || !onBeams.contains(nodes.get(0))) {
                bands.get(band(value))
                        .addAll(List.of(positions.get(nodes.get(0)), positions.get(nodes.get(nodes.size() - 1))));
            }
        });
        DoubleSummaryStatistics along =
                positions.values().stream().mapToDouble(position -> position[0]).summaryStatistics();
        List<List<double[]>> withLines =
                bands.stream().<List<double[]>>map(ArrayList::new).toList();
        for (Layout.Line line : layout.moorings()) {
            double[] chord = Matrices.plus(line.points()[line.points().length - 1], -1, line.points()[0]);
            withLines
                    .get(moorings.containsKey(line.name()) ? band(moorings.get(line.name())) : 0)
                    .addAll(List.of(
                            line.points()[0],
                            Matrices.plus(
                                    line.points()[0],
                                    STUB * (along.getMax() - along.getMin()) / Math.max(1e-9, Matrices.norm(chord)),
                                    chord)));
        }
        return List.of(view("Plan", withLines, 1), view("Elevation", bands, 2));
    }

    /** The index in {@link #BANDS} of a utilisation. */
    public static int band(double utilisation) {
        return 1
                + (int) Arrays.stream(LIMITS)
                        .filter(limit -> utilisation > limit)
                        .count();
    }

    private static Figure view(String title, List<List<double[]>> bands, int axis) {
        return Shown.figure(
                title,
                "X, m",
                "XYZ".charAt(axis) + ", m",
                IntStream.range(0, bands.size())
                        .mapToObj(band ->
                                Shown.points(BANDS.get(band), bands.get(band), point -> point[0], point -> point[axis]))
                        .toList());
    }
}
