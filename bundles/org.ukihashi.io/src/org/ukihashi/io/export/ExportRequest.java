package org.ukihashi.io.export;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What part of a case to export. Each format uses only the settings that concern it.
 *
 * @param time the instant of a static load case, s since the simulation began
 * @param maximumOf instead, the channel at whose highest value it is taken
 * @param minimumOf instead, the channel at whose lowest value it is taken
 * @param from the start of a history or animation, s since the simulation began; the record's if empty
 * @param to its end; the record's if empty, or for an animation 300 samples on
 * @param mode the wet mode, counted from 1, to animate instead of the response
 * @param channels the channels of a series; those of series.csv if empty
 * @param firstId the first number that the FE model leaves free for elements, load sets and tables
 */
public record ExportRequest(
        OptionalDouble time,
        Optional<String> maximumOf,
        Optional<String> minimumOf,
        OptionalDouble from,
        OptionalDouble to,
        OptionalInt mode,
        List<String> channels,
        int firstId) {
    /** The first number for FE cards unless another is chosen. */
    public static final int FIRST_ID = 9_000_001;
}
