package org.ukihashi.engine.solver;

import java.util.Arrays;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * Follows the energy of a structure's motion about its equilibrium through a simulation. It holds the constant matrices alone: the
 * structure, the added mass, the hydrostatic stiffness, and linear springs and dampers. The work of all other forces changes its sum.
 */
public final class EnergyLedger {
    private final TimeGrid grid;
    private final double[] rest;
    private final ModalMatrix stiffness;
    private final ModalMatrix damping;
    private final double[] velocityBefore;
    private final double[] vector;
    private final double[] product;
    private final Energies energies;
    private double damped;

    /**
     * The energies at each sample of the record, J.
     *
     * @param held the kinetic and the strain energy
     * @param damped what the constant damping has taken since the simulation began
     */
    public record Energies(double[] held, double[] damped) {}

    public EnergyLedger(LinearSystem linear, TimeGrid grid) {
        this.grid = grid;
        rest = linear.position();
        stiffness = new ModalMatrix(linear.system().stiffness(), 1, Kernels.BEST);
        damping = new ModalMatrix(linear.system().damping(), 1, Kernels.BEST);
        velocityBefore = new double[rest.length];
        vector = new double[rest.length];
        product = new double[Kernels.padded(rest.length)];
        energies = new Energies(new double[grid.sampleCount()], new double[grid.sampleCount()]);
    }

    /** Takes the motion in wet modes at the end of the step with the given number. The steps come in order from 0. */
    public void add(Motion motion, int step) {
        double[] velocity = motion.velocity();
        for (int m = 0; m < vector.length; m++) {
            vector[m] = (velocity[m] + velocityBefore[m]) / 2;
            velocityBefore[m] = velocity[m];
        }
        damped += grid.step() * quadraticForm(damping);
        int recorded = step - grid.startUpSteps();
        if (recorded >= 0 && recorded % grid.stepsPerSample() == 0) {
            for (int m = 0; m < vector.length; m++) {
                vector[m] = motion.displacement()[m] - rest[m];
            }
            int sample = recorded / grid.stepsPerSample();
            energies.held()[sample] = (Matrices.dot(velocity, velocity) + quadraticForm(stiffness)) / 2;
            energies.damped()[sample] = damped;
        }
    }

    private double quadraticForm(ModalMatrix matrix) {
        Arrays.fill(product, 0);
        matrix.addProduct(vector, product);
        return Kernels.BEST.dot(vector, 0, product, 0, vector.length);
    }

    public Energies energies() {
        return energies;
    }
}
