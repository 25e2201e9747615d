package org.ukihashi.engine.stress;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A circular tube.
 *
 * @param diameter the outer one, m
 * @param wall its thickness, m
 */
public record Tube(double diameter, double wall) {
    /** The degrees between two points. The greatest bending stress may lie between them, and is then 1 − cos 15° = 3.4 % above theirs. */
    private static final int SPACING = 30;

    private double inner() {
        return diameter - 2 * wall;
    }

    /** The area, m². */
    public double area() {
        return Math.PI / 4 * (diameter * diameter - inner() * inner());
    }

    /** The second moment about any diameter, m⁴. */
    public double inertia() {
        return area() * (diameter * diameter + inner() * inner()) / 16;
    }

    /** Points of the outer surface, named by their angle from y towards z. A shear force gives Q S / (2 t I) at its neutral axis, and a torque Mx r / J. */
    public List<StressPoint.Place> points() {
        double radius = diameter / 2;
        double firstMoment = (Math.pow(diameter, 3) - Math.pow(inner(), 3)) / 12;
        double perShear = firstMoment / (2 * wall * inertia());
        return IntStream.range(0, 360 / SPACING)
                .mapToObj(i -> {
                    double cos = Math.cos(Math.toRadians(i * SPACING));
                    double sin = Math.sin(Math.toRadians(i * SPACING));
                    return new StressPoint.Place(
                            i * SPACING + "deg",
                            radius * cos,
                            radius * sin,
                            -perShear * sin,
                            perShear * cos,
                            radius / (2 * inertia()));
                })
                .toList();
    }
}
