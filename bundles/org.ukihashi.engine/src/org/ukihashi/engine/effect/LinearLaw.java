package org.ukihashi.engine.effect;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ukihashi.engine.numerics.Matrices;

/**
 * A force law that is linear about a position. Its outputs are the forces and then the reported value.
 *
 * @param values the outputs at rest in that position
 * @param perDisplacement [output][degree of freedom]
 * @param perVelocity [output][degree of freedom]
 */
record LinearLaw(double[] position, double[] values, double[][] perDisplacement, double[][] perVelocity)
        implements ForceLaw {
    /** The step of the differences, in m, rad, m/s and rad/s. */
    private static final double DELTA = 1e-6;

    /** The tangent of a law at rest in the position, by central differences. */
    static LinearLaw tangent(ForceLaw law, double[] position) {
        int size = position.length;
        double[] rest = new double[size];
        double[][] steps = Matrices.identity(size);
        double[][][] slopes = new double[2][size][];
        for (int j = 0; j < size; j++) {
            slopes[0][j] = slope(
                    outputs(law, Matrices.plus(position, DELTA, steps[j]), rest),
                    outputs(law, Matrices.plus(position, -DELTA, steps[j]), rest));
            slopes[1][j] = slope(
                    outputs(law, position, Matrices.scaled(DELTA, steps[j])),
                    outputs(law, position, Matrices.scaled(-DELTA, steps[j])));
        }
        return new LinearLaw(
                position,
                outputs(law, position, rest),
                Matrices.transpose(slopes[0], size + 1),
                Matrices.transpose(slopes[1], size + 1));
    }

    private static double[] slope(double[] above, double[] below) {
        return Matrices.scaled(0.5 / DELTA, Matrices.plus(above, -1, below));
    }

    /** The forces and then the reported value of any law. */
    static double[] outputs(ForceLaw law, double[] displacement, double[] velocity) {
        double[] force = new double[displacement.length];
        double value = law.addForce(0, displacement, velocity, force);
        double[] outputs = Arrays.copyOf(force, force.length + 1);
        outputs[force.length] = value;
        return outputs;
    }

    @Override
    public double addForce(double time, double[] displacement, double[] velocity, double[] force) {
        double[] outputs = Matrices.plus(
                Matrices.plus(values, 1, Matrices.times(perDisplacement, Matrices.plus(displacement, -1, position))),
                1,
                Matrices.times(perVelocity, velocity));
        Arrays.setAll(force, i -> force[i] + outputs[i]);
        return outputs[force.length];
    }

    /** The law in the frequency domain, reporting its value in N if a channel is named. */
    Linearisation asLinearisation(Optional<String> channel) {
        int size = position.length;
        return new Linearisation() {
            @Override
            public void addImpedance(double omega, double[][] real, double[][] imaginary) {
                for (int i = 0; i < size; i++) {
                    for (int j = 0; j < size; j++) {
                        real[i][j] -= perDisplacement[i][j];
                        imaginary[i][j] -= omega * perVelocity[i][j];
                    }
                }
            }

            @Override
            public List<Reading> readings() {
                return channel.stream()
                        .map(name -> new Reading(name, "N", values[size], perDisplacement[size], perVelocity[size]))
                        .toList();
            }
        };
    }
}
