package org.ukihashi.study.sweep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.analysis.build.Failures;
import org.ukihashi.analysis.build.statics.Flooding;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.solve.Measured;
import org.ukihashi.analysis.store.SummaryCsv;
import org.ukihashi.analysis.store.SweepFile;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.FloodingRuns;
import org.ukihashi.model.Sweep;
import org.ukihashi.model.Variation;
import org.ukihashi.study.batch.Batch;
import org.ukihashi.study.batch.Condition;
import org.ukihashi.study.batch.Conditions;
import org.ukihashi.study.common.Bounds;
import org.ukihashi.study.common.Girder;
import org.ukihashi.study.common.Shown;
import org.ukihashi.study.common.StudyRun;

/** One case over a table or grid of conditions. */
public final class SweepStudy {
    private static final int MOST_CURVES = 6;
    private static final int MOST_CHOSEN = 24;
    private static final int MOST_POINTS = 5000;

    /** About what a row of sweep.csv takes without its conditions, and what each of those adds, bytes. */
    private static final int ROW_BYTES = 76;

    private static final int COLUMN_BYTES = 4;

    /** The size of a table that is worth a notice, MB, and the number of runs below which none is expected. */
    private static final int LARGE = 100;

    private static final int FEW_RUNS = 20;

    private final Sweep study;
    private final StudyRun run;
    private final Conditions conditions;
    private final Batch batch;

    public SweepStudy(Sweep study, StudyRun run) {
        this.study = study;
        this.run = run;
        Conditions all = run.table(study, study.getTable());
        for (Variation variation : study.getVariations()) {
            Conditions before = all;
            all = ElementException.within(
                    variation,
                    () -> variation.getVariable() != null
                            ? before.timesVariable(
                                    variation.getVariable().getName(),
                                    variation.getValues().toArray())
                            : before.times(
                                    variation.getQuantity().getLiteral(),
                                    variation.getValues().toArray()));
        }
        List<String> damage =
                new ArrayList<>(study.isEachFailure() ? Failures.candidates(study.getLoadCase()) : List.of());
        if (study.getFlooding() != FloodingRuns.NONE) {
            List<String> floods =
                    Flooding.candidates((Bridge) study.eContainer(), study.getFlooding() == FloodingRuns.PAIRS);
            if (floods.isEmpty()) {
                throw new ElementException(study, "no pontoon has a <compartment> to flood. Give its type some.");
            }
            damage.addAll(floods);
        }
        conditions = study.isEachFailure() || !damage.isEmpty() ? all.timesFailures(damage) : all;
        batch = run.batch(
                run.analyser(),
                study.getLoadCase(),
                conditions,
                new Measure(Objects.requireNonNullElse(study.getChannels(), "*"), List.of(), Map.of()));
    }

    /** Refuses the folder if the results could not be written there. */
    public void requireRoom() {
        run.requireRoom(table(), "runs.csv");
    }

    private String table() {
        return study.isCompact() ? SweepFile.NAME : "sweep.csv";
    }

    /** What the user should know before the start, if sweep.csv will be very large. The moorings' channels are few, and are not counted. */
    public Optional<String> sizeNotice() {
        if (study.isCompact() || batch.size() < FEW_RUNS) {
            return Optional.empty();
        }
        Problem problem = run.analyser()
                .problem(
                        study.getLoadCase().getName(),
                        conditions.rows().get(0).overrides().design(),
                        Progress.NONE);
        long channels = new Channels(problem.bridge(), problem.structure())
                .all(weights -> weights).stream()
                        .map(Channel::name)
                        .filter(Measure.matcher(Objects.requireNonNullElse(study.getChannels(), "*")))
                        .count();
        double megabytes = 1e-6
                * batch.size()
                * channels
                * (ROW_BYTES + COLUMN_BYTES * conditions.columns().size());
        return Optional.of(
                        "sweep.csv will take about " + Text.number(megabytes, 2) + " MB, for " + batch.size()
                                + " runs of " + channels
                                + " channels. Name the channels that you need, or make the sweep compact, which gives a sweep.h5 of a quarter of that size.")
                .filter(words -> megabytes > LARGE);
    }

    public Batch batch() {
        return batch;
    }

    /** Gathers the runs that are finished, and gives the study's kind in words. */
    public String collect(Progress progress) {
        var bounds = new Bounds();
        var finished = new BitSet();
        for (int row = 0; row < batch.size(); row++) {
            progress.reached(0.5 * row / batch.size());
            Optional<Measured> result = run.take(batch, row);
            finished.set(row, result.isPresent());
            String condition = conditions.rows().get(row).describe();
            result.ifPresent(measured -> bounds.add(measured, condition));
        }
        // Variables may move the girder's nodes, so its distances are those of one design: the first that has a result.
        Overrides drawn = finished.isEmpty()
                ? Overrides.NONE
                : conditions.rows().get(finished.nextSetBit(0)).overrides().design();
        var girder = new Girder(run.analyser().problem(study.getLoadCase().getName(), drawn, Progress.NONE));
        run.headline("Runs", batch.size(), (batch.size() - finished.cardinality()) + " failed");
        bounds.headlines(run, girder);
        run.part(
                "Worst of all runs",
                "Case " + study.getLoadCase().getName() + " with these varied: "
                        + String.join(", ", conditions.columns())
                        + ". The bounds are the lowest and highest values of any run."
                        + (drawn.changesDesign()
                                ? " Distances along the girder, and its nodes, are those with "
                                        + new Condition("", drawn, 1).describe()
                                        + "; " + table() + " has every channel of each design."
                                : ""),
                List.of(bounds.table("Bounds", girder)),
                bounds.figures(girder));
        run.part(
                "Run by run",
                "The largest absolute value in each run, for the channels of the table above.",
                List.of(),
                trends(girder, plotted(bounds, girder), finished, progress.part(0.5, 1)));
        if (study.isCompact()) {
            run.file(
                    SweepFile.NAME,
                    file -> SweepFile.write(
                            file,
                            batch.size(),
                            row -> finished.get(row) ? stored(row).summary() : List.of()));
        } else {
            run.sheet("sweep.csv", conditions.columns(), String.join(",", SummaryCsv.COLUMNS), csv -> {
                for (int row : finished.stream().toArray()) {
                    progress.reached(1);
                    for (ChannelStatistics channel : stored(row).summary()) {
                        conditions.write(conditions.rows().get(row), csv);
                        SummaryCsv.endRow(channel, csv);
                    }
                }
            });
        }
        run.sheet("runs.csv", conditions.columns(), "run,label,share,failure_message", csv -> {
            for (int row = 0; row < batch.size(); row++) {
                Condition condition = conditions.rows().get(row);
                conditions.write(condition, csv);
                csv.number(row + 1).text(condition.label()).number(condition.share());
                csv.text(
                                finished.get(row)
                                        ? ""
                                        : batch.failure(row)
                                                .map(cause -> String.valueOf(cause.getMessage()))
                                                .orElse("it has not been run."))
                        .endRow();
            }
        });
        return "sweep";
    }

    private Measured stored(int row) {
        return batch.run(row)
                .orElseThrow(() -> new InputException("a finished run was deleted meanwhile. Start the sweep again."));
    }

    /** A column's name with its unit. */
    private String heading(String column) {
        String unit = ((Bridge) study.eContainer())
                .getVariables().stream()
                        .filter(variable -> column.equals(variable.getName()))
                        .findFirst()
                        .map(variable -> Objects.toString(variable.getUnit(), ""))
                        .or(() -> Conditions.quantity(column).map(Condition::unit))
                        .orElse("");
        return column + (unit.isEmpty() ? "" : ", " + unit);
    }

    /** The channels that the study chose, if they are few enough to plot them all, or else the key ones. */
    private List<Bounds.Range> plotted(Bounds bounds, Girder girder) {
        List<Bounds.Range> moving = bounds.ranges().stream()
                .filter(range -> range.worst().value() != 0)
                .toList();
        boolean overVariables =
                conditions.rows().stream().anyMatch(row -> row.overrides().changesDesign());
        return overVariables && study.getChannels() != null && moving.size() <= MOST_CHOSEN
                ? moving
                : bounds.key(girder);
    }

    /** Each plotted channel against the quantity that takes most values, with a curve for each set of the others if they are few. */
    private List<Figure> trends(Girder girder, List<Bounds.Range> key, BitSet finished, Progress progress) {
        int stride = 1 + finished.cardinality() / MOST_POINTS;
        List<Integer> rows =
                finished.stream().filter(row -> row % stride == 0).boxed().toList();
        Set<String> names = key.stream().map(Bounds.Range::channel).collect(Collectors.toSet());
        Map<Integer, Map<String, Double>> peaks = new HashMap<>();
        for (int row : rows) {
            progress.reached((double) row / batch.size());
            peaks.put(
                    row,
                    stored(row).summary().stream()
                            .filter(statistics -> names.contains(statistics.channel()))
                            .collect(Collectors.toMap(
                                    ChannelStatistics::channel,
                                    statistics -> Math.max(-statistics.min(), statistics.max()))));
        }
        IntFunction<Condition> condition = conditions.rows()::get;
        Optional<String> axis = conditions.columns().stream()
                .filter(column -> rows.stream()
                        .allMatch(row -> condition.apply(row).value(column).isPresent()))
                .max(Comparator.comparingLong(column -> rows.stream()
                        .map(row -> condition.apply(row).value(column))
                        .distinct()
                        .count()));
        ToDoubleFunction<Integer> x =
                row -> axis.map(column -> condition.apply(row).value(column).orElseThrow())
                        .orElse(row + 1.0);
        Map<String, List<Integer>> sets = rows.stream()
                .sorted(Comparator.comparingDouble(x))
                .collect(Collectors.groupingBy(
                        row -> new Condition(
                                        "",
                                        axis.map(condition.apply(row)::without)
                                                .orElse(condition.apply(row))
                                                .overrides(),
                                        1)
                                .describe(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        boolean lines = sets.size() <= MOST_CURVES
                && 2 * sets.size() <= rows.size()
                && axis.filter(column -> !column.equals(Quantity.SEED.option())).isPresent();
        return key.stream()
                .map(range -> Shown.figure(
                        girder.describe(range.channel()),
                        axis.map(this::heading).orElse("Run"),
                        "Largest, " + Shown.symbol(range.unit()),
                        (lines ? sets : Map.of("", rows))
                                .entrySet().stream()
                                        .map(set -> Shown.curve(
                                                set.getKey(),
                                                lines ? Figure.Style.LINE : Figure.Style.POINTS,
                                                set.getValue().stream()
                                                        .filter(row -> peaks.getOrDefault(row, Map.of())
                                                                .containsKey(range.channel()))
                                                        .toList(),
                                                x,
                                                row -> Shown.factor(range.unit())
                                                        * peaks.getOrDefault(row, Map.of())
                                                                .getOrDefault(range.channel(), 0.0)))
                                        .toList()))
                .toList();
    }
}
