package org.ukihashi.analysis.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.model.Panels;
import org.ukihashi.model.Pontoon;
import org.ukihashi.panel.HullModes;
import org.ukihashi.panel.mesh.Mesh;
import org.ukihashi.panel.mesh.Panel;

/**
 * A continuous pontoon's shapes in the structure's modes. Each point of the hull is joined rigidly to the nearest point
 * of a line of nodes, or for a mat moves with the nodes around it.
 */
public final class FlexibleHull {
    private static final int MAT_NEIGHBOURS = 4;

    private final List<double[]> positions;
    private final List<Attachment> nodes;
    private final boolean mat;
    private final int count;
    private final double[] scales;

    /** The hull of a pontoon whose type has flexible panels. */
    public FlexibleHull(Pontoon pontoon, Structure structure) {
        Panels panels = pontoon.getType().getPanels();
        double rotation = Math.toRadians(pontoon.getRotation());
        double[] origin = Matrices.plus(
                structure.position(pontoon, pontoon.getNode()),
                1,
                RigidMotion.toGlobal(pontoon.getOffset().toArray(), rotation));
        List<Integer> ids = panels.getFlexibleNodes().values();
        positions = ids.stream()
                .map(id -> RigidMotion.toGlobal(Matrices.plus(structure.position(panels, id), -1, origin), -rotation))
                .toList();
        nodes = ids.stream()
                .map(id -> structure.node(panels, id).turned(rotation))
                .toList();
        mat = panels.isMat();
        count = structure.basis().modeCount();
        // Each mode is scaled to move some point by about a metre, so that all keep their digits in a file.
        double arm =
                Math.max(1, positions.stream().mapToDouble(Matrices::norm).max().orElse(0) / positions.size());
        scales = IntStream.range(0, count)
                .mapToDouble(m -> nodes.stream()
                        .flatMapToDouble(node -> IntStream.range(0, Dof.COUNT)
                                .mapToDouble(d -> Math.abs(node.rows()[d][m]) * (d < 3 ? 1 : arm)))
                        .max()
                        .orElse(0))
                .map(size -> size > 0 ? size : 1)
                .toArray();
    }

    /** The six rigid modes, which stay at rest, and then the structure's. */
    public HullModes modes() {
        return HullModes.rigid()
                .with(
                        count,
                        this::displacement,
                        positions.stream()
                                .mapToDouble(position -> position[2])
                                .average()
                                .orElse(0));
    }

    /** The amplitudes of {@link #modes} per modal coordinate of the structure. */
    public Attachment attachment() {
        double[][] rows = new double[Dof.COUNT + count][count];
        IntStream.range(0, count).forEach(m -> rows[Dof.COUNT + m][m] = scales[m]);
        return new Attachment(rows);
    }

    /**
     * Like {@link #attachment}, for a load that is known only as its surge, sway and yaw about the hull's origin. It is
     * spread over the waterplane, evenly but for the linear part that gives its moment. By virtual work, the three rigid
     * modes then stand for the plane motion that fits each of the structure's modes best.
     */
    public Attachment overWaterplane(Mesh mesh) {
        int[] plane = {Dof.UX.ordinal(), Dof.UY.ordinal(), Dof.RZ.ordinal()};
        double[][] gram = new double[plane.length][plane.length];
        double[][] work = new double[plane.length][count];
        for (Panel panel : mesh.whole()) {
            double area = panel.area() * Math.abs(panel.normal()[2]);
            double[] point = {panel.centre()[0], panel.centre()[1], 0};
            double[][] rigid = {{1, 0, -point[1]}, {0, 1, point[0]}};
            double[] shapes = displacement(point);
            double[][] flexible = new double[2][count];
            for (int m = 0; m < count; m++) {
                flexible[0][m] = scales[m] * shapes[3 * m];
                flexible[1][m] = scales[m] * shapes[3 * m + 1];
            }
            double[][] turned = Matrices.transpose(rigid, plane.length);
            Matrices.add(gram, area, Matrices.times(turned, rigid));
            Matrices.add(work, area, Matrices.times(turned, flexible));
        }
        if (Matrices.cholesky(gram).isEmpty()) {
            throw new InputException(
                    "the continuous pontoon has no bottom to spread its drift over. Turn the drift off.");
        }
        double[][] fitted = Matrices.times(Matrices.inverse(gram), work);
        double[][] rows = new double[Dof.COUNT + count][count];
        IntStream.range(0, plane.length).forEach(i -> rows[plane[i]] = fitted[i]);
        return new Attachment(rows);
    }

    private double[] displacement(double[] point) {
        double[] shapes = new double[3 * count];
        (mat ? around(point) : along(point)).forEach((n, weight) -> {
            double[][] shift = RigidMotion.shift(Matrices.plus(point, -1, positions.get(n)));
            double[][] rows = nodes.get(n).rows();
            for (int i = 0; i < shapes.length; i++) {
                for (int d = 0; d < Dof.COUNT; d++) {
                    shapes[i] += weight * shift[i % 3][d] * rows[d][i / 3] / scales[i / 3];
                }
            }
        });
        return shapes;
    }

    /** The two nodes of the nearest stretch of the line, with their shares. */
    private Map<Integer, Double> along(double[] point) {
        Map<Integer, Double> nearest = Map.of(0, 1.0);
        double least = Double.POSITIVE_INFINITY;
        for (int n = 1; n < positions.size(); n++) {
            double[] span = Matrices.plus(positions.get(n), -1, positions.get(n - 1));
            double[] from = Matrices.plus(point, -1, positions.get(n - 1));
            double share = Math.max(
                    0, Math.min(1, Kernels.SCALAR.dot(from, 0, span, 0, 3) / Kernels.SCALAR.dot(span, 0, span, 0, 3)));
            double distance = Matrices.norm(Matrices.plus(from, -share, span));
            if (distance < least) {
                least = distance;
                nearest = new TreeMap<>(Map.of(n - 1, 1 - share, n, share));
            }
        }
        return nearest;
    }

    /** The nearest nodes in plan, with shares that fall to nothing at the distance of the next (Franke and Little). */
    private Map<Integer, Double> around(double[] point) {
        double[] distances = positions.stream()
                .mapToDouble(at -> 1e-9 + Math.hypot(at[0] - point[0], at[1] - point[1]))
                .toArray();
        double reach = 1.01
                * Arrays.stream(distances)
                        .sorted()
                        .skip(Math.min(MAT_NEIGHBOURS, distances.length - 1))
                        .findFirst()
                        .orElseThrow();
        Map<Integer, Double> weights = new TreeMap<>();
        IntStream.range(0, distances.length)
                .filter(n -> distances[n] < reach)
                .forEach(n -> weights.put(n, Math.pow(reach / distances[n] - 1, 2)));
        double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
        weights.replaceAll((n, weight) -> weight / sum);
        return weights;
    }
}
