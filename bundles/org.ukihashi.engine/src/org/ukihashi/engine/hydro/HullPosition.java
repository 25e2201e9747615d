package org.ukihashi.engine.hydro;

import org.ukihashi.engine.sea.WaveComponent;

/**
 * Where a hull meets the waves.
 *
 * @param x of the point to which its loads' phases refer, m
 * @param y of that point, m
 * @param rotation from global X to the hull's x, rad anticlockwise
 */
public record HullPosition(double x, double y, double rotation) {

    /** A component of the wave system with the given index as the hull sees it: in its axes, with the phase at its place. */
    public WaveComponent local(int system, WaveComponent wave) {
        return new WaveComponent(
                wave.omega(), wave.wavenumber(), wave.heading() - rotation, wave.amplitude(), wave.phaseAt(x, y));
    }
}
