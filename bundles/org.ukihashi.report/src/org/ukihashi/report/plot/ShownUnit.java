package org.ukihashi.report.plot;

import java.util.stream.DoubleStream;

/**
 * The unit in which people read a channel: degrees for radians, and powers as superscripts.
 *
 * @param factor from the SI value to the shown one
 */
public record ShownUnit(double factor, String symbol) {
    /** For a channel's ASCII unit, such as {@code rad} or {@code m/s2}. */
    public static ShownUnit of(String unit) {
        String symbol = unit.replace('2', '²').replace('3', '³');
        return unit.startsWith("rad")
                ? new ShownUnit(Math.toDegrees(1), "°" + symbol.substring(3))
                : new ShownUnit(1, symbol);
    }

    /** The unit of a spectral density of this one. */
    String densitySymbol() {
        String base = symbol.replace("°", "deg");
        return (base.chars().allMatch(Character::isLetter) ? base : "(" + base + ")") + "²/Hz";
    }

    double[] convert(double[] values) {
        return factor == 1
                ? values
                : DoubleStream.of(values).map(value -> value * factor).toArray();
    }
}
