package org.ukihashi.model.internal;

import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.meta.Meta;

/**
 * The numbers that a feature allows.
 *
 * @param words the same in words, such as "greater than 0"
 */
public record Range(DoublePredicate test, String words) {
    private static final Pattern FORM = Pattern.compile("([<>]=?)(.+)|(.+)\\.\\.(.+)");

    /** The range in the schema; any finite number if it gives none. */
    public static Range of(EStructuralFeature feature) {
        String text = Meta.range(feature);
        if (text.isEmpty()) {
            return new Range(Double::isFinite, "a finite number");
        }
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new IllegalStateException("The schema gives " + feature.getName() + " the range " + text);
        }
        if (form.group(1) == null) {
            double low = Double.parseDouble(form.group(3));
            double high = Double.parseDouble(form.group(4));
            return new Range(x -> x >= low && x <= high, "from " + form.group(3) + " to " + form.group(4));
        }
        double bound = Double.parseDouble(form.group(2));
        return switch (form.group(1)) {
            case ">" -> new Range(x -> x > bound, "greater than " + form.group(2));
            case "<" -> new Range(x -> x < bound, "less than " + form.group(2));
            case ">=" -> new Range(x -> x >= bound, "at least " + form.group(2));
            default -> new Range(x -> x <= bound, "at most " + form.group(2));
        };
    }

    public boolean contains(double value) {
        return Double.isFinite(value) && test.test(value);
    }
}
