package org.ukihashi.analysis.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.problem.WindForces;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.analysis.solve.StabilityInWind;
import org.ukihashi.engine.aeroelastic.DeckMotion;
import org.ukihashi.engine.aeroelastic.DeckStrip;
import org.ukihashi.engine.aeroelastic.Root;
import org.ukihashi.engine.aeroelastic.Stability;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Case;

/** Judges a case against its critical wind speeds, and asks whether its flutter derivatives and their fit cover the modes that they damp. */
final class StabilityRule {
    /** Derivatives matter to a mode if they give this share of its damping, or take it. */
    private static final double MATTERS = 0.2;

    /** A reduced velocity may lie outside a table by this share. */
    private static final double SLACK = 0.05;

    /** The fit may miss a mode's damping by this share, which changes a resonant response by half as much. */
    private static final double FIT_TOLERANCE = 0.15;

    /** Nor does a miss count that is below this share of critical damping. */
    private static final double LEAST_MISS = 1e-3;

    private final StabilityInWind found;
    private final WindForces wind;
    private final double speed;
    private final Findings findings;

    private StabilityRule(StabilityInWind found, WindForces wind, Findings findings) {
        this.found = found;
        this.wind = wind;
        this.findings = findings;
        speed = wind.onBridge().speed();
    }

    static void check(Equilibrium equilibrium, StabilityInWind found, Findings findings) {
        Problem problem = equilibrium.problem();
        var rule = new StabilityRule(found, problem.forces().wind().orElseThrow(), findings);
        rule.checkSpeeds(problem.settings());
        if (problem.is(Analysis.FLUTTER)) {
            rule.checkCriticalRoot();
        } else if (problem.is(Analysis.TIME, Analysis.SPECTRAL, Analysis.RAO)) {
            double highest =
                    2 * Math.PI * problem.settings().getEnvironment().getWind().getHighestFrequency();
            rule.checkModes(IntStream.range(0, equilibrium.naturalModes().size())
                    .filter(m -> found.modes().get(m).omega() < highest
                            && found.root(m, rule.speed).isPresent())
                    .toArray());
        }
    }

    private void checkSpeeds(Case settings) {
        Stability stability = found.stability();
        stability
                .flutter()
                .filter(onset -> onset.root().speed() <= speed * (1 + 1e-4))
                .ifPresent(onset -> findings.add(
                        CaseFinding.CRITICAL_WIND,
                        settings,
                        speed,
                        onset.root().speed(),
                        onset.mode() + 1,
                        found.isGalloping(onset.root())));
        stability.divergence().stream()
                .filter(critical -> critical <= speed)
                .forEach(critical -> findings.add(CaseFinding.WIND_DIVERGES, settings, speed, critical));
        if (!stability.lost().isEmpty()) {
            findings.add(
                    CaseFinding.BRANCH_LOST,
                    settings,
                    stability.lost().size(),
                    stability.lost().get(0) + 1);
        }
    }

    /** The answer of a search rests on the root that flutters, or else on the lowest twisting mode at the speed up to which all is stable. */
    private void checkCriticalRoot() {
        for (int g = 0; g < wind.girders().size(); g++) {
            List<DeckMotion> motions = found.motions().get(g);
            WindForces.Girder girder = wind.girders().get(g);
            double stable = found.stability().stableSpeed();
            Optional<Stability.Onset> critical = found.stability()
                    .flutter()
                    .or(() -> IntStream.range(0, motions.size())
                            .filter(m -> motions.get(m).isTwist())
                            .boxed()
                            .flatMap(m -> found.root(m, stable).stream().map(root -> new Stability.Onset(m, root)))
                            .findFirst());
            if (critical.isPresent() && girder.mostExposed().isPresent()) {
                Root root = critical.get().root();
                checkRange(
                        girder,
                        Map.of(
                                critical.get().mode(),
                                reduced(
                                        girder,
                                        girder.mostExposed().get().speed() * root.speed() / speed,
                                        root.omega())),
                        root.speed());
            }
        }
    }

    private static double reduced(WindForces.Girder girder, double normal, double omega) {
        return 2 * Math.PI * normal / (omega * girder.section().getWidth());
    }

    /** Warns of the mode, of those with the given reduced velocities, that lies furthest outside the section's table. */
    private void checkRange(WindForces.Girder girder, Map<Integer, Double> velocities, double at) {
        Band known = girder.strips().get(0).deck().derivatives().known();
        ToDoubleFunction<Map.Entry<Integer, Double>> beyond =
                mode -> Math.max(known.low() / mode.getValue(), mode.getValue() / known.high());
        List<Map.Entry<Integer, Double>> outside = velocities.entrySet().stream()
                .filter(mode -> beyond.applyAsDouble(mode) > 1 + SLACK)
                .toList();
        outside.stream()
                .max(Comparator.comparingDouble(beyond))
                .ifPresent(mode -> findings.add(
                        CaseFinding.DERIVATIVES_OUTSIDE,
                        girder.section(),
                        known.low(),
                        known.high(),
                        mode.getKey() + 1,
                        mode.getValue(),
                        at,
                        outside.size() > 1,
                        outside.size() - 1));
    }

    /** Takes each of the modes with the given indices in its shape of still air, at its frequency in the wind. */
    private void checkModes(int[] modes) {
        List<Root> roots = Arrays.stream(modes)
                .mapToObj(m -> found.root(m, speed).orElseThrow())
                .toList();
        double[] misses = new double[modes.length];
        for (WindForces.Girder girder : wind.girders().stream()
                .filter(own -> modes.length > 0 && !own.strips().isEmpty())
                .toList()) {
            List<DeckStrip> strips = girder.strips();
            double[][] shapes = Matrices.transpose(
                    WindForces.inModes(
                            Attachment.joined(
                                    strips.stream().map(DeckStrip::attachment).toList()),
                            found.system(),
                            Arrays.stream(modes).mapToObj(found.modes()::get).toList()),
                    modes.length);
            Map<Integer, Double> velocities = new ConcurrentSkipListMap<>();
            IntStream.range(0, modes.length).parallel().forEach(i -> {
                double omega = roots.get(i).omega();
                double size = 0;
                double weighted = 0;
                for (int s = 0; s < strips.size(); s++) {
                    DeckStrip strip = strips.get(s);
                    int dofs = strip.attachment().size();
                    double[] motion = Arrays.copyOfRange(shapes[i], dofs * s, dofs * (s + 1));
                    double ratio = strip.damping(motion, omega) / (2 * omega);
                    size += Math.abs(ratio);
                    weighted += Math.abs(ratio) * strip.speed();
                    misses[i] += strip.fit().isPresent() ? strip.fittedDamping(motion, omega) / (2 * omega) - ratio : 0;
                }
                if (size > MATTERS * Math.abs(roots.get(i).damping())) {
                    velocities.put(modes[i], reduced(girder, weighted / size, omega));
                }
            });
            checkRange(girder, velocities, speed);
        }
        IntStream.range(0, modes.length)
                .filter(i -> Math.abs(misses[i])
                        > Math.max(
                                LEAST_MISS,
                                FIT_TOLERANCE * Math.abs(roots.get(i).damping())))
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> Math.abs(misses[i] / roots.get(i).damping())))
                .ifPresent(i -> findings.add(
                        CaseFinding.DERIVATIVE_FIT,
                        wind.girders().get(0).section(),
                        modes[i] + 1,
                        100 * (roots.get(i).damping() + misses[i]),
                        100 * roots.get(i).damping()));
    }
}
