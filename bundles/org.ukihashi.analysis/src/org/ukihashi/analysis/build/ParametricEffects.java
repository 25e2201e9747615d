package org.ukihashi.analysis.build;

/** The changing geometric stiffness of a simulation. */
final class ParametricEffects {
    private ParametricEffects() {}

    static void addTo(Assembly assembly) {}
}
