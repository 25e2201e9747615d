package org.ukihashi.engine.structure;

import java.util.List;
import java.util.Map;

/**
 * Where the nodes are and how they are joined. The arrays must not be changed.
 *
 * @param positions x, y, z of each node in global axes; metres in the engine, the file's unit from a reader
 * @param elements the elements, for drawing and for placing section forces
 */
public record Geometry(Map<Integer, double[]> positions, List<Element> elements) {
    /** No node at all. */
    public static final Geometry EMPTY = new Geometry(Map.of(), List.of());

    /**
     * One finite element.
     *
     * @param nodes two for a beam, the corners in order for a shell or solid
     */
    public record Element(int id, int[] nodes) {}
}
