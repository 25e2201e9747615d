package org.ukihashi.study.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.analysis.solve.Measured;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.LoadFactor;
import org.ukihashi.study.common.Shown;
import org.ukihashi.study.common.StudyRun;

/** Sets the simulations of the governing conditions beside their spectral results. */
final class DomainComparison {
    /** The two disagree if their swings differ by more than this share, and by more than twice the seeds' standard error. */
    private static final double TOLERANCE = 0.15;

    /** A spectral load that gives a higher ULS utilisation than this should be simulated. */
    private static final double WORTH_SIMULATING = 0.7;

    private DomainComparison() {}

    static StudyResult.Part of(Assessment assessment, StudyRun run) {
        List<List<Object>> rows = new ArrayList<>();
        for (LoadEffects load : assessment.loads()) {
            List<Utilisation> checks = assessment.drivenBy(load);
            if (load.loadCase().getAnalysis() == Analysis.SPECTRAL
                    && load.load().getSimulation() == null) {
                checks.stream()
                        .filter(check -> check.limitState().equals("ULS") && check.value() > WORTH_SIMULATING)
                        .limit(1)
                        .forEach(check -> run.warn(DesignFinding.LOAD_NOT_SIMULATED.about(load.load(), check.value())));
            }
            for (int row : load.simulatedRows()) {
                List<Measured> runs = load.bothWays(row);
                checks.stream()
                        .filter(check -> !runs.isEmpty())
                        .forEach(check ->
                                compare(assessment, load, row, check, runs, run).ifPresent(rows::add));
            }
        }
        return new StudyResult.Part(
                "Frequency domain against simulation",
                rows.isEmpty()
                        ? "No load was simulated."
                        : "Every condition is screened in the frequency domain, and those that govern are simulated. A check takes the worse of the two. The swing is the extreme's distance from the permanent state,"
                                + " without factors, at the place that governs each kind of check. The simulated one is the mean over the seeds, with its standard error.",
                List.of(Shown.table(
                        "Swings in both domains",
                        "",
                        List.of("Condition", "Check", "Where", "Spectral", "Simulated", "± %", "Ratio", "They"),
                        rows)),
                List.of());
    }

    private static Optional<List<Object>> compare(
            Assessment assessment, LoadEffects load, int row, Utilisation check, List<Measured> runs, StudyRun run) {
        Utilisation.Driver driver = check.driver().orElseThrow();
        double[] swings = runs.stream()
                .flatMap(measured -> measured.summary().stream()
                        .filter(statistics -> statistics.channel().equals(driver.channel())))
                .mapToDouble(statistics -> driver.sign()
                        * ((driver.sign() > 0 ? statistics.max() : statistics.min())
                                - assessment.atRest(driver.channel())))
                .toArray();
        if (swings.length < runs.size() || swings[0] <= 0) {
            return Optional.empty();
        }
        int seeds = swings.length - 1;
        double mean = StatUtils.mean(swings, 1, seeds);
        double error = Math.sqrt(StatUtils.variance(swings, 1, seeds) / seeds);
        double ratio = mean / swings[0];
        boolean differ = Math.abs(mean - swings[0]) > Math.max(TOLERANCE * swings[0], 2 * error);
        double factor = driver.combination().getFactors().stream()
                .filter(term -> term.getLoad() == load.load())
                .mapToDouble(LoadFactor::getFactor)
                .sum();
        LoadEffects.Extreme worst =
                load.extreme(driver.channel(), driver.sign()).orElseThrow();
        double feared = check.value()
                + factor
                        * (ratio - 1)
                        * driver.sign()
                        * (worst.value() - assessment.atRest(driver.channel()))
                        / check.capacity();
        if (differ
                && ratio > 1
                && feared > 1
                && load.simulatedRows().size() < load.conditions().rows().size()) {
            run.warn(DesignFinding.SIMULATION_EXCEEDS_SCREENING.about(
                    load.load(),
                    load.describe(row),
                    "the " + check.check().words() + " of " + check.where(),
                    ratio,
                    feared));
        }
        return Optional.of(List.of(
                load.describe(row),
                check.kind(),
                check.where(),
                Shown.value(swings[0], check.unit()),
                Shown.value(mean, check.unit()),
                seeds > 1 ? Cell.of("{0:.0f}", 100 * error / swings[0]) : Shown.EMPTY,
                Cell.of("{0:.2f}", ratio),
                differ ? "disagree" : "agree"));
    }
}
