package org.ukihashi.study.design;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.engine.Text;
import org.ukihashi.model.DesignCombination;
import org.ukihashi.model.DesignLoad;
import org.ukihashi.study.common.Shown;

/** The factored sum of a combination's loads, each at its worst for the channel that is asked for. */
final class Combined {
    private final DesignCombination combination;
    private final Map<String, Double> permanent;
    private final List<LoadEffects> loads;

    /** Takes each channel's value in the permanent state, and all loads of the design. */
    Combined(DesignCombination combination, Map<String, Double> permanent, Map<DesignLoad, LoadEffects> all) {
        this.combination = combination;
        this.permanent = permanent;
        loads = combination.getFactors().stream()
                .map(factor -> Objects.requireNonNull(all.get(factor.getLoad())))
                .toList();
    }

    DesignCombination combination() {
        return combination;
    }

    List<LoadEffects> loads() {
        return loads;
    }

    /** Why the results of its loads are not whole, if they are not. */
    Optional<String> fault() {
        return loads.stream()
                .flatMap(load -> load.fault().stream())
                .findFirst()
                .map(fault -> combination.getName() + ": " + fault);
    }

    /** Why a channel cannot be combined, if a load that was solved does not give it. */
    Optional<String> gap(String channel, String words) {
        return gap(channel, words, load -> true);
    }

    /** The same among some of the loads. */
    Optional<String> gap(String channel, String words, Predicate<LoadEffects> among) {
        return loads.stream()
                .filter(among)
                .filter(load -> load.fault().isEmpty() && !load.channels().contains(channel))
                .findFirst()
                .map(load -> "Load '" + load.load().getName() + "' does not give " + words + ".");
    }

    boolean has(String channel) {
        return permanent.containsKey(channel);
    }

    double atRest(String channel) {
        return permanent.getOrDefault(channel, 0.0);
    }

    /** How far the factored load with the given index takes a channel up (1) or down (−1) from the permanent state; never less than zero. */
    private double change(int load, String channel, int sign) {
        Optional<LoadEffects.Extreme> extreme = loads.get(load).extreme(channel, sign);
        return extreme.isEmpty()
                ? 0
                : combination.getFactors().get(load).getFactor()
                        * Math.max(0, sign * (extreme.get().value() - atRest(channel)));
    }

    /** The same for all loads together. */
    double change(String channel, int sign) {
        double sum = 0;
        for (int load = 0; load < loads.size(); load++) {
            sum += change(load, channel, sign);
        }
        return sum;
    }

    /** The greatest value of a channel times the sign, with the factored permanent state. */
    double total(String channel, int sign) {
        double own = sign * atRest(channel);
        return Math.max(combination.getPermanent() * own, combination.getFavourable() * own) + change(channel, sign);
    }

    /** The terms of that total, in the unit that the given SI one is shown in. */
    Cell terms(String channel, int sign, String unit) {
        Stream<String> changes = IntStream.range(0, loads.size())
                .filter(load -> change(load, channel, sign) > 1e-4 * Math.abs(total(channel, sign)))
                .mapToObj(load -> loads.get(load).load().getName() + " "
                        + Text.number(Shown.number(change(load, channel, sign), unit), 3));
        return Cell.from(Stream.concat(
                        Stream.of("permanent "
                                + Text.number(Shown.number(total(channel, sign) - change(channel, sign), unit), 3)),
                        changes)
                .collect(Collectors.joining(" + ")));
    }

    /** The load that adds most to a channel, if any adds to it. */
    private Optional<LoadEffects> leading(String channel, int sign) {
        return IntStream.range(0, loads.size())
                .boxed()
                .filter(load -> change(load, channel, sign) > 0)
                .max(Comparator.comparingDouble(load -> change(load, channel, sign)))
                .map(loads::get);
    }

    /** The combination, with the condition of the load that adds most. */
    String governing(String channel, int sign) {
        return combination.getName()
                + leading(channel, sign)
                        .map(load -> {
                            LoadEffects.Extreme extreme =
                                    load.extreme(channel, sign).orElseThrow();
                            return ": "
                                    + (load.conditions().rows().size() == 1
                                                    && load.damage().isEmpty()
                                            ? load.load().getName()
                                            : load.describe(extreme.row()))
                                    + (extreme.simulated() ? " (simulated)" : "");
                        })
                        .orElse("");
    }

    /** A check of this combination whose demand comes mostly from one channel. */
    Utilisation utilisation(
            Check check,
            String where,
            String channel,
            int sign,
            double demand,
            double capacity,
            String unit,
            Cell working,
            List<Integer> nodes) {
        return new Utilisation(
                combination.getLimitState().getLiteral(),
                check,
                where,
                governing(channel, sign),
                demand,
                capacity,
                unit,
                working,
                nodes,
                Optional.of(new Utilisation.Driver(combination, channel, sign)),
                leading(channel, sign)
                        .map(load -> load.source(load.extreme(channel, sign).orElseThrow()))
                        .orElse(Utilisation.Source.PERMANENT));
    }
}
