package org.ukihashi.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The marks along an axis.
 *
 * @param values in the data's unit
 * @param caption the axis's quantity, with the unit of the labels
 */
public record Ticks(double[] values, List<String> labels, String caption) {
    private static final double[] STEPS = {1, 2, 5, 10};
    private static final double[] ANGLES = {15, 30, 45, 90, 180, 360};
    private static final double SLACK = 1e-9;

    /** Round values from low to high, at most about as many as wanted. */
    public static Ticks of(Axis axis, double low, double high, int wanted) {
        if (!axis.categories().isEmpty()) {
            int stride = (int) Math.max(1, Math.ceil((high - low) / wanted));
            int[] shown = IntStream.range(0, axis.categories().size())
                    .filter(i -> i % stride == 0 && i >= low && i <= high)
                    .toArray();
            return new Ticks(
                    IntStream.of(shown).asDoubleStream().toArray(),
                    IntStream.of(shown).mapToObj(axis.categories()::get).toList(),
                    axis.quantity());
        }
        if (axis.logarithmic()) {
            return logarithmic(axis, low, high, wanted);
        }
        UnitScale scale =
                UnitScale.of(axis.unit(), axis.unit().equals("s") ? 1 : Math.max(Math.abs(low), Math.abs(high)));
        String caption = Stream.of(axis.quantity(), scale.unit())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        double rough = (high - low) / Math.max(2, wanted);
        if (!(rough > 0 && Double.isFinite(rough))) {
            return new Ticks(new double[0], List.of(), caption);
        }
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        DoubleStream candidates = DoubleStream.of(STEPS).map(multiple -> multiple * decade);
        if (axis.unit().equals("°") && rough > 10) {
            candidates = DoubleStream.concat(DoubleStream.of(ANGLES), candidates);
        }
        double step = candidates
                .filter(candidate -> candidate >= rough * (1 - SLACK))
                .findFirst()
                .orElse(rough);
        double first = Math.ceil(low / step - SLACK);
        int count = (int) (Math.floor(high / step + SLACK) - first) + 1;
        double[] values =
                IntStream.range(0, count).mapToDouble(i -> (first + i) * step).toArray();
        int decimals = (int) Math.max(0, -Math.floor(Math.log10(step / scale.factor()) + SLACK));
        return new Ticks(
                values,
                DoubleStream.of(values)
                        .mapToObj(value -> scale.format(value, decimals))
                        .toList(),
                caption);
    }

    /** Powers of ten, with 2 and 5 between them where there is room. Within less than a decade, the ticks of a linear axis. */
    private static Ticks logarithmic(Axis axis, double low, double high, int wanted) {
        if (high - low < 1) {
            Ticks linear =
                    of(new Axis(axis.quantity(), axis.unit()), axis.value(low), axis.value(high), wanted * 2 / 3);
            return new Ticks(DoubleStream.of(linear.values).map(Math::log10).toArray(), linear.labels, linear.caption);
        }
        int stride = (int) Math.ceil((high - low) / Math.max(2, wanted));
        int[] multiples = 3 * (high - low) <= wanted ? new int[] {1, 2, 5} : new int[] {1};
        DoubleStream.Builder places = DoubleStream.builder();
        List<String> labels = new ArrayList<>();
        for (int power = Math.floorDiv((int) Math.floor(low), stride) * stride;
                power <= high + SLACK;
                power += stride) {
            for (int multiple : multiples) {
                double place = power + Math.log10(multiple);
                if (place >= low - SLACK && place <= high + SLACK) {
                    places.add(place);
                    labels.add(
                            Math.abs(power) <= 3
                                    ? BigDecimal.valueOf(multiple, -power).toPlainString()
                                    : (multiple + "e" + power).replace('-', '−'));
                }
            }
        }
        return new Ticks(
                places.build().toArray(), labels, axis.quantity() + (axis.unit().isEmpty() ? "" : ", " + axis.unit()));
    }
}
