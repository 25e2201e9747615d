package org.ukihashi.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.engine.InputException;
import org.ukihashi.study.batch.ConditionFile;
import picocli.CommandLine.Option;

/** The options that change a case for one run. */
final class OverrideOptions {
    /** The values are checked after parsing, so that a bad one gets its own message and not the parser's. */
    private final Map<Quantity, Number> values = new EnumMap<>(Quantity.class);

    private Optional<String> periodKind = Optional.empty();

    @Option(
            names = "--strike",
            paramLabel = "PONTOON@DEG",
            description =
                    "Sends the case's ship against a pontoon, with a heading anticlockwise from the pontoon's own x.")
    private String strike = "";

    @Option(
            names = "--failure",
            paramLabel = "NAME[@S]",
            description = "A mooring that fails, at the start or at a time; may be repeated.")
    private List<String> failures = new ArrayList<>();

    @Option(
            names = "--hs",
            paramLabel = "M",
            description = "Height of the first wave system: significant, or crest to trough.")
    void height(double value) {
        values.put(Quantity.HS, value);
    }

    @Option(names = "--period", paramLabel = "S", description = "Its period, of the kind that the case uses.")
    void period(double value) {
        values.put(Quantity.PERIOD, value);
    }

    @Option(names = "--heading", paramLabel = "DEG", description = "Its direction of travel, anticlockwise from +X.")
    void heading(double value) {
        values.put(Quantity.HEADING, value);
    }

    @Option(
            names = "--spreading",
            paramLabel = "S",
            description = "Its exponent s of cos^2s(angle/2), or n if the case uses cos^n.")
    void spreading(double value) {
        values.put(Quantity.SPREADING, value);
    }

    @Option(names = "--current", paramLabel = "M/S", description = "Speed of the current.")
    void current(double value) {
        values.put(Quantity.CURRENT, value);
    }

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random phases.")
    void seed(long value) {
        values.put(Quantity.SEED, value);
    }

    @Option(names = "--duration", paramLabel = "S", description = "Recorded duration.")
    void duration(double value) {
        values.put(Quantity.DURATION, value);
    }

    @Option(
            names = "--period-kind",
            paramLabel = "KIND",
            description = "Takes --period as Tp, Tz or T1/3, whichever the case uses.")
    void periodKind(String kind) {
        periodKind = Optional.of(kind);
    }

    @Option(names = "--current-heading", paramLabel = "DEG", description = "Where the current flows to.")
    void currentHeading(double value) {
        values.put(Quantity.CURRENT_HEADING, value);
    }

    @Option(names = "--wind", paramLabel = "M/S", description = "Mean speed of the wind.")
    void wind(double value) {
        values.put(Quantity.WIND, value);
    }

    @Option(names = "--wind-heading", paramLabel = "DEG", description = "Where the wind blows to.")
    void windHeading(double value) {
        values.put(Quantity.WIND_HEADING, value);
    }

    @Option(names = "--swell-hs", paramLabel = "M", description = "Height of the second wave system.")
    void swellHeight(double value) {
        values.put(Quantity.SWELL_HS, value);
    }

    @Option(names = "--swell-period", paramLabel = "S", description = "Its period.")
    void swellPeriod(double value) {
        values.put(Quantity.SWELL_PERIOD, value);
    }

    @Option(
            names = "--swell-heading",
            paramLabel = "DEG",
            description = "Its direction of travel, anticlockwise from +X.")
    void swellHeading(double value) {
        values.put(Quantity.SWELL_HEADING, value);
    }

    Overrides overrides() {
        Overrides all = Overrides.NONE;
        for (Map.Entry<Quantity, Number> value : values.entrySet()) {
            all = all.with(value.getKey(), value.getValue());
        }
        if (periodKind.isPresent()) {
            String kind = periodKind.get();
            all = all.with(ConditionFile.periodKind(kind)
                    .orElseThrow(() -> new InputException(
                            "--period-kind is '" + kind + "', and must be Tp, Tz, T1/3, Te, Tm01 or Tm02.")));
        }
        for (String failure : failures) {
            all = all.failing(failure);
        }
        return strike.isEmpty() ? all : striking(all);
    }

    private Overrides striking(Overrides others) {
        int at = strike.lastIndexOf('@');
        if (at < 1 || !strike.substring(at + 1).matches("[-+]?\\d+(\\.\\d*)?")) {
            throw new InputException(
                    "--strike is '" + strike + "', and must be a pontoon and a heading in degrees, such as P3@270.");
        }
        return others.striking(strike.substring(0, at), Double.parseDouble(strike.substring(at + 1)));
    }
}
