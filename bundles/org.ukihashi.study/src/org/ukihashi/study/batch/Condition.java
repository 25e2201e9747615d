package org.ukihashi.study.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.model.PeriodKind;

/**
 * One row of a table of conditions.
 *
 * @param label its name or time in the table; may be empty
 * @param share of the time in which it holds, from 0 to 1
 */
public record Condition(String label, Overrides overrides, double share) {
    /** The case as it stands, all the time. */
    public static final Condition AS_IT_STANDS = new Condition("", Overrides.NONE, 1);

    public Condition with(Quantity quantity, double value) {
        if (quantity == Quantity.SEED && (value != Math.rint(value) || Math.abs(value) >= 1e9)) {
            throw new InputException(
                    "a sweep's seed must be a whole number of at most nine digits, and is " + value + ".");
        }
        return new Condition(
                label,
                quantity == Quantity.SEED ? overrides.with(quantity, (long) value) : overrides.with(quantity, value),
                share);
    }

    /** The same with a value for a variable of the model. */
    public Condition setting(String variable, double value) {
        return new Condition(label, overrides.setting(variable, value), share);
    }

    /** Its number in one of the {@link Conditions#columns}, if it has one. */
    public OptionalDouble value(String column) {
        Quantity quantity = Conditions.BY_OPTION.get(column);
        return overrides.variables().containsKey(column)
                ? OptionalDouble.of(overrides.variables().getOrDefault(column, 0.0))
                : quantity == null ? OptionalDouble.empty() : overrides.value(quantity);
    }

    /** The same without its value in one of the columns. */
    public Condition without(String column) {
        Overrides others = overrides.variables().containsKey(column)
                ? overrides.withoutDesign()
                : overrides
                        .withoutDesign()
                        .without(Conditions.quantity(column).stream().toArray(Quantity[]::new));
        for (Map.Entry<String, Double> variable : overrides.variables().entrySet()) {
            others = variable.getKey().equals(column) ? others : others.setting(variable.getKey(), variable.getValue());
        }
        return new Condition(label, others, share);
    }

    /** Whether its wave height is zero. */
    public boolean isCalm() {
        return overrides.value(Quantity.HS).orElse(1) == 0;
    }

    /** The same, but a calm keeps the case's period: its own means nothing, and may lie outside the coefficients. */
    public Condition withoutCalmPeriod() {
        Overrides kept = isCalm() ? overrides.without(Quantity.PERIOD) : overrides;
        return new Condition(
                label,
                kept.value(Quantity.SWELL_HS).orElse(1) == 0 ? kept.without(Quantity.SWELL_PERIOD) : kept,
                share);
    }

    /** The condition in words, such as "Hs 2 m, Tp 6 s, heading 90°". */
    public String describe() {
        List<String> parts = new ArrayList<>();
        overrides.variables().forEach((name, value) -> parts.add(name + " " + Text.number(value, 6)));
        for (Quantity quantity : Quantity.values()) {
            overrides.value(quantity).ifPresent(value -> {
                String unit = unit(quantity);
                parts.add((quantity == Quantity.HS
                                ? "Hs"
                                : quantity == Quantity.PERIOD
                                        ? overrides
                                                .periodKind()
                                                .map(PeriodKind::getLiteral)
                                                .orElse("period")
                                        : quantity.option().replace('-', ' '))
                        + " " + (quantity == Quantity.SEED ? Long.toString((long) value) : Text.number(value))
                        + (unit.length() == 0 || unit.equals("°") ? unit : " " + unit));
            });
        }
        overrides.failures().forEach(failure -> parts.add(failure + " failed"));
        if (parts.isEmpty() && overrides.strikes()) {
            return label.isEmpty() ? overrides.toString().replace("--strike ", "the ship strikes ") : label;
        }
        String values = parts.isEmpty() ? "as the case stands" : String.join(", ", parts);
        return label.isEmpty() ? values : label + " (" + values + ")";
    }

    /** The unit in which a quantity is given. */
    public static String unit(Quantity quantity) {
        return switch (quantity) {
            case HS, SWELL_HS -> "m";
            case PERIOD, SWELL_PERIOD, DURATION -> "s";
            case HEADING, SWELL_HEADING, CURRENT_HEADING, WIND_HEADING -> "°";
            case CURRENT, WIND -> "m/s";
            default -> "";
        };
    }
}
