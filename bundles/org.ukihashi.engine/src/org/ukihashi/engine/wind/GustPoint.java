package org.ukihashi.engine.wind;

/**
 * A place that gusts act on.
 *
 * @param position m
 * @param speed of the mean wind there, m/s; above zero
 * @param strength the gusts' standard deviations there, over those of the {@link Turbulence}
 * @param passage the time in which the wind crosses the deck, B / U in s, which turns a frequency into the admittance's reduced one
 */
public record GustPoint(double[] position, double speed, double strength, Admittance admittance, double passage) {
    /** A point that takes the gusts as they are. */
    public GustPoint(double[] position, double speed, double strength) {
        this(position, speed, strength, Admittance.NONE, 0);
    }
}
