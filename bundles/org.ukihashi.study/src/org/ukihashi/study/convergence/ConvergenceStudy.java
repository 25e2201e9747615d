package org.ukihashi.study.convergence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Case;
import org.ukihashi.model.Convergence;
import org.ukihashi.study.batch.Batch;
import org.ukihashi.study.batch.Conditions;
import org.ukihashi.study.common.Girder;
import org.ukihashi.study.common.Shown;
import org.ukihashi.study.common.StudyRun;

/** A case repeated with other numerical settings, to tell which of its results are settled. */
public final class ConvergenceStudy {
    private static final String LARGEST = "largest";
    private static final String SEEDS = "More seeds";

    /** A quantity is judged against at least this share of the largest with its unit. */
    private static final double FLOOR = 0.01;

    private final Convergence study;
    private final StudyRun run;
    private final Case loadCase;
    private final Map<String, String> units = new HashMap<>();

    /** By variant, the change of each value as a share of its quantity's largest. */
    private final Map<String, Map<Key, Double>> changes = new LinkedHashMap<>();

    /** For a variant with other random phases, the change that chance can give, as such a share. */
    private final Map<String, Map<Key, Double>> chances = new HashMap<>();

    /** For a random simulation, the seeds whose mean is within the tolerance. */
    private final Map<Key, Long> seedsNeeded = new HashMap<>();

    /** One statistic of a channel, or of all channels of one quantity. */
    private record Key(String name, String statistic) {}

    public ConvergenceStudy(Convergence study, StudyRun run) {
        this.study = study;
        this.run = run;
        loadCase = study.getLoadCase();
    }

    public String answer(Progress progress) {
        var girder = new Girder(run.problem(loadCase, progress.part(0, 0.03)));
        var refinements = new Refinements(run.analyser(), girder.problem());
        int seeds = refinements.isRandom() ? study.getSeeds() : 1;
        List<Refinements.Variant> variants = refinements.variants().stream()
                .filter(variant -> variant.model().isPresent())
                .toList();
        double total = seeds
                + variants.stream()
                        .mapToInt(variant -> variant.overSeeds() ? 2 * seeds : 1)
                        .sum();
        double done = seeds / total;
        List<Map<Key, Double>> base = values(run.analyser(), seeds, progress.part(0.03, done));
        Map<Key, Double> first = new LinkedHashMap<>(base.get(0));
        first.keySet().removeIf(key -> quantity(key, girder).isEmpty());
        Map<Key, Double> scales = scales(first, girder);
        first.keySet().removeIf(key -> !scales.containsKey(key));
        for (Refinements.Variant variant : variants) {
            double end = done + (variant.overSeeds() ? 2 * seeds : 1) / total;
            List<Map<Key, Double>> repeated =
                    values(variant.model().orElseThrow(), variant.overSeeds() ? seeds : 1, progress.part(done, end));
            Map<Key, Double> changed = mean(repeated);
            if (variant.overSeeds()) {
                chances.put(variant.name(), chances(base, repeated, scales, girder));
            }
            // Other phases give other extremes, which the seeds show.
            changed.keySet()
                    .removeIf(key -> variant.overSeeds() && key.statistic().equals(LARGEST));
            compare(variant.name(), variant.overSeeds() ? mean(base) : first, changed, scales);
            done = end;
        }
        List<List<String>> settings = new ArrayList<>(refinements.variants().stream()
                .map(variant -> List.of(variant.name(), variant.change()))
                .toList());
        settings.add(List.of(
                SEEDS,
                seeds > 1
                        ? "The mean of " + seeds + " seeds for the case's one"
                        : "Does not apply: the case is no random simulation"));
        if (seeds > 1) {
            compare(SEEDS, first, mean(base), scales);
            var scatter = new SeedScatter<>(base);
            scales.forEach((key, scale) -> seedsNeeded.put(key, scatter.seedsFor(key, tolerance(key) * scale)));
        }
        report(girder, first, settings);
        return "convergence";
    }

    /** The statistics of every channel for each seed. */
    private List<Map<Key, Double>> values(Analyser model, int seeds, Progress progress) {
        List<Map<Key, Double>> all = new ArrayList<>();
        if (loadCase.getAnalysis() == Analysis.RAO || loadCase.getAnalysis() == Analysis.MODES) {
            CaseResult result = model.run(loadCase.getName(), Overrides.NONE, progress);
            run.uses(result.provenance());
            result.findings().forEach(run::warn);
            return List.of(values(result.response()));
        }
        Batch batch = run.batch(
                model,
                loadCase,
                seeds > 1 ? Conditions.SINGLE.timesSeeds(loadCase.getSeed(), seeds) : Conditions.SINGLE,
                Measure.ALL);
        batch.solve(row -> true, run.threads(), progress);
        run.each(batch, Progress.NONE, (row, measured) -> {
            Map<Key, Double> values = new LinkedHashMap<>();
            for (ChannelStatistics statistics : measured.summary()) {
                units.put(statistics.channel(), statistics.unit());
                if (loadCase.getAnalysis() == Analysis.EQUILIBRIUM
                        || loadCase.getAnalysis() == Analysis.BUCKLING
                        || loadCase.getAnalysis() == Analysis.FLUTTER) {
                    values.put(new Key(statistics.channel(), "value"), statistics.mean());
                } else {
                    values.put(new Key(statistics.channel(), "std"), statistics.std());
                    values.put(new Key(statistics.channel(), LARGEST), Math.max(-statistics.min(), statistics.max()));
                }
            }
            all.add(values);
        });
        return all;
    }

    private Map<Key, Double> values(Response response) {
        Map<Key, Double> values = new LinkedHashMap<>();
        response.transfer()
                .ifPresentOrElse(
                        transfer -> response.channels().forEach(channel -> {
                            units.put(channel.name(), channel.unit());
                            values.put(
                                    new Key(channel.name(), "peak of the RAO"),
                                    Stream.of(transfer.rao(channel))
                                            .mapToDouble(Complex::abs)
                                            .max()
                                            .orElse(0));
                        }),
                        () -> response.modes().stream()
                                .filter(mode -> mode.omega() > 0)
                                .limit(12)
                                .forEach(mode -> {
                                    String name =
                                            "Wet mode " + (response.modes().indexOf(mode) + 1);
                                    units.put(name, "s");
                                    values.put(new Key(name, "period"), 2 * Math.PI / mode.omega());
                                }));
        return values;
    }

    private static Map<Key, Double> mean(List<Map<Key, Double>> seeds) {
        Map<Key, Double> mean = new LinkedHashMap<>();
        seeds.forEach(seed -> seed.forEach((key, value) -> mean.merge(key, value / seeds.size(), Double::sum)));
        return mean;
    }

    private String unit(Key key) {
        return units.getOrDefault(key.name(), "");
    }

    private boolean isForce(Key key) {
        return unit(key).startsWith("N") || unit(key).equals("Pa");
    }

    /** The quantity to which a value belongs; none for the loads and the sea. */
    private Optional<Key> quantity(Key key, Girder girder) {
        String name = key.name();
        String last = name.substring(name.lastIndexOf('.') + 1);
        String quantity;
        if (name.startsWith("node.") || name.startsWith("element.")) {
            quantity = (name.startsWith("node.") ? "Node " : "Section ") + last;
        } else if (name.startsWith("mooring.")) {
            quantity = unit(key).equals("N") ? "Mooring force" : "Mooring moment";
        } else if (unit(key).equals("s") || girder.channels().named().contains(name)) {
            quantity = name;
        } else {
            return Optional.empty();
        }
        return Optional.of(new Key(quantity, key.statistic()));
    }

    /** What each value's change is a share of. Quantities that are only round-off have nothing. */
    private Map<Key, Double> scales(Map<Key, Double> values, Girder girder) {
        Map<Key, Double> peaks = new HashMap<>();
        values.forEach((key, value) -> Stream.of(
                        quantity(key, girder).orElseThrow(), new Key("\0" + unit(key), key.statistic()))
                .forEach(group -> peaks.merge(group, Math.abs(value), Math::max)));
        Map<Key, Double> scales = new HashMap<>();
        for (Key key : values.keySet()) {
            double ofQuantity = peaks.getOrDefault(quantity(key, girder).orElseThrow(), 0.0);
            double all = peaks.getOrDefault(new Key("\0" + unit(key), key.statistic()), 0.0);
            if (ofQuantity > 1e-6 * all && ofQuantity > 1e-12) {
                scales.put(key, Math.max(ofQuantity, FLOOR * all));
            }
        }
        return scales;
    }

    /** A few seeds understate the scatter of some of hundreds of values, so each takes the largest of its quantity. */
    private Map<Key, Double> chances(
            List<Map<Key, Double>> base, List<Map<Key, Double>> repeated, Map<Key, Double> scales, Girder girder) {
        ToDoubleFunction<Key> chance = new SeedScatter<>(base).byChance(new SeedScatter<>(repeated));
        Map<Optional<Key>, Double> largest = new HashMap<>();
        scales.forEach(
                (key, scale) -> largest.merge(quantity(key, girder), chance.applyAsDouble(key) / scale, Math::max));
        return scales.keySet().stream()
                .collect(Collectors.toMap(key -> key, key -> largest.getOrDefault(quantity(key, girder), 0.0)));
    }

    private void compare(String variant, Map<Key, Double> before, Map<Key, Double> after, Map<Key, Double> scales) {
        Map<Key, Double> shares = new HashMap<>();
        scales.forEach((key, scale) -> {
            if (after.containsKey(key)) {
                shares.put(key, (after.getOrDefault(key, 0.0) - before.getOrDefault(key, 0.0)) / scale);
            }
        });
        changes.put(variant, shares);
    }

    private double tolerance(Key key) {
        return (isForce(key) ? study.getForceTolerance() : study.getMotionTolerance()) / 100;
    }

    private static Optional<Double> largest(Map<Key, Double> change, List<Key> keys) {
        return keys.stream()
                .filter(change::containsKey)
                .map(key -> change.getOrDefault(key, 0.0))
                .max(Comparator.comparingDouble(Math::abs));
    }

    /** The variants that move any of some values, of one kind, by more than the tolerance. */
    private List<String> unsettled(List<Key> keys) {
        return changes.entrySet().stream()
                .filter(variant -> keys.stream()
                        .anyMatch(key -> !isSettled(
                                variant.getKey(), key, variant.getValue().getOrDefault(key, 0.0))))
                .map(variant -> variant.getKey().toLowerCase(Locale.ROOT))
                .toList();
    }

    private boolean isSettled(String variant, Key key, double change) {
        // The case's seed may lie near the mean by luck.
        if (variant.equals(SEEDS) && seedsNeeded.getOrDefault(key, 1L) > 1) {
            return false;
        }
        return Math.abs(change)
                <= Math.max(
                        tolerance(key), chances.getOrDefault(variant, Map.of()).getOrDefault(key, 0.0));
    }

    /** The most seeds that any of some values needs, as a cell of a table; none if the case is not random. */
    private List<Long> seedsNeeded(List<Key> keys) {
        return keys.stream()
                .filter(seedsNeeded::containsKey)
                .map(key -> seedsNeeded.getOrDefault(key, 1L))
                .max(Long::compare)
                .map(List::of)
                .orElse(List.of());
    }

    private void report(Girder girder, Map<Key, Double> values, List<List<String>> settings) {
        run.part(
                "Repetitions",
                "Case " + loadCase.getName()
                        + " is repeated with one setting changed at a time. A change is given as a share of the largest value of its"
                        + " quantity anywhere on the bridge. A nonlinear response can be chaotic; any change then moves it as another seed does.",
                List.of(Shown.table("What was changed", "", List.of("Repetition", "Change"), settings)),
                List.of());
        for (boolean forces : List.of(false, true)) {
            Map<Key, List<Key>> quantities = values.keySet().stream()
                    .filter(key -> isForce(key) == forces)
                    .collect(Collectors.groupingBy(
                            key -> quantity(key, girder).orElseThrow(), LinkedHashMap::new, Collectors.toList()));
            if (!quantities.isEmpty()) {
                report(forces ? "Forces" : "Motions", quantities, girder);
            }
        }
        run.sheet("convergence.csv", "channel,unit,statistic,value,repetition,change,settled", csv -> {
            for (Map.Entry<Key, Double> value : values.entrySet()) {
                Key key = value.getKey();
                for (Map.Entry<String, Map<Key, Double>> variant : changes.entrySet()) {
                    if (variant.getValue().containsKey(key)) {
                        double change = variant.getValue().getOrDefault(key, 0.0);
                        csv.text(key.name())
                                .text(unit(key))
                                .text(key.statistic())
                                .number(value.getValue())
                                .text(variant.getKey())
                                .number(change)
                                .text(Boolean.toString(isSettled(variant.getKey(), key, change)))
                                .endRow();
                    }
                }
            }
        });
    }

    private void report(String kind, Map<Key, List<Key>> quantities, Girder girder) {
        List<Key> all = quantities.values().stream().flatMap(List::stream).toList();
        long settled = quantities.values().stream()
                .filter(keys -> unsettled(keys).isEmpty())
                .count();
        Cell tolerance = Shown.percent(tolerance(all.get(0)));
        run.headline(
                kind,
                changes.isEmpty() ? "nothing to vary" : settled + " of " + quantities.size() + " settled",
                unsettled(all).isEmpty()
                        ? "within " + tolerance
                        : "moved over " + tolerance + " by: " + String.join(", ", unsettled(all)));
        seedsNeeded(all)
                .forEach(count -> run.headline(
                        kind + ": seeds needed", "about " + count, "for every mean to be within " + tolerance));
        List<List<Object>> rows = new ArrayList<>();
        quantities.forEach((quantity, keys) -> {
            List<Object> row = new ArrayList<>(List.of(quantity.name(), quantity.statistic()));
            changes.values()
                    .forEach(change -> row.add(largest(change, keys)
                            .map(share -> Cell.of("{0:+.2f}", 100 * share))
                            .orElse(Shown.EMPTY)));
            row.addAll(seedsNeeded(keys));
            row.add(unsettled(keys).isEmpty() ? "settled" : "not settled");
            rows.add(row);
        });
        String statistic = all.get(0).statistic();
        Set<Key> known = Set.copyOf(all);
        List<Figure> figures = girder.envelopes().stream()
                .filter(envelope -> !changes.isEmpty()
                        && envelope.channels().stream().allMatch(name -> known.contains(new Key(name, statistic))))
                .map(envelope -> Shown.figure(
                        envelope.quantity(),
                        Girder.DISTANCE,
                        "Change of the " + statistic + ", %",
                        changes.entrySet().stream()
                                .map(variant -> new Figure.Curve(
                                        variant.getKey(),
                                        Figure.Style.LINE,
                                        envelope.distances(),
                                        envelope.channels().stream()
                                                .mapToDouble(name -> 100
                                                        * variant.getValue()
                                                                .getOrDefault(new Key(name, statistic), 0.0))
                                                .toArray()))
                                .toList()))
                .toList();
        run.part(
                kind,
                "A result is settled if no repetition moves it by more than " + tolerance + "."
                        + (seedsNeeded.isEmpty()
                                ? ""
                                : " Finer frequencies have other phases, so their change counts only if it is also beyond the"
                                        + " scatter of the seeds. The seeds needed give a mean within the tolerance 19 times in"
                                        + " 20, and are a rough figure if few were run. A result that needs more than one is not settled."),
                List.of(Shown.table(
                        "The largest change anywhere, %",
                        "",
                        Stream.of(
                                        List.of("Quantity", "Statistic"),
                                        changes.keySet(),
                                        seedsNeeded.isEmpty() ? List.of("Verdict") : List.of("Seeds needed", "Verdict"))
                                .flatMap(Collection::stream)
                                .toList(),
                        rows)),
                figures);
    }
}
