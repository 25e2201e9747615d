package org.ukihashi.study.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ukihashi.analysis.build.mooring.DynamicLines;
import org.ukihashi.analysis.build.mooring.Moorings;
import org.ukihashi.analysis.build.mooring.Restraint;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.engine.line.LineReadings;
import org.ukihashi.model.Chain;
import org.ukihashi.model.DesignCombination;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.internal.Chains;
import org.ukihashi.study.common.Shown;

/** The moorings and their anchors in a combination. */
final class MooringChecks {
    private MooringChecks() {}

    static void check(Problem permanent, Combined combined, Verdict verdict) {
        DesignCombination combination = combined.combination();
        String state = combination.getLimitState().getLiteral();
        List<String> noCapacity = new ArrayList<>();
        List<String> noAnchor = new ArrayList<>();
        for (Mooring mooring : permanent.moorings()) {
            String name = mooring.getName();
            String force = Moorings.channel(mooring);
            Optional<String> gap = combined.gap(
                    force,
                    "the force in every mooring of the permanent case",
                    load -> load.lost().noneMatch(name::equals));
            Optional<Chain> line = DynamicLines.chains(permanent)
                    .filter(chain -> chain == mooring)
                    .findFirst();
            if (gap.isPresent()) {
                verdict.notChecked(state, Check.LINE_CAPACITY, gap.get());
                line.ifPresent(chain -> verdict.notChecked(state, Check.ANCHOR_CAPACITY, gap.get()));
                continue;
            }
            List<DynamicLines.SegmentTop> tops = line.filter(Chains::isDynamic)
                    .map(DynamicLines::tops)
                    .orElseGet(() -> List.of(new DynamicLines.SegmentTop(
                            1, force, Restraint.of(mooring).capacity())));
            for (DynamicLines.SegmentTop top : tops) {
                String where = name + (tops.size() > 1 ? ", segment " + top.number() : "");
                top.capacity()
                        .ifPresentOrElse(
                                capacity -> verdict.add(utilisation(
                                                combined,
                                                Check.LINE_CAPACITY,
                                                where,
                                                known(combined, top.channel(), force),
                                                capacity,
                                                combination.getLineFactor())
                                        .at(mooring.getNode())),
                                () -> noCapacity.add(where));
            }
            if (line.filter(Chain::isSetAnchorCapacity).isPresent()) {
                verdict.add(utilisation(
                                combined,
                                Check.ANCHOR_CAPACITY,
                                name,
                                known(combined, LineReadings.name(name, "anchor.tension"), force),
                                line.get().getAnchorCapacity(),
                                combination.getAnchorFactor())
                        .at(mooring.getNode()));
            } else if (line.isPresent()) {
                noAnchor.add(name);
            }
        }
        Set<String> own = permanent.moorings().stream().map(Mooring::getName).collect(Collectors.toSet());
        List<String> others = combined.loads().stream()
                .flatMap(LoadEffects::moorings)
                .filter(name -> !own.contains(name))
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            verdict.notChecked(
                    state,
                    Check.LINE_CAPACITY,
                    "The permanent case lacks these moorings: " + String.join(", ", others) + ".");
        }
        if (!noCapacity.isEmpty()) {
            verdict.notChecked(
                    state,
                    Check.LINE_CAPACITY,
                    "These moorings have no capacity: " + String.join(", ", noCapacity) + ".");
        }
        if (!noAnchor.isEmpty()) {
            verdict.notChecked(
                    state,
                    Check.ANCHOR_CAPACITY,
                    "These lines have no anchor capacity: " + String.join(", ", noAnchor) + ".");
        }
    }

    /** A channel of a dynamic line, or else the force at its fairlead if one of the loads lacks that channel. */
    private static String known(Combined combined, String channel, String fairlead) {
        return combined.has(channel)
                        && combined.loads().stream()
                                .allMatch(load -> load.channels().contains(channel)
                                        || !load.channels().contains(fairlead))
                ? channel
                : fairlead;
    }

    private static Utilisation utilisation(
            Combined combined, Check check, String where, String channel, double capacity, double factor) {
        int sign = combined.total(channel, 1) >= combined.total(channel, -1) ? 1 : -1;
        return combined.utilisation(
                check,
                where,
                channel,
                sign,
                combined.total(channel, sign),
                capacity / factor,
                "N",
                Cell.of(
                        "{0}; capacity {1} / {2}",
                        combined.terms(channel, sign, "N"), Shown.number(capacity, "N"), factor),
                List.of());
    }
}
