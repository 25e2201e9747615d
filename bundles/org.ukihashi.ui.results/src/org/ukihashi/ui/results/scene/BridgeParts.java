package org.ukihashi.ui.results.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.ui.results.Part;
import org.ukihashi.ui.results.scene.BridgeMesh.Corner;

/** Gives a layout bodies. A result holds no cross-sections, so those of girder and piers are in proportion to the bridge. */
final class BridgeParts {
    private static final int STEEL = 0xF1F3F5;
    private static final int ROAD = 0x6B7580;
    private static final int CONCRETE = 0xE3DED3;
    private static final int EDGE = 0x6F7479;
    private static final int CHAIN = 0x05080B;
    private static final int SPRING = 0x1E6B52;
    private static final int FENDER = 0xC8452D;

    /** Across and up, in girder widths. The first side is the road. */
    private static final double[][] GIRDER = {
        {-0.42, 0.1}, {0.42, 0.1}, {0.5, 0.1}, {0.5, 0.02}, {0.28, -0.14}, {-0.28, -0.14}, {-0.5, 0.02}, {-0.5, 0.1}
    };

    private static final double[][] SQUARE = {{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}};
    private static final int COILS = 12;
    /** Once so many panels are drawn, further pontoons are boxes, so that the picture keeps moving. */
    private static final int MOST_PANELS = 20_000;

    private final Layout layout;
    private final BridgeMesh mesh;
    private final double girderWidth;
    private final double hullSize;
    private int panels;

    BridgeParts(Layout layout, BridgeMesh mesh) {
        this.layout = layout;
        this.mesh = mesh;
        double length = Bounds.around(layout.geometry().positions().values().stream()
                        .map(Vector3D::new)
                        .toList())
                .size();
        hullSize = layout.hulls().stream()
                .mapToDouble(hull -> Math.max(hull.size()[0], hull.size()[1]))
                .filter(size -> size > 0)
                .max()
                .orElse(Math.max(length / 25, Math.min(length, 10)));
        girderWidth = Math.min(0.4 * hullSize, Math.max(length, hullSize) / 20);
    }

    void build(Set<Integer> stays) {
        girder();
        elements(stays);
        layout.hulls().forEach(this::hull);
        for (Layout.Line line : layout.moorings()) {
            switch (line.kind()) {
                case "chain" -> chain(line);
                case "fender" -> fender(line);
                default -> spring(line);
            }
        }
    }

    private void girder() {
        List<Integer> nodes = layout.girder().stream().filter(mesh::moves).toList();
        int[] previous = {};
        // A divided beam is several elements of one number, so it is known by the nodes at its ends.
        Map<Integer, int[]> ends = new HashMap<>();
        layout.geometry().elements().stream()
                .filter(element -> element.nodes().length == 2)
                .forEach(element ->
                        ends.merge(element.id(), element.nodes(), (first, next) -> new int[] {first[0], next[1]}));
        Map<Set<Integer>, Part> beams = new HashMap<>();
        layout.geometry().elements().forEach(element -> beams.put(pair(element.nodes()), Part.beam(element.id())));
        ends.forEach((id, pair) -> beams.put(pair(pair), Part.beam(id)));
        for (int i = 0; nodes.size() > 1 && i < nodes.size(); i++) {
            Vector3D along =
                    at(nodes.get(Math.min(i + 1, nodes.size() - 1))).subtract(at(nodes.get(Math.max(i - 1, 0))));
            int[] ring = ring(nodes.get(i), at(nodes.get(i)), along, GIRDER, girderWidth, 1);
            if (i > 0) {
                tube(
                        beams.getOrDefault(pair(nodes.get(i - 1), nodes.get(i)), Part.node(nodes.get(i)))
                                .name(),
                        ROAD,
                        STEEL,
                        previous,
                        ring);
            }
            previous = ring;
        }
    }

    private void elements(Set<Integer> stays) {
        Set<Integer> girder = new HashSet<>(layout.girder());
        for (Geometry.Element element : layout.geometry().elements()) {
            int[] nodes = element.nodes();
            if (nodes.length == 2 && stays.contains(element.id())) {
                mesh.add(
                        Part.beam(element.id()).name(),
                        CHAIN,
                        1.2,
                        carried(nodes[0], at(nodes[0]), 1),
                        carried(nodes[1], at(nodes[1]), 1));
                continue;
            }
            if (!IntStream.of(nodes).allMatch(mesh::moves)) {
                continue;
            }
            if (nodes.length > 2) {
                int[] corners = IntStream.of(nodes)
                        .map(node -> carried(node, at(node), 1))
                        .toArray();
                if (nodes.length == 6 || nodes.length == 8) {
                    int half = nodes.length / 2;
                    tube(
                            "",
                            STEEL,
                            STEEL,
                            Arrays.copyOf(corners, half),
                            Arrays.copyOfRange(corners, half, nodes.length));
                } else {
                    mesh.add("", STEEL, 0, corners);
                }
            } else if (nodes.length == 2 && !IntStream.of(nodes).allMatch(girder::contains)) {
                Vector3D along = at(nodes[1]).subtract(at(nodes[0]));
                double side = Math.min(0.36 * girderWidth, 0.7 * along.getNorm());
                tube(
                        Part.beam(element.id()).name(),
                        CONCRETE,
                        CONCRETE,
                        ring(nodes[0], at(nodes[0]), along, SQUARE, side, 1),
                        ring(nodes[1], at(nodes[1]), along, SQUARE, side, 1));
            }
        }
    }

    private static Set<Integer> pair(int... nodes) {
        return IntStream.of(nodes).boxed().collect(Collectors.toSet());
    }

    private void hull(Layout.Hull hull) {
        double length = hull.size()[0] > 0 ? hull.size()[0] : hullSize / 2;
        double width = hull.size()[1] > 0 ? hull.size()[1] : hullSize / 2;
        double draft = hull.size()[2] > 0 ? hull.size()[2] : hullSize / 10;
        double freeboard = Math.min(0.7 * draft, 0.15 * Math.min(length, width));
        if (hull.skin().panels().length > 0 && panels < MOST_PANELS) {
            panels += hull.skin().panels().length;
            new PanelledHull(mesh, hull, at(hull.node()), CONCRETE).build(freeboard);
        } else {
            box(hull, length, width, draft, freeboard);
        }
        Vector3D beside = new Vector3D(hull.centre()).add(new Vector3D(0, -0.5 * Math.max(length, width), -draft));
        mesh.label(hull.name(), new Corner(beside, hull.node(), Vector3D.ZERO, 1));
    }

    private void box(Layout.Hull hull, double length, double width, double draft, double freeboard) {
        var x = new Vector3D(hull.rotation(), 0);
        var y = new Vector3D(hull.rotation() + Math.PI / 2, 0);
        int[][] rings = DoubleStream.of(-draft, freeboard)
                .mapToObj(z -> Stream.of(SQUARE)
                        .mapToInt(corner -> carried(
                                hull.node(),
                                new Vector3D(
                                        1,
                                        new Vector3D(hull.centre()),
                                        corner[0] * length,
                                        x,
                                        corner[1] * width,
                                        y,
                                        z,
                                        Vector3D.PLUS_K),
                                1))
                        .toArray())
                .toArray(int[][]::new);
        tube(hull.name(), CONCRETE, CONCRETE, rings[0], rings[1]);
        for (int i = 0; i < SQUARE.length; i++) {
            int next = (i + 1) % SQUARE.length;
            mesh.add("", EDGE, 0.7, rings[0][next], rings[0][i], rings[1][i], rings[1][next]);
        }
    }

    /** The hanging part follows the fairlead in proportion to its height above the anchor; what lies on the seabed stays. */
    private void chain(Layout.Line line) {
        double[][] points = line.points();
        Vector3D fairlead = new Vector3D(points[0]);
        Vector3D anchor = new Vector3D(points[points.length - 1]);
        double rise = fairlead.getZ() - anchor.getZ();
        int[] corners = new int[points.length];
        for (int i = 0; i < points.length; i++) {
            double share = rise > 0.01 * fairlead.distance(anchor)
                    ? Math.max(0, (points[i][2] - anchor.getZ()) / rise)
                    : 1 - i / (points.length - 1.0);
            corners[i] = mesh.add(
                    new Corner(new Vector3D(points[i]), line.node(), fairlead.subtract(at(line.node())), share));
        }
        mesh.add(line.name(), CHAIN, 1.6, corners);
        block(line, anchor, Vector3D.PLUS_K, 0.2 * girderWidth, CHAIN);
    }

    private void fender(Layout.Line line) {
        Vector3D start = new Vector3D(line.points()[0]);
        Vector3D direction = new Vector3D(line.points()[1]).subtract(start);
        block(line, start.add(0.55 * girderWidth, direction), direction, 0.35 * girderWidth, FENDER);
    }

    private void spring(Layout.Line line) {
        Vector3D start = new Vector3D(line.points()[0]);
        Vector3D direction = new Vector3D(line.points()[1]).subtract(start);
        Vector3D across = across(direction);
        double length = 1.1 * hullSize;
        int[] corners = new int[COILS + 1];
        corners[0] = carried(line.node(), start, 1);
        for (int i = 1; i <= COILS; i++) {
            double swing = i == 1 || i == COILS ? 0 : (i % 2 - 0.5) * 0.1 * length;
            Vector3D point =
                    start.add(length * (0.55 + 0.45 * i / COILS), direction).add(swing, across);
            corners[i] = mesh.add(
                    new Corner(point, line.node(), start.subtract(at(line.node())), (COILS - i) / (COILS - 1.0)));
        }
        mesh.add(line.name(), SPRING, 1.2, corners);
        block(line, start.add(length, direction), direction, 0.15 * girderWidth, SPRING);
    }

    /** A cube that is fixed to the ground. */
    private void block(Layout.Line line, Vector3D base, Vector3D direction, double side, int colour) {
        tube(
                line.name(),
                colour,
                colour,
                ring(line.node(), base, direction, SQUARE, side, 0),
                ring(line.node(), base.add(side, direction), direction, SQUARE, side, 0));
    }

    private int[] ring(int node, Vector3D centre, Vector3D along, double[][] section, double size, double share) {
        Vector3D across = across(along);
        Vector3D up = along.getNorm() > 0 ? along.normalize().crossProduct(across) : Vector3D.PLUS_K;
        return Stream.of(section)
                .mapToInt(point ->
                        carried(node, centre.add(size * point[0], across).add(size * point[1], up), share))
                .toArray();
    }

    private void tube(String owner, int firstSide, int otherSides, int[] from, int[] to) {
        for (int i = 0; i < from.length; i++) {
            int next = (i + 1) % from.length;
            mesh.add(owner, i == 0 ? firstSide : otherSides, 0, from[i], from[next], to[next], to[i]);
        }
        mesh.add(owner, otherSides, 0, from);
        mesh.add(owner, otherSides, 0, to);
    }

    private int carried(int node, Vector3D point, double share) {
        return mesh.add(new Corner(point, node, point.subtract(at(node)), share));
    }

    /** A node that has no position is taken to lie at its pontoon's centre. */
    private Vector3D at(int node) {
        return mesh.position(node)
                .or(() -> layout.hulls().stream()
                        .filter(hull -> hull.node() == node)
                        .findFirst()
                        .map(hull -> new Vector3D(hull.centre())))
                .orElse(Vector3D.ZERO);
    }

    private static Vector3D across(Vector3D along) {
        Vector3D level = Vector3D.PLUS_K.crossProduct(along);
        return level.getNorm() > 1e-3 * along.getNorm() ? level.normalize() : Vector3D.PLUS_J;
    }
}
