package org.ukihashi.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/** Numbers and messages that read the same in every locale. */
public final class Text {
    private Text() {}

    /** {@link String#format} in the root locale. */
    public static String format(String pattern, @Nullable Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }

    /** A number for people to read: four significant digits, no trailing zeros. */
    public static String number(double value) {
        return number(value, 4);
    }

    /** A number with at most the given significant digits, with an exponent only if very large or small. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (value == 0 || exponent >= -4 && exponent < 6) {
            return rounded.toPlainString();
        }
        return rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
