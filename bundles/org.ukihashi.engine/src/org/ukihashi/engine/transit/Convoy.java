package org.ukihashi.engine.transit;

/**
 * Axles that follow each other along a road at a steady speed.
 *
 * @param loads of each axle, N downwards
 * @param behind each axle's distance behind the first, m, rising from 0
 * @param speed m/s; a negative one enters at the road's far end
 * @param time at which the first axle enters, s since the simulation began
 */
public record Convoy(double[] loads, double[] behind, double speed, double time) {
    /** Where an axle is at a time in s, in m from the start of a road of the given length. */
    public double place(int axle, double now, double road) {
        double travelled = Math.abs(speed) * (now - time) - behind[axle];
        return speed > 0 ? travelled : road - travelled;
    }

    /** The time at which the last axle leaves a road of the given length in m, s since the simulation began. */
    public double leaves(double road) {
        return time + (road + behind[behind.length - 1]) / Math.abs(speed);
    }
}
