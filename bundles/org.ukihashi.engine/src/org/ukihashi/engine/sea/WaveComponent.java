package org.ukihashi.engine.sea;

/**
 * One regular wave: η = a cos(ωt − k(x cos β + y sin β) + θ).
 *
 * @param omega ω, rad/s
 * @param wavenumber k, rad/m
 * @param heading β, the direction of travel, rad anticlockwise from +X
 * @param amplitude a, m
 * @param phase θ, rad
 */
public record WaveComponent(double omega, double wavenumber, double heading, double amplitude, double phase) {

    /** The phase at the point x, y in m at time zero, rad. */
    public double phaseAt(double x, double y) {
        return phase - wavenumber * (x * Math.cos(heading) + y * Math.sin(heading));
    }

    /** The elevation in m at the point x, y in m and the time in s. */
    public double elevation(double x, double y, double time) {
        return amplitude * Math.cos(omega * time + phaseAt(x, y));
    }
}
