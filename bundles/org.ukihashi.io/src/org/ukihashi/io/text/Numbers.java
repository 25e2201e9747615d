package org.ukihashi.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Numbers as Fortran programs print them and as people type them. */
public final class Numbers {
    /** A mantissa, then an exponent that has D for E or has lost its letter. */
    private static final Pattern FORTRAN =
            Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[dD]([-+]?\\d++)|([-+]\\d++))");

    private static final int MAX_LENGTH = 64;

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private Numbers() {}

    /**
     * A finite number such as {@code 12}, {@code 0.}, {@code 10.D0} or {@code 2.59-3}; NaN for any other text. An
     * exponent may lack its letter only after a decimal point, so that a range such as {@code 1-3} is no number.
     */
    public static double parse(String text) {
        String word = text.strip();
        if (word.isEmpty() || word.length() > MAX_LENGTH) {
            return Double.NaN;
        }
        double exact = shortDecimal(word);
        if (!Double.isNaN(exact)) {
            return exact;
        }
        boolean plain = true;
        boolean digits = false;
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = true;
            } else if (c == '+' || c == '-') {
                plain &= i == 0 || (word.charAt(i - 1) | 0x20) == 'e';
            } else if (c == 'd' || c == 'D') {
                plain = false;
            } else if (c == '\u2212') {
                return parse(word.replace(c, '-'));
            } else if (c > '\uff00' && c < '\uff5f') {
                // Full-width signs and digits, as a Japanese keyboard types them.
                return parse(word.replace(c, (char) (c - 0xfee0)));
            } else if (c != '.' && c != 'e' && c != 'E') {
                return Double.NaN;
            }
        }
        if (!plain) {
            Matcher parts = FORTRAN.matcher(word);
            if (!parts.matches() || parts.group(3) != null && word.indexOf('.') < 0) {
                return Double.NaN;
            }
            word = parts.group(1) + "e" + parts.group(parts.group(2) != null ? 2 : 3);
        }
        try {
            double value = digits ? Double.parseDouble(word) : Double.NaN;
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /**
     * A number of at most 15 digits with a small exponent, or else NaN. Its digits and its power of ten are both exact in a double, so one
     * multiplication or division rounds it correctly (Clinger 1990).
     */
    private static double shortDecimal(String word) {
        char sign = word.charAt(0);
        int i = sign == '-' || sign == '+' ? 1 : 0;
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c >= '0' && c <= '9') {
                mantissa = 10 * mantissa + c - '0';
                digits++;
            } else if (c == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        int power = point < 0 ? 0 : point - digits;
        if (i < word.length()) {
            // Only the exponent that Fortran prints, such as E-03.
            if (word.length() != i + 4 || word.charAt(i) != 'E' && word.charAt(i) != 'e') {
                return Double.NaN;
            }
            int tens = word.charAt(i + 2) - '0';
            int ones = word.charAt(i + 3) - '0';
            char direction = word.charAt(i + 1);
            if (tens < 0 || tens > 9 || ones < 0 || ones > 9 || direction != '+' && direction != '-') {
                return Double.NaN;
            }
            power += (direction == '+' ? 1 : -1) * (10 * tens + ones);
        }
        if (digits == 0 || digits > 15 || Math.abs(power) >= POWERS.length) {
            return Double.NaN;
        }
        double value = power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
        return sign == '-' ? -value : value;
    }

    /** Whether {@link #parse} takes the text for a number. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text));
    }

    /** Whether the text is one to nine digits and nothing else, as node and mode numbers are. */
    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= 9;
    }

    /**
     * Splits a line at blanks and tabs, and between numbers that touch, as in {@code -0.186E-01-0.577E-01}.
     */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        int start = -1;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : ' ';
            if (c <= ' ' || c == '\u00a0' || c == '\u3000') {
                if (start >= 0) {
                    words.add(line.substring(start, i));
                }
                start = -1;
            } else if (start < 0) {
                start = i;
            } else if (c == '-' && startsNumber(line, i)) {
                words.add(line.substring(start, i));
                start = i;
            }
        }
        return words;
    }

    /** Whether the minus sign follows a digit and opens a number with a decimal point, which no exponent has. */
    private static boolean startsNumber(String line, int sign) {
        int end = sign + 1;
        while (end < line.length() && Character.isDigit(line.charAt(end))) {
            end++;
        }
        return Character.isDigit(line.charAt(sign - 1)) && end < line.length() && line.charAt(end) == '.';
    }
}
