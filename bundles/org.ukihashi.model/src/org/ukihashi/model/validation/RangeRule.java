package org.ukihashi.model.validation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.internal.Range;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.internal.ValueText;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.value.Ids;
import org.ukihashi.model.value.Numbers;
import org.ukihashi.model.value.Xyz;

/** Every number is finite and within the schema's range. */
final class RangeRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        for (EStructuralFeature feature : element.eClass().getEAllAttributes()) {
            if (!Meta.applies(element, feature)) {
                continue;
            }
            Range range = Range.of(feature);
            double[] numbers = Schema.values(element, feature).stream()
                    .flatMapToDouble(RangeRule::numbers)
                    .toArray();
            if (!Arrays.stream(numbers).allMatch(range::contains)) {
                String value = (ValueText.of(element, feature) + " " + Meta.unit(feature)).strip();
                findings.error(
                        element,
                        feature,
                        Meta.xmlName(feature) + " is " + value + ", but " + (numbers.length > 1 ? "each number " : "")
                                + "must be " + range.words() + ".");
            }
        }
    }

    private static DoubleStream numbers(Object value) {
        if (value instanceof Xyz xyz) {
            return Arrays.stream(xyz.toArray());
        }
        if (value instanceof Numbers list) {
            return Arrays.stream(list.toArray());
        }
        if (value instanceof Ids ids) {
            return ids.values().stream().mapToDouble(id -> id);
        }
        return value instanceof Number number ? DoubleStream.of(number.doubleValue()) : DoubleStream.empty();
    }
}
