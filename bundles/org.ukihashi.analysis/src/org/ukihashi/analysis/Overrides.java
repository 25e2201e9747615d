package org.ukihashi.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Case;
import org.ukihashi.model.Current;
import org.ukihashi.model.Environment;
import org.ukihashi.model.LocalSea;
import org.ukihashi.model.SpreadingKind;
import org.ukihashi.model.WaveKind;
import org.ukihashi.model.Waves;
import org.ukihashi.model.value.Numbers;

/** Changes to a case for one run, as the command line's options give them. Immutable. */
public final class Overrides {
    /** The case as it stands in the model. */
    public static final Overrides NONE = new Overrides(new EnumMap<>(Quantity.class));

    /** What can be changed. The first four belong to the case's first wave system. */
    public enum Quantity {
        /** The height of a regular wave or the significant height of a sea, m. */
        HS,
        /** The period, of the kind that the case uses, s. */
        PERIOD,
        /** The direction of travel, degrees anticlockwise from +X. */
        HEADING,
        /** The exponent s of cos^2s(θ/2). */
        SPREADING,
        /** The current's speed, m/s. A case with no current gets one along its waves. */
        CURRENT,
        /** The seed. */
        SEED,
        /** The recorded duration, s. */
        DURATION;

        /** The option's name without its dashes. */
        public String option() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Map<Quantity, Number> values;

    private Overrides(Map<Quantity, Number> values) {
        this.values = values;
    }

    /** These overrides and one more, or an {@link InputException} if the value cannot be. */
    public Overrides with(Quantity quantity, Number value) {
        double number = value.doubleValue();
        String demand = switch (quantity) {
            case HS, CURRENT -> number >= 0 ? "" : "zero or more";
            case PERIOD, SPREADING, DURATION -> number > 0 ? "" : "more than zero";
            default -> "";
        };
        if (!demand.isEmpty() || !Double.isFinite(number)) {
            throw new InputException("--" + quantity.option() + " is " + value + ", and must be "
                    + (demand.isEmpty() ? "a finite number" : demand) + ".");
        }
        Map<Quantity, Number> more = new EnumMap<>(values);
        more.put(quantity, value);
        return new Overrides(more);
    }

    /** Changes a case of a copy of the model, and gives a warning for each override that finds nothing to change. */
    List<String> applyTo(Case settings) {
        List<String> warnings = new ArrayList<>();
        Environment environment = settings.getEnvironment();
        Optional<Waves> waves = environment == null
                ? Optional.empty()
                : environment.getWaves().stream().findFirst();
        values.forEach((quantity, value) -> {
            switch (quantity) {
                case SEED -> settings.setSeed(value.longValue());
                case DURATION -> settings.setDuration(value.doubleValue());
                case CURRENT -> current(settings, waves).setSpeed(value.doubleValue());
                default -> {
                    WaveKind kind = waves.map(Waves::getKind).orElse(WaveKind.REGULAR);
                    if (waves.isEmpty()
                            || quantity == Quantity.SPREADING && kind == WaveKind.REGULAR
                            || kind == WaveKind.FULLY_DEVELOPED && quantity == Quantity.PERIOD
                            || kind == WaveKind.RECORD
                                    && (quantity == Quantity.SPREADING || quantity == Quantity.PERIOD)) {
                        warnings.add("--" + quantity.option() + " changes nothing: the case has no "
                                + (waves.isEmpty() ? "waves." : "such value to change."));
                    } else {
                        apply(quantity, value.doubleValue(), waves.get());
                    }
                }
            }
        });
        return warnings;
    }

    private static void apply(Quantity quantity, double value, Waves waves) {
        for (LocalSea local : waves.getLocals()) {
            if (quantity == Quantity.HS && local.isSetHeight() && waves.getHeight() > 0) {
                local.setHeight(local.getHeight() * value / waves.getHeight());
            } else if (quantity == Quantity.PERIOD && local.isSetPeriod()) {
                local.setPeriod(local.getPeriod() * value / waves.getPeriod());
            } else if (quantity == Quantity.HEADING && local.isSetHeading()) {
                local.setHeading(local.getHeading() + value - waves.getHeading());
            }
        }
        switch (quantity) {
            case HS -> waves.setHeight(value);
            case PERIOD -> waves.setPeriod(value);
            case HEADING -> waves.setHeading(value);
            default -> {
                waves.setSpreading(value);
                waves.setSpreadingKind(SpreadingKind.COSINE);
            }
        }
    }

    private static Current current(Case settings, Optional<Waves> waves) {
        if (settings.getEnvironment() == null) {
            Environment added = BridgeFactory.eINSTANCE.createEnvironment();
            added.setName("Current");
            ((Bridge) settings.eContainer()).getEnvironments().add(added);
            settings.setEnvironment(added);
        }
        if (settings.getEnvironment().getCurrent() == null) {
            Current added = BridgeFactory.eINSTANCE.createCurrent();
            waves.ifPresent(first -> added.setHeading(first.getHeading()));
            settings.getEnvironment().setCurrent(added);
        }
        return settings.getEnvironment().getCurrent();
    }

    /** The overrides as command-line options; empty for none. */
    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(entry -> "--" + entry.getKey().option() + " "
                        + (entry.getValue() instanceof Double value ? Numbers.text(value) : entry.getValue()))
                .collect(Collectors.joining(" "));
    }
}
