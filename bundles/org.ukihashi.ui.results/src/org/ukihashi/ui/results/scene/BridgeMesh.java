package org.ukihashi.ui.results.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;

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
     * @param owner the name of its pontoon or mooring, or empty
     * @param colour 0xRRGGBB
     * @param thickness of a line in pixels; 0 for a polygon
     */
    record Piece(String owner, int colour, double thickness, int[] corners) {}

    private final Layout layout;
    private final Map<Integer, double[][]> shapes;
    private final List<Corner> corners = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<String, Corner> labels = new LinkedHashMap<>();

    private BridgeMesh(Layout layout, Map<Integer, double[][]> shapes) {
        this.layout = layout;
        this.shapes = shapes;
    }

    public static BridgeMesh of(CaseResult result) {
        return of(result.layout(), result.response().shapes());
    }

    /** The mesh of a layout whose nodes move in the given shapes, [mode][dof] by node number. */
    public static BridgeMesh of(Layout layout, Map<Integer, double[][]> shapes) {
        var mesh = new BridgeMesh(layout, shapes);
        new BridgeParts(layout, mesh).build();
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
        return corners.stream()
                .map(corner -> motion(corner, byNode.computeIfAbsent(corner.node(), node -> motion(node, coordinates))))
                .toList();
    }

    private static Vector3D motion(Corner corner, double[] u) {
        Vector3D turn = new Vector3D(u[3], u[4], u[5]).crossProduct(corner.arm());
        return turn.add(new Vector3D(u[0], u[1], u[2])).scalarMultiply(corner.share());
    }

    Layout layout() {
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
        return shape.length == 0 ? new double[Dof.COUNT] : Matrices.times(coordinates, shape);
    }
}
