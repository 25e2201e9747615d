package org.ukihashi.engine.sea;

/**
 * The water at the site.
 *
 * @param depth m; infinite for deep water
 * @param density kg/m³
 * @param gravity m/s²
 */
public record Water(double depth, double density, double gravity) {
    /** Beyond this k·depth, tanh is 1 to rounding. */
    private static final double DEEP = 20;

    /** The wavenumber in rad/m for ω in rad/s, from ω² = g k tanh(k depth). */
    public double wavenumber(double omega) {
        double deep = omega * omega / gravity;
        double y = deep * depth;
        if (omega == 0 || y > DEEP) {
            return deep;
        }
        // Eckart's estimate is within 5 %, from which Newton's method reaches rounding in four steps.
        double x = y / Math.sqrt(Math.tanh(y));
        for (int i = 0; i < 4; i++) {
            double tanh = Math.tanh(x);
            x -= (x * tanh - y) / (tanh + x * (1 - tanh * tanh));
        }
        return x / depth;
    }
}
