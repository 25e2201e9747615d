package org.ukihashi.study.impact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.transit.Strike;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.transit.ShipImpact;
import org.ukihashi.study.common.Girder;
import org.ukihashi.study.common.Shown;
import org.ukihashi.study.common.StudyRun;

/** What the runs of a study of impacts gave: each contact, and the worst of every force and motion. */
final class ImpactResults {
    static final String RUNS = "impacts.csv";
    static final String EXTREMES = "impact-extremes.csv";

    private final Girder girder;
    private final List<Run> runs = new ArrayList<>();
    private final Map<String, Extreme> least = new LinkedHashMap<>();
    private final Map<String, Extreme> greatest = new LinkedHashMap<>();

    /** One impact, with its largest force in N, indentation in m, crushing energy and work on the bridge in J, and level motion of a node in m. */
    private record Run(
            Strike strike, double force, double indentation, double crushing, double toBridge, double motion) {}

    /** A channel's extreme in its SI unit, and the impact that gives it. */
    private record Extreme(String channel, String unit, double value, Strike strike) {
        double size() {
            return Math.abs(value);
        }
    }

    ImpactResults(Girder girder) {
        this.girder = girder;
    }

    /** An impact in words. */
    static String label(Strike strike) {
        return "ship on " + strike.pontoon() + " towards " + Text.number(strike.heading(), 6) + "°";
    }

    void add(Strike strike, List<ChannelStatistics> summary) {
        Map<String, Double> peaks = new HashMap<>();
        double motion = 0;
        for (ChannelStatistics row : summary) {
            if (row.channel().startsWith("impact.")) {
                peaks.put(row.channel(), row.max());
                continue;
            }
            if (row.channel().startsWith("node.")
                    && (row.channel().endsWith(".ux") || row.channel().endsWith(".uy"))) {
                motion = Math.max(motion, Math.max(row.max(), -row.min()));
            }
            least.merge(
                    row.channel(),
                    new Extreme(row.channel(), row.unit(), row.min(), strike),
                    (a, b) -> b.value() < a.value() ? b : a);
            greatest.merge(
                    row.channel(),
                    new Extreme(row.channel(), row.unit(), row.max(), strike),
                    (a, b) -> b.value() > a.value() ? b : a);
        }
        ToDoubleFunction<String> peak = name -> Objects.requireNonNull(peaks.get(name));
        runs.add(new Run(
                strike,
                peak.applyAsDouble(ShipImpact.FORCE),
                peak.applyAsDouble(ShipImpact.INDENTATION),
                peak.applyAsDouble(ShipImpact.CRUSHING),
                peak.applyAsDouble(ShipImpact.TO_BRIDGE),
                motion));
    }

    void report(StudyRun run) {
        List<Run> hardestFirst = runs.stream()
                .sorted(Comparator.comparingDouble(Run::force).reversed())
                .toList();
        Run deepest = Collections.max(runs, Comparator.comparingDouble(Run::indentation));
        run.headline(
                "Largest force of contact",
                Cell.of("{0} MN", hardestFirst.get(0).force() / 1e6),
                label(hardestFirst.get(0).strike()));
        run.headline("Largest indentation", Shown.value(deepest.indentation(), "m"), label(deepest.strike()));
        Map<String, Extreme> worst = worst();
        Stream.of("Girder: Mz", "Other beams: Mz", "Mooring force")
                .filter(worst::containsKey)
                .forEach(name -> {
                    Extreme extreme = Objects.requireNonNull(worst.get(name));
                    run.headline(
                            name,
                            Shown.value(extreme.value(), extreme.unit()),
                            extreme.channel() + ", " + label(extreme.strike()));
                });
        run.part(
                "Ship impacts",
                "Case " + girder.problem().settings().getName() + " in " + runs.size()
                        + " impacts. A heading is the ship's direction of travel, anticlockwise from the pontoon's own x.",
                List.of(
                        Shown.table(
                                "The worst forces and motions",
                                "They come from different impacts and times.",
                                List.of("Quantity", "Value", "Channel", "Impact"),
                                worst.entrySet().stream()
                                        .map(entry -> List.of(
                                                entry.getKey(),
                                                Shown.value(
                                                        entry.getValue().value(),
                                                        entry.getValue().unit()),
                                                entry.getValue().channel(),
                                                label(entry.getValue().strike())))
                                        .toList()),
                        Shown.table(
                                "Each impact",
                                "The largest value of each quantity, with the hardest impact first.",
                                List.of(
                                        "Pontoon",
                                        "Heading, °",
                                        "Force, MN",
                                        "Indentation, m",
                                        "Crushing, MJ",
                                        "Work on the bridge, MJ",
                                        "Motion along X or Y, m"),
                                hardestFirst.stream()
                                        .map(one -> List.of(
                                                one.strike().pontoon(),
                                                one.strike().heading(),
                                                one.force() / 1e6,
                                                one.indentation(),
                                                one.crushing() / 1e6,
                                                one.toBridge() / 1e6,
                                                one.motion()))
                                        .toList())),
                figures());
        addSheets(run);
    }

    /** The extreme that is farthest from zero, for each kind of force and motion. */
    private Map<String, Extreme> worst() {
        Set<String> onGirder = girder.envelopes().stream()
                .flatMap(envelope -> envelope.channels().stream())
                .collect(Collectors.toSet());
        Map<String, Extreme> worst = new TreeMap<>();
        Stream.concat(least.values().stream(), greatest.values().stream()).forEach(extreme -> {
            String name = extreme.channel();
            String last = name.substring(name.lastIndexOf('.') + 1);
            String kind = name.startsWith("mooring.")
                    ? "Mooring " + last
                    : name.startsWith("node.")
                            ? "Motion " + last
                            : (onGirder.contains(name) ? "Girder: " : "Other beams: ") + last;
            worst.merge(kind, extreme, (a, b) -> b.size() > a.size() ? b : a);
        });
        return worst;
    }

    private List<Figure> figures() {
        return girder.envelopes().stream()
                .filter(envelope ->
                        envelope.unit().startsWith("N") && least.keySet().containsAll(envelope.channels()))
                .map(envelope -> Shown.figure(
                        envelope.quantity() + " over all impacts",
                        Girder.DISTANCE,
                        Shown.symbol(envelope.unit()),
                        curve("Greatest", envelope, greatest),
                        curve("Least", envelope, least)))
                .toList();
    }

    private static Figure.Curve curve(String name, Envelope envelope, Map<String, Extreme> extremes) {
        return new Figure.Curve(
                name,
                Figure.Style.LINE,
                envelope.distances(),
                envelope.channels().stream()
                        .mapToDouble(channel -> Shown.number(
                                Objects.requireNonNull(extremes.get(channel)).value(), envelope.unit()))
                        .toArray());
    }

    private void addSheets(StudyRun run) {
        run.sheet(RUNS, "pontoon,heading,force,indentation,crushing_energy,energy_to_bridge,motion", csv -> {
            for (Run one : runs) {
                csv.text(one.strike().pontoon())
                        .number(one.strike().heading())
                        .number(one.force())
                        .number(one.indentation())
                        .number(one.crushing())
                        .number(one.toBridge())
                        .number(one.motion())
                        .endRow();
            }
        });
        run.sheet(EXTREMES, "channel,unit,min,min_pontoon,min_heading,max,max_pontoon,max_heading", csv -> {
            for (Extreme low : least.values()) {
                csv.text(low.channel()).text(low.unit());
                for (Extreme extreme : List.of(low, Objects.requireNonNull(greatest.get(low.channel())))) {
                    csv.number(extreme.value())
                            .text(extreme.strike().pontoon())
                            .number(extreme.strike().heading());
                }
                csv.endRow();
            }
        });
    }
}
