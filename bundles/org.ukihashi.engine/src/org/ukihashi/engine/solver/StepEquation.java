package org.ukihashi.engine.solver;

import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.numerics.Matrices;

/**
 * The acceleration at the end of a step, a = (I + h C/2 + β h² K)⁻¹ (f − K x − C v), with h the step and x and v the parts
 * of the motion that are known before it (Watanabe et al. 2003, eq. 18). It allocates nothing, and serves one thread.
 */
interface StepEquation {
    /** The inverse in that equation. */
    static double[][] flexibility(WetSystem system, double step, double beta) {
        double[][] mass = Matrices.identity(system.size());
        Matrices.add(mass, step / 2, system.damping());
        Matrices.add(mass, beta * step * step, system.stiffness());
        return Matrices.inverse(mass);
    }

    /**
     * Starts a step with what is known before the forces at the ports.
     *
     * @param predicted x and v in modes
     * @param knownInModes the modal force that does not depend on the motion
     */
    void prepare(Motion predicted, double[] knownInModes);

    /** Takes the force at the ports that is known before the step, and {@link #solve solves} for a guess of the reactions. */
    void begin(double[] knownAtPorts, double[] reactions, ModesAndPorts acceleration);

    /** Overwrites the acceleration with that for the given reactions at the ports. */
    void solve(double[] reactions, ModesAndPorts acceleration);

    /** The steps after which the ports' motion must be taken afresh from the modes, so that rounding cannot part them. */
    default int stepsTogether() {
        return 256;
    }

    /** The multiply-adds of the matrix products so far, without those on padding. */
    long multiplyAdds();

    /** The modal force of the stiffness in this step, roughly; it tells how much is lost in rounding. */
    double[] restoring();
}
