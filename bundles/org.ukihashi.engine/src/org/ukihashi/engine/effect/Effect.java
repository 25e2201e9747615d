package org.ukihashi.engine.effect;

/**
 * One physical effect on the structure. All vectors and matrices are in the effect's own degrees of freedom, those of
 * its attachment, and all forces act on the structure. The solvers know effects only through this interface.
 */
public interface Effect {
    Attachment attachment();

    /**
     * Adds the parts that are linear and the same at every frequency. Mass and stiffness go into the wet modes. None of
     * the other methods includes these parts.
     */
    default void addConstant(double[][] mass, double[][] damping, double[][] stiffness) {}

    /** Adds the steady force with the structure at rest in the given position. */
    default void addSteady(double[] displacement, double[] force) {}

    /** The behaviour for motions about the given state. */
    default Linearisation linearise(OperatingPoint point) {
        return Linearisation.NONE;
    }

    /** The force in one simulation, which starts at rest in the given position. */
    TimeForce start(Simulation simulation, double[] displacement);
}
