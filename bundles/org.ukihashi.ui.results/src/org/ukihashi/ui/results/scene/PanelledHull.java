package org.ukihashi.ui.results.scene;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.ui.results.scene.BridgeMesh.Corner;

/** Draws a pontoon as its panels. The waterline is raised to a deck, which shows the panels of the bottom in plan. */
final class PanelledHull {
    private static final int SEAM = 0x565C62;
    /** A corner that is less deep than this, m, lies in the waterline. */
    private static final double AWASH = 1e-4;

    private final BridgeMesh mesh;
    private final Layout.Hull hull;
    private final int colour;
    private final Map<Integer, Vector3D> carriers = new TreeMap<>();
    private final Map<List<Long>, Integer> corners = new HashMap<>();
    private final Set<List<Integer>> seams = new HashSet<>();

    /**
     * Prepares one hull.
     *
     * @param node where the pontoon's own node lies, m
     * @param colour 0xRRGGBB
     */
    PanelledHull(BridgeMesh mesh, Layout.Hull hull, Vector3D node, int colour) {
        this.mesh = mesh;
        this.hull = hull;
        this.colour = colour;
        hull.skin().nodes().stream()
                .filter(mesh::moves)
                .forEach(id -> carriers.put(id, mesh.position(id).orElseThrow()));
        if (carriers.isEmpty()) {
            carriers.put(hull.node(), node);
        }
    }

    /** Adds the faces and their edges, with the deck so many m above the water. */
    void build(double freeboard) {
        for (double[][] panel : hull.skin().panels()) {
            face(Stream.of(panel).mapToInt(point -> corner(point, point[2])).toArray());
            double planArea = 0;
            for (int i = 0; i < panel.length; i++) {
                double[] a = panel[i];
                double[] b = panel[(i + 1) % panel.length];
                planArea += (a[0] * b[1] - b[0] * a[1]) / 2;
                if (a[2] > -AWASH && b[2] > -AWASH) {
                    face(corner(a, a[2]), corner(a, freeboard), corner(b, freeboard), corner(b, b[2]));
                }
            }
            if (Math.abs(planArea) > AWASH) {
                face(Stream.of(panel)
                        .mapToInt(point -> corner(point, freeboard))
                        .toArray());
            }
        }
    }

    private void face(int... through) {
        int[] ring = IntStream.of(through).distinct().toArray();
        if (ring.length > 2) {
            mesh.add(hull.name(), colour, 0, ring);
            for (int i = 0; i < ring.length; i++) {
                int next = ring[(i + 1) % ring.length];
                if (seams.add(List.of(Math.min(ring[i], next), Math.max(ring[i], next)))) {
                    mesh.add("", SEAM, 0.5, ring[i], next);
                }
            }
        }
    }

    /** Panels share their corners, so a hull that bends stays closed. Each corner follows the nearest carrier. */
    private int corner(double[] point, double z) {
        return corners.computeIfAbsent(
                DoubleStream.of(point[0], point[1], z)
                        .mapToObj(metres -> Math.round(metres / AWASH))
                        .toList(),
                key -> {
                    Vector3D rest = new Vector3D(hull.centre())
                            .add(new Vector3D(
                                    RigidMotion.toGlobal(new double[] {point[0], point[1], z}, hull.rotation())));
                    Map.Entry<Integer, Vector3D> carrier = Collections.min(
                            carriers.entrySet(),
                            Comparator.comparingDouble(node -> node.getValue().distanceSq(rest)));
                    return mesh.add(new Corner(rest, carrier.getKey(), rest.subtract(carrier.getValue()), 1));
                });
    }
}
