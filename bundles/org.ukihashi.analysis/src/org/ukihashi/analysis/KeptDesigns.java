package org.ukihashi.analysis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The designs that were last derived from one design. Any number of threads may use it.
 *
 * @param <T> what is kept for each design
 */
final class KeptDesigns<T> {
    /** Each design that is kept holds its modes and coefficients in memory. */
    private static final int MOST = 4;

    private final ChosenDesign base;
    private final Function<ChosenDesign, T> maker;

    /** By the design's name. The one that was used last is at the end. */
    private final Map<String, T> kept = new LinkedHashMap<>(16, 0.75f, true);

    KeptDesigns(ChosenDesign base, Function<ChosenDesign, T> maker) {
        this.base = base;
        this.maker = maker;
    }

    /** What belongs to the design with the overrides' variant and variables on top of the base's. It is made unless it is kept. */
    synchronized T with(Overrides overrides) {
        T found = kept.computeIfAbsent(base.nameWith(overrides), name -> maker.apply(base.with(overrides)));
        if (kept.size() > MOST) {
            kept.remove(kept.keySet().iterator().next());
        }
        return found;
    }
}
