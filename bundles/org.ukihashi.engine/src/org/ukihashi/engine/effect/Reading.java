package org.ukihashi.engine.effect;

/**
 * A quantity that an effect reports, such as a mooring's force, linearised about the operating point.
 *
 * @param channel its name among the results
 * @param value at the operating point
 * @param perDisplacement its change with each of the effect's degrees of freedom
 * @param perVelocity its change with their velocities
 */
public record Reading(String channel, String unit, double value, double[] perDisplacement, double[] perVelocity) {

    /** A reading that does not follow the structure, and has only its history. */
    public static Reading recorded(String channel, String unit) {
        return new Reading(channel, unit, 0, new double[0], new double[0]);
    }
}
