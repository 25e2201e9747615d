package org.ukihashi.engine.effect;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;

/** Makes an effect of a force law, and linearises it by central differences. */
public final class LawEffect implements Effect {
    /** The step of the differences, in m, rad, m/s and rad/s. */
    private static final double DELTA = 1e-6;

    private final Attachment attachment;
    private final Function<CodePath, ForceLaw> laws;
    private final Optional<String> channel;

    /**
     * An effect that reports the law's value, in N, if a channel is named.
     *
     * @param laws gives a new law, in its initial state, for each solution
     */
    public LawEffect(Attachment attachment, Function<CodePath, ForceLaw> laws, Optional<String> channel) {
        this.attachment = attachment;
        this.laws = laws;
        this.channel = channel;
    }

    @Override
    public Attachment attachment() {
        return attachment;
    }

    @Override
    public void addSteady(double[] displacement, double[] force) {
        laws.apply(CodePath.PLAIN).addForce(0, displacement, new double[force.length], force);
    }

    @Override
    public Linearisation linearise(OperatingPoint point) {
        int size = attachment.size();
        ForceLaw law = laws.apply(CodePath.PLAIN);
        double[] state = Arrays.copyOf(point.displacement(), 2 * size);
        double[][] slopes = new double[2 * size][];
        for (int j = 0; j < 2 * size; j++) {
            double[] moved = state.clone();
            moved[j] = state[j] + DELTA;
            double[] above = outputs(law, moved);
            moved[j] = state[j] - DELTA;
            slopes[j] = Matrices.scaled(0.5 / DELTA, Matrices.plus(above, -1, outputs(law, moved)));
        }
        return new Tangent(Matrices.transpose(slopes, size + 1), outputs(law, state)[size], channel);
    }

    /** The forces and then the reported value, for the displacements and then the velocities. */
    private static double[] outputs(ForceLaw law, double[] state) {
        int size = state.length / 2;
        double[] force = new double[size];
        double value = law.addForce(0, Arrays.copyOf(state, size), Arrays.copyOfRange(state, size, 2 * size), force);
        double[] outputs = Arrays.copyOf(force, size + 1);
        outputs[size] = value;
        return outputs;
    }

    /** The slopes are [output][state], in the order of {@link LawEffect#outputs}. */
    private record Tangent(double[][] slopes, double value, Optional<String> channel) implements Linearisation {
        @Override
        public void addImpedance(double omega, double[][] real, double[][] imaginary) {
            int size = real.length;
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    real[i][j] -= slopes[i][j];
                    imaginary[i][j] -= omega * slopes[i][size + j];
                }
            }
        }

        @Override
        public List<Reading> readings() {
            int size = slopes.length - 1;
            double[] row = slopes[size];
            return channel.stream()
                    .map(name -> new Reading(
                            name, "N", value, Arrays.copyOf(row, size), Arrays.copyOfRange(row, size, 2 * size)))
                    .toList();
        }
    }

    @Override
    public TimeForce start(Simulation simulation, double[] displacement) {
        ForceLaw law = laws.apply(simulation.path());
        return new TimeForce() {
            private double value;

            @Override
            public boolean reacts() {
                return true;
            }

            @Override
            public void addReaction(double time, Motion trial, double[] force) {
                value = law.addForce(time, trial.displacement(), trial.velocity(), force);
            }

            @Override
            public void accept(double time, Motion motion) {
                law.accept();
            }

            @Override
            public double reading(int index) {
                return value;
            }
        };
    }
}
