package org.ukihashi.analysis.solve;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.fatigue.Dirlik;
import org.ukihashi.engine.fatigue.FatigueCurve;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelPowers;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.statistics.Density;

/**
 * What a study wants of each run.
 *
 * @param patterns the names of the case's own channels, with blanks between them and * for any text
 * @param curves by the name of each channel or probe whose fatigue damage is wanted
 */
public record Measure(String patterns, List<Probe> probes, Map<String, FatigueCurve> curves) {
    /** The statistics of every channel of the case. */
    public static final Measure ALL = new Measure("*", List.of(), Map.of());

    /** The word among the patterns that asks for the rows of stress at every stress point. No other pattern brings them. */
    public static final String STRESS = "stress.*";

    /** The word that asks for the rows of the screening for parametric resonance, also of a case that does not screen by itself. */
    public static final String PARAMETRIC = "parametric.*";

    public Measure {
        curves = Collections.unmodifiableMap(new TreeMap<>(curves));
    }

    /** Whether a name is the whole text or fits one of its blank-separated patterns. */
    public static Predicate<String> matcher(String patterns) {
        List<String[]> pieces = Stream.concat(Stream.of(patterns), Stream.of(patterns.split("\\s+")))
                .map(pattern -> pattern.split("\\*", -1))
                .toList();
        return name -> pieces.stream().anyMatch(pattern -> fits(name, pattern));
    }

    private static boolean fits(String name, String[] pieces) {
        int at = name.startsWith(pieces[0]) ? pieces[0].length() : -1;
        for (int i = 1; at >= 0 && i < pieces.length - 1; i++) {
            at = name.indexOf(pieces[i], at);
            at += at < 0 ? 0 : pieces[i].length();
        }
        String last = pieces[pieces.length - 1];
        return pieces.length == 1
                ? at == name.length()
                : at >= 0 && name.endsWith(last) && name.length() - last.length() >= at;
    }

    /** Whether the patterns include a word, such as {@link #STRESS}. */
    public boolean asksFor(String word) {
        return List.of(patterns.split("\\s+")).contains(word);
    }

    /** Whether it asks for rows that are no channels, but are derived from the whole solution. */
    public boolean asksForDerivedRows() {
        return asksFor(STRESS) || asksFor(PARAMETRIC);
    }

    private Predicate<String> wanted() {
        Set<String> named = probes.stream().map(Probe::name).collect(Collectors.toSet());
        return matcher(patterns).or(named::contains).or(curves::containsKey);
    }

    /** The wanted ones of the structure's channels, and then the probes. */
    List<Channel> channels(List<Channel> structural) {
        Map<String, Channel> known = new HashMap<>();
        structural.forEach(channel -> known.put(channel.name(), channel));
        Predicate<String> wanted = wanted();
        return Stream.concat(
                        structural.stream().filter(channel -> wanted.test(channel.name())),
                        probes.stream().map(probe -> probe.channel(known)))
                .toList();
    }

    /** Throws an {@link InputException} if none of the channels is wanted. */
    void requireAny(List<Channel> channels) {
        if (channels.stream().map(Channel::name).noneMatch(wanted())) {
            throw new InputException(
                    "no channel is named like '" + patterns + "'. summary.csv of the case lists them.");
        }
    }

    /** The damage in one second of each channel that has a curve, by name: from the record if there is one. */
    public Map<String, Double> damageRates(Solution solution) {
        List<Channel> loaded = solution.equilibrium().channels().stream()
                .filter(channel -> curves.containsKey(channel.name()))
                .toList();
        List<Density> densities = loaded.isEmpty()
                ? List.of()
                : solution.spectra()
                        .map(new ChannelPowers(
                                loaded, solution.equilibrium().system().size())::densities)
                        .orElse(List.of());
        return IntStream.range(0, loaded.size())
                .parallel()
                .boxed()
                .collect(Collectors.toMap(c -> loaded.get(c).name(), c -> {
                    FatigueCurve curve = curve(loaded.get(c));
                    return solution.history()
                            .map(record -> curve.damage(record.series(loaded.get(c)))
                                    / (record.step() * (record.sampleCount() - 1)))
                            .orElseGet(() -> densities.isEmpty()
                                    ? 0
                                    : Dirlik.of(densities.get(c)).damageRate(curve));
                }));
    }

    public FatigueCurve curve(Channel channel) {
        return Objects.requireNonNull(curves.get(channel.name()));
    }

    /** Keeps what is wanted of a checked solution. */
    public Measured keep(List<ChannelStatistics> summary, Map<String, Double> damageRates, List<Finding> findings) {
        Predicate<String> wanted = wanted();
        List<ChannelStatistics> kept =
                summary.stream().filter(row -> wanted.test(row.channel())).toList();
        return new Measured(
                kept,
                curves.isEmpty()
                        ? new double[0]
                        : kept.stream()
                                .mapToDouble(row -> damageRates.getOrDefault(row.channel(), 0.0))
                                .toArray(),
                findings);
    }
}
