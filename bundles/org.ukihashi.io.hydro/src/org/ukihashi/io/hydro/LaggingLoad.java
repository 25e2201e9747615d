package org.ukihashi.io.hydro;

import org.ukihashi.engine.Text;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.CoefficientCollector.Constant;

/** Excitation as NEMOH and AQWA give it: for exp(-iωt), and relative to the wave at the point (x, y), m. */
record LaggingLoad(CoefficientCollector into, double x, double y) {
    /** States the constants that both programs print. A depth that is not positive means deep water. */
    static void stateWater(CoefficientCollector into, double depth, double density, double gravity) {
        into.state(Constant.DEPTH, depth > 0 ? depth : Double.POSITIVE_INFINITY);
        into.state(Constant.DENSITY, density);
        into.state(Constant.GRAVITY, gravity);
        if (Math.abs(gravity / 9.81 - 1) > 0.05 || Math.abs(density / 1025 - 1) > 0.25) {
            into.warn(
                    "The run has a density of " + Text.number(density) + " and a gravity of " + Text.number(gravity)
                            + ", so its units are probably not kg, m and N. Its values are taken as SI: solve again in those units.");
        }
    }

    /** Stores a load; heading and phase in rad. */
    void put(double omega, double heading, int mode, double modulus, double phase) {
        var water = new Water(
                into.constant(Constant.DEPTH), into.constant(Constant.DENSITY), into.constant(Constant.GRAVITY));
        double atOrigin = -phase - water.wavenumber(omega) * (x * Math.cos(heading) + y * Math.sin(heading));
        into.putExcitation(omega, heading, mode, modulus * Math.cos(atOrigin), modulus * Math.sin(atOrigin));
    }
}
