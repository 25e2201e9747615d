package org.ukihashi.analysis.input;

import org.ukihashi.engine.structure.Dof;
import org.ukihashi.model.UnitSystem;

/** An FE model's units of length and mass in SI; time is in seconds. */
public record Units(double metres, double kilograms) {
    private static final double POUND_FORCE = 4.4482216152605;

    public static Units of(UnitSystem system) {
        return switch (system) {
            case MKG_N -> new Units(1, 1);
            case MT_KN -> new Units(1, 1000);
            case MM_TN -> new Units(0.001, 1000);
            case MM_KG_MN -> new Units(0.001, 1);
            case CM_GDYN -> new Units(0.01, 0.001);
            case IN_SLINCH_LBF -> new Units(0.0254, POUND_FORCE / 0.0254);
            case FT_SLUG_LBF -> new Units(0.3048, POUND_FORCE / 0.3048);
        };
    }

    /** The unit, in N or N m, of the load on the degree of freedom with the given index; there are six to a node. */
    public double loadUnit(int dof) {
        return kilograms * metres * (dof % Dof.COUNT < 3 ? 1 : metres);
    }

    /** The unit, in SI, of an entry of a mass or stiffness matrix. */
    public double matrixUnit(int row, int column) {
        return loadUnit(row) / (column % Dof.COUNT < 3 ? metres : 1);
    }
}
