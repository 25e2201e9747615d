package org.ukihashi.engine.solver;

import java.util.Arrays;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.SecondCore;

/**
 * Newmark's β method in wet modes (Watanabe et al. 2003, eqs. 16-18), and Wilson's θ method, which is that with β = 1/6 over a longer span. The forces that depend on the motion are iterated
 * by substitution, as in the paper; where a stiff mooring keeps that from converging, Newton's method takes over.
 * Substitution allocates nothing.
 */
final class Newmark {
    /** The error of the acceleration, as a share of its recent size, at which a step has converged. */
    private static final double TOLERANCE = 1e-7;
    /** The share of the modal force that is lost in the rounding of the forces that balance within it. */
    private static final double ROUNDING = 1e-11;

    private static final int SUBSTITUTIONS = 40;
    private static final int NEWTON_STEPS = 50;
    /** The length from which a norm is quicker by the vector kernels. */
    private static final int LONG = 100;

    final Motion modal;
    final StepEquation equation;

    private final Ports ports;
    private final TimeForces forces;
    private final Kernels kernels;
    private final double timeStep;
    /** The span over which the equation is met, s. */
    private final double step;

    private final double beta;
    /** How many steps ahead the equation is met: 1, or Wilson's θ. */
    private final double theta;
    /** For Wilson's method: the motion at the step's start, in modes and at the ports, and the known force there. */
    private final Motion[] starts;

    private final ModesAndPorts knownBefore;
    private final Motion atPorts;
    private final Motion trial;
    private final ModesAndPorts known;
    /** The reactions at the ports in this step and in the three before it. */
    private final double[][] reactions;
    /** The acceleration that the latest reactions give. */
    private final ModesAndPorts next;

    private final double[] difference;

    private double time;
    private double recentSize;

    Newmark(
            LinearSystem linear,
            TimeForces forces,
            Simulation simulation,
            double beta,
            double theta,
            double[] position,
            SecondCore core) {
        WetSystem system = linear.system();
        int size = system.size();
        this.forces = forces;
        this.beta = beta;
        ports = forces.ports;
        timeStep = simulation.grid().step();
        kernels = simulation.path().kernels();
        this.theta = theta;
        step = theta * simulation.grid().step();
        modal = new Motion(position.clone(), new double[size], new double[size]);
        atPorts = Motion.of(Kernels.padded(ports.count()));
        trial = Motion.of(Kernels.padded(ports.count()));
        known = ModesAndPorts.of(size, ports.count());
        knownBefore = ModesAndPorts.of(size, ports.count());
        next = ModesAndPorts.of(size, ports.count());
        difference = new double[size];
        reactions = new double[4][ports.count()];
        starts = new Motion[] {Motion.of(size), Motion.of(Kernels.padded(ports.count()))};
        release(system);
        knownBefore.set(known);
        equation = simulation.path() == CodePath.TUNED
                ? new CondensedStep(system, ports, forceAtPorts(), forces.reactingPorts(), step, beta, core)
                : new PlainStep(system, ports, step, beta);
    }

    private double[] forceAtPorts() {
        return Matrices.plus(reactions[0], 1, known.ports());
    }

    /** Takes the acceleration at time zero from the force then. */
    private void release(WetSystem system) {
        toPorts(modal.displacement(), trial.displacement());
        forces.findInModes(0, modal, known.modes());
        forces.findAtPorts(0, known.ports());
        findReactions();
        Arrays.setAll(reactions, age -> reactions[0].clone());
        double[] force = Matrices.plus(
                Arrays.copyOf(known.modes(), system.size()),
                -1,
                Matrices.times(system.stiffness(), modal.displacement()));
        kernels.addCombination(forceAtPorts(), ports.byPort, force, 0, force.length);
        setAcceleration(force);
        toPorts(modal.displacement(), atPorts.displacement());
        forces.accept(0, atPorts);
    }

    /** Moves on to the step with the given number. */
    void advance(int number) {
        time = number * timeStep;
        if (number % equation.stepsTogether() == 0) {
            toPorts(modal.displacement(), atPorts.displacement());
            toPorts(modal.velocity(), atPorts.velocity());
        }
        if (theta != 1) {
            copy(modal, starts[0]);
            copy(atPorts, starts[1]);
        }
        forces.findInModes(time, modal, known.modes());
        predict(modal);
        reachAhead(known.modes(), knownBefore.modes());
        equation.prepare(modal, known.modes());
        predict(atPorts);
        forces.findAtPorts(number, known.ports());
        reachAhead(known.ports(), knownBefore.ports());
        extrapolateReactions();
        equation.begin(known.ports(), reactions[0], next);
        takeNext();
        if (forces.reacts() && !substitute()) {
            iterateNewton();
        }
        correct(modal, modal);
        correct(atPorts, atPorts);
        if (theta != 1) {
            comeBack();
        }
        forces.accept(time, atPorts);
    }

    /** Wilson: continues a known force linearly to θ steps ahead. */
    private void reachAhead(double[] force, double[] before) {
        for (int i = 0; theta != 1 && i < force.length; i++) {
            double atEnd = force[i];
            force[i] += (theta - 1) * (atEnd - before[i]);
            before[i] = atEnd;
        }
    }

    private static void copy(Motion from, Motion to) {
        System.arraycopy(from.displacement(), 0, to.displacement(), 0, to.displacement().length);
        System.arraycopy(from.velocity(), 0, to.velocity(), 0, to.velocity().length);
        System.arraycopy(from.acceleration(), 0, to.acceleration(), 0, to.acceleration().length);
    }

    /** Wilson: takes the motion at the step's end from the linear acceleration, and lets the reactions see it. */
    private void comeBack() {
        for (int which = 0; which < 2; which++) {
            Motion start = starts[which];
            Motion motion = which == 0 ? modal : atPorts;
            for (int i = 0; i < start.velocity().length; i++) {
                double before = start.acceleration()[i];
                double after = before + (motion.acceleration()[i] - before) / theta;
                motion.acceleration()[i] = after;
                motion.velocity()[i] = start.velocity()[i] + timeStep / 2 * (before + after);
                motion.displacement()[i] = start.displacement()[i]
                        + timeStep * (start.velocity()[i] + timeStep / 6 * (2 * before + after));
            }
        }
        // The sum is not needed, and the next step overwrites it.
        forces.addReactions(time, atPorts, known.ports());
    }

    /** The parts of eqs. 16 and 17 that are known before the new acceleration. */
    private void predict(Motion motion) {
        double[] x = motion.displacement();
        double[] v = motion.velocity();
        double[] a = motion.acceleration();
        for (int i = 0; i < x.length; i++) {
            x[i] += step * (v[i] + (0.5 - beta) * step * a[i]);
            v[i] += step / 2 * a[i];
        }
    }

    /** Completes eqs. 16 and 17 with the predicted motion's acceleration. */
    private void correct(Motion predicted, Motion result) {
        double[] a = predicted.acceleration();
        for (int i = 0; i < a.length; i++) {
            result.displacement()[i] = predicted.displacement()[i] + beta * step * step * a[i];
            result.velocity()[i] = predicted.velocity()[i] + step / 2 * a[i];
            result.acceleration()[i] = a[i];
        }
    }

    private boolean substitute() {
        double before = Double.POSITIVE_INFINITY;
        for (int i = 0; i < SUBSTITUTIONS; i++) {
            double change = evaluate();
            if (change > 0.8 * before) {
                return false;
            }
            takeNext();
            // Each pass shrinks the error by about the same factor, which tells how much of it is left.
            if (hasConverged(i == 0 ? change : change * change / (before - change))) {
                return true;
            }
            before = change;
        }
        return false;
    }

    /** Eq. 18 with the forces at the present guess: fills in the next guess, and gives its distance from the present. */
    private double evaluate() {
        correct(atPorts, trial);
        findReactions();
        equation.solve(reactions[0], next);
        double[] before = modal.acceleration();
        double[] after = next.modes();
        for (int m = 0; m < before.length; m++) {
            difference[m] = after[m] - before[m];
        }
        return norm(difference);
    }

    /** A parabola through the last three steps' reactions, which is so close that one pass mostly confirms it. */
    private void extrapolateReactions() {
        double[] guess = reactions[3];
        System.arraycopy(reactions, 0, reactions, 1, 3);
        reactions[0] = guess;
        for (int p = 0; p < guess.length; p++) {
            guess[p] = 3 * (reactions[1][p] - reactions[2][p]) + reactions[3][p];
        }
    }

    private void findReactions() {
        Arrays.fill(reactions[0], 0);
        forces.addReactions(time == 0 ? 0 : time + (theta - 1) * timeStep, trial, reactions[0]);
    }

    private boolean hasConverged(double change) {
        recentSize = Math.max(0.999 * recentSize, norm(modal.acceleration()));
        // A change that is not a number ends the step too; the caller finds the divergence.
        return !(change > TOLERANCE * recentSize + ROUNDING * (norm(equation.restoring()) + 1e-6));
    }

    /** Short vectors that have just been written one by one are read back faster the same way. */
    static double norm(double[] x) {
        return Math.sqrt((x.length < LONG ? Kernels.SCALAR : Kernels.BEST).dot(x, 0, x, 0, x.length));
    }

    private void takeNext() {
        System.arraycopy(next.modes(), 0, modal.acceleration(), 0, modal.acceleration().length);
        System.arraycopy(next.ports(), 0, atPorts.acceleration(), 0, atPorts.acceleration().length);
    }

    /** The next guess less the given one. */
    private double[] misfit(double[] guess) {
        return Matrices.plus(Arrays.copyOf(next.modes(), guess.length), -1, guess);
    }

    private void setAcceleration(double[] acceleration) {
        System.arraycopy(acceleration, 0, modal.acceleration(), 0, acceleration.length);
        toPorts(acceleration, atPorts.acceleration());
    }

    private void toPorts(double[] coordinates, double[] result) {
        kernels.combine(coordinates, ports.byMode, result);
    }

    /** Newton's method on the same equation, with a Jacobian by differences and steps halved until they help. */
    private void iterateNewton() {
        for (int i = 0; i < NEWTON_STEPS; i++) {
            double change = evaluate();
            if (hasConverged(change)) {
                return;
            }
            double[] guess = modal.acceleration().clone();
            double[] misfit = misfit(guess);
            double[] move = Matrices.solve(jacobian(guess, misfit), misfit).orElse(misfit);
            double share = 1;
            do {
                setAcceleration(Matrices.plus(guess, share, move));
                share /= 2;
            } while (evaluate() >= change && share > 1e-6);
        }
        throw new AnalysisException("the moorings' forces did not settle within the step. Shorten the time step, or"
                + " soften the stiffest mooring");
    }

    private double[][] jacobian(double[] guess, double[] misfit) {
        double delta = 1e-6 * (Matrices.norm(guess) + Matrices.norm(misfit));
        double[][] columns = new double[guess.length][];
        for (int m = 0; m < guess.length; m++) {
            double[] moved = guess.clone();
            moved[m] += delta;
            setAcceleration(moved);
            evaluate();
            columns[m] = Matrices.scaled(1 / delta, Matrices.plus(misfit, -1, misfit(moved)));
        }
        return Matrices.transpose(columns, guess.length);
    }
}
