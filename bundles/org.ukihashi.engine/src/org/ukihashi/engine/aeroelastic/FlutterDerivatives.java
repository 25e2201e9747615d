package org.ukihashi.engine.aeroelastic;

import java.util.Set;
import org.ukihashi.engine.sea.Band;

/** Some of a deck's {@link Derivative}s, as functions of the reduced frequency K = ωB/U. */
public interface FlutterDerivatives {
    /** Those that it has. */
    Set<Derivative> given();

    /** K² times each derivative at K ≥ 0, in their order; zero for those that it lacks. */
    double[] at(double reduced);

    /** The reduced velocities U/(fB) at which all that it has are known. */
    Band known();

    /**
     * The impedance of a metre of deck, such that the force is −Z x for y, z and the rotation about x, which is −θ. Its entries are in the order
     * of the derivatives.
     *
     * @param width B, m
     * @param speed of the normal wind, m/s; above zero
     * @param density of the air, kg/m³
     * @param omega rad/s
     */
    default double[] impedance(double width, double speed, double density, double omega) {
        return toImpedance(at(omega * width / speed), width, speed, density);
    }

    /** Turns nine or eighteen entries of K² times the derivatives into those of an {@link #impedance}, in place. */
    static double[] toImpedance(double[] entries, double width, double speed, double density) {
        double[] sizes = {1, 1, -width};
        for (int k = 0; k < entries.length; k++) {
            entries[k] *= -density / 2 * speed * speed * sizes[k % Derivative.ENTRIES / 3] * sizes[k % 3];
        }
        return entries;
    }
}
