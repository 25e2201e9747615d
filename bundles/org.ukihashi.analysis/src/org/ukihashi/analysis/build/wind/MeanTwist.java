package org.ukihashi.analysis.build.wind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.solver.StaticSolver;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.engine.structure.StructuralDamping;
import org.ukihashi.engine.wind.MeanWind;
import org.ukihashi.engine.wind.WindLoad;
import org.ukihashi.model.AttackAngle;
import org.ukihashi.model.WindSection;

/** The girder's twist under the mean wind and the case's other steady loads, by Newton's method on the tables of static coefficients. */
public final class MeanTwist {
    private static final int PASSES = 30;
    private static final double TOLERANCE = 1e-6;

    private MeanTwist() {}

    /** No twist at any piece. */
    public static List<double[]> none(List<GirderInWind> girders) {
        return girders.stream().map(girder -> new double[girder.size()]).toList();
    }

    /**
     * The angle of attack at each piece of each girder that needs it, rad. If none settles, there is a warning and no twist.
     *
     * @param others every other effect of the case
     */
    public static List<double[]> of(
            List<GirderInWind> girders, ModalBasis basis, List<Effect> others, Findings findings) {
        boolean linear =
                girders.stream().allMatch(girder -> girder.section().getAngles().isEmpty());
        List<double[]> twists = none(girders);
        for (int pass = 0; pass < PASSES; pass++) {
            List<double[]> before = twists;
            Optional<List<double[]>> next = solve(girders, before, basis, others);
            if (next.isEmpty()) {
                break;
            }
            twists = next.get();
            if (linear
                    || IntStream.range(0, before.size())
                            .allMatch(g ->
                                    Matrices.peak(Matrices.plus(next.get().get(g), -1, before.get(g))) < TOLERANCE)) {
                IntStream.range(0, before.size())
                        .forEach(g ->
                                checkRange(girders.get(g).section(), next.get().get(g), findings));
                return twists;
            }
        }
        girders.stream()
                .filter(GirderInWind::needsTwist)
                .limit(1)
                .forEach(girder -> findings.add(CaseFinding.TWIST_UNSETTLED, girder.section()));
        return none(girders);
    }

    private static Optional<List<double[]>> solve(
            List<GirderInWind> girders, List<double[]> twists, ModalBasis basis, List<Effect> others) {
        List<Effect> effects = new ArrayList<>();
        for (int g = 0; g < girders.size(); g++) {
            List<WindLoad> loads = girders.get(g).loads(twists.get(g));
            for (int p = 0; p < loads.size(); p++) {
                effects.add(new MeanWind(loads.get(p).about(GirderInWind.displacement(twists.get(g)[p]))));
            }
        }
        effects.addAll(others);
        var system = new WetSystem(basis, StructuralDamping.NONE, effects);
        double[] position;
        try {
            position = StaticSolver.solve(system).position();
        } catch (AnalysisException e) {
            return Optional.empty();
        }
        List<double[]> found = none(girders);
        int effect = 0;
        for (int g = 0; g < girders.size(); g++) {
            for (int p = 0; p < found.get(g).length; p++, effect++) {
                found.get(g)[p] = girders.get(g).needsTwist() ? -Matrices.dot(system.rows(effect)[2], position) : 0;
            }
        }
        return Optional.of(found);
    }

    private static void checkRange(WindSection section, double[] twist, Findings findings) {
        DoubleSummaryStatistics known =
                section.getAngles().stream().mapToDouble(AttackAngle::getAngle).summaryStatistics();
        Arrays.stream(twist)
                .map(Math::toDegrees)
                .filter(angle ->
                        known.getCount() > 0 && (angle < known.getMin() - 0.01 || angle > known.getMax() + 0.01))
                .reduce((a, b) -> Math.abs(b) > Math.abs(a) ? b : a)
                .ifPresent(angle ->
                        findings.add(CaseFinding.TWIST_OUTSIDE_TABLE, section, angle, known.getMin(), known.getMax()));
    }
}
