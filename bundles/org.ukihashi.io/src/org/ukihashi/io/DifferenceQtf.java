package org.ukihashi.io;

/**
 * The difference-frequency quadratic transfer function for one pair of headings, SI, per square metre of wave amplitude.
 * Entry [m][n] goes with exp(+i(ωm - ωn)t); for equal headings the diagonal is the mean drift, with no factor of two.
 * The arrays must not be changed.
 *
 * @param firstHeading direction of travel of wave m, rad
 * @param secondHeading direction of travel of wave n, rad
 * @param omegas rad/s, strictly rising
 * @param real [m][n][mode], both triangles
 * @param imaginary [m][n][mode]
 */
public record DifferenceQtf(
        double firstHeading, double secondHeading, double[] omegas, double[][][] real, double[][][] imaginary) {}
