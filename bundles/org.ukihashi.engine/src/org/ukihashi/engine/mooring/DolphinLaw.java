package org.ukihashi.engine.mooring;

import java.util.List;
import org.ukihashi.engine.effect.ForceLaw;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * Fenders on a dolphin, on the three translations of the point of contact. They act in compression along each of their
 * directions, with hysteresis, and with friction across it. It reports the resultant of the compressive forces.
 *
 * <p>Until its first step is accepted, as in a static solution, it is on its loading curve and carries no friction.
 */
public final class DolphinLaw implements ForceLaw {
    /** The share of the curve's length over which a reversal passes from one branch to the other. */
    private static final double REVERSAL = 0.01;

    private final Properties properties;
    private final double reversal;
    private final double stickStiffness;
    private final Face[] faces;
    private final double[] position = new double[3];
    private final double[] trialPosition = new double[3];
    private boolean moving;

    /**
     * What a dolphin is.
     *
     * @param curve force in N against compression in m while loading, from 0 0
     * @param directions for each fender, the unit vector of the motion that compresses it
     * @param gap free travel before each is touched, m
     * @param hysteresis the share by which the force is lower while unloading
     * @param friction Coulomb's coefficient
     */
    public record Properties(
            Polyline curve, List<double[]> directions, double gap, double hysteresis, double friction) {}

    /** One fender's memory: how far it is loading (1) or unloading (0), and its friction force; accepted and on trial. */
    private record Face(double[] direction, double[] state, double[] trial) {}

    public DolphinLaw(Properties properties) {
        this.properties = properties;
        double[] x = properties.curve().x();
        reversal = REVERSAL * x[x.length - 1];
        stickStiffness = properties.curve().y()[1] / x[1];
        faces = properties.directions().stream()
                .map(direction -> new Face(direction, new double[] {0, 0, 0, 1}, new double[4]))
                .toArray(Face[]::new);
    }

    @Override
    public double addForce(double time, double[] displacement, double[] velocity, double[] force) {
        System.arraycopy(displacement, 0, trialPosition, 0, 3);
        double squares = 0;
        for (Face face : faces) {
            double[] n = face.direction();
            double travel = Kernels.SCALAR.dot(n, 0, displacement, 0, 3);
            double advance = moving ? travel - Kernels.SCALAR.dot(n, 0, position, 0, 3) : 0;
            double compression = travel - properties.gap();
            double loading = compression > 0 ? Math.max(0, Math.min(1, face.state()[3] + advance / reversal)) : 1;
            double normal = compression > 0
                    ? Math.max(0, properties.curve().extended(compression))
                            * (1 - properties.hysteresis() * (1 - loading))
                    : 0;
            double[] trial = face.trial();
            for (int i = 0; i < 3; i++) {
                trial[i] = moving
                        ? face.state()[i] + stickStiffness * (displacement[i] - position[i] - advance * n[i])
                        : 0;
            }
            double stuck = Math.sqrt(Kernels.SCALAR.dot(trial, 0, trial, 0, 3));
            double share = stuck > properties.friction() * normal ? properties.friction() * normal / stuck : 1;
            for (int i = 0; i < 3; i++) {
                trial[i] *= share;
                force[i] -= normal * n[i] + trial[i];
            }
            trial[3] = loading;
            squares += normal * normal;
        }
        return Math.sqrt(squares);
    }

    @Override
    public void accept() {
        moving = true;
        System.arraycopy(trialPosition, 0, position, 0, 3);
        for (Face face : faces) {
            System.arraycopy(face.trial(), 0, face.state(), 0, 4);
        }
    }
}
