package org.ukihashi.ui.results.movie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Surface;
import org.ukihashi.report.chart.Surface.Anchor;
import org.ukihashi.report.chart.Surface.Font;
import org.ukihashi.ui.results.Part;
import org.ukihashi.ui.results.scene.BridgeMesh;
import org.ukihashi.ui.results.scene.Camera;
import org.ukihashi.ui.results.scene.Colouring;
import org.ukihashi.ui.results.scene.Scene;
import org.ukihashi.ui.results.scene.Shot;

/**
 * What is written over a picture of the scene: its title, the axes, the loads, the pontoons' names and the chosen nodes.
 *
 * @param caseName marked if the result is stale
 */
record Captions(String caseName, List<Layout.Arrow> arrows, Set<Integer> nodes) {
    private static final int LINE = 17;
    private static final int MARGIN = 10;
    private static final int AXIS = 28;

    /** The selected beams are named if they are no more than this. */
    private static final int MOST_BEAMS = 3;

    void paint(Shot shot, Surface surface) {
        Scene scene = shot.scene();

        String line = "Motions × " + Text.number(shot.scale());
        if (!scene.animation().waves().isEmpty()) {
            line += ", waves × " + Text.number(scene.waveScale(shot.scale()))
                    + (scene.sea().share() < 0.9 ? " (the shortest are not drawn)" : "");
        }
        names(shot, surface);
        legend(shot, surface);
        label(surface, caseName + " · " + scene.animation().caption(), MARGIN, 14, Font.TITLE, Anchor.START);
        label(
                surface,
                line + (scene.animation().moves() ? ", at " + Text.format("%.1f s", shot.time()) : ""),
                MARGIN,
                14 + LINE,
                Font.LABEL,
                Anchor.START);
        List<Vector3D> axes = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
        int[] colours = {Palette.VERMILION, Palette.GREEN, Palette.BLUE};
        for (int i = 0; i < axes.size(); i++) {
            double dx = axes.get(i).dotProduct(shot.camera().right());
            double dy = -axes.get(i).dotProduct(shot.camera().up());
            if (Math.hypot(dx, dy) > 0.15) {
                arrow(surface, 46, shot.height() - 44, AXIS * dx, AXIS * dy, colours[i]);
                double reach = AXIS + 8 / Math.hypot(dx, dy);
                surface.text(
                        "XYZ".substring(i, i + 1),
                        46 + reach * dx,
                        shot.height() - 44 + reach * dy,
                        Font.LABEL,
                        Anchor.MIDDLE,
                        false);
            }
        }
        double y = shot.height() - 16;
        for (Layout.Arrow load : arrows) {
            var heading = new Vector3D(load.heading(), 0);
            double dx = heading.dotProduct(shot.camera().right());
            double dy = -heading.dotProduct(shot.camera().up());
            double half = 9 / Math.max(0.2, Math.hypot(dx, dy));
            arrow(surface, shot.width() - 20 - half * dx, y - half * dy, 2 * half * dx, 2 * half * dy, Palette.INK);
            label(surface, load.kind() + ", " + load.label(), shot.width() - 36, y, Font.SMALL, Anchor.END);
            y -= LINE + 4;
        }
    }

    private static void legend(Shot shot, Surface surface) {
        Colouring colouring = shot.colouring();
        double right = shot.width() - MARGIN;
        double y = 14;
        if (!colouring.legend().isEmpty()) {
            label(surface, colouring.title(), right, y, Font.TITLE, Anchor.END);
        }
        for (Colouring.Key key : colouring.legend()) {
            y += LINE + 1;
            surface.fill(new double[] {right - 22, y - 7, right, y - 7, right, y + 7, right - 22, y + 7}, key.colour());
            label(surface, key.text(), right - 28, y, Font.SMALL, Anchor.END);
        }
    }

    private void names(Shot shot, Surface surface) {
        BridgeMesh mesh = shot.scene().mesh();
        Camera.Projection projection = shot.camera().projection(shot.width(), shot.height());
        double[] coordinates = shot.coordinates();
        List<double[]> taken = new ArrayList<>();
        mesh.labels(coordinates).forEach((name, point) -> {
            double[] at = projection.of(point);
            if (taken.stream()
                    .noneMatch(other -> Math.abs(other[0] - at[0]) < surface.textWidth(name, Font.SMALL) + MARGIN
                            && Math.abs(other[1] - at[1]) < LINE)) {
                label(surface, name, at[0], at[1] + 12, Font.SMALL, Anchor.MIDDLE);
                taken.add(at);
            }
        });
        Map<String, int[]> beams = new LinkedHashMap<>();
        for (Geometry.Element element : mesh.layout().geometry().elements()) {
            String name = Part.beam(element.id()).name();
            if (shot.marked().contains(name)) {
                beams.putIfAbsent(name, element.nodes());
            }
        }
        if (beams.size() <= MOST_BEAMS) {
            beams.forEach((name, ends) -> mesh.node(ends[0], coordinates)
                    .flatMap(from -> mesh.node(ends[1], coordinates).map(to -> new Vector3D(0.5, from, 0.5, to)))
                    .map(projection::of)
                    .ifPresent(at -> {
                        surface.line(new double[] {at[0], at[1], at[0], at[1] - 2 * LINE}, Palette.INK, 1, false);
                        label(surface, name, at[0], at[1] - 2 * LINE - 6, Font.LABEL, Anchor.MIDDLE);
                    }));
        }
        for (int node : nodes) {
            mesh.node(node, coordinates).map(projection::of).ifPresent(at -> {
                surface.dots(Arrays.copyOf(at, 2), 0xFFFFFF, 10);
                surface.dots(Arrays.copyOf(at, 2), Palette.VERMILION, 6);
                label(surface, "node " + node, at[0], at[1] - 16, Font.SMALL, Anchor.MIDDLE);
            });
        }
    }

    private static void label(Surface surface, String text, double x, double y, Font font, Anchor anchor) {
        double width = surface.textWidth(text, font);
        double left = x - width * anchor.ordinal() / 2 - 3;
        surface.fill(
                new double[] {left, y - 8, left + width + 6, y - 8, left + width + 6, y + 9, left, y + 9}, 0xE9F1F9);
        surface.text(text, x, y, font, anchor, false);
    }

    private static void arrow(Surface surface, double x, double y, double dx, double dy, int colour) {
        double head = 7 / Math.max(7, Math.hypot(dx, dy));
        double neckX = x + dx * (1 - head);
        double neckY = y + dy * (1 - head);
        surface.line(new double[] {x, y, neckX, neckY}, colour, 1.8, false);
        surface.fill(
                new double[] {
                    x + dx,
                    y + dy,
                    neckX - dy * head / 2,
                    neckY + dx * head / 2,
                    neckX + dy * head / 2,
                    neckY - dx * head / 2
                },
                colour);
    }
}
