package org.ukihashi.engine.parametric;

import java.util.Arrays;
import java.util.Set;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeForce;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * The force −Kg(ΔN) (q − q₀) on the modes q, where ΔN is the change of each beam's tension from that in the equilibrium q₀. It is of second
 * order in the motion, so it changes neither the equilibrium nor the modes. The stretching of a beam by its own bending is left out, so only
 * nonlinear damping or moorings limit a growing motion.
 *
 * @param metres a typical motion per unit of a modal coordinate, m. The attachment is the modes times this, because the solver judges divergence by it.
 * @param rest the modal coordinates q₀
 * @param followsMotion whether ΔN holds the tension of the motion itself
 * @param swing the amplitude in N of a further tension in each beam, which goes with cos Ωt
 * @param omega Ω, rad/s
 */
public record ChangingStiffness(
        AxialCoupling coupling, double metres, double[] rest, boolean followsMotion, double[] swing, double omega)
        implements Effect {
    @Override
    public Attachment attachment() {
        double[] diagonal = new double[rest.length];
        Arrays.fill(diagonal, metres);
        return new Attachment(Matrices.diagonal(diagonal));
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.NONLINEAR, Trait.NOT_GAUSSIAN);
    }

    @Override
    public TimeForce start(Simulation simulation, double[] displacement) {
        Kernels kernels = simulation.path().kernels();
        double[] motion = new double[rest.length];
        double[] tensions = new double[swing.length];
        double[] loads = new double[coupling.beams().length];
        return new TimeForce() {
            @Override
            public boolean reacts() {
                return true;
            }

            @Override
            public void addReaction(double time, Motion trial, double[] force) {
                for (int m = 0; m < motion.length; m++) {
                    motion[m] = trial.displacement()[m] / metres - rest[m];
                }
                double phase = simulation.grid().ramp(time) * Math.cos(omega * time);
                for (int b = 0; b < tensions.length; b++) {
                    tensions[b] = phase * swing[b]
                            + (followsMotion ? kernels.dot(coupling.tensions()[b], 0, motion, 0, motion.length) : 0);
                }
                for (int t = 0; t < loads.length; t++) {
                    loads[t] = -tensions[coupling.beams()[t]]
                            / metres
                            * kernels.dot(coupling.slopes()[t], 0, motion, 0, motion.length);
                }
                kernels.addCombination(loads, coupling.slopes(), force, 0, motion.length);
            }
        };
    }
}
