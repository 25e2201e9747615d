package org.ukihashi.analysis.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.statics.SteadyLoads;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.problem.RestChannels;
import org.ukihashi.analysis.problem.SectionTerms;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.frame.NodalForces;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.solver.LinearSystem;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Environment;

/** Forms a case's channels in its wet modes. Section forces hold steady loads, so they depend on the equilibrium. */
public final class ChannelSet {
    private final Problem problem;
    private final Channels outputs;
    private final List<Channel> modal;
    private final Optional<SectionTerms> sectionTerms;
    private final Optional<Measure> measure;

    /** What the motion of settling supports adds to each channel, by name. */
    private final Map<String, Double> settled;

    ChannelSet(Problem problem, WetSystem system, Optional<Measure> measure) {
        this.problem = problem;
        this.measure = measure;
        outputs = new Channels(problem.bridge(), problem.structure());
        if (problem.is(Analysis.TIME)
                && problem.environment().map(Environment::getGroundMotion).isPresent()) {
            outputs.addGroundAcceleration();
        }
        modal = RestChannels.withThoseOf(outputs, problem, problem.structure(), system::toWet);
        settled = settled(problem);
        sectionTerms = problem.structure().sections().map(frame -> new SectionTerms(problem, outputs, system));
    }

    /** What the model asks to be put out. */
    public Channels outputs() {
        return outputs;
    }

    /** The standard deviation that each channel lacks, by name, because the gusts on its beam are not followed. */
    public Map<String, Double> omittedGusts() {
        return sectionTerms.map(SectionTerms::omitted).orElse(Map.of());
    }

    /** The wanted channels of the structure, and then the readings. */
    List<Channel> about(LinearSystem linear) {
        List<Channel> structural = completed(modal, linear);
        List<Channel> channels = Stream.concat(
                        measure.map(wanted -> wanted.channels(structural)).orElse(structural).stream(),
                        readings(linear).stream())
                .toList();
        boolean derives = problem.is(Analysis.EQUILIBRIUM, Analysis.TRAFFIC, Analysis.SPECTRAL, Analysis.TIME);
        measure.filter(wanted -> !derives || !wanted.asksForDerivedRows())
                .ifPresent(wanted -> wanted.requireAny(channels));
        return channels;
    }

    /** What the effects report. Only a simulation has the histories of the loads. */
    public List<Channel> readings(LinearSystem linear) {
        return linear.channels().stream()
                .filter(channel -> problem.is(Analysis.TIME)
                        || channel.displacement().length > 0
                        || channel.direct() >= 0 && !problem.is(Analysis.RAO))
                .toList();
    }

    /** Those of the structure's channels that have one of the names, whether they are wanted or not. */
    public List<Channel> named(Set<String> names, LinearSystem linear) {
        return names.isEmpty()
                ? List.of()
                : completed(
                        modal.stream()
                                .filter(channel -> names.contains(channel.name()))
                                .toList(),
                        linear);
    }

    /** The same in the order of the names, each of which must be that of a channel. */
    public List<Channel> inOrder(List<String> names, LinearSystem linear) {
        Map<String, Channel> byName = new HashMap<>();
        named(Set.copyOf(names), linear).forEach(channel -> byName.putIfAbsent(channel.name(), channel));
        return names.stream()
                .map(name -> Objects.requireNonNull(byName.get(name), name))
                .toList();
    }

    /** What a study wants of the channels. */
    public Optional<Measure> measure() {
        return measure;
    }

    private List<Channel> completed(List<Channel> channels, LinearSystem linear) {
        return sectionTerms.map(terms -> terms.addTo(channels, linear)).orElse(channels).stream()
                .map(channel -> RestChannels.shifted(channel, settled.getOrDefault(channel.name(), 0.0)))
                .toList();
    }

    /** The modes move relative to the settled ground, so the reactions need nothing more. */
    private static Map<String, Double> settled(Problem problem) {
        return problem.environment()
                .filter(environment -> !environment.getSettlements().isEmpty())
                .map(environment -> {
                    Frame frame = problem.structure().asFrame().frame();
                    Structure moved = problem.structure()
                            .withBasis(NodalForces.asBasis(frame, SteadyLoads.settlement(environment, frame)));
                    return new Channels(problem.bridge(), moved)
                            .all(weights -> weights).stream()
                                    .collect(Collectors.toMap(
                                            Channel::name,
                                            channel -> channel.at(new double[] {1}),
                                            (first, second) -> first));
                })
                .orElse(Map.of());
    }
}
