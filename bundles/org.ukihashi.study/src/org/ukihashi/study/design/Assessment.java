package org.ukihashi.study.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.mooring.DynamicLines;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.solve.Measured;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Chain;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.model.DesignCombination;
import org.ukihashi.model.DesignLoad;
import org.ukihashi.model.LimitState;
import org.ukihashi.model.LoadFactor;
import org.ukihashi.model.ParametricKind;
import org.ukihashi.study.batch.Batch;
import org.ukihashi.study.batch.Conditions;
import org.ukihashi.study.common.Girder;
import org.ukihashi.study.common.StudyRun;

/** One design taken from its basis to its verdict. All conditions are screened first, and then those that govern are simulated. */
final class Assessment {
    /** The buckling factor of a frame in which nothing is compressed. */
    private static final double NEVER = 1e6;

    private final DesignBasis basis;
    private final StudyRun run;
    private final Girder girder;
    private final Map<DesignLoad, LoadEffects> loads = new LinkedHashMap<>();
    private final Map<String, Double> permanent = new HashMap<>();
    private final StudyChecks studies;
    private final StressChecks stresses;

    /** The checks by the frequency domain alone, and the final ones. */
    private Verdict screened = new Verdict();

    private Verdict verdict = new Verdict();

    Assessment(DesignBasis basis, StudyRun run, Progress progress) {
        this.basis = basis;
        this.run = run;
        // The stages' usual shares of the time. One that the basis does not ask for has none.
        double screening = 0.42;
        double simulating = basis.getLoads().stream().anyMatch(load -> load.getSimulation() != null) ? 0.25 : 0;
        double whole = (screening + simulating + 0.3 * StudyChecks.share(basis)) / 0.92;
        double screenedAt = 0.08 + screening / whole;
        double simulatedAt = screenedAt + simulating / whole;
        girder = new Girder(run.problem(basis.getPermanentCase(), progress.part(0, 0.08)));
        studies = new StudyChecks(basis, run);
        stresses = new StressChecks(basis.getYieldStrength(), girder);
        Optional<Batch> buckling = screen(progress.part(0.08, screenedAt));
        screened = combinations();
        simulate(progress.part(screenedAt, simulatedAt));
        verdict = loads.values().stream().allMatch(load -> load.simulatedRows().isEmpty()) ? screened : combinations();
        buckling.ifPresent(this::checkBuckling);
        checkParametric();
        studies.check(verdict, progress.part(simulatedAt, 1));
        nameWhatIsMissing();
    }

    Girder girder() {
        return girder;
    }

    Collection<LoadEffects> loads() {
        return loads.values();
    }

    /** A channel's value in the permanent state. */
    double atRest(String channel) {
        return permanent.getOrDefault(channel, 0.0);
    }

    StudyChecks studies() {
        return studies;
    }

    Verdict verdict() {
        return verdict;
    }

    /** Solves the permanent state and every load that a combination has, and gives the batch of the buckling case. */
    private Optional<Batch> screen(Progress progress) {
        Batch atRest = run.batch(
                run.analyser(),
                basis.getPermanentCase(),
                Conditions.SINGLE,
                LoadEffects.measure(basis.getPermanentCase()));
        Set<DesignLoad> used = basis.getCombinations().stream()
                .flatMap(combination -> combination.getFactors().stream())
                .map(LoadFactor::getLoad)
                .collect(Collectors.toSet());
        basis.getLoads().stream()
                .filter(used::contains)
                .forEach(load -> loads.put(load, ElementException.within(load, () -> new LoadEffects(load, run))));
        Optional<Batch> buckling = Optional.ofNullable(basis.getBucklingCase())
                .map(loadCase -> run.batch(run.analyser(), loadCase, Conditions.SINGLE, Measure.ALL));
        run.solve(
                Stream.of(
                                Stream.of(atRest),
                                buckling.stream(),
                                loads.values().stream().map(LoadEffects::batch))
                        .flatMap(batches -> batches)
                        .toList(),
                progress);
        run.each(
                atRest,
                Progress.NONE,
                (row, measured) -> measured.summary()
                        .forEach(statistics -> permanent.put(statistics.channel(), statistics.mean())));
        loads.values().forEach(LoadEffects::collect);
        return buckling;
    }

    private Verdict combinations() {
        var all = new Verdict();
        for (DesignCombination combination : basis.getCombinations()) {
            var combined = new Combined(combination, permanent, loads);
            var found = new Verdict();
            if (combination.getLimitState() != LimitState.SLS) {
                stresses.check(combined, found);
                MooringChecks.check(girder.problem(), combined, found);
            }
            new MotionChecks(girder, combined, found).check();
            all.addAll(found, combined.fault());
        }
        return all;
    }

    /** The highest check of each kind that a load takes part in, by the screening. */
    List<Utilisation> drivenBy(LoadEffects load) {
        Set<String> seen = new HashSet<>();
        List<Utilisation> all = screened.all().stream()
                .filter(utilisation -> utilisation
                        .driver()
                        .filter(driver -> driver.combination().getFactors().stream()
                                .anyMatch(factor -> factor.getLoad() == load.load()))
                        .isPresent())
                .toList();
        return all.stream().filter(utilisation -> seen.add(utilisation.kind())).toList();
    }

    /**
     * The highest stress, then the other checks from the highest down, then the other stresses. Stresses are never ranked against other
     * checks, so another yield strength needs no new simulation.
     */
    private static Stream<Utilisation> inOrderOfSimulation(List<Utilisation> falling) {
        Predicate<Utilisation> stress = own -> own.check() == Check.GIRDER_STRESS || own.check() == Check.PIER_STRESS;
        return Stream.of(
                        falling.stream().filter(stress).limit(1),
                        falling.stream().filter(stress.negate()),
                        falling.stream().filter(stress).skip(1))
                .flatMap(checks -> checks);
    }

    private void simulate(Progress progress) {
        List<Batch> batches = new ArrayList<>();
        for (LoadEffects load : loads.values()) {
            List<Integer> rows = Stream.concat(
                            // The condition that governs each kind of check comes before a second one for the same
                            // kind.
                            inOrderOfSimulation(drivenBy(load)), inOrderOfSimulation(screened.all()))
                    .flatMap(utilisation ->
                            utilisation
                                    .driver()
                                    .flatMap(driver -> load.extreme(driver.channel(), driver.sign()))
                                    .stream())
                    .map(LoadEffects.Extreme::row)
                    .distinct()
                    .limit(load.load().getSimulated())
                    .toList();
            if (load.load().getSimulation() != null && !rows.isEmpty()) {
                batches.add(load.simulate(rows));
            }
        }
        run.solve(batches, progress);
        loads.values().forEach(LoadEffects::collectSimulations);
    }

    private void checkBuckling(Batch batch) {
        Optional<Measured> measured = run.take(batch, 0);
        if (measured.isEmpty() || basis.getBucklingCase().getEnvironment() == null) {
            verdict.notChecked(
                    "ULS",
                    Check.BUCKLING,
                    "Case '" + batch.caseName()
                            + (measured.isEmpty() ? "' could not be solved." : "' has no loads to raise."));
            return;
        }
        verdict.add(Utilisation.alone(
                        "ULS",
                        Check.BUCKLING,
                        "whole frame",
                        "case " + batch.caseName(),
                        basis.getBucklingFactor(),
                        measured.get().summary().stream()
                                .filter(row -> row.channel().equals(Response.bucklingChannel(0)))
                                .mapToDouble(ChannelStatistics::mean)
                                .findFirst()
                                .orElse(NEVER),
                        "-",
                        Cell.from("required factor against the lowest found"))
                .from(Utilisation.Source.of(basis.getBucklingCase())));
    }

    private void checkParametric() {
        for (LoadEffects load : loads.values()) {
            var found = new Verdict();
            load.channels().stream()
                    .filter(channel -> channel.startsWith("parametric.") && channel.endsWith(".usage"))
                    .sorted()
                    .forEach(channel -> {
                        LoadEffects.Extreme usage = load.extreme(channel, 1).orElseThrow();
                        found.add(Utilisation.alone(
                                        "ULS",
                                        Check.PARAMETRIC_RESONANCE,
                                        "mode " + channel.split("\\.")[1],
                                        load.load().getName() + ": " + load.describe(usage.row()),
                                        basis.getParametricFactor() * usage.value(),
                                        1,
                                        "-",
                                        Cell.of("{0} × {1:3} of the onset", basis.getParametricFactor(), usage.value()))
                                .from(load.source(usage)));
                    });
            if (load.loadCase().getParametric() != ParametricKind.NONE) {
                found.require(
                        "ULS",
                        Check.PARAMETRIC_RESONANCE,
                        load.fault()
                                .orElse("The screening of load '" + load.load().getName() + "' covers no mode."));
            }
            verdict.addAll(found, load.fault());
        }
    }

    /** Every check of a floating bridge that the basis does not ask for. Those of parts that the bridge lacks are left out. */
    private void nameWhatIsMissing() {
        Problem problem = girder.problem();
        boolean lines = DynamicLines.chains(problem).findAny().isPresent();
        verdict.require("ULS", Check.GIRDER_STRESS, "No combination is of the limit state ULS.");
        verdict.require("ULS", Check.BUCKLING, "The design names no buckling case.");
        verdict.require("ULS", Check.FLUTTER_MARGIN, "The design names no study of stability in wind.");
        verdict.require("ULS", Check.PARAMETRIC_RESONANCE, "No load has a case that screens for parametric resonance.");
        Stream.of(Check.DEFLECTION, Check.ROTATION, Check.ACCELERATION, Check.FREEBOARD)
                .forEach(check -> verdict.require("SLS", check, "No combination of the limit state SLS limits it."));
        verdict.require("SLS", Check.HOURS_OF_CLOSURE, "The design names no drivability study.");
        List<LoadEffects> accidents = basis.getCombinations().stream()
                .filter(combination -> combination.getLimitState() == LimitState.ALS)
                .flatMap(combination -> combination.getFactors().stream())
                .filter(factor -> factor.getFactor() > 0)
                .map(factor -> Objects.requireNonNull(loads.get(factor.getLoad())))
                .toList();
        List<String> lost = accidents.stream().flatMap(LoadEffects::lost).toList();
        if (lines && lost.stream().allMatch(name -> name.contains("/"))) {
            verdict.notChecked("ALS", "line failure", "No load of an ALS combination has a failed line.");
        }
        if (lost.stream().noneMatch(name -> name.contains("/"))) {
            verdict.notChecked("ALS", "flooding", "No load of an ALS combination has a flooded compartment.");
        }
        if (accidents.stream()
                .filter(load -> load.loadCase().getAnalysis() == Analysis.TIME)
                .map(load -> load.loadCase().getEnvironment())
                .noneMatch(environment -> environment != null && environment.getShip() != null)) {
            verdict.notChecked("ALS", "ship impact", "No load of an ALS combination has a ship.");
        }
        verdict.require("FLS", Check.GIRDER_FATIGUE, "The design names no fatigue study with a detail.");
        if (lines) {
            verdict.require("FLS", Check.LINE_FATIGUE, "The design names no fatigue study with a curve for the lines.");
            List<String> left = DynamicLines.chains(problem)
                    .map(Chain::getName)
                    .filter(name -> !studies.hasFatigueOf(name))
                    .toList();
            if (!left.isEmpty() && verdict.all().stream().anyMatch(own -> own.check() == Check.LINE_FATIGUE)) {
                verdict.notChecked(
                        "FLS",
                        Check.LINE_FATIGUE,
                        "The fatigue study leaves out these lines: " + String.join(", ", left) + ".");
            }
        }
    }
}
