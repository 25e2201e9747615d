package org.ukihashi.engine.morison;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeForce;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.numerics.Signals;
import org.ukihashi.engine.numerics.VectorCurve;

/** Morison's force on a member during a simulation. */
final class MorisonInTime implements TimeForce {
    private final Member member;
    /** The linear laws that stand for the drag, or none for the true one. */
    private final LinearDrag[] laws;

    private final Strip[] strips;
    private final int submerged;
    private final boolean stretched;
    private final TimeGrid grid;
    private final double[] current;
    /** At the submerged strips: the velocity in each direction, and then the inertia force on a metre. */
    private final Signals flow;

    private final Signals surface;
    private final double[] still;
    private final double[] local;
    private final double[] wetted;
    private final double[] heights;
    private final double[] elevation = new double[1];
    private final double[] drag;
    private final double[] inertia;
    private double now = Double.NaN;

    MorisonInTime(Member member, List<LinearDrag> laws, Simulation simulation) {
        this.member = member;
        this.laws = laws.toArray(LinearDrag[]::new);
        strips = member.strips().toArray(Strip[]::new);
        submerged = member.submerged();
        heights = Arrays.stream(strips, 0, submerged)
                .mapToDouble(strip -> strip.position()[2])
                .toArray();
        stretched = laws.isEmpty()
                && strips.length > submerged
                && submerged > 1
                && IntStream.range(1, submerged).allMatch(s -> heights[s] > heights[s - 1]);
        grid = simulation.grid();
        current = member.currentAcross();
        int size = current.length;
        flow = simulation.waveSignals(2 * size, (system, wave, real, imaginary) -> {
            double[][] u = member.velocities(system, wave);
            Complex factor = member.inertiaPerVelocity(wave);
            for (int i = 0; i < size; i++) {
                real[i] = u[0][i];
                imaginary[i] = u[1][i];
                real[size + i] = factor.getReal() * u[0][i] - factor.getImaginary() * u[1][i];
                imaginary[size + i] = factor.getReal() * u[1][i] + factor.getImaginary() * u[0][i];
            }
        });
        surface = simulation.waveSignals(1, member::addElevation);
        still = new double[2 * size];
        local = new double[2 * size];
        wetted = IntStream.range(0, strips.length)
                .mapToDouble(s -> s < submerged ? strips[s].length() : 0)
                .toArray();
        drag = new double[size];
        inertia = new double[size];
    }

    @Override
    public boolean reacts() {
        return member.coefficients().relative() && member.coefficients().drag() > 0;
    }

    @Override
    public void addKnown(double time, Motion before, double[] force) {
        add(time, 0, before.velocity(), force);
    }

    @Override
    public void addReaction(double time, Motion trial, double[] force) {
        add(time, 1, trial.velocity(), force);
    }

    private void add(double time, double share, double[] velocity, double[] force) {
        if (time != now) {
            moveTo(time);
        }
        double factor = member.dragFactor();
        for (int i = 0; i < drag.length; i += 2) {
            double a = local[i] - share * velocity[i];
            double b = local[i + 1] - share * velocity[i + 1];
            double speed = Math.sqrt((a + current[i]) * (a + current[i]) + (b + current[i + 1]) * (b + current[i + 1]));
            for (int n = 0; n < 2; n++) {
                double square = i / 2 < laws.length
                        ? laws[i / 2].mean()[n]
                                + laws[i / 2].slope()[n][0] * a
                                + laws[i / 2].slope()[n][1] * b
                        : speed * ((n == 0 ? a : b) + current[i + n]);
                drag[i + n] = factor * wetted[i / 2] * square;
                inertia[i + n] = wetted[i / 2] * local[drag.length + i + n];
                force[i + n] += drag[i + n] + inertia[i + n];
            }
        }
    }

    private void moveTo(double time) {
        now = time;
        flow.at(time, still);
        double ramp = grid.ramp(time);
        for (int i = 0; i < still.length; i++) {
            local[i] = ramp * still[i];
        }
        if (stretched) {
            surface.at(time, elevation);
            stretch(ramp * elevation[0], ramp);
        }
    }

    /** Wheeler: a strip at z has the flow that linear theory gives at (z − η) d / (d + η). */
    private void stretch(double eta, double ramp) {
        double squeeze = 1 / Math.max(0.1, 1 + eta / member.water().depth());
        for (int s = 0; s < strips.length; s++) {
            Strip strip = strips[s];
            wetted[s] = strip.length()
                    * Math.max(0, Math.min(1, (member.level() + eta - strip.low()) / (strip.high() - strip.low())));
            double height = member.level() + Math.min(0, (strip.position()[2] - member.level() - eta) * squeeze);
            int below = VectorCurve.interval(heights, height);
            double share = (height - heights[below]) / (heights[below + 1] - heights[below]);
            for (int part = 0; part < 4; part++) {
                int offset = part / 2 * drag.length + part % 2;
                local[offset + 2 * s] =
                        ramp * ((1 - share) * still[offset + 2 * below] + share * still[offset + 2 * below + 2]);
            }
        }
    }

    @Override
    public double reading(int index) {
        return (index / 2 == 1 ? 0 : Morison.resultant(member, drag, index % 2))
                + (index / 2 == 0 ? 0 : Morison.resultant(member, inertia, index % 2));
    }
}
