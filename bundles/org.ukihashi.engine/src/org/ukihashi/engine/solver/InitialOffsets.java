package org.ukihashi.engine.solver;

import org.ukihashi.engine.InputException;
import org.ukihashi.engine.numerics.Eigenpairs;
import org.ukihashi.engine.numerics.Matrices;

/** The shape from which a free decay starts: that which forces at the held degrees of freedom would give. */
public final class InitialOffsets {
    private InitialOffsets() {}

    /**
     * The wet modal position in which each held degree of freedom has its offset from equilibrium.
     *
     * @param held [degree of freedom][wet mode]
     * @param offsets m or rad
     */
    public static double[] position(LinearSystem linear, double[][] held, double[] offsets) {
        if (held.length == 0) {
            return linear.position();
        }
        double[][] flexibility = Eigenpairs.of(Matrices.symmetric(linear.stiffness()))
                .map(eigenvalue -> 1 / Math.max(Math.abs(eigenvalue), WetSystem.RIGID));
        double[][] shapes = Matrices.times(held, flexibility);
        double[][] atHeld = Matrices.times(shapes, Matrices.transpose(held, flexibility.length));
        double[] move = Matrices.solve(atHeld, offsets)
                .map(forces -> Matrices.times(forces, shapes))
                .filter(q -> Matrices.norm(Matrices.plus(Matrices.times(held, q), -1, offsets))
                        <= 1e-4 * Matrices.norm(offsets))
                .orElseThrow(() -> new InputException("the structure cannot take the initial offsets: a degree of"
                        + " freedom is fixed, or is given twice. Remove that offset."));
        return Matrices.plus(linear.position(), 1, move);
    }
}
