package org.ukihashi.engine.response;

/**
 * A wet mode about static equilibrium.
 *
 * @param omega natural frequency, rad/s; 0 for a mode that nothing restrains, negative for an unstable one
 * @param dampingRatio share of critical damping
 * @param coordinates the shape in the solver's modal coordinates; must not be changed
 */
public record NaturalMode(double omega, double dampingRatio, double[] coordinates) {}
