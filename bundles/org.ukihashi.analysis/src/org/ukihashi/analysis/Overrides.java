package org.ukihashi.analysis;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.Failures;
import org.ukihashi.analysis.build.transit.Strike;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Case;
import org.ukihashi.model.Current;
import org.ukihashi.model.Environment;
import org.ukihashi.model.LocalSea;
import org.ukihashi.model.PeriodKind;
import org.ukihashi.model.SpreadingKind;
import org.ukihashi.model.TurbulenceKind;
import org.ukihashi.model.WaveKind;
import org.ukihashi.model.Waves;
import org.ukihashi.model.Wind;
import org.ukihashi.model.value.Numbers;

/** Changes to a case for one run, as the command line's options give them. Immutable. */
public final class Overrides {
    /** The case as it stands in the model. */
    public static final Overrides NONE =
            new Overrides(new EnumMap<>(Quantity.class), Optional.empty(), List.of(), "", Map.of(), Optional.empty());

    /** What can be changed. The first four belong to the case's first wave system. */
    public enum Quantity {
        /** The height of a regular wave or the significant height of a sea, m. */
        HS,
        /** The period, of the kind that the case uses, s. */
        PERIOD,
        /** The direction of travel, degrees anticlockwise from +X. */
        HEADING,
        /** The exponent s of cos^2s(θ/2), or n if the waves are spread as cosⁿ θ. */
        SPREADING,
        /** The current's speed, m/s. A case with no current gets one along its waves. */
        CURRENT,
        /** The seed. */
        SEED,
        /** The recorded duration, s. */
        DURATION,
        /** The direction towards which the current flows, degrees anticlockwise from +X. */
        CURRENT_HEADING,
        /** The mean wind speed, m/s. A case with no wind gets a steady one along its waves. */
        WIND,
        /** The direction towards which the wind blows, degrees anticlockwise from +X. */
        WIND_HEADING,
        /** The significant height of the case's second wave system, m. */
        SWELL_HS,
        /** Its period, s, of the kind that these overrides name, or else of its own. */
        SWELL_PERIOD,
        /** Its direction of travel, degrees anticlockwise from +X. */
        SWELL_HEADING;

        /** The option's name without its dashes. */
        public String option() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Map<Quantity, Number> values;

    private final Optional<PeriodKind> periodKind;
    private final List<String> failures;
    private final String variant;
    private final Optional<Strike> strike;
    private final Map<String, Double> variables;

    private Overrides(
            Map<Quantity, Number> values,
            Optional<PeriodKind> periodKind,
            List<String> failures,
            String variant,
            Map<String, Double> variables,
            Optional<Strike> strike) {
        this.strike = strike;
        this.variant = variant;
        this.variables = variables;
        this.values = values;
        this.periodKind = periodKind;
        this.failures = failures;
    }

    /** These overrides and one more, or an {@link InputException} if the value cannot be. */
    public Overrides with(Quantity quantity, Number value) {
        double number = value.doubleValue();
        String demand = switch (quantity) {
            case HS, SWELL_HS, CURRENT, WIND -> number >= 0 ? "" : "zero or more";
            case PERIOD, SWELL_PERIOD, SPREADING, DURATION -> number > 0 ? "" : "more than zero";
            case HEADING, SWELL_HEADING, CURRENT_HEADING, WIND_HEADING ->
                Math.abs(number) <= 1e6 ? "" : "an angle in degrees";
            default -> "";
        };
        if (!demand.isEmpty() || !Double.isFinite(number)) {
            throw new InputException("--" + quantity.option() + " is " + value + ", and must be "
                    + (demand.isEmpty() ? "a finite number" : demand) + ".");
        }
        Map<Quantity, Number> more = new EnumMap<>(values);
        more.put(quantity, value);
        return new Overrides(more, periodKind, failures, variant, variables, strike);
    }

    /** These overrides with the period taken as one of the given kind, whichever the case uses. */
    public Overrides with(PeriodKind kind) {
        return new Overrides(values, Optional.of(kind), failures, variant, variables, strike);
    }

    /**
     * These overrides and one more mooring that fails.
     *
     * @param failure its name, for a failure before the start, or NAME@SECONDS since the simulation began
     */
    public Overrides failing(String failure) {
        return new Overrides(
                values,
                periodKind,
                Stream.concat(failures.stream(), Stream.of(failure)).toList(),
                variant,
                variables,
                strike);
    }

    /**
     * These overrides with the case's ship sent against a pontoon, or an {@link InputException} if the heading is not finite.
     *
     * @param heading its direction of travel, degrees anticlockwise from the pontoon's own x
     */
    public Overrides striking(String pontoon, double heading) {
        if (!Double.isFinite(heading)) {
            throw new InputException("--strike has the heading " + heading + ", which must be an angle in degrees.");
        }
        return new Overrides(
                values, periodKind, failures, variant, variables, Optional.of(new Strike(pontoon, heading)));
    }

    /** Whether they send the ship against a pontoon. */
    public boolean strikes() {
        return strike.isPresent();
    }

    /** These overrides with another value for a variable of the model, or an {@link InputException} if that is not finite. */
    public Overrides setting(String variable, double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("--set " + variable + " is " + value + ", and must be a finite number.");
        }
        Map<String, Double> more = new TreeMap<>(variables);
        more.put(variable, value);
        return new Overrides(values, periodKind, failures, variant, Collections.unmodifiableMap(more), strike);
    }

    /** These overrides in a variant of the model; in none if the name is empty. Values that are set go before the variant's. */
    public Overrides inVariant(String name) {
        return new Overrides(values, periodKind, failures, name, variables, strike);
    }

    /** The variant's name; empty for none. */
    public String variant() {
        return variant;
    }

    /** The values that variables are given, by name. */
    public Map<String, Double> variables() {
        return variables;
    }

    /** Whether they choose a variant or set a variable. */
    public boolean changesDesign() {
        return !variant.isEmpty() || !variables.isEmpty();
    }

    /** The variant and the variables alone. */
    public Overrides design() {
        return NONE.inDesign(this);
    }

    /** These overrides without the variant and the variables. */
    public Overrides withoutDesign() {
        return new Overrides(values, periodKind, failures, "", Map.of(), strike);
    }

    /** These overrides with the variant and the variables of others, which go before any of their own. */
    public Overrides inDesign(Overrides other) {
        Map<String, Double> all = new TreeMap<>(variables);
        all.putAll(other.variables);
        return new Overrides(
                values,
                periodKind,
                failures,
                other.variant.isEmpty() ? variant : other.variant,
                Collections.unmodifiableMap(all),
                strike);
    }

    /** These overrides without some quantities. */
    public Overrides without(Quantity... quantities) {
        Map<Quantity, Number> fewer = new EnumMap<>(values);
        Stream.of(quantities).forEach(fewer::remove);
        return new Overrides(
                fewer,
                fewer.containsKey(Quantity.PERIOD) || fewer.containsKey(Quantity.SWELL_PERIOD)
                        ? periodKind
                        : Optional.empty(),
                failures,
                variant,
                variables,
                strike);
    }

    /** The value that a quantity is given, if any. */
    public OptionalDouble value(Quantity quantity) {
        return values.containsKey(quantity)
                ? OptionalDouble.of(values.getOrDefault(quantity, 0).doubleValue())
                : OptionalDouble.empty();
    }

    /** The kind of the period, unless it is the case's. */
    public Optional<PeriodKind> periodKind() {
        return periodKind;
    }

    /** The failures, as they were given. */
    public List<String> failures() {
        return failures;
    }

    /** Changes a case of a copy of the model, and gives a warning for each override that finds nothing to change. The variant and the variables are left to the {@link Analyser}. */
    public List<String> applyTo(Case settings) {
        return Finding.texts(change(settings));
    }

    /** The same, with the warnings as findings. */
    public List<Finding> change(Case settings) {
        var findings = new Findings();
        Environment environment = settings.getEnvironment();
        Optional<Waves> waves = environment == null
                ? Optional.empty()
                : environment.getWaves().stream().findFirst();
        values.forEach((quantity, value) -> {
            switch (quantity) {
                case SWELL_HS -> apply(Quantity.HS, value.doubleValue(), swell(settings));
                case SWELL_HEADING -> apply(Quantity.HEADING, value.doubleValue(), swell(settings));
                case SWELL_PERIOD -> {
                    apply(Quantity.PERIOD, value.doubleValue(), swell(settings));
                    periodKind.ifPresent(swell(settings)::setPeriodKind);
                }
                case SEED -> settings.setSeed(value.longValue());
                case DURATION -> settings.setDuration(value.doubleValue());
                case CURRENT -> current(settings, waves).setSpeed(value.doubleValue());
                case CURRENT_HEADING -> current(settings, waves).setHeading(value.doubleValue());
                case WIND -> wind(settings, waves).setSpeed(value.doubleValue());
                case WIND_HEADING -> wind(settings, waves).setHeading(value.doubleValue());
                default -> {
                    WaveKind kind = waves.map(Waves::getKind).orElse(WaveKind.REGULAR);
                    if (waves.isEmpty()
                            || quantity == Quantity.SPREADING && kind == WaveKind.REGULAR
                            || kind == WaveKind.FULLY_DEVELOPED && quantity == Quantity.PERIOD
                            || kind == WaveKind.RECORD
                                    && (quantity == Quantity.SPREADING || quantity == Quantity.PERIOD)) {
                        findings.add(CaseFinding.OVERRIDE_IDLE, settings, quantity.option(), waves.isEmpty());
                    } else {
                        apply(quantity, value.doubleValue(), waves.get());
                    }
                }
            }
        });
        periodKind
                .filter(kind -> values.containsKey(Quantity.PERIOD))
                .ifPresent(kind -> waves.ifPresent(first -> first.setPeriodKind(kind)));
        if (periodKind.isPresent()
                && !values.containsKey(Quantity.PERIOD)
                && !values.containsKey(Quantity.SWELL_PERIOD)) {
            findings.add(CaseFinding.PERIOD_KIND_IDLE, settings);
        }
        failures.forEach(failure -> Failures.add(settings, failure));
        strike.ifPresent(aim -> aim.applyTo(settings));
        return findings.list();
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
                if (waves.getSpreadingKind() != SpreadingKind.COS_N) {
                    waves.setSpreadingKind(SpreadingKind.COSINE);
                }
            }
        }
    }

    private static Waves swell(Case settings) {
        Environment environment = settings.getEnvironment();
        if (environment == null || environment.getWaves().size() < 2) {
            throw new InputException(
                    "swell is given, but case '" + settings.getName()
                            + "' has no second wave system. Add one to its environment, with the swell's spectrum and spreading.");
        }
        return environment.getWaves().get(1);
    }

    private static Environment environment(Case settings) {
        if (settings.getEnvironment() == null) {
            Environment added = BridgeFactory.eINSTANCE.createEnvironment();
            added.setName("Overrides");
            ((Bridge) settings.eContainer()).getEnvironments().add(added);
            settings.setEnvironment(added);
        }
        return settings.getEnvironment();
    }

    private static Wind wind(Case settings, Optional<Waves> waves) {
        if (environment(settings).getWind() == null) {
            Wind added = BridgeFactory.eINSTANCE.createWind();
            added.setTurbulence(TurbulenceKind.NONE);
            waves.ifPresent(first -> added.setHeading(first.getHeading()));
            settings.getEnvironment().setWind(added);
        }
        return settings.getEnvironment().getWind();
    }

    private static Current current(Case settings, Optional<Waves> waves) {
        if (environment(settings).getCurrent() == null) {
            Current added = BridgeFactory.eINSTANCE.createCurrent();
            waves.ifPresent(first -> added.setHeading(first.getHeading()));
            settings.getEnvironment().setCurrent(added);
        }
        return settings.getEnvironment().getCurrent();
    }

    /** The overrides as command-line options; empty for none. */
    @Override
    public String toString() {
        return Stream.of(
                        Stream.of(variant).filter(name -> !name.isEmpty()).map(name -> "--variant " + name),
                        variables.entrySet().stream()
                                .map(entry -> "--set " + entry.getKey() + "=" + Numbers.text(entry.getValue())),
                        values.entrySet().stream()
                                .map(entry -> "--" + entry.getKey().option() + " "
                                        + (entry.getValue() instanceof Double value
                                                ? Numbers.text(value)
                                                : entry.getValue())),
                        periodKind.stream().map(kind -> "--period-kind " + kind.getLiteral()),
                        strike.stream().map(aim -> "--strike " + aim),
                        failures.stream().map(failure -> "--failure " + failure))
                .flatMap(options -> options)
                .collect(Collectors.joining(" "));
    }
}
