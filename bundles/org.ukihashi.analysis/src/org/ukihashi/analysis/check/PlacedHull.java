package org.ukihashi.analysis.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ukihashi.analysis.problem.HullGroup;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.model.Panels;
import org.ukihashi.model.Pontoon;

/**
 * A pontoon in its place.
 *
 * @param reference where the reference point of its coefficients lies, m
 */
record PlacedHull(Pontoon pontoon, HullShape shape, double[] reference) {
    /** Rounded corners may reach into another hull's box, so only this share of each side counts as solid. */
    private static final double SOLID = 0.7;

    /** The pontoons of a case. */
    static List<PlacedHull> of(Problem problem) {
        Map<List<Object>, HullShape> shapes = new HashMap<>();
        List<PlacedHull> hulls = new ArrayList<>();
        for (HullGroup group : problem.groups()) {
            for (Pontoon pontoon : group.pontoons()) {
                HullShape shape = shapes.computeIfAbsent(
                        List.of(group.type(), pontoon.getBody()),
                        key -> HullShape.of(
                                group.type(),
                                group.hull(),
                                pontoon.getBody() - 1,
                                problem.inputs().water()));
                hulls.add(new PlacedHull(pontoon, shape, HullGroup.referencePoint(pontoon, problem.structure())));
            }
        }
        return hulls;
    }

    /** Whether it bends with the structure. */
    boolean isContinuous() {
        Panels panels = pontoon.getType().getPanels();
        return panels != null && panels.getFlexibleNodes() != null;
    }

    /** The horizontal vector from the centre of its plan to that of another, m. */
    double[] towards(PlacedHull other) {
        double[] gap = Matrices.plus(other.centre(), -1, centre());
        gap[2] = 0;
        return gap;
    }

    /** Whether the two plans overlap: rectangles do unless a side of one of them separates them. */
    boolean overlaps(PlacedHull other) {
        double[] gap = towards(other);
        return Matrices.norm(gap) < shape.span() + other.shape.span()
                && Stream.of(axis(0), axis(1), other.axis(0), other.axis(1))
                        .allMatch(direction ->
                                Math.abs(Matrices.dot(gap, direction)) < reach(direction) + other.reach(direction));
    }

    /**
     * The size of its plan across the global axis of a rotation, m. A long, narrow hull has only its width across the axis
     * of its roll. For yaw, and for a hull of unknown shape, this is its span.
     */
    double sizeAcross(Dof rotation) {
        if (rotation == Dof.RZ || shape.length() * shape.width() == 0) {
            return shape.span();
        }
        int across = rotation == Dof.RX ? 1 : 0;
        return Math.max(shape.length() * Math.abs(axis(0)[across]), shape.width() * Math.abs(axis(1)[across]));
    }

    private double[] centre() {
        return Matrices.plus(reference, 1, RigidMotion.toGlobal(shape.centre(), Math.toRadians(pontoon.getRotation())));
    }

    private double[] axis(int index) {
        return RigidMotion.toGlobal(Matrices.identity(3)[index], Math.toRadians(pontoon.getRotation()));
    }

    /** How far the hull reaches from its centre in a direction, m. A hull of unknown shape is taken to be slender. */
    private double reach(double[] direction) {
        return shape.length() * shape.width() > 0
                ? SOLID
                        / 2
                        * (shape.length() * Math.abs(Matrices.dot(axis(0), direction))
                                + shape.width() * Math.abs(Matrices.dot(axis(1), direction)))
                : shape.span() / 10;
    }
}
