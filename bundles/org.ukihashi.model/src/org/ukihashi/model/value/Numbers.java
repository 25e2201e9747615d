package org.ukihashi.model.value;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ukihashi.engine.Text;

/** A list of finite numbers, written with spaces between them. */
public record Numbers(List<Double> values) {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    public Numbers {
        values = List.copyOf(values);
    }

    /** Reads the text form, or throws an {@link IllegalArgumentException} that names the bad part. */
    public static Numbers parse(String text) {
        return new Numbers(Arrays.stream(text.strip().split("(\\s|,\\s|;)+"))
                .filter(word -> !word.isEmpty())
                .map(Numbers::parseOne)
                .toList());
    }

    /** Reads one finite number with a decimal point, or throws an {@link IllegalArgumentException}. */
    public static double parseOne(String text) {
        if (!DECIMAL.matcher(text.strip()).matches() || Double.isInfinite(Double.parseDouble(text))) {
            throw new IllegalArgumentException("'" + text + "' is not a number; write it like 1.5 or 2e6");
        }
        return Double.parseDouble(text);
    }

    /** The shortest text that reads back as the same number. */
    public static String text(double value) {
        return Text.number(value, 17);
    }

    public double[] toArray() {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public String toString() {
        return values.stream().map(Numbers::text).collect(Collectors.joining(" "));
    }
}
