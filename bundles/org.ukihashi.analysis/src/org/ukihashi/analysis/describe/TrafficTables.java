package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.RestChannels;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.analysis.solve.LaneInfluence;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.solve.TrafficAnalysis;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.SectionForces;
import org.ukihashi.engine.traffic.InfluenceLine;
import org.ukihashi.engine.traffic.LaneLoads;

/** Where traffic stands for each extreme, what the other forces are then, and the influence lines. */
final class TrafficTables {
    private static final int MOST_LINES = 60;
    private static final int POINTS_PER_BEAM = 4;

    /** A loaded stretch that gives less than this share of a result is not named. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final List<String> MOTIONS = List.of("ux", "uy", "uz", "rx", "ry", "rz");

    private final TrafficAnalysis.Solved solved;
    private final Map<String, Double> means = new HashMap<>();

    /** The channels that traffic changes, by name. */
    private final Map<String, ChannelStatistics> summary = new LinkedHashMap<>();

    /** The summary is that which is shown. */
    TrafficTables(TrafficAnalysis.Solved solved, List<ChannelStatistics> summary) {
        this.solved = solved;
        summary.stream().filter(row -> row.max() > row.min()).forEach(row -> this.summary.put(row.channel(), row));
        summary.forEach(row -> means.put(row.channel(), row.mean()));
    }

    List<Table> tables(List<Envelope> envelopes) {
        List<List<Object>> governing = new ArrayList<>();
        for (Envelope envelope : envelopes) {
            for (int sign = -1;
                    sign <= 1
                            && SectionForces.COMPONENTS.contains(
                                    last(envelope.channels().get(0)));
                    sign += 2) {
                int side = sign;
                varying(envelope)
                        .max(Comparator.comparingDouble(row -> side > 0 ? row.max() : -row.min()))
                        .ifPresent(row -> governing.add(row(row, side, 1000)));
            }
        }
        List<List<Object>> all = List.copyOf(summary.values()).parallelStream()
                .flatMap(row -> Stream.of(row(row, -1, 1), row(row, 1, 1)))
                .toList();
        return List.of(
                Table.of(
                        Topic.TRAFFIC,
                        "Extremes along the girder, with the concurrent forces",
                        "Distances are along each lane. A vehicle's place is that of its first axle. traffic.csv has the same for every channel.",
                        List.of(
                                "Channel",
                                "Extreme",
                                "Value, kN or kN m",
                                "N",
                                "Qy",
                                "Qz",
                                "Mx",
                                "My",
                                "Mz",
                                "Placing"),
                        governing),
                Table.of(
                        Topic.PLACINGS,
                        "Placings of traffic",
                        "In SI. The six concurrent values are those of the same section, node or support.",
                        List.of(
                                "channel", "extreme", "value", "x", "y", "z", "about_x", "about_y", "about_z",
                                "placing"),
                        all));
    }

    private Stream<ChannelStatistics> varying(Envelope envelope) {
        return envelope.channels().stream()
                .filter(summary::containsKey)
                .map(name -> Objects.requireNonNull(summary.get(name)));
    }

    private static String last(String channel) {
        return channel.substring(channel.lastIndexOf('.') + 1);
    }

    private List<Object> row(ChannelStatistics row, int sign, double unit) {
        String name = row.channel();
        List<String> concurrent = Stream.of(SectionForces.COMPONENTS, MOTIONS, RestChannels.REACTIONS)
                .filter(family -> family.contains(last(name)))
                .flatMap(List::stream)
                .map(component -> name.substring(0, name.lastIndexOf('.') + 1) + component)
                .filter(means::containsKey)
                .toList();
        double[] values = concurrent.stream()
                .mapToDouble(other -> means.getOrDefault(other, 0.0))
                .toArray();
        double extreme = sign > 0 ? row.max() : row.min();
        var words = new StringJoiner("; ").setEmptyValue("No traffic");
        for (LaneInfluence lane : solved.lanes()) {
            lane.line(name).ifPresent(line -> {
                LaneLoads.Placing placing = lane.loads().worst(line, sign);
                Arrays.setAll(
                        values,
                        i -> values[i]
                                + lane.line(concurrent.get(i))
                                        .map(other -> lane.loads().effect(other, placing))
                                        .orElse(0.0));
                words(lane, line, placing, NEGLIGIBLE * Math.abs(extreme - row.mean()))
                        .ifPresent(words::add);
            });
        }
        List<Object> cells = new ArrayList<>(List.of(name, sign > 0 ? "max" : "min", extreme / unit));
        IntStream.range(0, Dof.COUNT)
                .forEach(i -> cells.add(
                        values.length < Dof.COUNT
                                ? ""
                                : unit > 1 ? Math.rint(values[i] / unit) + 0.0 : (Object) values[i]));
        cells.add(words.toString());
        return cells;
    }

    private static Optional<String> words(
            LaneInfluence lane, InfluenceLine line, LaneLoads.Placing placing, double least) {
        double[] edges = placing.stretches();
        String stretches = IntStream.range(0, edges.length / 2)
                .filter(i -> Math.abs(lane.loads().ofStretch(line, placing, i)) > least)
                .mapToObj(i -> metres(edges[2 * i]) + " to " + metres(edges[2 * i + 1]))
                .collect(Collectors.joining(", "));
        String vehicle = placing.facing() == 0
                ? ""
                : "vehicle at " + metres(placing.front()) + " m"
                        + (lane.loads().axles().length < 2
                                ? ""
                                : placing.facing() > 0
                                        ? " with the other axles beyond"
                                        : " with the other axles before");
        return Stream.of(vehicle, stretches.isEmpty() ? "" : "load on " + stretches + " m")
                .filter(part -> !part.isEmpty())
                .reduce((a, b) -> a + ", " + b)
                .map(text -> lane.lane().getName() + ": " + text);
    }

    private static String metres(double distance) {
        return Double.toString(Math.rint(10 * distance) / 10 + 0.0);
    }

    /** The lines that the case asks for, or else those of the named channels and of the largest range of each quantity. */
    List<Figure> figures(List<Envelope> envelopes, Channels outputs) {
        String asked = solved.problem().settings().getInfluenceLines();
        Stream<String> names = asked != null
                ? summary.keySet().stream().filter(Measure.matcher(asked))
                : Stream.concat(
                                outputs.named().stream(),
                                envelopes.stream()
                                        .filter(envelope -> List.of("uz", "rx", "Qz", "Mx", "My")
                                                .contains(
                                                        last(envelope.channels().get(0))))
                                        .flatMap(envelope -> varying(envelope)
                                                .max(Comparator.comparingDouble(row -> row.max() - row.min()))
                                                .stream())
                                        .map(ChannelStatistics::channel))
                        .filter(summary::containsKey);
        return names.limit(MOST_LINES)
                .map(name -> new Figure(
                        Topic.TRAFFIC,
                        "Influence lines",
                        name,
                        "Distance along the lane (m)",
                        Objects.requireNonNull(summary.get(name)).unit() + " per N downwards",
                        solved.lanes().stream()
                                .flatMap(lane -> lane.line(name).map(line -> curve(lane, line)).stream())
                                .toList()))
                .toList();
    }

    private static Figure.Curve curve(LaneInfluence lane, InfluenceLine line) {
        int points = POINTS_PER_BEAM + 1;
        double[] distances = IntStream.range(0, (lane.starts().length - 1) * points)
                .mapToDouble(k -> line.distance(k / points, (double) (k % points) / POINTS_PER_BEAM))
                .toArray();
        return new Figure.Curve(
                lane.lane().getName(),
                Figure.Style.LINE,
                distances,
                Arrays.stream(distances).map(line::at).toArray());
    }
}
