package org.ukihashi.engine.solver;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Matrices;

/**
 * Finds static equilibrium by Newton's method with a search along each step. The search carries the structure across
 * gaps, slack lines and buckled fenders, where the tangent stiffness is zero or negative, to the first stable position.
 */
public final class StaticSolver {
    private static final int ITERATIONS = 200;
    private static final double TOLERANCE = 1e-9;
    /** A structure that has moved this far, in m, is not held. */
    private static final double ADRIFT = 1e4;
    /** The first trial of a search moves no degree of freedom further than this, in m or rad. */
    private static final double FIRST_MOVE = 0.05;

    private final WetSystem system;
    private final Ports ports;
    /** The size of the forces that balance in the last residual. */
    private double forceScale;

    private StaticSolver(WetSystem system) {
        this.system = system;
        ports = new Ports(system);
    }

    /** The system linearised about its equilibrium, or an {@link AnalysisException} that says why there is none. */
    public static LinearSystem solve(WetSystem system) {
        try {
            return new StaticSolver(system).iterate();
        } catch (AnalysisException e) {
            throw new AnalysisException("There is no static equilibrium: " + e.getMessage() + ".", e);
        }
    }

    private LinearSystem iterate() {
        double[] position = new double[system.size()];
        double error = 0;
        for (int i = 0; i < ITERATIONS; i++) {
            var linear = new LinearSystem(system, position);
            double[] residual = residual(position);
            if (Matrices.norm(residual) <= TOLERANCE * forceScale) {
                return linear;
            }
            error = Matrices.norm(residual) / forceScale;
            double[] step = step(linear.stiffness(), residual);
            position = Matrices.plus(position, search(position, step), step);
        }
        throw new AnalysisException("after " + ITERATIONS + " iterations " + Text.number(100 * error, 2)
                + " % of the load is still out of balance. Check the moorings' curves for jumps");
    }

    private double[] residual(double[] position) {
        double[] residual = Matrices.scaled(-1, Matrices.times(system.stiffness(), position));
        forceScale = Matrices.norm(residual);
        for (int e = 0; e < system.effects().size(); e++) {
            double[][] rows = system.rows(e);
            double[] force = new double[rows.length];
            system.effects().get(e).addSteady(Matrices.times(rows, position), force);
            if (Matrices.peak(force) != 0) {
                double[] modal = Matrices.times(force, rows);
                forceScale += Matrices.norm(modal);
                residual = Matrices.plus(residual, 1, modal);
            }
        }
        return residual;
    }

    /** Newton's step, with the tangent stiffened until the step goes the way of the force. */
    private static double[] step(double[][] tangent, double[] residual) {
        double[][] identity = Matrices.identity(residual.length);
        for (double shift = WetSystem.RIGID; shift < 1e12; shift *= 10) {
            double[][] shifted = Matrices.copy(tangent);
            Matrices.add(shifted, shift, identity);
            Optional<double[]> step = Matrices.solve(shifted, residual);
            if (step.isPresent() && Matrices.dot(step.get(), residual) > 0) {
                return step.get();
            }
        }
        return residual;
    }

    /** The multiple of the step at which the force along it first vanishes, roughly. */
    private double search(double[] position, double[] step) {
        DoubleUnaryOperator along = s -> Matrices.dot(step, residual(Matrices.plus(position, s, step)));
        double start = along.applyAsDouble(0);
        double enough = 0.1 * start;
        double low = 0;
        double high = Math.min(1, FIRST_MOVE / reach(step));
        double force = along.applyAsDouble(high);
        while (force > enough) {
            if (reach(Matrices.plus(position, high, step)) > ADRIFT || high > 1e30) {
                throw new AnalysisException("nothing holds the structure against the steady load. Add moorings,"
                        + " lock the free degrees of freedom, or check that it is stable");
            }
            low = high;
            high = high < 1 ? Math.min(1, 1.5 * high) : 1.5 * high;
            force = along.applyAsDouble(high);
        }
        double s = high;
        for (int i = 0; i < 60 && Math.abs(force) > enough; i++) {
            s = (low + high) / 2;
            force = along.applyAsDouble(s);
            low = force > 0 ? s : low;
            high = force > 0 ? high : s;
        }
        return s;
    }

    /** The largest motion of any effect's degree of freedom. */
    private double reach(double[] position) {
        return Matrices.peak(Matrices.times(position, ports.byMode));
    }
}
