package org.ukihashi.engine.hydro;

import java.util.Optional;

/**
 * Added mass and radiation damping over frequency, SI. Entry [i][j] is the load in mode i from motion in mode j. The
 * arrays must not be changed.
 *
 * @param omegas rad/s, positive, finite and strictly rising
 * @param addedMass [frequency][i][j]
 * @param damping [frequency][i][j]
 * @param addedMassZero the limit at zero frequency, if the source gives it
 * @param addedMassInfinite the limit at infinite frequency, if the source gives it
 */
public record RadiationTable(
        double[] omegas,
        double[][][] addedMass,
        double[][][] damping,
        Optional<double[][]> addedMassZero,
        Optional<double[][]> addedMassInfinite) {

    public int modeCount() {
        return addedMass[0].length;
    }
}
