package org.ukihashi.engine.hydro;

import java.util.Optional;

/**
 * What a boundary-element program found for one body or several, in SI units. Body b, counted from 0, owns modes 6b to
 * 6b + 5: surge, sway, heave, roll, pitch and yaw about its reference point. Any further modes are flexible ones.
 *
 * @param modeCount the size of every matrix and load vector
 * @param radiation added mass and damping
 * @param excitation first-order load per metre of wave amplitude
 * @param meanDrift mean load per square metre of wave amplitude
 * @param stiffness hydrostatic stiffness [i][j], the load in mode i from motion in mode j; must not be changed
 */
public record Coefficients(
        int modeCount,
        Optional<RadiationTable> radiation,
        Optional<WaveTable> excitation,
        Optional<WaveTable> meanDrift,
        Optional<double[][]> stiffness) {}
