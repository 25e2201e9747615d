package org.ukihashi.panel.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.RigidMotion;

/**
 * The wetted surface of one hull or several, with Z up from still water.
 *
 * @param panels those on the positive side of the planes of symmetry
 * @param mirroredInX whether the hull goes on as its mirror image in the plane x = 0
 * @param mirroredInY the same for the plane y = 0
 */
public record Mesh(List<Panel> panels, boolean mirroredInX, boolean mirroredInY) {
    /** Heights within this share of the mesh's size are at the waterline. */
    static final double FLAT = 1e-6;

    /** The mesh of the given polygons below the water. What is above it is cut off, and a lid is dropped. */
    public static Mesh of(List<double[][]> polygons, boolean mirroredInX, boolean mirroredInY) {
        double flat = FLAT
                * polygons.stream()
                        .flatMap(Arrays::stream)
                        .mapToDouble(Matrices::peak)
                        .max()
                        .orElse(0);
        List<Panel> panels = new ArrayList<>();
        for (double[][] polygon : polygons) {
            double[][] wet = below(polygon, flat);
            for (int first = 1;
                    Arrays.stream(wet).anyMatch(corner -> corner[2] < -flat) && first + 1 < wet.length;
                    first += 2) {
                Panel.of(Stream.concat(
                                        Stream.<double[]>of(wet[0]),
                                        Arrays.stream(wet, first, Math.min(wet.length, first + 3)))
                                .toArray(double[][]::new))
                        .ifPresent(panels::add);
            }
        }
        if (panels.isEmpty()) {
            throw new InputException("the mesh has no panel below the water. Z must be up from still water.");
        }
        return new Mesh(panels, mirroredInX, mirroredInY);
    }

    private static double[][] below(double[][] polygon, double flat) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < polygon.length; i++) {
            double[] a = polygon[i];
            double[] b = polygon[(i + 1) % polygon.length];
            if (a[2] <= flat) {
                kept.add(new double[] {a[0], a[1], a[2] > -flat ? 0 : a[2]});
            }
            if (Math.min(a[2], b[2]) < -flat && Math.max(a[2], b[2]) > flat) {
                kept.add(Matrices.plus(a, a[2] / (a[2] - b[2]), Matrices.plus(b, -1, a)));
            }
        }
        return kept.toArray(double[][]::new);
    }

    /** The numbers of the mirrors that make the whole from the panels, 0 first; see {@link Panel#image}. */
    public int[] mirrors() {
        return IntStream.range(0, 4)
                .filter(mirror -> (mirroredInX || (mirror & 1) == 0) && (mirroredInY || (mirror & 2) == 0))
                .toArray();
    }

    /** Every panel, mirror by mirror. */
    public List<Panel> whole() {
        return Arrays.stream(mirrors())
                .boxed()
                .flatMap(mirror -> panels.stream().map(panel -> panel.image(mirror)))
                .toList();
    }

    /** The whole mesh turned anticlockwise about Z by the angle in rad, and then moved by the vector in m. */
    public Mesh placed(double rotation, double[] shift) {
        return of(
                whole().stream()
                        .map(panel -> Arrays.stream(panel.corners())
                                .map(corner -> Matrices.plus(RigidMotion.toGlobal(corner, rotation), 1, shift))
                                .toArray(double[][]::new))
                        .toList(),
                false,
                false);
    }

    /** The least (sign −1) or greatest (sign 1) coordinate along an axis, over the whole mesh. */
    public double extreme(int axis, int sign) {
        return sign
                * whole().stream()
                        .flatMap(panel -> Arrays.stream(panel.corners()))
                        .mapToDouble(corner -> sign * corner[axis])
                        .max()
                        .orElseThrow();
    }

    /** The displaced volume, m³. */
    public double volume() {
        return whole().stream()
                .mapToDouble(panel -> panel.area()
                        * (panel.centre()[0] * panel.normal()[0] + panel.centre()[1] * panel.normal()[1])
                        / 2)
                .sum();
    }
}
