package org.ukihashi.study.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.ProblemBuilder;
import org.ukihashi.analysis.check.AppliedLoads;
import org.ukihashi.analysis.check.Coverage;
import org.ukihashi.analysis.check.LineDynamicsRule;
import org.ukihashi.analysis.check.ResonanceRule;
import org.ukihashi.analysis.check.RestRule;
import org.ukihashi.analysis.check.ResultRule;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.analysis.solve.Frequencies;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.solve.Measured;
import org.ukihashi.analysis.solve.ShownPart;
import org.ukihashi.analysis.solve.Solver;
import org.ukihashi.analysis.solve.SpectralAnalysis;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.fatigue.Dirlik;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.solver.SharedTransfer;
import org.ukihashi.engine.statistics.Moments;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Case;
import org.ukihashi.model.Drift;
import org.ukihashi.model.ParametricKind;
import org.ukihashi.model.TurbulenceKind;
import org.ukihashi.model.WaveKind;

/** A linear spectral case in many seas, which share its wet modes, its equilibrium and its transfer functions. */
public final class SharedSeas {
    /** The share of the memory that the moments of the seas solved together may take. */
    private static final double MEMORY = 0.2;

    private final Problem base;
    private final Measure measure;
    private final Equilibrium equilibrium;
    private final List<Channel> channels;
    private final ShownPart shown;
    private final Findings atRest = new Findings();
    private final double[] means;
    private final int[] orders;
    private final ResonanceRule resonances;
    private final SharedTransfer transfer;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(
            Problem problem,
            Findings findings,
            SharedTransfer.SeaState state,
            ToDoubleFunction<Moments> swing,
            Consumer<Supplier<Measured>> taker) {}

    /** Prepares a problem and a measure that both suit. */
    public SharedSeas(Problem base, Measure measure) {
        if (!suits(measure)) {
            throw new IllegalArgumentException("Shared seas cannot give the rows of '" + measure.patterns() + "'.");
        }
        this.base = base;
        this.measure = measure;
        equilibrium = Equilibrium.of(base, Optional.of(measure));
        channels = Stream.concat(equilibrium.channels().stream(), RestRule.watched(equilibrium).stream())
                .toList();
        shown = ShownPart.of(equilibrium);
        RestRule.checkBuckling(equilibrium, atRest);
        means = channels.stream()
                .mapToDouble(channel -> channel.at(equilibrium.linear().position()))
                .toArray();
        orders = measure.curves().isEmpty() ? new int[] {0, 2} : new int[] {0, 2, 1, 4};
        resonances = new ResonanceRule(equilibrium);
        transfer = new SharedTransfer(equilibrium.linear(), channels, resonances.watched());
    }

    /** Whether the response to each wave component is the same in every sea, and the waves are the only random load. */
    public static boolean suits(Problem problem) {
        Case settings = problem.settings();
        return settings.getAnalysis() == Analysis.SPECTRAL
                && settings.getParametric() == ParametricKind.NONE
                && !SpectralAnalysis.iterates(problem)
                && !problem.has(Trait.INNER_MOTION)
                && settings.getDrift() == Drift.NONE
                && settings.getDampingFrom() == null
                && problem.bridge().getMembers().isEmpty()
                && !problem.waves().isEmpty()
                && problem.waves().stream()
                        .allMatch(waves ->
                                waves.isCoherent() && waves.getLocals().isEmpty() && waves.getKind() != WaveKind.RECORD)
                && problem.environment()
                        .filter(loads -> loads.getGroundMotion() == null
                                && loads.getLongWave() == null
                                && loads.getLoadHistories().isEmpty()
                                && (loads.getWind() == null || loads.getWind().getTurbulence() == TurbulenceKind.NONE))
                        .isPresent();
    }

    /** Whether shared seas give all that a measure asks for. They keep only the moments of channels. */
    public static boolean suits(Measure measure) {
        return !measure.asksForDerivedRows();
    }

    /** The number of seas that may be added before they are solved. */
    public int capacity() {
        return (int) Math.max(
                1,
                Math.min(
                        10_000,
                        MEMORY * Runtime.getRuntime().maxMemory() / (8.0 * orders.length * channels.size() + 1e5)));
    }

    /**
     * Adds the sea and the duration that a copy of the case has now, or throws an {@link InputException}.
     *
     * @param taker is given the result, or its failure, by {@link #solve}, on any thread
     */
    public void add(Case settings, List<Finding> ofOverrides, Consumer<Supplier<Measured>> taker) {
        Problem problem = ProblemBuilder.inSeaOf(base, settings);
        var findings = new Findings();
        findings.addAll(problem.findings());
        ResultRule.checkFlutter(equilibrium, findings);
        findings.addAll(ofOverrides);
        double[] omegas = Frequencies.ofSpectra(problem, equilibrium.linear(), equilibrium.modes(), findings);
        // The caller changes its copy of the case for the next sea, so this cannot wait for the solution.
        AppliedLoads.check(problem, new Coverage(Optional.empty(), Optional.of(Band.of(omegas)), List.of()), findings);
        entries.add(new Entry(
                problem,
                findings,
                new SharedTransfer.SeaState(problem.sea(), omegas, Frequencies.directions(problem)),
                SpectralAnalysis.swing(settings),
                taker));
    }

    /** Solves the seas that were added since the last call. */
    public void solve(Progress progress) {
        double[][][] moments =
                transfer.moments(entries.stream().map(Entry::state).toList(), orders, progress.part(0, 0.9));
        var done = new AtomicInteger();
        IntStream.range(0, entries.size()).parallel().forEach(s -> {
            entries.get(s).taker().accept(() -> result(entries.get(s), moments[s]));
            progress.reached(0.9 + 0.1 * done.incrementAndGet() / moments.length);
        });
        entries.clear();
    }

    private Measured result(Entry entry, double[][] m) {
        List<ChannelStatistics> summary = new ArrayList<>();
        Map<String, Double> damageRates = new HashMap<>();
        for (int c = 0; c < means.length; c++) {
            Channel channel = channels.get(c);
            summary.add(ChannelStatistics.of(channel, means[c], new Moments(m[0][c], m[1][c]), entry.swing()));
            if (measure.curves().containsKey(channel.name())) {
                damageRates.put(
                        channel.name(),
                        new Dirlik(m[0][c], m[2][c], m[1][c], m[3][c]).damageRate(measure.curve(channel)));
            }
        }
        Solver.requireFinite(summary);
        List<ChannelStatistics> own = summary.subList(0, equilibrium.channels().size());
        ResultRule.check(entry.problem(), equilibrium.modes(), own, entry.findings());
        LineDynamicsRule.check(equilibrium, entry.problem(), own, entry.findings());
        resonances.check(index -> Math.sqrt(m[0][channels.size() + index]), entry.findings());
        entry.findings().addAll(atRest.list());
        RestRule.check(entry.problem(), summary.subList(own.size(), summary.size()), own, entry.findings());
        return measure.keep(shown.summary(own), damageRates, entry.findings().list());
    }
}
