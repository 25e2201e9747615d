package org.ukihashi.analysis.build;

/** The ship of a case. */
final class ShipEffects {
    private ShipEffects() {}

    static void addTo(Assembly assembly) {}
}
