package org.ukihashi.io.exchange.sesam;

import org.ukihashi.engine.Text;

/**
 * The units of a WADAM model, which its results do not name. Gravity tells the unit of length, and the water's density then
 * tells that of mass. Time is in seconds.
 */
record WadamUnits(double metres, double kilograms) {
    /** m, cm, mm, ft and in. */
    private static final double[] LENGTHS = {1, 0.01, 0.001, 0.3048, 0.0254};

    /** kg, t and 1000 t; the masses that go with kgf and tf in metres; and those that go with lbf and kip in feet and inches. */
    private static final double[] MASSES = {1, 1e3, 1e6, 9.80665, 9806.65, 14.593903, 14593.903, 175.12684, 175126.84};

    /** From the record WGLOBDEF. */
    static WadamUnits of(SifRecord globals) {
        double gravity = globals.real(2);
        double density = globals.real(3);
        for (double metres : LENGTHS) {
            for (double kilograms : MASSES) {
                if (Math.abs(gravity * metres / 9.81 - 1) < 0.025
                        && Math.abs(density * kilograms / Math.pow(metres, 3) / 1025 - 1) < 0.05) {
                    return new WadamUnits(metres, kilograms);
                }
            }
        }
        throw globals.error("gives gravity as " + Text.number(gravity) + " and the density as " + Text.number(density)
                + ", which are those of water in no usual units. Run WADAM in metres, with kg or tonnes.");
    }

    /** The factor to SI of a quantity that holds mass once, and length to the given power. */
    double factor(int lengthPower) {
        return kilograms * Math.pow(metres, lengthPower);
    }
}
