package org.ukihashi.engine.effect;

/** A force that follows from the displacement and velocity of its attachment. One instance serves one thread. */
@FunctionalInterface
public interface ForceLaw {
    /**
     * Adds the force on the structure for a trial state. It is called several times a step and should not allocate.
     *
     * @param time s; zero in static and frequency-domain solutions
     * @return the value to report, such as a tension in N
     */
    double addForce(double time, double[] displacement, double[] velocity, double[] force);

    /** Hears that the last trial state was the true one, for a law that remembers its past. */
    default void accept() {}
}
