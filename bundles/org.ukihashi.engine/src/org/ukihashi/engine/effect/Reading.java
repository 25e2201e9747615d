package org.ukihashi.engine.effect;

/**
 * A quantity that an effect reports, such as a mooring's force, linearised about the operating point.
 *
 * @param channel its name among the results
 * @param value at the operating point
 * @param perDisplacement its change with each of the effect's degrees of freedom
 * @param perVelocity its change with their velocities
 * @param ofWaves whether it follows from the waves alone, through {@link Linearisation#addWaveReadings}
 */
public record Reading(
        String channel, String unit, double value, double[] perDisplacement, double[] perVelocity, boolean ofWaves) {

    /** A reading that follows the structure. */
    public Reading(String channel, String unit, double value, double[] perDisplacement, double[] perVelocity) {
        this(channel, unit, value, perDisplacement, perVelocity, false);
    }

    /** A reading that follows from the waves alone. An effect's readings are all of this kind, or none. */
    public static Reading ofWaves(String channel, String unit, double mean) {
        return new Reading(channel, unit, mean, new double[0], new double[0], true);
    }

    /** A reading that does not follow the structure, and has only its history. */
    public static Reading recorded(String channel, String unit) {
        return new Reading(channel, unit, 0, new double[0], new double[0]);
    }
}
