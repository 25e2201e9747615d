package org.ukihashi.engine.aeroelastic;

/**
 * A deck's section in air.
 *
 * @param width B, m
 * @param density of the air, kg/m³
 */
public record Deck(FlutterDerivatives derivatives, double width, double density) {
    /** The {@link FlutterDerivatives#impedance} of a metre, in a normal wind in m/s and at ω in rad/s. */
    double[] impedance(double speed, double omega) {
        return derivatives.impedance(width, speed, density, omega);
    }
}
