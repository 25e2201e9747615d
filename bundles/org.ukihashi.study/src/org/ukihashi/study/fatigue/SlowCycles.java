package org.ukihashi.study.fatigue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.analysis.build.ProblemBuilder;
import org.ukihashi.analysis.build.mooring.Moorings;
import org.ukihashi.analysis.build.statics.CaseAtRest;
import org.ukihashi.analysis.build.transit.Road;
import org.ukihashi.analysis.cache.CacheFolder;
import org.ukihashi.analysis.cache.Fingerprint;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Roads;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.analysis.solve.LaneInfluence;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.solve.TrafficAnalysis;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.fatigue.FatigueCurve;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.traffic.InfluenceLine;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Case;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Fatigue;
import org.ukihashi.model.Lane;
import org.ukihashi.model.Lorry;
import org.ukihashi.model.ResultPart;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.value.Ids;
import org.ukihashi.study.fatigue.FatigueSpots.Spot;

/**
 * The fatigue damage of the loads that are too slow to excite the bridge: lorries, and the tide. They act on the intact bridge at rest,
 * with the moorings of the study's case and none of its loads.
 */
final class SlowCycles {
    /** The places on each beam at which every axle stands in turn. The first and last catch the two sides of a jump at a node. */
    private static final double[] PLACES = {1e-9, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1 - 1e-9};

    private final Fatigue study;
    private final Problem problem;
    private final Measure measure;
    private final List<Spot> spots;

    SlowCycles(Fatigue study, Problem problem, FatigueSpots places) {
        this.study = study;
        this.problem = problem;
        measure = places.measure();
        spots = places.spots();
    }

    /**
     * The damage in a year, by channel. A map is empty if the study lacks that load.
     */
    record Yearly(Map<String, Double> lorries, Map<String, Double> tide) {}

    /**
     * Finds the damages, or reads them from the cache beside the model, since they take several equilibria of the whole bridge.
     *
     * @param fingerprint changes with anything that would change a run of the study's case, or what is measured of it
     */
    Yearly damages(String fingerprint, Progress progress) {
        return new Yearly(
                study.getLorries().isEmpty()
                        ? Map.of()
                        : kept(
                                Fingerprint.of(
                                        fingerprint,
                                        study.getLorries().stream()
                                                .map(lorry -> List.of(
                                                        lorry.getAxles().toArray(),
                                                        Road.behind(lorry.getSpacings()),
                                                        lorry.getOffset(),
                                                        lorry.getPerYear()))
                                                .toList()),
                                () -> ofLorries(progress)),
                study.getTideRange() == 0
                        ? Map.of()
                        : kept(
                                Fingerprint.of(fingerprint, study.getTideRange(), study.getTidesPerYear()),
                                this::ofTide));
    }

    private Map<String, Double> kept(String key, Supplier<Map<String, Double>> work) {
        if (problem.bridge().eResource() == null) {
            return work.get();
        }
        var cache = new CacheFolder(ModelFile.resolve(problem.bridge(), ".modes"));
        Optional<ByteBuffer> found = cache.read(key);
        if (found.isPresent()) {
            Map<String, Double> read = new HashMap<>();
            spots.forEach(spot -> read.put(spot.channel(), found.get().getDouble()));
            return read;
        }
        Map<String, Double> damages = work.get();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * spots.size());
        spots.forEach(spot -> bytes.putDouble(Objects.requireNonNull(damages.get(spot.channel()))));
        cache.write(key, bytes.flip());
        return damages;
    }

    /** The damage in a year from the tide, by channel. Each tide is one cycle between the equilibria at low and at high water. */
    private Map<String, Double> ofTide() {
        if (problem.groups().isEmpty() && problem.bridge().getMembers().isEmpty()) {
            throw new ElementException(
                    study, "it has a tideRange, but nothing is in the water. Add the pontoons, or leave the tide out.");
        }
        Map<String, Double> low = atLevel(problem.tide() - study.getTideRange() / 2);
        Map<String, Double> high = atLevel(problem.tide() + study.getTideRange() / 2);
        return spots.stream()
                .collect(Collectors.toMap(
                        Spot::channel,
                        spot -> study.getTidesPerYear()
                                / curve(spot)
                                        .endurance(Math.abs(Objects.requireNonNull(high.get(spot.channel()))
                                                - Objects.requireNonNull(low.get(spot.channel()))))));
    }

    private Map<String, Double> atLevel(double tide) {
        return equilibrium(Analysis.EQUILIBRIUM, environment -> environment.setTide(tide)).summary().stream()
                .collect(Collectors.toMap(
                        ChannelStatistics::channel, ChannelStatistics::mean, (first, second) -> first));
    }

    private FatigueCurve curve(Spot spot) {
        return Objects.requireNonNull(measure.curves().get(spot.channel()));
    }

    private Equilibrium equilibrium(Analysis analysis, Consumer<Environment> loads) {
        Bridge copy = ModelFile.copy(problem.bridge());
        Case still = copy.getCases().get(problem.bridge().getCases().indexOf(problem.settings()));
        CaseAtRest.strip(still);
        Environment environment = BridgeFactory.eINSTANCE.createEnvironment();
        // Structures are remembered by their environment's name, and no model has a blank one.
        environment.setName("");
        environment.setTide(problem.tide());
        loads.accept(environment);
        copy.getEnvironments().add(environment);
        still.setEnvironment(environment);
        still.setAnalysis(analysis);
        still.setResults(ResultPart.TOTAL);
        return Equilibrium.of(ProblemBuilder.build(still, problem.inputs(), Progress.NONE), Optional.of(measure));
    }

    /** The damage in a year from all lorries, by channel. */
    private Map<String, Double> ofLorries(Progress progress) {
        List<Double> offsets =
                study.getLorries().stream().map(Lorry::getOffset).distinct().toList();
        List<Lane> lanes = offsets.stream().map(this::lane).toList();
        List<LaneInfluence> influences = TrafficAnalysis.solve(
                        equilibrium(
                                Analysis.TRAFFIC,
                                environment -> environment.getLanes().addAll(lanes)),
                        progress)
                .lanes();
        Map<String, Double> damages = new HashMap<>();
        for (Lorry lorry : study.getLorries()) {
            progress.reached(1);
            LaneInfluence lane = influences.get(offsets.indexOf(lorry.getOffset()));
            double[] axles = lorry.getAxles().toArray();
            double[] behind = Road.behind(lorry.getSpacings());
            double[] fronts = fronts(lane.starts(), behind);
            // The upper end of a segment of a dynamic line has no influence line of its own, and takes that of the
            // fairlead.
            double[] ofOne = spots.parallelStream()
                    .mapToDouble(spot -> lane.line(spot.channel())
                            .or(() -> spot.mooring().flatMap(mooring -> lane.line(Moorings.channel(mooring))))
                            .map(line -> curve(spot).damage(crossing(line, fronts, axles, behind)))
                            .orElse(0.0))
                    .toArray();
            for (int i = 0; i < ofOne.length; i++) {
                damages.merge(spots.get(i).channel(), lorry.getPerYear() * ofOne[i], Double::sum);
            }
        }
        return damages;
    }

    /** The places of the first axle along the lane, m, at which some axle stands on one of the {@link #PLACES} of a beam. */
    private static double[] fronts(double[] starts, double[] behind) {
        return IntStream.range(1, starts.length)
                .boxed()
                .flatMapToDouble(end ->
                        Arrays.stream(PLACES).map(place -> starts[end - 1] + place * (starts[end] - starts[end - 1])))
                .flatMap(distance -> Arrays.stream(behind).map(gap -> distance + gap))
                .sorted()
                .toArray();
    }

    /** The history of one crossing from and to the empty bridge, rearranged to start and end at its peak, so that all its cycles close. */
    private static double[] crossing(InfluenceLine line, double[] fronts, double[] axles, double[] behind) {
        double[] values = new double[fronts.length + 1];
        for (int i = 0; i < fronts.length; i++) {
            for (int axle = 0; axle < axles.length; axle++) {
                values[i] += axles[axle] * line.at(fronts[i] - behind[axle]);
            }
        }
        int peak = Matrices.peakIndex(values);
        return IntStream.rangeClosed(0, values.length)
                .mapToDouble(i -> values[(peak + i) % values.length])
                .toArray();
    }

    /** The beams of the girder as a lane, at an offset in m to the left. A lane's own offset is along its beams' y. */
    private Lane lane(double offset) {
        Lorry lorry = study.getLorries().get(0);
        BeamSections beams = problem.structure().sections().orElseThrow();
        List<Integer> nodes = Roads.along(new Channels(problem.bridge(), problem.structure()).girder(), beams);
        List<Integer> members = new ArrayList<>();
        Set<List<Object>> ways = new HashSet<>();
        boolean forwards = true;
        double side = 0;
        for (int i = 1; i < nodes.size(); i++) {
            int from = nodes.get(i - 1);
            int to = nodes.get(i);
            int beam = beams.between(from, to)
                    .orElseThrow(() -> new ElementException(
                            lorry,
                            "no beam joins nodes " + from + " and " + to
                                    + " of the output's girder. List them in order along the bridge."));
            double[] chord = Matrices.plus(
                    problem.structure().position(lorry, to),
                    -1,
                    problem.structure().position(lorry, from));
            forwards = beams.beam(beam).first() == from;
            side = offset == 0
                    ? 1
                    : Math.rint(beams.toAxes(beam, new double[] {-chord[1], chord[0], 0, 0, 0, 0})[1]
                                    / Math.hypot(chord[0], chord[1]))
                            + 0.0;
            ways.add(List.of(forwards, side));
            members.add(beams.beam(beam).id());
        }
        if (ways.size() != 1 || side == 0) {
            throw new ElementException(
                    lorry, "the girder's beams must all run the same way, with their y level and to the same side.");
        }
        if (!forwards) {
            Collections.reverse(members);
        }
        Lane lane = BridgeFactory.eINSTANCE.createLane();
        lane.setName(lorry.getName());
        lane.setBeams(new Ids(members.stream().distinct().toList()));
        lane.setOffset(side * offset);
        return lane;
    }
}
