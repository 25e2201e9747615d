package org.ukihashi.study.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.model.DesignCombination;
import org.ukihashi.model.Motion;
import org.ukihashi.model.Pontoon;
import org.ukihashi.study.common.Girder;
import org.ukihashi.study.common.Shown;

/** The limits that a combination sets on the girder's motion and on the freeboard. */
final class MotionChecks {
    private static final int CORNERS = 4;

    private final Girder girder;
    private final Combined combined;
    private final Verdict verdict;
    private final String state;

    MotionChecks(Girder girder, Combined combined, Verdict verdict) {
        this.girder = girder;
        this.combined = combined;
        this.verdict = verdict;
        state = combined.combination().getLimitState().getLiteral();
    }

    void check() {
        DesignCombination limits = combined.combination();
        if (limits.isSetDeflection()) {
            alongGirder(Check.DEFLECTION, limits.getDeflection(), "m", List.of(List.of(Motion.UZ)));
        }
        if (limits.isSetRotation()) {
            alongGirder(
                    Check.ROTATION,
                    Math.toRadians(limits.getRotation()),
                    "rad",
                    List.of(List.of(Motion.RX, Motion.RY)));
        }
        if (limits.isSetAcceleration() && combined.loads().stream().noneMatch(LoadEffects::isDynamic)) {
            verdict.notChecked(
                    state, Check.ACCELERATION, "Combination '" + limits.getName() + "' has no spectral or time case.");
        } else if (limits.isSetAcceleration()) {
            alongGirder(
                    Check.ACCELERATION,
                    limits.getAcceleration(),
                    "m/s2",
                    List.of(List.of(Motion.AX, Motion.AY), List.of(Motion.AZ)));
        }
        if (limits.isSetFreeboard()) {
            girder.problem().bridge().getPontoons().forEach(pontoon -> freeboard(pontoon, limits.getFreeboard()));
        }
    }

    private double swing(String channel) {
        return Math.max(combined.change(channel, 1), combined.change(channel, -1));
    }

    /** The demand at a node is the greatest resultant of any of the groups of motions. */
    private void alongGirder(Check check, double limit, String unit, List<List<Motion>> groups) {
        if (!girder.isLine()) {
            verdict.notChecked(state, check, "The model's output names no girder.");
            return;
        }
        for (Girder.Station station : girder.stations()) {
            List<List<String>> named = groups.stream()
                    .map(group -> group.stream()
                            .map(motion -> Channels.name(station.node(), motion))
                            .toList())
                    .toList();
            if (!named.stream().flatMap(List::stream).allMatch(combined::has)) {
                verdict.notChecked(state, check, "The output's nodes leave out some of the girder's.");
                continue;
            }
            ToDoubleFunction<List<String>> resultant = group ->
                    Matrices.norm(group.stream().mapToDouble(this::swing).toArray());
            List<String> worst = Collections.max(named, Comparator.comparingDouble(resultant));
            String channel = Collections.max(worst, Comparator.comparingDouble(this::swing));
            String working = worst.stream()
                    .map(name -> name.substring(name.lastIndexOf('.') + 1) + " = "
                            + Text.number(Shown.number(swing(name), unit), 3))
                    .collect(Collectors.joining(", "));
            verdict.add(combined.utilisation(
                    check,
                    girder.place(station),
                    channel,
                    swing(channel) == combined.change(channel, 1) ? 1 : -1,
                    resultant.applyAsDouble(worst),
                    limit,
                    unit,
                    Cell.from(working),
                    List.of(station.node())));
        }
    }

    private void freeboard(Pontoon pontoon, double least) {
        String first = "pontoon." + pontoon.getName() + ".freeboard.1";
        Optional<String> gap = combined.gap(first, "the freeboard");
        if (combined.has(first) && gap.isPresent()) {
            verdict.notChecked(state, Check.FREEBOARD, gap.get());
            return;
        }
        IntStream.rangeClosed(1, CORNERS)
                .boxed()
                .flatMap(corner -> {
                    String channel = "pontoon." + pontoon.getName() + ".freeboard." + corner;
                    double sinking = combined.change(channel, -1);
                    return Stream.of(channel)
                            .filter(combined::has)
                            .map(name -> combined.utilisation(
                                    Check.FREEBOARD,
                                    pontoon.getName() + ", corner " + corner,
                                    name,
                                    -1,
                                    least + sinking,
                                    combined.atRest(name),
                                    "m",
                                    Cell.of("{0} required + {1:3} sinking", least, sinking),
                                    List.of(pontoon.getNode())));
                })
                .min(Utilisation.FALLING)
                .ifPresentOrElse(
                        verdict::add,
                        () -> verdict.notChecked(
                                state,
                                Check.FREEBOARD,
                                "Pontoon type '" + pontoon.getType().getName() + "' has no size or no height."));
    }
}
