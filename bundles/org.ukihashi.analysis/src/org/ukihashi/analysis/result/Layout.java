package org.ukihashi.analysis.result;

import java.util.List;
import org.ukihashi.engine.structure.Geometry;

/**
 * The bridge at rest, in m and global axes. The arrays must not be changed.
 *
 * @param depth water depth; infinite for deep water
 * @param geometry the FE nodes and elements
 * @param girder the girder's nodes in order; may be empty
 */
public record Layout(
        double depth,
        Geometry geometry,
        List<Integer> girder,
        List<Hull> hulls,
        List<Line> moorings,
        List<Arrow> arrows) {

    /**
     * A pontoon.
     *
     * @param centre x, y, z of the waterplane's centre
     * @param rotation from X to the hull's x, rad anticlockwise
     * @param size length along the hull's x, width along its y, and draft; zeros if the model does not say
     * @param skin its panels, if its coefficients were computed from some
     */
    public record Hull(String name, int node, double[] centre, double rotation, double[] size, Skin skin) {
        /** A pontoon as a box. */
        public Hull(String name, int node, double[] centre, double rotation, double[] size) {
            this(name, node, centre, rotation, size, Skin.NONE);
        }
    }

    /**
     * The wetted surface of a pontoon type. Pontoons of one type share one.
     *
     * @param panels [panel][corner][x y z] in the hull's axes, from the waterplane's centre
     * @param nodes those with which a continuous pontoon bends; none for a rigid one
     */
    public record Skin(double[][][] panels, List<Integer> nodes) {
        /** That of a pontoon whose coefficients were imported. */
        public static final Skin NONE = new Skin(new double[0][][], List.of());
    }

    /**
     * A mooring.
     *
     * @param kind "chain", "fender", "spring" or another word for a plug-in's
     * @param points x, y, z from the point on the structure outwards: a chain's shape down to its anchor, or for the
     *     others a second point one metre along their direction
     */
    public record Line(String name, String kind, int node, double[][] points) {}

    /**
     * The direction of a load.
     *
     * @param kind "waves", "current" or "wind"
     * @param label its size in words, such as "H1/3 2 m, T1/3 5.5 s"
     * @param heading direction of travel, rad anticlockwise from +X
     */
    public record Arrow(String kind, String label, double heading) {}
}
