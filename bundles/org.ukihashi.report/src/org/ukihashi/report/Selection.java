package org.ukihashi.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.report.plot.ChannelNames;

/** Decides which channels are worth a reader's time. */
final class Selection {
    /** Of the largest value of the same family and unit. Printed mode shapes have about seven digits. */
    private static final double ROUND_OFF = 1e-5;
    /** In SI. Below it a value is round-off even if nothing of its kind is larger. */
    private static final double TINY = 1e-10;
    /** A node's motion is plotted if it reaches this share of the largest featured one with its unit. */
    private static final double MINOR = 0.01;

    private static final int MOST_NODE_PLOTS = 9;
    private static final int MOST_NAMED_PLOTS = 12;
    private static final int MOST_PLOTS_OF_A_MOORING_KIND = 2;

    private final CaseResult result;
    private final Map<String, ChannelStatistics> statistics = new HashMap<>();
    private final Map<String, Channel> channels = new HashMap<>();
    private final Map<String, String> mooringKinds = new HashMap<>();
    private final Map<String, Double> largest = new HashMap<>();
    /** How much each featured channel varies: its standard deviation, or the peak of its RAO. */
    private final Map<Channel, Double> variation = new LinkedHashMap<>();

    Selection(CaseResult result) {
        this.result = result;
        result.response().channels().forEach(channel -> channels.put(channel.name(), channel));
        result.layout().moorings().forEach(line -> mooringKinds.put(line.name(), line.kind()));
        for (ChannelStatistics row : result.summary()) {
            statistics.put(row.channel(), row);
            largest.merge(kind(row.channel(), row.unit()), extreme(row), Math::max);
        }
        Optional<ModalTransfer> transfer = result.response().transfer();
        Stream.concat(Stream.of("wave.elevation"), result.featured().stream())
                .filter(channels::containsKey)
                .forEach(name -> {
                    Channel channel = Objects.requireNonNull(channels.get(name));
                    double size =
                            statistics.containsKey(name) ? statistics(name).std() : 0;
                    if (size == 0 && transfer.isPresent()) {
                        size = Stream.of(transfer.get().rao(channel))
                                .mapToDouble(Complex::abs)
                                .max()
                                .orElse(0);
                    }
                    variation.put(channel, size);
                });
    }

    /** The size of the value that lies farthest from zero. */
    static double extreme(ChannelStatistics row) {
        return Math.max(Math.abs(row.min()), Math.abs(row.max()));
    }

    ChannelStatistics statistics(String channel) {
        return Objects.requireNonNull(statistics.get(channel), channel);
    }

    /** Whether the channel is zero but for round-off. */
    boolean isZero(ChannelStatistics row) {
        return extreme(row) <= Math.max(TINY, ROUND_OFF * largest.getOrDefault(kind(row.channel(), row.unit()), 0.0));
    }

    /** The channel of an envelope that gets farthest from zero; empty if they are all zero. */
    Optional<ChannelStatistics> peak(Envelope envelope) {
        return envelope.channels().stream()
                .map(this::statistics)
                .max(Comparator.comparingDouble(Selection::extreme))
                .filter(row -> !isZero(row));
    }

    /** The moorings' force channels under titles such as "Chain forces". Each list has one unit. */
    Map<String, List<ChannelStatistics>> moorings() {
        return result.summary().stream()
                .filter(row -> ChannelNames.mooring(row.channel()).isPresent())
                .collect(Collectors.groupingBy(
                        row -> mooringTitle(row.channel(), row.unit()), LinkedHashMap::new, Collectors.toList()));
    }

    /** The featured channels that vary by more than round-off. */
    List<Channel> varying() {
        Map<String, Double> peaks = peakVariations();
        return variation.keySet().stream()
                .filter(channel -> variation(channel) > TINY && share(channel, peaks) > ROUND_OFF)
                .toList();
    }

    /** The few of those to plot: the waves, named channels, the main motions, and the most loaded moorings. */
    List<Channel> plotted() {
        List<Channel> varying = varying();
        Map<String, Double> peaks = peakVariations();
        Map<String, List<Channel>> groups = varying.stream()
                .collect(Collectors.groupingBy(
                        channel -> ChannelNames.mooring(channel.name()).isPresent()
                                ? mooringTitle(channel.name(), channel.unit())
                                : ChannelNames.family(channel.name())));
        Set<Channel> chosen = new HashSet<>();
        groups.forEach((group, members) -> {
            if (group.equals("node")) {
                // Each is ranked against the same motion of other nodes, so that a sway resonance cannot crowd out
                // heave.
                // Accelerations repeat much of what the displacements show, and count half.
                Map<String, Double> byMotion =
                        members.stream().collect(Collectors.toMap(Selection::motion, this::variation, Math::max));
                members.stream()
                        .filter(channel -> share(channel, peaks) >= MINOR)
                        .sorted(Comparator.comparingDouble(channel -> -variation(channel)
                                / byMotion.getOrDefault(motion(channel), 1.0)
                                * (channel.unit().equals("m/s2") ? 0.5 : 1)))
                        .limit(MOST_NODE_PLOTS)
                        .forEach(chosen::add);
            } else if (ChannelNames.mooring(members.get(0).name()).isPresent()) {
                members.stream()
                        .sorted(Comparator.comparingDouble(
                                channel -> result.response().transfer().isPresent()
                                        ? -variation(channel)
                                        : -extreme(statistics(channel.name()))))
                        .limit(MOST_PLOTS_OF_A_MOORING_KIND)
                        .forEach(chosen::add);
            } else {
                members.stream().limit(MOST_NAMED_PLOTS).forEach(chosen::add);
            }
        });
        return varying.stream().filter(chosen::contains).toList();
    }

    private double variation(Channel channel) {
        return variation.getOrDefault(channel, 0.0);
    }

    private Map<String, Double> peakVariations() {
        Map<String, Double> peaks = new HashMap<>();
        variation.forEach((channel, size) -> peaks.merge(kind(channel.name(), channel.unit()), size, Math::max));
        return peaks;
    }

    private double share(Channel channel, Map<String, Double> peaks) {
        return variation(channel) / peaks.getOrDefault(kind(channel.name(), channel.unit()), 1.0);
    }

    private String mooringTitle(String channel, String unit) {
        String kind = mooringKinds.getOrDefault(ChannelNames.mooring(channel).orElseThrow(), "mooring");
        return kind.substring(0, 1).toUpperCase(Locale.ROOT)
                + kind.substring(1)
                + (unit.equals("N") ? " forces" : " moments");
    }

    private static String motion(Channel channel) {
        return channel.name().substring(channel.name().lastIndexOf('.') + 1);
    }

    private static String kind(String channel, String unit) {
        return ChannelNames.family(channel) + " " + unit;
    }
}
