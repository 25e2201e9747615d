package org.ukihashi.analysis.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.mooring.Restraint;
import org.ukihashi.analysis.build.statics.SteadyLoads;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.problem.RestChannels;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.OperatingPoint;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.frame.StaticFrame;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.engine.traffic.InfluenceLine;
import org.ukihashi.engine.traffic.LaneLoads;
import org.ukihashi.model.Lane;

/** The influence lines of a case's channels on one lane, per newton downwards. */
public final class LaneInfluence {
    private final Lane lane;
    private final LaneLoads loads;
    private final double[] starts;
    private final Map<String, double[]> ordinates = new HashMap<>();

    /** Solves the whole frame for a unit load at four places on each of the lane's beams. */
    LaneInfluence(Lane lane, WholeFrame frame, StaticFrame equations) {
        this.lane = lane;
        double[] axles =
                lane.getAxles() == null ? new double[0] : lane.getAxles().toArray();
        double[] positions = new double[axles.length];
        for (int a = 1; a < axles.length; a++) {
            positions[a] = positions[a - 1] + lane.getSpacings().values().get(a - 1);
        }
        loads = new LaneLoads(lane.getLoad(), axles, positions);
        BeamSections beams = frame.beams();
        List<Integer> row = SteadyLoads.divisions(lane, lane.getBeams(), beams);
        starts = new double[row.size() + 1];
        List<BeamSections.Load> units = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            int beam = row.get(i);
            if (i > 0
                    && beams.distance(
                                    beams.beam(row.get(i - 1)).second(),
                                    beams.beam(beam).first())
                            > 0.1 * beams.length(beam)) {
                throw new ElementException(
                        lane,
                        "beam " + beams.beam(beam).id() + " does not start where beam "
                                + beams.beam(row.get(i - 1)).id()
                                + " ends. List the beams in order along the bridge, all running the same way.");
            }
            starts[i + 1] = starts[i] + beams.length(beam);
            double[] load = Matrices.times(
                    beams.toAxes(beam, new double[] {0, 0, -1, 0, 0, 0}),
                    RigidMotion.shift(new double[] {0, lane.getOffset(), 0}));
            InfluenceLine.SAMPLES.forEach(place -> units.add(beams.pointLoad(new BeamSections.Cut(beam, place), load)));
        }
        Problem problem = frame.equilibrium().problem();
        Structure loaded = problem.structure()
                .withBasis(
                        equations.deflections(units.stream().map(beams::atNodes).toList()));
        var outputs = new Channels(problem.bridge(), loaded);
        List<Channel> channels = withOwnLoads(
                RestChannels.withThoseOf(outputs, problem, loaded, weights -> weights),
                outputs.sections(),
                beams,
                units);
        Stream.of(
                        channels,
                        frame.equilibrium()
                                .channelSet()
                                .measure()
                                .map(wanted -> wanted.channels(channels))
                                .orElse(List.of()),
                        RestChannels.corners(problem, loaded, weights -> weights))
                .flatMap(List::stream)
                .filter(channel -> channel.displacement().length > 0)
                .forEach(channel -> ordinates.put(channel.name(), channel.displacement()));
        addMoorings(frame.equilibrium(), loaded);
    }

    /** A section force also holds what a load on its own beam gives it directly. */
    private static List<Channel> withOwnLoads(
            List<Channel> channels,
            Map<String, Channels.AtSection> sections,
            BeamSections beams,
            List<BeamSections.Load> units) {
        Map<Integer, List<Integer>> byBeam = IntStream.range(0, units.size())
                .boxed()
                .collect(Collectors.groupingBy(k -> units.get(k).beam()));
        for (Channel channel : channels) {
            Optional.ofNullable(sections.get(channel.name())).ifPresent(section -> {
                BeamSections.Cut cut = beams.cut(section.element(), section.station());
                byBeam.getOrDefault(cut.beam(), List.of())
                        .forEach(k -> channel.displacement()[k] +=
                                Matrices.dot(section.perForce(), beams.ofLoad(cut, units.get(k))));
            });
        }
        return channels;
    }

    private void addMoorings(Equilibrium equilibrium, Structure loaded) {
        Problem problem = equilibrium.problem();
        List<Restraint> restraints = Restraint.of(problem.moorings());
        for (int i = 0; i < restraints.size(); i++) {
            Effect acting = problem.forces().moorings().get(i);
            double[] displacement = Matrices.times(
                    equilibrium.system().rows(problem.effects().indexOf(acting)),
                    equilibrium.linear().position());
            double[][] rows = restraints
                    .get(i)
                    .effect(loaded, problem.tide())
                    .attachment()
                    .rows();
            acting.linearise(new OperatingPoint(displacement)).readings().stream()
                    .filter(reading -> reading.perDisplacement().length > 0)
                    .forEach(reading ->
                            ordinates.put(reading.channel(), Matrices.times(reading.perDisplacement(), rows)));
        }
    }

    public Lane lane() {
        return lane;
    }

    public LaneLoads loads() {
        return loads;
    }

    /** The distance along the lane of each beam's start, and then of its end, m. */
    public double[] starts() {
        return starts;
    }

    /** The line of a channel, unless a standing load cannot change that. */
    public Optional<InfluenceLine> line(String channel) {
        return Optional.ofNullable(ordinates.get(channel)).map(values -> new InfluenceLine(starts, values));
    }

    /** The line of a weighted sum of channels that all have one. */
    public InfluenceLine line(List<String> channels, double[] weights) {
        return new InfluenceLine(
                starts,
                Matrices.times(weights, channels.stream().map(ordinates::get).toArray(double[][]::new)));
    }
}
