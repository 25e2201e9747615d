package org.ukihashi.engine.effect;

/**
 * The steps of a simulation, which starts at time zero.
 *
 * @param step s
 * @param startUpSteps the steps before the record starts
 * @param recordedSteps the steps within the record
 * @param stepsPerSample how often a sample is kept
 * @param rampTime the time over which loads build up, s; may be zero
 */
public record TimeGrid(double step, int startUpSteps, int recordedSteps, int stepsPerSample, double rampTime) {

    public int steps() {
        return startUpSteps + recordedSteps;
    }

    /** The time of one step beyond the last, s, which Wilson's method looks ahead to. */
    public double end() {
        return (steps() + 1) * step;
    }

    public int sampleCount() {
        return recordedSteps / stepsPerSample + 1;
    }

    /** The factor on wave amplitudes at the time in s: half a cosine from 0 to 1. */
    public double ramp(double time) {
        return time >= rampTime ? 1 : (1 - Math.cos(Math.PI * time / rampTime)) / 2;
    }
}
