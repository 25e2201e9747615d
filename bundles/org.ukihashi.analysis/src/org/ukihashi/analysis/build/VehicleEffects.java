package org.ukihashi.analysis.build;

/** The vehicles of a case. */
final class VehicleEffects {
    private VehicleEffects() {}

    static void addTo(Assembly assembly) {}
}
