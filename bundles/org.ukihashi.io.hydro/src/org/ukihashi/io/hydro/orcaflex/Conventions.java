package org.ukihashi.io.hydro.orcaflex;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** What the numbers of a vessel type mean. A convention that is not stated is refused, since the files differ in all of them. */
final class Conventions {
    private static final Map<String, DoubleUnaryOperator> FREQUENCIES = Map.of(
            "frequency (rad/s)", omega -> omega,
            "frequency (hz)", hertz -> 2 * Math.PI * hertz,
            "period (s)", period -> 2 * Math.PI / period);

    /** By how much a lead on each point of the wave exceeds the lead on its crest, rad. */
    private static final Map<String, Double> WAVE_POINTS = Map.of(
            "crest", 0.0, "zero down-crossing", Math.PI / 2, "trough", Math.PI, "zero up-crossing", -Math.PI / 2);

    /** For each mode: its key, the word for our positive sense, and the word for the opposite one. */
    private static final String[][] SENSES = {
        {"SurgePositive", "forward", "aft"},
        {"SwayPositive", "port", "starboard"},
        {"HeavePositive", "up", "down"},
        {"RollPositiveStarboard", "down", "up"},
        {"PitchPositiveBow", "down", "up"},
        {"YawPositiveBow", "port", "starboard"}
    };

    private final DoubleUnaryOperator toOmega;
    private final double[] signs = new double[6];
    private final double leadPerUnit;
    private final double leadOfWavePoint;

    /** @param owner a multibody group, whose own conventions win where it states any, or else the type again */
    Conventions(YamlNode type, YamlNode owner) {
        Function<String, YamlNode> stated = key -> owner.find(key).orElseGet(() -> type.get(key));
        toOmega = stated.apply("WavesReferredToBy").choice(FREQUENCIES);
        Arrays.setAll(signs, i -> stated.apply(SENSES[i][0]).choice(Map.of(SENSES[i][1], 1.0, SENSES[i][2], -1.0)));
        type.get("RAOWaveUnit").choice(Map.of("amplitude", true));
        leadPerUnit = type.get("RAOPhaseConvention").choice(Map.of("leads", 1.0, "lags", -1.0))
                * type.get("RAOPhaseUnitsConvention").choice(Map.of("degrees", Math.PI / 180, "radians", 1.0));
        leadOfWavePoint = type.get("RAOPhaseRelativeToConvention").choice(WAVE_POINTS);
    }

    /** The frequency that a period or frequency of the file stands for, rad/s. It may be zero or infinite. */
    double omega(YamlNode value) {
        if (value.numberOrInfinity() < 0) {
            throw value.error("is negative. Correct it.");
        }
        return toOmega.applyAsDouble(Math.abs(value.numberOrInfinity()));
    }

    /** 1 if a mode, counted from 0, is positive along or about the vessel's axis, and else -1. */
    double sign(int mode) {
        return signs[mode];
    }

    /** A first-order phase of the file as a lead on the wave's crest, rad. */
    double lead(double phase) {
        return differenceLead(phase) - leadOfWavePoint;
    }

    /** The same for a phase at the difference of two waves, in which the point of the wave cancels. */
    double differenceLead(double phase) {
        return leadPerUnit * phase;
    }
}
