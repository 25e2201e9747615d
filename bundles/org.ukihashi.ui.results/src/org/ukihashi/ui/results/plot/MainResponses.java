package org.ukihashi.ui.results.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.model.Analysis;
import org.ukihashi.report.plot.ChannelNames;

/** The channels that an engineer looks at first, out of the thousands of a long bridge. */
final class MainResponses {
    private static final List<String> MOTIONS = List.of("uy", "uz", "rx");

    private final CaseResult result;
    private final Map<String, Double> deviations = new HashMap<>();

    MainResponses(CaseResult result) {
        this.result = result;
        result.summary().forEach(row -> deviations.put(row.channel(), row.std()));
    }

    /** The sway, heave and roll, and the mooring force, that vary most anywhere. */
    List<String> largest() {
        List<String> largest = Stream.concat(
                        MOTIONS.stream().map(motion -> "node\\.\\d+\\." + motion), Stream.of("mooring\\..*\\.force"))
                .flatMap(pattern -> largest(pattern).stream())
                .toList();
        return largest.isEmpty() ? result.featured().stream().limit(1).toList() : largest;
    }

    /** Those, the girder's largest section forces, the channels that the model features, and then every pontoon's main motions and every mooring's force. */
    List<String> listed() {
        return Stream.of(
                        largest().stream(),
                        Stream.of("N", "My", "Mz", "Mx").flatMap(force -> largest("element\\..*\\." + force).stream()),
                        result.featured().stream()
                                .filter(name -> ChannelNames.family(name).isEmpty()),
                        Stream.of("wave.elevation"),
                        result.layout().hulls().stream()
                                .flatMap(hull -> MOTIONS.stream().map(motion -> "node." + hull.node() + "." + motion)),
                        result.layout().moorings().stream().map(line -> "mooring." + line.name() + ".force"))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    private Optional<String> largest(String pattern) {
        Predicate<String> wanted = Pattern.compile(pattern).asMatchPredicate();
        return result.response().channels().stream()
                .filter(channel -> wanted.test(channel.name()))
                .map(channel -> Map.entry(channel.name(), variation(channel)))
                .filter(entry -> entry.getValue() > 1e-9)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The standard deviation, or for an RAO case the peak amplitude. */
    private double variation(Channel channel) {
        double deviation = deviations.getOrDefault(channel.name(), 0.0);
        return deviation > 0 || result.analysis() != Analysis.RAO
                ? deviation
                : result.response().transfer().stream()
                        .flatMap(transfer -> Stream.of(transfer.rao(channel)))
                        .mapToDouble(Complex::abs)
                        .max()
                        .orElse(0);
    }
}
