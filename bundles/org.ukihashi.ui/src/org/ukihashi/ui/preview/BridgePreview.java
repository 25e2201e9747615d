package org.ukihashi.ui.preview;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;

/** The whole bridge in plan and elevation. A frame is drawn from the model, without waiting for it to be solved. Lines are drawn straight. */
final class BridgePreview {
    /** Ends a line or a polygon. */
    private static final double[] GAP = {Double.NaN, Double.NaN, Double.NaN};

    private final Bridge bridge;
    private final Map<Integer, double[]> nodes = new HashMap<>();
    private final List<double[]> beams = new ArrayList<>();
    private final List<double[]> lines = new ArrayList<>();
    private final List<double[]> keels = new ArrayList<>();

    /** For a model whose layout is expanded. The structure is asked for only if the nodes come from a file. */
    BridgePreview(Bridge bridge, Supplier<Structure> structure) {
        this.bridge = bridge;
        var frame = bridge.getFrame();
        if (bridge.getModes() != null || frame != null && frame.getFile() != null) {
            nodes.putAll(structure.get().basis().geometry().positions());
        }
        bridge.getRigidBodies()
                .forEach(body -> nodes.put(body.getNode(), body.getPosition().toArray()));
        if (frame != null) {
            frame.getNodes().stream()
                    .filter(node -> node.getPosition() != null)
                    .forEach(node -> nodes.put(node.getId(), node.getPosition().toArray()));
            frame.getBeams().forEach(beam -> join(beams, beam.getFrom(), beam.getTo()));
            frame.getStays().forEach(stay -> join(lines, stay.getFrom(), stay.getTo()));
        }
        bridge.getPontoons().forEach(this::addKeel);
        bridge.getMooringSets().stream()
                .flatMap(set -> set.getChains().stream())
                .filter(chain -> chain.getAnchor() != null)
                .forEach(chain -> position(chain.getNode())
                        .ifPresent(node -> Collections.addAll(
                                lines,
                                Matrices.plus(node, 1, chain.getOffset().toArray()),
                                chain.getAnchor().toArray(),
                                GAP)));
    }

    Preview preview() {
        if (nodes.isEmpty()) {
            throw new InputException("The bridge is drawn here once it has a structure.");
        }
        DoubleSummaryStatistics reach =
                nodes.values().stream().mapToDouble(node -> node[0]).summaryStatistics();
        // A long bridge would be a mere line in an elevation to scale.
        return new Preview(
                List.of(
                        Preview.drawing("Plan", "X", "Y", seen(1)),
                        new Chart("Elevation, not to scale", new Axis("X", "m"), new Axis("Z", "m"), seen(2))),
                List.of(
                        Preview.fact("Extent along X", reach.getMax() - reach.getMin(), "m"),
                        "Pontoons: " + bridge.getPontoons().size()));
    }

    private List<Series> seen(int up) {
        return List.of(
                series(lines, Series.Style.THIN, Palette.GREEN, up),
                series(keels, Series.Style.LINE, Palette.ORANGE, up),
                beams.isEmpty()
                        ? series(List.copyOf(nodes.values()), Series.Style.POINTS, Palette.INK, up)
                        : series(beams, Series.Style.LINE, Palette.INK, up));
    }

    private static Series series(List<double[]> points, Series.Style style, int colour, int up) {
        return new Series(
                "",
                style,
                colour,
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[up]).toArray());
    }

    private Optional<double[]> position(int node) {
        return Optional.ofNullable(nodes.get(node));
    }

    private void join(List<double[]> drawn, int from, int to) {
        position(from).ifPresent(start -> position(to).ifPresent(end -> Collections.addAll(drawn, start, end, GAP)));
    }

    private void addKeel(Pontoon pontoon) {
        if (pontoon.getType() == null || !HullPreview.hasSize(pontoon.getType())) {
            return;
        }
        Xyz size = pontoon.getType().getSize();
        position(pontoon.getNode()).ifPresent(node -> {
            for (int[] side : new int[][] {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}, {1, 1}}) {
                double[] corner = Matrices.plus(pontoon.getOffset().toArray(), 1, new double[] {
                    side[0] * size.x() / 2, side[1] * size.y() / 2, 0
                });
                double[] placed =
                        Matrices.plus(node, 1, RigidMotion.toGlobal(corner, Math.toRadians(pontoon.getRotation())));
                keels.add(new double[] {placed[0], placed[1], -size.z()});
            }
            keels.add(GAP);
        });
    }
}
