package org.ukihashi.engine.line;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ukihashi.engine.mooring.Catenary;
import org.ukihashi.engine.mooring.CatenaryLine;
import org.ukihashi.engine.mooring.LineLaw;

/**
 * A line divided into elastic bars, with its mass, weight and drag lumped at the nodes between them (Walton and Polachek, 1960; Hall and
 * Goupee, 2015). Node 0 is the fairlead, and element j joins nodes j and j + 1.
 */
public final class LineMesh {
    /** With these numbers of elements, in all and in the hanging part, the extremes of tension are within 1 % of their limit. */
    private static final int LEAST_ELEMENTS = 55;

    private static final int HANGING_ELEMENTS = 25;
    private static final int MOST_ELEMENTS = 192;

    /** A line sinks into the bed by this share of its length, which is 4 mm for 250 m. */
    private static final double SINKING = 1.5e-5;

    /** The internal damping's time constant, over the time in which an axial wave runs down the line. */
    private static final double DAMPING = 0.008;

    /** The sub-step is this share of the longest stable one. */
    private static final double SAFETY = 0.95;

    /** The sub-step keeps the drag stable up to this velocity through the water, m/s. */
    private static final double FASTEST = 5;

    /** The drag is kept for no more than this share of the time in which it would stop a node. */
    private static final double DRAG_LAG = 0.08;

    private static final int MOST_DRAG_STEPS = 4;

    final int count;

    /** Of each element: its unstretched length in m, EA / l in N/m, and its damping in N s/m. */
    final double[] length;

    final double[] stiffness;
    final double[] damping;

    /** Of each node: its unstretched distance from the fairlead in m, and its weight in water in N. */
    final double[] reach;

    final double[] weight;

    /** Its mass with the added mass in kg, and its drag for a unit velocity in N s²/m²: [across, along][node]. */
    final double[][] mass;

    final double[][] drag;

    /** The force in N on it per m/s² of the water across the line. */
    final double[] waterInertia;

    final double[] friction;

    /** The bed's stiffness in N/m and its critical damping in N s/m. A buoy meets the surface with the same. */
    final double[] bedStiffness;

    final double[] bedDamping;

    /** The node at the top of each segment. */
    final int[] tops;

    final double sinking;

    /** The longest sub-step, s. */
    final double step;

    /** The drag changes slowly, and may be kept for this many sub-steps. */
    final int dragSteps;

    /** Divides a line so that an axial wave takes the same time through every element, which allows the longest sub-step. */
    public LineMesh(LineLaw.Placement placement, LineDynamics dynamics) {
        List<CatenaryLine.Segment> parts = placement.line().segments();
        double total = placement.line().length();
        double hanging = Math.max(1e-3 * total, total - placement.atRest().groundedLength());
        double[] times = IntStream.range(0, parts.size())
                .mapToDouble(s -> parts.get(s).length()
                        * Math.sqrt(
                                dynamics.segments().get(s).mass() / parts.get(s).axialStiffness()))
                .toArray();
        double travel = Arrays.stream(times).sum();
        double wanted = dynamics.refinement()
                * Math.min(MOST_ELEMENTS, Math.max(LEAST_ELEMENTS, HANGING_ELEMENTS * total / hanging));
        int[] counts = Arrays.stream(times)
                .mapToInt(time -> (int) Math.max(1, Math.round(wanted * time / travel)))
                .toArray();
        count = Arrays.stream(counts).sum();
        int size = count + 1;
        length = new double[size];
        stiffness = new double[size];
        damping = new double[size];
        reach = new double[size];
        weight = new double[size];
        mass = new double[2][size];
        drag = new double[2][size];
        waterInertia = new double[size];
        friction = new double[size];
        tops = new int[counts.length];
        for (int s = 0; s < counts.length; s++) {
            tops[s] = s == 0 ? 0 : tops[s - 1] + counts[s - 1];
            lump(parts.get(s), dynamics.segments().get(s), tops[s], counts[s], travel);
        }
        sinking = SINKING * total;
        double omega = Math.sqrt(dynamics.gravity() / sinking);
        bedStiffness = IntStream.range(0, size)
                .mapToDouble(i -> omega
                        * omega
                        * Math.min(mass[0][i], Math.max(0.1 * mass[0][i], Math.abs(weight[i]) / dynamics.gravity())))
                .toArray();
        bedDamping = IntStream.range(0, size)
                .mapToDouble(i -> 2 * Math.sqrt(bedStiffness[i] * mass[0][i]))
                .toArray();
        step = SAFETY
                / dynamics.stepRefinement()
                * IntStream.range(1, count).mapToDouble(this::stableStep).min().orElse(Double.POSITIVE_INFINITY);
        double braking = IntStream.range(1, count)
                .mapToDouble(i -> 2 * FASTEST * Math.max(drag[0][i] / mass[0][i], drag[1][i] / mass[1][i]))
                .max()
                .orElse(0);
        dragSteps = (int) Math.max(1, Math.min(MOST_DRAG_STEPS, DRAG_LAG / (braking * step)));
    }

    private void lump(CatenaryLine.Segment part, LineDynamics.Segment own, int first, int elements, double travel) {
        double each = part.length() / elements;
        for (int j = first; j < first + elements; j++) {
            length[j] = each;
            reach[j + 1] = reach[j] + each;
            stiffness[j] = part.axialStiffness() / each;
            damping[j] = own.damping().orElse(DAMPING * travel * part.axialStiffness()) / each;
            for (int node = j; node <= j + 1; node++) {
                weight[node] += part.weight() * each / 2;
                waterInertia[node] += (own.displaced() + own.added()[0]) * each / 2;
                friction[node] = part.friction();
                for (int way = 0; way < 2; way++) {
                    mass[way][node] += (own.mass() + own.added()[way]) * each / 2;
                    drag[way][node] += own.drag()[way] * each / 2;
                }
            }
        }
        weight[first + elements] += part.endWeight();
        for (int way = 0; way < 2; way++) {
            mass[way][first + elements] += own.endMass();
            drag[way][first + elements] += own.endDrag();
        }
    }

    /** Central differences are stable while k h² + 2 c h is below 4 m. Gershgorin's bound gives k and c along the line. */
    private double stableStep(int node) {
        double least = Math.min(mass[0][node], mass[1][node]);
        double along = stable(
                least,
                2 * (stiffness[node - 1] + stiffness[node]) + (friction[node] > 0 ? bedStiffness[node] : 0),
                2 * (damping[node - 1] + damping[node]) + 2 * FASTEST * drag[1][node]);
        return Math.min(along, stable(least, 2 * bedStiffness[node], bedDamping[node] + 2 * FASTEST * drag[0][node]));
    }

    private static double stable(double m, double k, double c) {
        return (Math.sqrt(c * c + 4 * k * m) - c) / k;
    }

    /** The number of elements. */
    public int elements() {
        return count;
    }

    /** The longest sub-step, s. */
    public double step() {
        return step;
    }

    /** Each node on the catenary of a placement, m from the fairlead: [node][X, Y, Z]. */
    double[][] hung(LineLaw.Placement placement, Catenary catenary) {
        double[] chord = placement.chord();
        double span = Math.hypot(chord[0], chord[1]);
        double whole = catenary.pointAt(reach[count])[0];
        double[][] points = new double[count + 1][];
        for (int i = 0; i < count; i++) {
            double[] point = catenary.pointAt(reach[i]);
            // What a slack line has to spare lies loose between the touchdown and the anchor.
            double share = span > 0 ? point[0] / Math.max(span, whole) : 0;
            points[i] = new double[] {share * chord[0], share * chord[1], -point[1]};
        }
        points[count] = chord.clone();
        return points;
    }

    /** The force that it meets a sudden axial velocity of its fairlead with, N s/m. */
    public double impedance() {
        return Math.sqrt(2 * stiffness[0] * mass[1][0]);
    }
}
