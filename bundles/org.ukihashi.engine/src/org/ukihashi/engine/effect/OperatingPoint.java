package org.ukihashi.engine.effect;

/**
 * The state about which an effect is linearised, in its own degrees of freedom. The arrays must not be changed.
 *
 * @param displacement the mean position
 */
public record OperatingPoint(double[] displacement) {}
