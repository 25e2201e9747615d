package org.ukihashi.report.plot;

import java.util.stream.DoubleStream;
import org.ukihashi.report.chart.UnitScale;

/**
 * The unit in which people read a channel: degrees for radians, and powers as superscripts.
 *
 * @param factor from the SI value to the shown one
 */
public record ShownUnit(double factor, String symbol) {
    private static final int DIGITS = 4;

    /** For a channel's ASCII unit, such as {@code rad} or {@code m/s2}. */
    public static ShownUnit of(String unit) {
        String symbol = unit.replace('2', '²').replace('3', '³');
        return unit.startsWith("rad")
                ? new ShownUnit(Math.toDegrees(1), "°" + symbol.substring(3))
                : new ShownUnit(1, symbol);
    }

    /** A value in a shown unit, to four digits and with a prefix where one fits: "2.315 MN". */
    public static String withPrefix(double shown, String symbol) {
        UnitScale scale = UnitScale.of(symbol, Math.abs(shown));
        if (scale.unit().startsWith("10")) {
            // A power of ten suits an axis, but not a single number.
            scale = new UnitScale(1, symbol);
        }
        return (scale.format(shown, decimals(Math.abs(shown) / scale.factor()))
                        + (scale.unit().startsWith("°") ? "" : " ")
                        + scale.unit())
                .strip();
    }

    /** The number of decimals that gives a number of this size four digits. */
    public static int decimals(double size) {
        return size < 1e-12 ? 0 : (int) Math.max(0, DIGITS - 1 - Math.floor(Math.log10(size)));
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
