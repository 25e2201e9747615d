package org.ukihashi.study.design;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.build.Failures;
import org.ukihashi.analysis.build.statics.Flooding;
import org.ukihashi.analysis.build.transit.TransitFinding;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.solve.Measured;
import org.ukihashi.analysis.stress.StressRows;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.DesignLoad;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Failure;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.ParametricKind;
import org.ukihashi.model.TurbulenceKind;
import org.ukihashi.model.WaveKind;
import org.ukihashi.study.batch.Batch;
import org.ukihashi.study.batch.Condition;
import org.ukihashi.study.batch.Conditions;
import org.ukihashi.study.common.StudyRun;
import org.ukihashi.study.impact.ImpactStudy;

/** One load of a design: its runs, and the extremes that each channel reaches in any of them. */
final class LoadEffects {
    /** What the checks read. It does not depend on any factor or limit, so a change of those needs no new run. */
    private static final String CHANNELS = StressRows.PREFIX
            + "* mooring.* line.*.tension pontoon.*.freeboard.* node.*.uz node.*.rx node.*.ry node.*.ax node.*.ay node.*.az";

    /** A run with one of these findings gives no result that a check may rest on. */
    static final List<CaseFinding> INVALID = List.of(
            CaseFinding.FLUTTER,
            CaseFinding.CRITICAL_WIND,
            CaseFinding.WIND_DIVERGES,
            CaseFinding.UNSTABLE,
            CaseFinding.BUCKLED);

    /** A run with one of these findings ended before its ship or vehicle had done its worst. */
    private static final List<TransitFinding> CUT_SHORT = List.of(
            TransitFinding.SHIP_AFTER_RECORD,
            TransitFinding.RECORD_ENDS_IN_CONTACT,
            TransitFinding.VEHICLE_OUTSIDE_RECORD,
            TransitFinding.CROSSING_UNFINISHED);

    private final DesignLoad load;
    private final StudyRun run;
    private final Case loadCase;
    private final Conditions conditions;
    private final Map<String, Extreme[]> extremes = new HashMap<>();
    private final Map<Integer, List<Integer>> simulatedRows = new LinkedHashMap<>();
    private final Batch batch;
    private Optional<Batch> simulation = Optional.empty();
    private Optional<String> fault = Optional.empty();

    /** A channel's least or greatest value, and the row of the conditions that gives it. */
    record Extreme(double value, int row, boolean simulated) {}

    LoadEffects(DesignLoad load, StudyRun run) {
        this.load = load;
        this.run = run;
        loadCase = load.getImpacts() == null
                ? load.getLoadCase()
                : load.getImpacts().getLoadCase();
        conditions = damaged(
                load.getImpacts() == null
                        ? run.table(load, load.getTable())
                        : new ImpactStudy(load.getImpacts(), run).conditions());
        batch = run.batch(run.analyser(), loadCase, seeded(conditions, loadCase), measure(loadCase));
    }

    /** What is kept of each run of a case. */
    static Measure measure(Case solved) {
        return new Measure(
                CHANNELS + (solved.getParametric() == ParametricKind.NONE ? "" : " " + Measure.PARAMETRIC),
                List.of(),
                Map.of());
    }

    private int seeds(Case simulated) {
        Environment loads = simulated.getEnvironment();
        boolean random = simulated.getAnalysis() == Analysis.TIME
                && loads != null
                && (loads.getWaves().stream()
                                .anyMatch(waves ->
                                        waves.getKind() != WaveKind.REGULAR && waves.getKind() != WaveKind.RECORD)
                        || loads.getWind() != null && loads.getWind().getTurbulence() != TurbulenceKind.NONE);
        return random ? load.getSeeds() : 1;
    }

    private Conditions seeded(Conditions rows, Case simulated) {
        return seeds(simulated) > 1 ? rows.timesSeeds(simulated.getSeed(), seeds(simulated)) : rows;
    }

    /** The moorings that can fail, and then the compartments that can be flooded. */
    List<String> possibleDamage() {
        return Stream.concat(
                        Failures.candidates(loadCase).stream(),
                        Flooding.candidates((Bridge) loadCase.eContainer(), false).stream())
                .toList();
    }

    /** Each damage that is tried, as the parts that are lost together. */
    List<List<String>> damage() {
        return Stream.ofNullable(load.getFailures())
                .flatMap(text -> Stream.of(text.strip().split("\\s+")))
                .filter(word -> !word.isEmpty())
                .flatMap(word -> {
                    List<List<String>> parts =
                            Stream.of(word.split("\\+")).map(this::matching).toList();
                    return parts.size() == 1
                            ? parts.get(0).stream().map(List::of)
                            : Stream.of(parts.stream().flatMap(List::stream).toList());
                })
                .distinct()
                .toList();
    }

    /** Every mooring and PONTOON/COMPARTMENT that is lost in one of its runs. */
    Stream<String> lost() {
        return Stream.of(
                        conditions.rows().stream().flatMap(row -> row.overrides().failures().stream()),
                        loadCase.getFailures().stream().map(Failure::getMooring),
                        loadCase.getFloods().stream().map(flood -> flood.getPontoon() + "/" + flood.getCompartment()))
                .flatMap(names -> names);
    }

    /** The names of the moorings in its case and in its simulation. */
    Stream<String> moorings() {
        return Stream.concat(Stream.of(loadCase), Stream.ofNullable(load.getSimulation()))
                .flatMap(own -> Stream.ofNullable(own.getMoorings()))
                .flatMap(set -> set.eContents().stream())
                .filter(Mooring.class::isInstance)
                .map(mooring -> ((Mooring) mooring).getName());
    }

    /** Whether the bridge swings under it, and so has accelerations. */
    boolean isDynamic() {
        return loadCase.getAnalysis() == Analysis.SPECTRAL || loadCase.getAnalysis() == Analysis.TIME;
    }

    /** A ? stands for a blank within a name. */
    private List<String> matching(String pattern) {
        Predicate<String> fits = Measure.matcher(pattern);
        List<String> found = possibleDamage().stream()
                .filter(name -> fits.test(name.replace(' ', '?'))
                        && (name.contains("/") == pattern.contains("/") || name.equals(pattern)))
                .toList();
        if (found.isEmpty()) {
            throw new ElementException(
                    load,
                    "'" + pattern + "' of its failures names no nonlinear mooring of case '" + loadCase.getName()
                            + "', and no PONTOON/COMPARTMENT. Write ? for a blank within a name.");
        }
        return found;
    }

    private Conditions damaged(Conditions intact) {
        List<List<String>> damage = damage();
        return damage.isEmpty()
                ? intact
                : new Conditions(
                        Stream.concat(intact.columns().stream(), Stream.of(Conditions.FAILURE))
                                .distinct()
                                .toList(),
                        damage.stream()
                                .flatMap(lost -> intact.rows().stream().map(row -> {
                                    Overrides overrides = row.overrides();
                                    for (String name : lost) {
                                        overrides = overrides.failing(name);
                                    }
                                    return new Condition(row.label(), overrides, row.share() / damage.size());
                                }))
                                .toList());
    }

    DesignLoad load() {
        return load;
    }

    Case loadCase() {
        return loadCase;
    }

    Conditions conditions() {
        return conditions;
    }

    Batch batch() {
        return batch;
    }

    /** Why the load's results are not whole, if they are not. */
    Optional<String> fault() {
        return fault;
    }

    /** Reads the runs of its own case. */
    void collect() {
        int seeds = seeds(loadCase);
        for (int row = 0; row < conditions.rows().size(); row++) {
            merge(batch, IntStream.range(row * seeds, (row + 1) * seeds).boxed().toList(), row, false);
        }
    }

    /** The simulations of the given rows, which are not solved yet. */
    Batch simulate(List<Integer> rows) {
        Case simulated = load.getSimulation();
        int seeds = seeds(simulated);
        for (int row : rows) {
            simulatedRows.put(
                    row,
                    IntStream.range(simulatedRows.size() * seeds, (simulatedRows.size() + 1) * seeds)
                            .boxed()
                            .toList());
        }
        simulation = Optional.of(run.batch(
                run.analyser(),
                simulated,
                seeded(
                        new Conditions(
                                conditions.columns(),
                                rows.stream().map(conditions.rows()::get).toList()),
                        simulated),
                measure(simulated)));
        return simulation.get();
    }

    /** Reads the simulations. A channel keeps the worse of its spectral and its simulated extreme. */
    void collectSimulations() {
        simulation.ifPresent(solved -> simulatedRows.forEach((row, runs) -> merge(solved, runs, row, true)));
    }

    /** A screening's advice to confirm the moorings in time is followed, if the load has a simulation. */
    private boolean isAnsweredBySimulation(Finding finding) {
        return load.getSimulation() != null
                && (CaseFinding.TANGENT_MOORINGS.matches(finding) || CaseFinding.LINE_DYNAMICS_MATTER.matches(finding));
    }

    private void merge(Batch solved, List<Integer> runs, int row, boolean simulated) {
        Map<String, double[]> means = new HashMap<>();
        for (int index : runs) {
            Optional<Measured> measured =
                    run.take(solved, index, finding -> simulated || !isAnsweredBySimulation(finding));
            if (measured.isEmpty()
                    || measured.get().findings().stream()
                            .anyMatch(finding -> INVALID.stream().anyMatch(key -> key.matches(finding)))) {
                fault = Optional.of("Load '" + load.getName() + "' "
                        + (measured.isEmpty() ? "could not be solved" : "makes the bridge unstable") + " in "
                        + describe(row) + ".");
                return;
            }
            if (measured.get().findings().stream()
                    .anyMatch(finding -> CUT_SHORT.stream().anyMatch(key -> key.matches(finding)))) {
                fault = Optional.of("The record of load '" + load.getName()
                        + "' does not hold the whole impact or crossing in " + describe(row) + ".");
            }
            for (ChannelStatistics statistics : measured.get().summary()) {
                double[] mean = means.computeIfAbsent(statistics.channel(), name -> new double[2]);
                mean[0] += statistics.min() / runs.size();
                mean[1] += statistics.max() / runs.size();
            }
        }
        means.forEach((channel, mean) -> extremes.merge(
                channel,
                new Extreme[] {new Extreme(mean[0], row, simulated), new Extreme(mean[1], row, simulated)},
                (old, next) -> new Extreme[] {
                    next[0].value() < old[0].value() ? next[0] : old[0],
                    next[1].value() > old[1].value() ? next[1] : old[1]
                }));
    }

    /** A channel's greatest (1) or least (−1) value, if the load has the channel. */
    Optional<Extreme> extreme(String channel, int sign) {
        return Optional.ofNullable(extremes.get(channel)).map(both -> both[sign > 0 ? 1 : 0]);
    }

    Set<String> channels() {
        return extremes.keySet();
    }

    /** The rows that were simulated. */
    Set<Integer> simulatedRows() {
        return simulatedRows.keySet();
    }

    /** The results of a simulated row: the spectral one, and then one for each seed. There are none if one has failed. */
    List<Measured> bothWays(int row) {
        List<Optional<Measured>> runs = Stream.concat(
                        Stream.of(batch.run(row)),
                        simulatedRows.getOrDefault(row, List.of()).stream()
                                .map(index -> simulation.orElseThrow().run(index)))
                .toList();
        return runs.stream().allMatch(Optional::isPresent)
                ? runs.stream().map(Optional::orElseThrow).toList()
                : List.of();
    }

    /** The case and the conditions that give an extreme. */
    Utilisation.Source source(Extreme extreme) {
        return new Utilisation.Source(
                (extreme.simulated() ? load.getSimulation() : loadCase).getName(),
                conditions.rows().get(extreme.row()).overrides().toString());
    }

    /** A row in a few words. */
    String describe(int row) {
        Condition condition = conditions.rows().get(row);
        if (conditions.rows().size() == 1 && condition.overrides().toString().isEmpty()) {
            return "case " + loadCase.getName();
        }
        List<String> lost = condition.overrides().failures();
        return condition.label().isEmpty()
                ? condition.describe()
                : condition.label() + (lost.isEmpty() ? "" : ", without " + String.join(" + ", lost));
    }
}
