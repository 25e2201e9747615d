package org.ukihashi.engine.stress;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ukihashi.engine.numerics.Matrices;

/**
 * A rectangular box of thin plates, with y along its width and z towards its top. All measures are in m.
 *
 * @param width between the middles of the webs
 * @param depth between the middles of the top and bottom plates
 * @param top the thickness of the top plate
 * @param bottom that of the bottom plate
 * @param web that of each web
 */
public record ThinBox(double width, double depth, double top, double bottom, double web) {
    /** The points in the sense of a positive torque. The left side is at +y. */
    private static final List<String> NAMES =
            List.of("left", "top-left", "top", "top-right", "right", "bottom-right", "bottom", "bottom-left");

    /** The area of the plates, m². */
    public double area() {
        return width * (top + bottom) + 2 * depth * web;
    }

    /** The height of the centroid above half the depth, m. */
    private double centroid() {
        return width * depth * (top - bottom) / 2 / area();
    }

    /** The second moment about the y axis through the centroid, m⁴. */
    public double iy() {
        return (top + bottom) * width * depth * depth / 4
                + web * depth * depth * depth / 6
                - area() * centroid() * centroid();
    }

    /** The second moment about the z axis, m⁴. */
    public double iz() {
        return (top + bottom) * width * width * width / 12 + web * depth * width * width / 2;
    }

    /** Bredt's torsion constant 4 A² / ∮ ds/t, m⁴. */
    public double torsion() {
        return 4 * width * width * depth * depth / (width / top + width / bottom + 2 * depth / web);
    }

    /** The shear area along y, m². */
    public double shearAreaY() {
        return (top + bottom) * width;
    }

    /** The shear area along z, m². */
    public double shearAreaZ() {
        return 2 * web * depth;
    }

    /**
     * The four corners, the middles of the top and the bottom, and the webs at the height of the centroid, all in the middle of the plate. A corner
     * has the shear stress of the thinner plate that meets there.
     */
    public List<StressPoint.Place> points() {
        double side = width / 2;
        double above = depth / 2 - centroid();
        double below = above - depth;
        double[] y = {side, side, 0, -side, -side, -side, 0, side};
        double[] z = {0, above, above, above, 0, below, below, below};
        double[] onwards = {web, top, top, web, web, bottom, bottom, web};
        double[] flowY = shearFlow(y, z, onwards, Matrices.scaled(1 / iz(), y));
        double[] flowZ = shearFlow(y, z, onwards, Matrices.scaled(1 / iy(), z));
        return IntStream.range(0, y.length)
                .mapToObj(i -> {
                    double plate = Math.min(onwards[i], onwards[(i + y.length - 1) % y.length]);
                    return new StressPoint.Place(
                            NAMES.get(i),
                            y[i],
                            z[i],
                            flowY[i] / plate,
                            flowZ[i] / plate,
                            1 / (2 * width * depth * plate));
                })
                .toList();
    }

    /**
     * The shear flow q at each point for a unit shear force, 1/m. Along a plate dq/ds = −t ∂σ/∂x. The constant is that which leaves no moment
     * about the centroid, because the torque of a beam is taken about that.
     *
     * @param onwards the thickness t of the plate from each point to the next
     * @param rate ∂σ/∂x at each point
     */
    private double[] shearFlow(double[] y, double[] z, double[] onwards, double[] rate) {
        double[] flow = new double[y.length + 1];
        double moment = 0;
        for (int i = 0; i < y.length; i++) {
            int next = (i + 1) % y.length;
            double area = onwards[i] * Math.hypot(y[next] - y[i], z[next] - z[i]);
            flow[i + 1] = flow[i] - area * (rate[i] + rate[next]) / 2;
            double meanFlow = flow[i] - area * (2 * rate[i] + rate[next]) / 6;
            moment += meanFlow * (y[i] * z[next] - z[i] * y[next]);
        }
        double constant = moment / (2 * width * depth);
        return Arrays.stream(flow, 0, y.length).map(q -> q - constant).toArray();
    }
}
