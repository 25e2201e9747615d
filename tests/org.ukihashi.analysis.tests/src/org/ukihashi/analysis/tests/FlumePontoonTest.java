package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.testing.TestData;

/**
 * A pontoon's section against the flume tests of Sundsdal, Greco, Hanssen and Lugni (2025). The runs and tolerances without
 * damping are those of shared/measured/flume-pontoon/README.md. The test prints the figures of docs/validation.md.
 */
class FlumePontoonTest {
    /** The one run to which the damping is fitted: all three motions are free, and roll is near resonance. */
    private static final String FITTED_RUN = "3031_2";

    private static final String ROLL = "roll_rad_per_m";

    @TempDir
    static Path folder;

    private Flume flume;

    @BeforeEach
    void setUp() throws IOException {
        flume = new Flume(folder);
    }

    private static double amplitude(CaseResult result, String channel) {
        return Models.rao(result, channel)[0].abs();
    }

    private double roll(Map<String, String> run, double damping) {
        return amplitude(flume.linear(run, damping), "node.1.rx");
    }

    private static List<Map<String, String>> rolling(double lowest, double highest, boolean swaying) {
        return Flume.runs("floating", lowest, highest).stream()
                .filter(run -> !run.get(ROLL).isEmpty() && run.get("free").contains("sway") == swaying)
                .toList();
    }

    /** Computed over measured values. Repeats of a run differ only in the last digits of the wave, and are solved once. */
    private static DoubleSummaryStatistics ratios(
            String title,
            List<Map<String, String>> runs,
            String column,
            ToDoubleFunction<Map<String, String>> computed) {
        Map<String, Double> known = new HashMap<>();
        var ratios = new DoubleSummaryStatistics();
        for (Map<String, String> run : runs) {
            String key = run.get("free") + run.get("period_s") + run.get("wave_amplitude_m");
            ratios.accept(
                    known.computeIfAbsent(key, absent -> computed.applyAsDouble(run)) / TestData.number(run, column));
        }
        assertTrue(ratios.getCount() > 0, title);
        System.out.printf(
                Locale.ROOT,
                "%s, %d runs: %.2f to %.2f of the measured%n",
                title,
                ratios.getCount(),
                ratios.getMin(),
                ratios.getMax());
        return ratios;
    }

    private static void assertWithin(double tolerance, DoubleSummaryStatistics ratios) {
        assertTrue(ratios.getMin() >= 1 - tolerance && ratios.getMax() <= 1 + tolerance, ratios::toString);
    }

    @Test
    void theHeldSectionFeelsTheMeasuredForces() {
        List<Map<String, String>> runs = Flume.runs("fixed", 0, 1.25);
        Map<String, CaseResult> byPeriod = new HashMap<>();
        Function<Map<String, String>, CaseResult> held =
                run -> byPeriod.computeIfAbsent(run.get("period_s"), period -> flume.held(run, false));
        assertWithin(
                0.1,
                ratios(
                        "Sway force",
                        runs,
                        "sway_force_N_per_m",
                        run -> Flume.SCALE * amplitude(held.apply(run), "mooring.y.force")));
        assertWithin(
                0.1,
                ratios(
                        "Heave force",
                        runs,
                        "heave_force_N_per_m",
                        run -> Flume.SCALE * amplitude(held.apply(run), "mooring.z.force")));
    }

    @Test
    void theHeldSectionFeelsTheMeasuredDrift() {
        List<Map<String, String>> higher = Flume.runs("fixed", 0.575, 1.25).stream()
                .filter(run -> TestData.number(run, "wave_amplitude_m") > 0.015)
                .toList();
        assertWithin(
                0.15,
                ratios(
                        "Mean force",
                        higher,
                        "mean_sway_force_N",
                        run -> Flume.SCALE
                                * Models.row(flume.held(run, true), "mooring.y.force")
                                        .mean()));
    }

    private DoubleSummaryStatistics heave(String title, double lowest, double highest) {
        return ratios(
                title,
                Flume.runs("floating", lowest, highest).stream()
                        .filter(run -> run.get("free").contains("heave"))
                        .toList(),
                "heave_m_per_m",
                run -> amplitude(flume.linear(run, 0), "node.1.uz"));
    }

    /** The hull is 24 times as long as it is wide, and its inertia is the measured one. */
    @Test
    void itsRadiusOfGyrationIsNotDoubted() {
        List<Finding> findings =
                flume.linear(rolling(0.7, 1.75, true).get(0), 0).findings();
        assertTrue(findings.stream().noneMatch(CaseFinding.GYRATION_IMPLAUSIBLE::matches), findings::toString);
    }

    @Test
    void itHeavesAsMeasured() {
        assertWithin(0.1, heave("Heave through resonance", 0, 0.6));
        assertWithin(0.25, heave("Heave above resonance", 0.7, 1.5));
    }

    @Test
    void withoutViscousDampingItRollsAsMeasuredOnlyAwayFromResonance() {
        assertWithin(0.1, ratios("Roll above resonance", rolling(0.7, 1.75, true), ROLL, run -> roll(run, 0)));
        assertTrue(ratios("Roll at resonance", rolling(0.5, 0.525, true), ROLL, run -> roll(run, 0))
                        .getMin()
                > 1.5);
        nearResonance("No damping", run -> roll(run, 0));
        Models.assertFinds(
                flume.linear(rolling(0.5, 0.5, true).get(0), 0),
                CaseFinding.RESONANCE_WITHOUT_VISCOUS_DAMPING,
                "roll of pontoon 'S'");
    }

    /** The ratios of all runs near resonance but the fitted one. */
    private static DoubleSummaryStatistics nearResonance(String title, ToDoubleFunction<Map<String, String>> roll) {
        DoubleSummaryStatistics all = ratios(title + ", ξ 0.5", rolling(0.5, 0.5, true), ROLL, roll);
        all.combine(ratios(title + ", ξ 0.55", rolling(0.55, 0.55, true), ROLL, roll));
        all.combine(ratios(title + ", ξ 0.6", rolling(0.6, 0.6, true), ROLL, roll));
        all.combine(ratios(title + ", ξ 0.7 to 0.75", rolling(0.7, 0.75, true), ROLL, roll));
        all.combine(ratios(title + ", sway held, ξ 0.55 to 0.6", rolling(0.55, 0.6, false), ROLL, roll));
        return all;
    }

    /** The coefficient with which the one run rolls as measured. The inverse of the roll is nearly linear in it. */
    private static double fitted(String title, ToDoubleBiFunction<Map<String, String>, Double> roll) {
        Map<String, String> run = rolling(0, 2, true).stream()
                .filter(own -> own.get("run").equals(FITTED_RUN))
                .findFirst()
                .orElseThrow();
        double coefficient = new BrentSolver(1e-3)
                .solve(30, trial -> 1 / roll.applyAsDouble(run, trial) - 1 / TestData.number(run, ROLL), 0.1, 0.5);
        System.out.printf(Locale.ROOT, "%s damping fitted to run %s: %.3f%n", title, FITTED_RUN, coefficient);
        return coefficient;
    }

    /** The README gives no tolerance for a fit. This one and the next were set from the results, to detect a change. */
    @Test
    void linearDampingFittedToOneRunPredictsTheOthers() {
        double damping = fitted("Linear", this::roll);
        assertWithin(0.2, nearResonance("Linear", run -> roll(run, damping)));
    }

    @Test
    void quadraticDampingFittedToOneRunPredictsTheOthers() {
        double drag = fitted("Quadratic", flume::simulatedRoll);
        assertWithin(0.15, nearResonance("Quadratic", run -> flume.simulatedRoll(run, drag)));
    }
}
