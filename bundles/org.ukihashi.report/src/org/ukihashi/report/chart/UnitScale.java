package org.ukihashi.report.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A multiple of a unit in which numbers are short.
 *
 * @param factor how many of the plain unit make one of this
 */
public record UnitScale(double factor, String unit) {
    /** Units that start with a symbol to the first power, and so can take a prefix. */
    private static final Pattern PREFIXABLE = Pattern.compile("(N|Pa|W|J|m)([ /].*)?");

    private static final List<String> PREFIXES = List.of("n", "µ", "m", "", "k", "M", "G", "T");
    private static final int UNPREFIXED = 3;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** The multiple for numbers up to the given size: with an SI prefix where one fits, or else a power of ten. */
    public static UnitScale of(String unit, double size) {
        if (size >= 0.01 && size < 10_000 || size < 1e-200 || !Double.isFinite(size)) {
            return new UnitScale(1, unit);
        }
        int thousands = (int) Math.floor(Math.log10(size) / 3);
        double factor = Math.pow(1000, thousands);
        int index = UNPREFIXED + thousands;
        if (PREFIXABLE.matcher(unit).matches() && index >= 0 && index < PREFIXES.size()) {
            return new UnitScale(factor, PREFIXES.get(index) + unit);
        }
        StringBuilder power = new StringBuilder("10");
        Integer.toString(3 * thousands)
                .chars()
                .forEach(c -> power.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return new UnitScale(factor, (power + " " + unit).strip());
    }

    /** A value of the plain unit as a number of this one, with a true minus sign and never as −0. */
    public String format(double value, int decimals) {
        String text = BigDecimal.valueOf(value / factor)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
        return text.replace('-', '−');
    }
}
