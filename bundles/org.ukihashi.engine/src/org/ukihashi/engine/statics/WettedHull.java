package org.ukihashi.engine.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.engine.numerics.Matrices;

/**
 * A hull below its water line, as flat polygons in its own axes with z up from the water. Above that line it is taken to be wall-sided.
 * By the divergence theorem every figure is a sum over the polygons' projections onto the plan.
 */
public final class WettedHull {
    private final List<double[][]> polygons;
    /** 1 or −1, whichever way the corners run. */
    private final double sense;

    /** Found when first asked for, since many pontoons share one hull. */
    private volatile List<double[]> planCorners = List.of();

    /**
     * The hull, or the part of it within a box.
     *
     * @param volume m³
     * @param moments the integrals of x, y and z over the volume, m⁴
     * @param waterplane the integrals of the products of 1, x and y over its waterplane, 3 × 3
     */
    public record Part(double volume, double[] moments, double[][] waterplane) {
        /** The centre of buoyancy, m. */
        public double[] centre() {
            return Matrices.scaled(volume == 0 ? 0 : 1 / volume, moments);
        }

        /** The area of its waterplane, m². */
        public double area() {
            return waterplane[0][0];
        }

        /** The force and moment of buoyancy about the origin, for the water's weight in N/m³. */
        public double[] buoyancy(double weight) {
            return new double[] {0, 0, weight * volume, weight * moments[1], -weight * moments[0], 0};
        }

        /** The stiffness of that buoyancy about the origin, 6 × 6 (Newman, Marine Hydrodynamics, section 6.16). */
        public double[][] stiffness(double weight) {
            double[][] rise = {{0, 0, 1, 0, 0, 0}, {0, 0, 0, 0, -1, 0}, {0, 0, 0, 1, 0, 0}};
            double[][] stiffness = Matrices.diagonal(new double[] {0, 0, 0, moments[2], moments[2], 0});
            Matrices.addProjection(stiffness, waterplane, rise);
            return Arrays.stream(stiffness)
                    .map(row -> Matrices.scaled(weight, row))
                    .toArray(double[][]::new);
        }

        /** The second moments of the waterplane about its own centre, for roll and for pitch, m⁴. A free surface takes these away. */
        public double[] ownInertia() {
            return area() == 0
                    ? new double[2]
                    : new double[] {
                        waterplane[2][2] - Math.pow(waterplane[0][2], 2) / area(),
                        waterplane[1][1] - Math.pow(waterplane[0][1], 2) / area()
                    };
        }
    }

    /** Takes the polygons, as [corner][x, y, z] in m, whose corners all run the same way round. */
    public WettedHull(List<double[][]> polygons) {
        this.polygons = polygons;
        sense = Math.signum(polygons.stream()
                .flatMap(WettedHull::triangles)
                .mapToDouble(corners -> -planArea(corners) * (corners[0][2] + corners[1][2] + corners[2][2]))
                .sum());
    }

    /** A box about the origin, with its sides along x and y and its draft in m. */
    public static WettedHull box(double length, double width, double draft) {
        double[][] keel = {
            {-length / 2, -width / 2, -draft},
            {length / 2, -width / 2, -draft},
            {length / 2, width / 2, -draft},
            {-length / 2, width / 2, -draft}
        };
        List<double[][]> faces = new ArrayList<>();
        faces.add(keel);
        for (int i = 0; i < keel.length; i++) {
            double[] next = keel[(i + 1) % keel.length];
            faces.add(new double[][] {next, keel[i], {keel[i][0], keel[i][1], 0}, {next[0], next[1], 0}});
        }
        return new WettedHull(faces);
    }

    private static Stream<double[][]> triangles(double[][] polygon) {
        return IntStream.range(2, polygon.length)
                .mapToObj(i -> new double[][] {polygon[0], polygon[i - 1], polygon[i]});
    }

    private static double planArea(double[][] t) {
        return ((t[1][0] - t[0][0]) * (t[2][1] - t[0][1]) - (t[2][0] - t[0][0]) * (t[1][1] - t[0][1])) / 2;
    }

    private Stream<double[]> corners() {
        return polygons.stream().flatMap(Arrays::stream);
    }

    /** The depth of its keel, m. */
    public double draft() {
        return -corners().mapToDouble(corner -> corner[2]).min().orElse(0);
    }

    /** Its least and greatest coordinate along x (0) or y (1), m. */
    public DoubleSummaryStatistics extent(int axis) {
        return corners().mapToDouble(corner -> corner[axis]).summaryStatistics();
    }

    /** Its four corners in plan, as x, y and 0: the points furthest towards +x +y, −x +y, −x −y and +x −y. */
    public List<double[]> planCorners() {
        if (planCorners.isEmpty()) {
            planCorners = findPlanCorners();
        }
        return planCorners.stream().map(double[]::clone).toList();
    }

    private List<double[]> findPlanCorners() {
        double length = extent(0).getMax() - extent(0).getMin();
        double width = extent(1).getMax() - extent(1).getMin();
        return Stream.of(new int[][] {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}})
                .map(signs -> corners()
                        .max(Comparator.comparingDouble(
                                corner -> signs[0] * corner[0] / length + signs[1] * corner[1] / width))
                        .orElseThrow())
                .map(corner -> new double[] {corner[0], corner[1], 0})
                .toList();
    }

    /** The integrals of 1, x and y over the wetted surface: m² and m³. */
    public double[] surface() {
        double[] sums = new double[3];
        polygons.stream().flatMap(WettedHull::triangles).forEach(t -> {
            double area = new Vector3D(Matrices.plus(t[1], -1, t[0]))
                            .crossProduct(new Vector3D(Matrices.plus(t[2], -1, t[0])))
                            .getNorm()
                    / 2;
            sums[0] += area;
            IntStream.range(0, 2).forEach(axis -> sums[1 + axis] += area * (t[0][axis] + t[1][axis] + t[2][axis]) / 3);
        });
        return sums;
    }

    public Part whole() {
        return within(new double[] {-1e9, -1e9, -1e9}, new double[] {1e9, 1e9, 1e9});
    }

    /** The part within a box, given by its lowest and highest corner in m. It has a waterplane if the box reaches above the water line. */
    public Part within(double[] low, double[] high) {
        double top = Math.min(0, high[2]);
        double[] sums = new double[4];
        double[][] waterplane = new double[3][3];
        for (double[][] polygon : low[2] < top ? polygons : List.<double[][]>of()) {
            double[][] inside = clipped(
                    clipped(
                            clipped(clipped(clipped(polygon, 0, low[0], 1), 0, high[0], -1), 1, low[1], 1),
                            1,
                            high[1],
                            -1),
                    2,
                    top,
                    -1);
            // Where the hull is deeper than the box, its floor takes the hull's place. The hair keeps a level face from
            // counting twice.
            Stream.concat(triangles(clipped(inside, 2, low[2], 1)), triangles(clipped(inside, 2, low[2] - 1e-9, -1)))
                    .forEach(t -> {
                        // The middles of a triangle's edges integrate every quadratic exactly.
                        for (int edge = 0; edge < 3; edge++) {
                            double[] point = Matrices.scaled(0.5, Matrices.plus(t[edge], 1, t[(edge + 1) % 3]));
                            double area = sense * planArea(t) / 3;
                            double floor = Math.max(low[2], point[2]);
                            double[] terms = {1, point[0], point[1], (top + floor) / 2};
                            Arrays.setAll(sums, i -> sums[i] + area * (top - floor) * terms[i]);
                            for (int i = 0; high[2] > 0 && i < 3; i++) {
                                waterplane[i] = Matrices.plus(waterplane[i], area * terms[i], Arrays.copyOf(terms, 3));
                            }
                        }
                    });
        }
        return new Part(sums[0], Arrays.copyOfRange(sums, 1, 4), waterplane);
    }

    /** The part of a convex polygon on one side of a plane across an axis (Sutherland and Hodgman, 1974). */
    private static double[][] clipped(double[][] polygon, int axis, double limit, int side) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < polygon.length; i++) {
            double[] next = polygon[(i + 1) % polygon.length];
            double here = side * (polygon[i][axis] - limit);
            double there = side * (next[axis] - limit);
            if (here >= 0) {
                kept.add(polygon[i]);
            }
            if (here * there < 0) {
                kept.add(Matrices.plus(polygon[i], here / (here - there), Matrices.plus(next, -1, polygon[i])));
            }
        }
        return kept.toArray(double[][]::new);
    }
}
