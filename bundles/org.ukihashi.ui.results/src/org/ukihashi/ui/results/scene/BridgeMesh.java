package org.ukihashi.ui.results.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.engine.line.LineReadings;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.ui.results.Part;

/** The structure and its moorings as faces and lines whose corners follow the nodes. Lengths are in m, in global axes. */
public final class BridgeMesh {
    /**
     * A corner.
     *
     * @param arm from the node that carries it
     * @param share of that point's motion that it follows: 1 on the structure, 0 on the ground
     */
    record Corner(Vector3D rest, int node, Vector3D arm, double share) {}

    /**
     * A filled polygon or a line through some corners.
     *
     * @param owner the name of its {@link Part}, or empty
     * @param colour 0xRRGGBB
     * @param thickness of a line in pixels; 0 for a polygon
     */
    record Piece(String owner, int colour, double thickness, int[] corners) {}

    private final Layout layout;
    private final Map<Integer, double[][]> shapes;
    private final List<Corner> corners = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();

    /** The index of the first coordinate of each dynamic line's points. */
    private final Map<Piece, Integer> dynamicLines = new HashMap<>();

    private final Map<String, Corner> labels = new LinkedHashMap<>();

    private BridgeMesh(Layout layout, Map<Integer, double[][]> shapes) {
        this.layout = layout;
        this.shapes = shapes;
    }

    public static BridgeMesh of(CaseResult result) {
        Set<Integer> stays = result.provenance().values().stream()
                .filter(value -> value.element().startsWith("frame/stay")
                        && value.attribute().equals("id"))
                .map(value -> Integer.valueOf(value.value()))
                .collect(Collectors.toSet());
        var mesh = of(result.layout(), result.response().shapes(), stays);
        mesh.followPoints(linePoints(result.response()), result.response().equilibrium().length);
        return mesh;
    }

    /** The channels of the displacements of the dynamic lines' points, in the order of their coordinates. */
    static List<String> linePoints(Response response) {
        return response.history().stream()
                .flatMap(history -> response.channels().stream()
                        .map(Channel::name)
                        .filter(name -> name.matches("line\\..*\\.point\\.\\d+\\.u[xyz]")
                                && history.recorded().containsKey(name)))
                .toList();
    }

    private void followPoints(List<String> channels, int modes) {
        for (Piece piece : pieces) {
            int first = piece.thickness() > 0 && piece.corners().length > 2
                    ? channels.indexOf(LineReadings.point(piece.owner(), 1, 0))
                    : -1;
            if (first >= 0) {
                dynamicLines.put(piece, modes + first);
            }
        }
    }

    /** A dynamic line's corners move as its recorded points do, and linearly between those and its ends. */
    private static void follow(Piece line, int first, double[] coordinates, List<Vector3D> motions) {
        int[] through = line.corners();
        Vector3D fairlead = motions.get(through[0]);
        IntFunction<Vector3D> point = k -> k == 0
                ? fairlead
                : k > LineReadings.POINTS
                        ? Vector3D.ZERO
                        : new Vector3D(Arrays.copyOfRange(coordinates, first + 3 * k - 3, first + 3 * k));
        for (int i = 1; i < through.length; i++) {
            double place = (LineReadings.POINTS + 1.0) * i / (through.length - 1);
            int k = (int) place;
            motions.set(through[i], new Vector3D(k + 1 - place, point.apply(k), place - k, point.apply(k + 1)));
        }
    }

    /** The mesh of a layout whose nodes move in the given shapes, [mode][dof] by node number. The elements that are stays are drawn as cables. */
    public static BridgeMesh of(Layout layout, Map<Integer, double[][]> shapes, Set<Integer> stays) {
        var mesh = new BridgeMesh(layout, shapes);
        new BridgeParts(layout, mesh).build(stays);
        return mesh;
    }

    /** Where a node lies for the given modal coordinates, if the result knows the node. */
    public Optional<Vector3D> node(int node, double[] coordinates) {
        return position(node).map(rest -> rest.add(new Vector3D(Arrays.copyOf(motion(node, coordinates), 3))));
    }

    /** Where every corner lies for the given modal coordinates. */
    public List<Vector3D> positions(double[] coordinates) {
        List<Vector3D> motions = motions(coordinates);
        return IntStream.range(0, corners.size())
                .mapToObj(i -> corners.get(i).rest().add(motions.get(i)))
                .toList();
    }

    /** Where to write each pontoon's name, for the given modal coordinates. */
    public Map<String, Vector3D> labels(double[] coordinates) {
        Map<String, Vector3D> places = new LinkedHashMap<>();
        labels.forEach((name, corner) ->
                places.put(name, corner.rest().add(motion(corner, motion(corner.node(), coordinates)))));
        return places;
    }

    void label(String name, Corner corner) {
        labels.put(name, corner);
    }

    /** How far every corner moves: u + θ × arm, as in the linear theory. */
    List<Vector3D> motions(double[] coordinates) {
        Map<Integer, double[]> byNode = new HashMap<>();
        List<Vector3D> motions = corners.stream()
                .map(corner -> motion(corner, byNode.computeIfAbsent(corner.node(), node -> motion(node, coordinates))))
                .collect(Collectors.toCollection(ArrayList::new));
        dynamicLines.forEach((line, first) -> {
            if (first < coordinates.length) {
                follow(line, first, coordinates, motions);
            }
        });
        return motions;
    }

    private static Vector3D motion(Corner corner, double[] u) {
        Vector3D turn = new Vector3D(u[3], u[4], u[5]).crossProduct(corner.arm());
        return turn.add(new Vector3D(u[0], u[1], u[2])).scalarMultiply(corner.share());
    }

    public Layout layout() {
        return layout;
    }

    List<Corner> corners() {
        return corners;
    }

    List<Piece> pieces() {
        return pieces;
    }

    Optional<Vector3D> position(int node) {
        return Optional.ofNullable(layout.geometry().positions().get(node)).map(Vector3D::new);
    }

    boolean moves(int node) {
        return shapes.containsKey(node) && position(node).isPresent();
    }

    /** Adds a corner, and returns its index. */
    int add(Corner corner) {
        corners.add(corner);
        return corners.size() - 1;
    }

    void add(String owner, int colour, double thickness, int... through) {
        pieces.add(new Piece(owner, colour, thickness, through));
    }

    private double[] motion(int node, double[] coordinates) {
        double[][] shape = shapes.getOrDefault(node, new double[0][]);
        return shape.length == 0
                ? new double[Dof.COUNT]
                : Matrices.times(Arrays.copyOf(coordinates, shape.length), shape);
    }
}
