package org.ukihashi.io.nastran.frame;

import org.ukihashi.engine.structure.Dof;

/**
 * A deck's units in SI.
 *
 * @param weightToMass PARAM WTMASS, which scales every mass
 */
record DeckUnits(double metres, double kilograms, double weightToMass) {
    /** The unit of an entry of a stiffness matrix with six rows for each node. */
    double stiffness(int row, int column) {
        return kilograms * Math.pow(metres, row % Dof.COUNT / 3 + column % Dof.COUNT / 3);
    }

    /** The unit of an entry of such a mass matrix. */
    double mass(int row, int column) {
        return weightToMass * stiffness(row, column);
    }
}
