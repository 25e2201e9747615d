package org.ukihashi.engine.sea;

import org.ukihashi.engine.Text;

/** A range of frequencies, rad/s. */
public record Band(double low, double high) {
    /** Every frequency. */
    public static final Band ALL = new Band(0, Double.POSITIVE_INFINITY);

    /** Files print periods to as few as five digits, so their ends are this uncertain. */
    private static final double SLACK = 1e-4;

    /** From the first to the last of rising frequencies. */
    public static Band of(double[] omegas) {
        return new Band(omegas[0], omegas[omegas.length - 1]);
    }

    public boolean contains(double omega) {
        return omega >= low * (1 - SLACK) && omega <= high * (1 + SLACK);
    }

    /** The frequencies that lie in both bands. */
    public Band within(Band other) {
        return new Band(Math.max(low, other.low), Math.min(high, other.high));
    }

    /** The band in words, in Hz. */
    public String describe() {
        return Text.number(low / (2 * Math.PI)) + " to " + Text.number(high / (2 * Math.PI)) + " Hz";
    }
}
