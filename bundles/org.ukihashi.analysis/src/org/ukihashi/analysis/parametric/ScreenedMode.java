package org.ukihashi.analysis.parametric;

import org.ukihashi.engine.parametric.MathieuMode;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;

/**
 * How near one mode is to parametric resonance.
 *
 * @param number of the natural mode, from 1
 * @param force its equivalent axial force, N: the mean of the beams' tensions, each weighted by what it adds to the mode's stiffness
 * @param density that force's one-sided density near twice the mode's frequency, N² s/rad
 * @param pulsation the amplitude of the same force that the case's pulsation gives, N
 * @param usage 1 where the mode starts to grow, and proportional to the axial forces
 */
public record ScreenedMode(
        int number, MathieuMode mode, Channel force, double density, double pulsation, double usage) {
    /** Its row of a summary. */
    public ChannelStatistics row() {
        return new ChannelStatistics("parametric." + number + ".usage", "-", usage, 0, usage, usage, 0);
    }

    /** Its natural period, s. */
    public double period() {
        return 2 * Math.PI / mode.omega();
    }
}
