package org.ukihashi.engine.aeroelastic;

/**
 * How a mode of unit mass moves a stretch of girder: the integrals along it of the squares of its motions.
 *
 * @param lateral ∫ y² dx, m/kg
 * @param vertical ∫ z² dx, m/kg
 * @param twist ∫ θ² dx, 1/(kg m)
 * @param width B, m
 */
public record DeckMotion(double lateral, double vertical, double twist, double width) {
    /** The twist's integral as that of the mean square of the motion that it gives across the deck. */
    public double ofTwist() {
        return twist * width * width / 12;
    }

    public double ofTranslation() {
        return lateral + vertical;
    }

    /** Whether the deck twists more than it moves. */
    public boolean isTwist() {
        return ofTwist() > ofTranslation();
    }

    /** Whether it moves mostly across the wind, where vortices can drive it. */
    public boolean isAcrossWind() {
        return vertical + ofTwist() > lateral;
    }

    /**
     * Scruton's number 4π ζ m / (ρ D²), with m the modal mass over ∫ z² dx. For twist it is 4π ζ I / (ρ D⁴).
     *
     * @param damping ζ, the share of critical in still air
     * @param height D, m
     * @param density ρ of the air, kg/m³
     */
    public double scruton(double damping, double height, double density) {
        return 4 * Math.PI * damping / (density * height * height * (isTwist() ? twist * height * height : vertical));
    }
}
