package org.ukihashi.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;

/** What coefficient files may leave unsaid. Each value is used only where the files do not state it. Immutable. */
public final class CoefficientOptions {
    /** Gives no value: 1025 kg/m³, 9.80665 m/s² and 1 m are then assumed where needed, with a warning. */
    public static final CoefficientOptions DEFAULT = new CoefficientOptions(
            OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty(), false);

    private final OptionalDouble density;
    private final OptionalDouble gravity;
    private final OptionalDouble lengthScale;
    private final Optional<Path> drift;
    private final boolean overridesCompanions;

    private CoefficientOptions(
            OptionalDouble density,
            OptionalDouble gravity,
            OptionalDouble lengthScale,
            Optional<Path> drift,
            boolean overridesCompanions) {
        this.density = density;
        this.gravity = gravity;
        this.lengthScale = lengthScale;
        this.drift = drift;
        this.overridesCompanions = overridesCompanions;
    }

    /** Density of the water, kg/m³. */
    public CoefficientOptions withDensity(double value) {
        return new CoefficientOptions(positive("density", value), gravity, lengthScale, drift, overridesCompanions);
    }

    /** Acceleration of gravity, m/s². */
    public CoefficientOptions withGravity(double value) {
        return new CoefficientOptions(density, positive("gravity", value), lengthScale, drift, overridesCompanions);
    }

    /** The length by which WAMIT's results are scaled (ULEN), m. */
    public CoefficientOptions withLengthScale(double value) {
        return new CoefficientOptions(density, gravity, positive("length scale", value), drift, overridesCompanions);
    }

    /** Takes the mean drift from this file, in place of any that lies beside the coefficients. */
    public CoefficientOptions withDrift(Path file) {
        return new CoefficientOptions(density, gravity, lengthScale, Optional.of(file), overridesCompanions);
    }

    /**
     * Lets the values given here also win over those found beside non-dimensional results, such as in WAMIT's .gdf and
     * .frc. What the results themselves state still holds.
     */
    public CoefficientOptions overridingCompanions() {
        return new CoefficientOptions(density, gravity, lengthScale, drift, true);
    }

    OptionalDouble density() {
        return density;
    }

    OptionalDouble gravity() {
        return gravity;
    }

    OptionalDouble lengthScale() {
        return lengthScale;
    }

    Optional<Path> drift() {
        return drift;
    }

    boolean overridesCompanions() {
        return overridesCompanions;
    }

    private static OptionalDouble positive(String name, double value) {
        if (!(value > 0 && value < 1e9)) {
            throw new InputException(
                    "The " + name + " is " + Text.number(value) + ". Give a positive value in SI units.");
        }
        return OptionalDouble.of(value);
    }
}
