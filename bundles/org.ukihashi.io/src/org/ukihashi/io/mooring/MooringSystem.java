package org.ukihashi.io.mooring;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ukihashi.engine.sea.Water;

/**
 * Mooring lines between points, in SI units, with Z up from still water. No array may be changed.
 *
 * @param depth of the flat seabed, m, if it is stated
 * @param density of the water, kg/m³, if it is stated
 * @param gravity m/s², if it is stated
 */
public record MooringSystem(List<Line> lines, OptionalDouble depth, OptionalDouble density, OptionalDouble gravity) {
    /**
     * The properties of a chain or rope, per unstretched metre.
     *
     * @param diameter of a rod of the same volume, m
     * @param mass in air, kg/m
     * @param axialStiffness EA, N
     * @param damping the tension for a unit rate of strain, N s; nothing for the solver's choice
     * @param across the coefficients for flow across the line, with the drag on the diameter
     * @param along those for flow along it, with the drag on π times the diameter
     */
    public record LineType(
            String name,
            double diameter,
            double mass,
            double axialStiffness,
            OptionalDouble damping,
            FlowCoefficients across,
            FlowCoefficients along) {
        /** The weight in water, N/m. */
        public double weight(Water water) {
            return (mass - water.density() * Math.PI * diameter * diameter / 4) * water.gravity();
        }
    }

    /** Morison's coefficients. The added mass is a multiple of the displaced water. */
    public record FlowCoefficients(double drag, double addedMass) {}

    /** What holds a point. */
    public enum Role {
        /** The ground. */
        ANCHOR,
        /** The floating structure. */
        FAIRLEAD,
        /** Only its lines: it is a joint, which may carry a buoy or a clump. */
        FREE
    }

    /**
     * A place where lines end.
     *
     * @param position X, Y and Z at rest, m; for a free point only a first guess
     * @param mass in air, kg
     * @param volume m³
     * @param flow its drag coefficient times its area in m², and its coefficient of added mass
     */
    public record Point(int id, Role role, double[] position, double mass, double volume, FlowCoefficients flow) {
        /** The weight in water, N; negative for a buoy. */
        public double weight(Water water) {
            return (mass - water.density() * volume) * water.gravity();
        }
    }

    /**
     * A uniform stretch of line.
     *
     * @param length unstretched, m
     * @param elements the number of elements into which a lumped-mass solver divides it
     */
    public record Line(int id, LineType type, Point endA, Point endB, double length, int elements) {
        /** The end that is not the given one. */
        public Point otherEnd(Point end) {
            return end.id() == endA.id() ? endB : endA;
        }
    }

    /** Its water. What is not stated is that of MoorDyn 2: 1025 kg/m³ and 9.80665 m/s². The depth is then infinite. */
    public Water water() {
        return new Water(depth.orElse(Double.POSITIVE_INFINITY), density.orElse(1025), gravity.orElse(9.80665));
    }

    /** The types of its lines, in the order of their first use. */
    public List<LineType> types() {
        return lines.stream().map(Line::type).distinct().toList();
    }

    /** The ends of its lines, by rising id. */
    public List<Point> points() {
        return lines.stream()
                .flatMap(line -> Stream.of(line.endA(), line.endB()))
                .distinct()
                .sorted(Comparator.comparingInt(Point::id))
                .toList();
    }
}
