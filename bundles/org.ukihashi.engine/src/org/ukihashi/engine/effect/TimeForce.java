package org.ukihashi.engine.effect;

/**
 * An effect during one simulation. In each step the solver calls either {@link #addKnown} once or, if the force
 * {@link #reacts}, {@link #addReaction} until the step has converged; and then {@link #accept}. None of them should allocate after the first step.
 */
public interface TimeForce {
    /** No force beyond the effect's constant part. */
    TimeForce NONE = new TimeForce() {};

    /** Adds the force at the time in s that does not depend on the motion then. The motion is that of a step earlier. */
    default void addKnown(double time, Motion before, double[] force) {}

    /**
     * True if the force depends on the time alone, and has no readings. The solver may then call {@link #addKnown} some steps
     * ahead, still in order, and need not keep its motion up to date or call {@link #accept}.
     */
    default boolean isPrescribed() {
        return false;
    }

    /** Whether there is a reaction, so that the solver must iterate. */
    default boolean reacts() {
        return false;
    }

    /** Adds the force that depends on the displacement and velocity at the time in s, for a trial motion. */
    default void addReaction(double time, Motion trial, double[] force) {}

    /** Hears the motion with which the step ends; for a force that reacts, its last trial. */
    default void accept(double time, Motion motion) {}

    /** The value, after {@link #accept}, of the reading with the given index in {@link Linearisation#readings}. */
    default double reading(int index) {
        throw new IndexOutOfBoundsException(index);
    }
}
