package org.ukihashi.engine.wind;

/**
 * Gusts along the wind, across it and vertically, which are uncorrelated with each other. Each array holds those three,
 * and must not be changed. Two points have the root coherence exp(−f √((Ch Δh)² + (Cv Δz)²) / U), with Δh and Δz their
 * horizontal and vertical distances.
 *
 * @param deviations σ, m/s, the same at every height
 * @param lengths the spectra's length scales, m
 * @param horizontalDecays Ch
 * @param verticalDecays Cv
 * @param highestOmega rad/s; faster gusts are left out
 */
public record Turbulence(
        GustSpectrum spectrum,
        double[] deviations,
        double[] lengths,
        double[] horizontalDecays,
        double[] verticalDecays,
        double highestOmega) {}
