package org.ukihashi.engine.structure;

import java.util.List;

/**
 * The forces in one beam element per unit of each modal coordinate, in element axes: x runs from the first node to the
 * second. They act on the face whose outward normal is +x, so that tension is positive, and moments are right-handed.
 * The arrays must not be changed.
 *
 * @param element the element's number
 * @param station where along the element: 0 at its first node, 1 at its second
 * @param values [mode][component], in the order of {@link #COMPONENTS}: N and N m in the engine, the file's units from a
 *     reader
 */
public record SectionForces(int element, double station, double[][] values) {
    /** Axial force, shears along y and z, torque, and moments about y and z. */
    public static final List<String> COMPONENTS = List.of("N", "Qy", "Qz", "Mx", "My", "Mz");
}
