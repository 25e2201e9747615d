package org.ukihashi.engine.wind;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.numerics.Matrices;

/**
 * The quasi-steady force on one piece of the structure, linear in the gusts and in the motion. Vectors and the rows of
 * matrices are in the attachment's degrees of freedom; none may be changed.
 *
 * @param position where it meets the wind, m
 * @param mean the force of the mean wind
 * @param perGust its change with the gusts along the wind, across it (to the left) and upwards, per m/s
 * @param damping aerodynamic damping
 * @param stiffness aerodynamic stiffness
 */
public record WindLoad(
        Attachment attachment,
        double[] position,
        double[] mean,
        double[][] perGust,
        double[][] damping,
        double[][] stiffness) {

    /**
     * The static coefficients of a girder's section, with their slopes per radian of the angle of attack, which is
     * positive when the wind comes from below. Drag refers to the height and acts down-wind; lift refers to the width
     * and acts upwards; the moment refers to the width squared and lifts the windward edge.
     *
     * @param width m
     * @param height m
     * @param values drag, lift and moment coefficients
     * @param slopes in the same order
     */
    public record Section(double width, double height, double[] values, double[] slopes) {}

    /**
     * The mean wind at a place.
     *
     * @param speed m/s
     * @param heading towards which it blows, rad anticlockwise from +X
     * @param density of the air, kg/m³
     */
    public record Flow(double speed, double heading, double density) {}

    /** The speed of the wind normal to a horizontal vector, m/s. */
    public static double normalSpeed(double[] strip, Flow flow) {
        return flow.speed() * Math.abs(Math.sin(flow.heading() - Math.atan2(strip[1], strip[0])));
    }

    /** The same piece for a section whose coefficients are those at the given displacement, where its force is then the mean. */
    public WindLoad about(double[] displacement) {
        return new WindLoad(
                attachment,
                position,
                Matrices.plus(mean, 1, Matrices.times(stiffness, displacement)),
                perGust,
                damping,
                stiffness);
    }

    /** The same piece with other damping and stiffness. */
    public WindLoad with(double[][] otherDamping, double[][] otherStiffness) {
        return new WindLoad(attachment, position, mean, perGust, otherDamping, otherStiffness);
    }

    /**
     * A strip of girder. Only the wind normal to it counts, and the section is taken to be the same from either side.
     *
     * @param node the six degrees of freedom of its centre
     * @param strip the horizontal vector along the girder that it spans, m
     */
    public static WindLoad girder(Attachment node, double[] position, double[] strip, Section section, Flow flow) {
        double axis = Math.atan2(strip[1], strip[0]);
        // With x along the girder, y is made to point down-wind. A positive angle of attack is then a rotation about
        // −x.
        axis += Math.sin(flow.heading() - axis) < 0 ? Math.PI : 0;
        double along = Math.sin(flow.heading() - axis);
        double across = Math.cos(flow.heading() - axis);
        double normal = flow.speed() * along;
        double half = flow.density() / 2 * normal * Math.hypot(strip[0], strip[1]);
        double[] sizes = {section.height(), section.width(), -section.width() * section.width()};
        double[] c = IntStream.range(0, 3)
                .mapToDouble(i -> half * sizes[i] * section.values()[i])
                .toArray();
        double[] slope = IntStream.range(0, 3)
                .mapToDouble(i -> half * sizes[i] * section.slopes()[i])
                .toArray();
        // An upward gust turns drag and lift with the wind, besides changing their size.
        double[] perRise = {slope[0] - c[1], slope[1] + c[0], slope[2]};
        double[][] perGust = new double[3][];
        double[][] damping = new double[3][];
        double[][] stiffness = new double[3][];
        for (int i = 0; i < 3; i++) {
            perGust[i] = new double[] {2 * c[i] * along, 2 * c[i] * across, perRise[i]};
            damping[i] = new double[] {2 * c[i], perRise[i], 0};
            stiffness[i] = new double[] {0, 0, normal * slope[i]};
        }
        var dofs = new Attachment(Arrays.copyOfRange(node.turned(axis).rows(), 1, 4));
        return new WindLoad(dofs, position, Matrices.scaled(normal, c), perGust, damping, stiffness);
    }

    /**
     * A pier or a pontoon's topsides: ½ρ Cd A |r| r along each of two horizontal axes, with r the relative wind along it.
     *
     * @param point the six degrees of freedom of the centre of pressure
     * @param rotation from global X to the first axis, rad anticlockwise
     * @param dragAreas Cd A along the two axes, m²
     */
    public static WindLoad bluff(Attachment point, double[] position, double rotation, double[] dragAreas, Flow flow) {
        double cos = Math.cos(flow.heading() - rotation);
        double sin = Math.sin(flow.heading() - rotation);
        double[][] directions = {{cos, -sin, 0}, {sin, cos, 0}};
        double[] slopes = new double[2];
        double[] mean = new double[2];
        double[][] perGust = new double[2][];
        for (int i = 0; i < 2; i++) {
            double speed = flow.speed() * directions[i][0];
            slopes[i] = flow.density() * dragAreas[i] * Math.abs(speed);
            mean[i] = slopes[i] * speed / 2;
            perGust[i] = Matrices.scaled(slopes[i], directions[i]);
        }
        var dofs = new Attachment(Arrays.copyOf(point.turned(rotation).rows(), 2));
        return new WindLoad(dofs, position, mean, perGust, Matrices.diagonal(slopes), new double[2][2]);
    }
}
