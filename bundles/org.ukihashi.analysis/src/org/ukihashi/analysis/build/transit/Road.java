package org.ukihashi.analysis.build.transit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Roads;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.traffic.InfluenceLine;
import org.ukihashi.engine.transit.Convoy;
import org.ukihashi.engine.transit.MovingAxles;
import org.ukihashi.model.Vehicle;
import org.ukihashi.model.value.Numbers;

/** One lane along a row of nodes, with a unit weight at four places on each stretch between two of them. */
public final class Road {
    private final double[] starts;
    private final List<double[]> rows = new ArrayList<>();
    private final Map<Integer, BeamSections.Load> onBeams = new TreeMap<>();

    /** The lane of a vehicle. Where no beam of a frame carries it, the two nodes share the weight by the lever rule. */
    public Road(Vehicle vehicle, Structure structure, Findings findings) {
        List<Integer> listed = Roads.listed(vehicle);
        listed.forEach(node -> structure.node(vehicle, node));
        List<Integer> nodes =
                structure.sections().map(beams -> Roads.along(listed, beams)).orElse(listed);
        starts = new double[nodes.size()];
        boolean gapFound = false;
        for (int i = 1; i < nodes.size(); i++) {
            int from = nodes.get(i - 1);
            int to = nodes.get(i);
            double[] chord = Matrices.plus(structure.position(vehicle, to), -1, structure.position(vehicle, from));
            double level = Math.hypot(chord[0], chord[1]);
            if (!(level > Math.abs(chord[2]))) {
                throw new ElementException(
                        vehicle,
                        "from node " + from + " to node " + to
                                + " its road has no length, or is steeper than 45°. List the deck's nodes in order along the bridge.");
            }
            starts[i] = starts[i - 1] + Matrices.norm(chord);
            // A newton downwards, to the left of the axis, in global axes.
            double[] weight = {
                0, 0, -1, -vehicle.getOffset() * chord[0] / level, -vehicle.getOffset() * chord[1] / level, 0
            };
            Optional<Integer> beam = structure.sections().flatMap(beams -> beams.between(from, to));
            if (beam.isEmpty() && structure.sections().isPresent() && !gapFound) {
                findings.add(TransitFinding.ROAD_WITHOUT_BEAM, vehicle, vehicle.getName(), from, to);
                gapFound = true;
            }
            for (double place : InfluenceLine.SAMPLES) {
                Map<Integer, double[]> atNodes = new TreeMap<>(
                        Map.of(from, Matrices.scaled(1 - place, weight), to, Matrices.scaled(place, weight)));
                if (beam.isPresent()) {
                    BeamSections beams = structure.sections().orElseThrow();
                    var cut = new BeamSections.Cut(
                            beam.get(), beams.beam(beam.get()).first() == from ? place : 1 - place);
                    BeamSections.Load load = beams.pointLoad(cut, beams.toAxes(beam.get(), weight));
                    onBeams.put(rows.size(), load);
                    atNodes = beams.atNodes(load);
                }
                rows.add(Matrices.plus(
                        structure
                                .node(vehicle, from)
                                .along(Objects.requireNonNull(atNodes.get(from)))
                                .rows()[0],
                        1,
                        structure
                                .node(vehicle, to)
                                .along(Objects.requireNonNull(atNodes.get(to)))
                                .rows()[0]));
            }
        }
    }

    /** The effect of some convoys in this lane. */
    public MovingAxles carrying(List<Convoy> convoys) {
        return new MovingAxles(new Attachment(rows.toArray(double[][]::new)), starts, convoys);
    }

    /** The unit weights that stand on beams, by their degree of freedom in that effect. */
    public Map<Integer, BeamSections.Load> onBeams() {
        return onBeams;
    }

    /** The distance of each axle behind the first, m, from the spacings between them, which one axle lacks. */
    public static double[] behind(@Nullable Numbers spacings) {
        double[] behind = Matrices.joined(new double[1], spacings == null ? new double[0] : spacings.toArray());
        Arrays.parallelPrefix(behind, Double::sum);
        return behind;
    }
}
