package org.ukihashi.engine.structure;

import java.util.List;
import java.util.Map;

/**
 * A structure as undamped modes, in SI units and global axes. The arrays must not be changed.
 *
 * @param eigenvalues squared natural frequency of each mode, (rad/s)²; zero or slightly negative for a rigid mode
 * @param masses generalised mass of each mode, for the shapes as they are scaled here
 * @param shapes by node number, [mode][{@link Dof}], m and rad per unit modal coordinate
 * @param geometry node positions, m; it may lack nodes or be empty
 * @param sectionForces beam forces per unit modal coordinate; may be empty
 */
public record ModalBasis(
        double[] eigenvalues,
        double[] masses,
        Map<Integer, double[][]> shapes,
        Geometry geometry,
        List<SectionForces> sectionForces) {

    public int modeCount() {
        return eigenvalues.length;
    }
}
