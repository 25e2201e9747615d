package org.ukihashi.cli;

import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import picocli.CommandLine.Option;

/** The options that change a case for one run. */
final class OverrideOptions {
    private Overrides overrides = Overrides.NONE;

    @Option(
            names = "--hs",
            paramLabel = "M",
            description = "Height of the first wave system: significant, or crest to trough.")
    void height(double value) {
        overrides = overrides.with(Quantity.HS, value);
    }

    @Option(names = "--period", paramLabel = "S", description = "Its period, of the kind that the case uses.")
    void period(double value) {
        overrides = overrides.with(Quantity.PERIOD, value);
    }

    @Option(names = "--heading", paramLabel = "DEG", description = "Its direction of travel, anticlockwise from +X.")
    void heading(double value) {
        overrides = overrides.with(Quantity.HEADING, value);
    }

    @Option(names = "--spreading", paramLabel = "S", description = "Its exponent s of cos^2s(angle/2).")
    void spreading(double value) {
        overrides = overrides.with(Quantity.SPREADING, value);
    }

    @Option(names = "--current", paramLabel = "M/S", description = "Speed of the current.")
    void current(double value) {
        overrides = overrides.with(Quantity.CURRENT, value);
    }

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random phases.")
    void seed(long value) {
        overrides = overrides.with(Quantity.SEED, value);
    }

    @Option(names = "--duration", paramLabel = "S", description = "Recorded duration.")
    void duration(double value) {
        overrides = overrides.with(Quantity.DURATION, value);
    }

    Overrides overrides() {
        return overrides;
    }
}
