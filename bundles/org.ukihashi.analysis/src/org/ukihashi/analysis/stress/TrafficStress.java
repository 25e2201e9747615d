package org.ukihashi.analysis.stress;

import java.util.Arrays;
import java.util.List;
import org.ukihashi.analysis.solve.LaneInfluence;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.stress.SectionStress;
import org.ukihashi.engine.traffic.InfluenceLine;
import org.ukihashi.engine.traffic.LaneLoads;

/** The stress of a section under traffic. Each component of stress has its own influence line, and so its own worst placing on each lane. */
record TrafficStress(StressedSection section, double[] meanForces, List<LaneInfluence> lanes) implements SectionStress {
    @Override
    public SectionStress.Range range(int point, int direction) {
        double[] weights = section.points().get(point).weights(direction);
        double mean = Matrices.dot(weights, meanForces);
        double min = mean;
        double max = mean;
        for (LaneInfluence lane : lanes) {
            InfluenceLine line = lane.line(section.forces(), weights);
            min += lane.loads().effect(line, lane.loads().worst(line, -1));
            max += lane.loads().effect(line, lane.loads().worst(line, 1));
        }
        return new SectionStress.Range(mean, 0, min, max, 0);
    }

    @Override
    public double[] concurrent(int point, int direction, int sign) {
        List<String> names = section.forces();
        double[] forces = meanForces.clone();
        for (LaneInfluence lane : lanes) {
            LaneLoads.Placing placing = lane.loads()
                    .worst(lane.line(names, section.points().get(point).weights(direction)), sign);
            Arrays.setAll(
                    forces,
                    c -> forces[c] + lane.loads().effect(lane.line(names.get(c)).orElseThrow(), placing));
        }
        return forces;
    }
}
