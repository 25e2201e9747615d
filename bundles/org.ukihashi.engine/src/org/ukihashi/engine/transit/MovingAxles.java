package org.ukihashi.engine.transit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.DistributedLoad;
import org.ukihashi.engine.effect.Motion;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeForce;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.traffic.InfluenceLine;

/**
 * The weight of the convoys in one lane, as forces with no mass. What a standing load does to a beam is a cubic in its place, so an
 * axle is exactly the sum of four loads at fixed places on its beam, weighted by Lagrange's polynomials.
 *
 * @param attachment the downward motion of the lane at the {@link InfluenceLine#SAMPLES} of each beam in turn
 * @param starts the distance of each beam's start along the road, and then of the last one's end, m
 */
public record MovingAxles(Attachment attachment, double[] starts, List<Convoy> convoys) implements DistributedLoad {
    private static final int PER_BEAM = InfluenceLine.SAMPLES.size();

    /** A finer mesh than this, in m, does not make the influence lines any sharper. */
    private static final double SHORTEST_BEAM = 10;

    /** The length of the road, m. */
    public double length() {
        return starts[starts.length - 1];
    }

    /** The time in which the fastest convoy passes four beams of the mean length, s. The steps must resolve it as they would a period. */
    public double passingTime() {
        double beam = Math.min(length() / 10, Math.max(SHORTEST_BEAM, length() / (starts.length - 1)));
        return 4
                * beam
                / convoys.stream()
                        .mapToDouble(convoy -> Math.abs(convoy.speed()))
                        .max()
                        .orElseThrow();
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.NOT_GAUSSIAN);
    }

    /** Axles that are on the road when the simulation begins are part of its equilibrium, so that they give no jolt. */
    @Override
    public void addSteady(double[] displacement, double[] force) {
        addLoads(0, force);
    }

    private void addLoads(double time, double[] force) {
        for (int c = 0; c < convoys.size(); c++) {
            Convoy convoy = convoys.get(c);
            for (int axle = 0; axle < convoy.loads().length; axle++) {
                double place = convoy.place(axle, time, length());
                if (place >= 0 && place <= length()) {
                    addAxle(place, convoy.loads()[axle], force);
                }
            }
        }
    }

    private void addAxle(double place, double load, double[] force) {
        int found = Arrays.binarySearch(starts, place);
        int beam = Math.min(starts.length - 2, found >= 0 ? found : -found - 2);
        // The four places lie at u = 0, 1, 2 and 3.
        double u = 3 * (place - starts[beam]) / (starts[beam + 1] - starts[beam]);
        force[PER_BEAM * beam] -= load * (u - 1) * (u - 2) * (u - 3) / 6;
        force[PER_BEAM * beam + 1] += load * u * (u - 2) * (u - 3) / 2;
        force[PER_BEAM * beam + 2] -= load * u * (u - 1) * (u - 3) / 2;
        force[PER_BEAM * beam + 3] += load * u * (u - 1) * (u - 2) / 6;
    }

    @Override
    public TimeForce start(Simulation simulation, double[] displacement) {
        return new TimeForce() {
            @Override
            public void addKnown(double time, Motion before, double[] force) {
                addLoads(time, force);
            }
        };
    }

    @Override
    public TimeForce startInModes(Simulation simulation, double[][] rows) {
        double[] loads = new double[rows.length];
        return new TimeForce() {
            @Override
            public void addKnown(double time, Motion before, double[] force) {
                Arrays.fill(loads, 0);
                addLoads(time, loads);
                for (int dof = 0; dof < loads.length; dof++) {
                    for (int m = 0; loads[dof] != 0 && m < rows[dof].length; m++) {
                        force[m] += loads[dof] * rows[dof][m];
                    }
                }
            }
        };
    }
}
