package org.ukihashi.study.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.solve.FlutterAnalysis;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.WindStability;
import org.ukihashi.study.batch.Batch;
import org.ukihashi.study.batch.Conditions;
import org.ukihashi.study.common.Shown;
import org.ukihashi.study.common.StudyRun;

/** Repeats a flutter case over the wind's heading. */
public final class StabilityStudy {
    private static final int STEP = 15;
    private static final List<String> CHANNELS = List.of(
            FlutterAnalysis.STABLE, FlutterAnalysis.SPEED, FlutterAnalysis.FREQUENCY, FlutterAnalysis.DIVERGENCE);

    private final WindStability study;
    private final StudyRun run;
    private final List<Found> all = new ArrayList<>();

    /** What one heading in degrees gave, by channel. */
    private record Found(double heading, Map<String, Double> values) {
        double value(String channel) {
            return values.getOrDefault(channel, Double.NaN);
        }

        double stable() {
            return value(FlutterAnalysis.STABLE);
        }

        String limit() {
            return stable() == value(FlutterAnalysis.SPEED)
                    ? "Flutter or galloping"
                    : stable() == value(FlutterAnalysis.DIVERGENCE) ? "Static divergence" : "End of the search";
        }

        List<Object> row() {
            List<Object> row = new ArrayList<>(List.of(heading));
            CHANNELS.forEach(name -> row.add(values.containsKey(name) ? Cell.from(value(name)) : Shown.EMPTY));
            row.add(limit());
            return row;
        }
    }

    public StabilityStudy(WindStability study, StudyRun run) {
        this.study = study;
        this.run = run;
    }

    /** After {@link #answer}, the speed in m/s up to which the bridge is stable, by the heading in degrees. */
    public Map<Double, Double> stableSpeeds() {
        return all.stream().collect(Collectors.toMap(Found::heading, Found::stable, Math::min, TreeMap::new));
    }

    public String answer(Progress progress) {
        run.requireRoom("stability.csv");
        double[] headings = study.getHeadings() == null
                ? IntStream.range(0, 360 / STEP).mapToDouble(k -> k * STEP).toArray()
                : Arrays.stream(study.getHeadings().toArray())
                        .sorted()
                        .distinct()
                        .toArray();
        Batch batch = run.solve(
                study.getLoadCase(),
                Conditions.SINGLE.times(Overrides.Quantity.WIND_HEADING.option(), headings),
                Measure.ALL,
                progress.part(0, 0.95));

        run.each(
                batch,
                progress.part(0.95, 1),
                (row, measured) -> all.add(new Found(
                        headings[row],
                        measured.summary().stream()
                                .filter(statistics -> CHANNELS.contains(statistics.channel()))
                                .collect(Collectors.toMap(ChannelStatistics::channel, ChannelStatistics::mean)))));
        Found worst = Collections.min(all, Comparator.comparingDouble(Found::stable));
        double own = study.getLoadCase().getEnvironment().getWind().getSpeed();
        run.headline(
                "Stable up to",
                Shown.value(worst.stable(), "m/s"),
                worst.limit() + ", with wind towards " + Text.number(worst.heading()) + "°");
        run.headline(
                "Ratio to the case's wind", Shown.rough(worst.stable() / own), "which is " + Text.number(own) + " m/s");
        run.part(
                "Critical speed over the heading",
                "Speeds are those at the wind's reference height. Each node takes only the part of the wind that is normal to the girder. That is least certain where the wind blows nearly along it.",
                List.of(Shown.table(
                        "Headings",
                        "",
                        List.of(
                                "Wind towards, °",
                                "Stable up to, m/s",
                                "Flutter, m/s",
                                "Its frequency, Hz",
                                "Divergence, m/s",
                                "Limited by"),
                        all.stream().map(Found::row).toList())),
                List.of(Shown.figure(
                        "Stable wind speed",
                        "Wind towards, °",
                        "Mean wind, m/s",
                        Shown.line("Stable up to", all, Found::heading, Found::stable),
                        Shown.level("The case's wind", headings[0], headings[headings.length - 1], own))));
        run.sheet(
                "stability.csv", "wind_heading,stable_speed,flutter_speed,flutter_frequency,divergence_speed", csv -> {
                    for (Found found : all) {
                        csv.number(found.heading());
                        for (String name : CHANNELS) {
                            if (found.values().containsKey(name)) {
                                csv.number(found.value(name));
                            } else {
                                csv.text("");
                            }
                        }
                        csv.endRow();
                    }
                });
        return "stability in wind";
    }
}
