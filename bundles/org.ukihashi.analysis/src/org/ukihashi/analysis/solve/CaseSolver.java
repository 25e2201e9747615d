package org.ukihashi.analysis.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ukihashi.analysis.describe.Envelopes;
import org.ukihashi.analysis.describe.HullFigures;
import org.ukihashi.analysis.describe.HullTables;
import org.ukihashi.analysis.describe.InputTables;
import org.ukihashi.analysis.describe.Layouts;
import org.ukihashi.analysis.describe.ModeTable;
import org.ukihashi.analysis.describe.MooringTables;
import org.ukihashi.analysis.describe.ResultChecks;
import org.ukihashi.analysis.describe.SeaTables;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.response.ModalSpectra;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.response.RecordSummary;
import org.ukihashi.engine.response.SpectralSummary;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.Realisation;
import org.ukihashi.engine.sea.WaveComponent;
import org.ukihashi.engine.solver.FrequencySolver;
import org.ukihashi.engine.solver.InitialOffsets;
import org.ukihashi.engine.solver.LinearSystem;
import org.ukihashi.engine.solver.ModeSolver;
import org.ukihashi.engine.solver.StaticSolver;
import org.ukihashi.engine.solver.StochasticSolver;
import org.ukihashi.engine.solver.TimeSolver;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Case;
import org.ukihashi.model.Environment;
import org.ukihashi.model.InitialOffset;
import org.ukihashi.model.LinearisationKind;

/** Solves one case and gathers its result. An instance serves one run. */
public final class CaseSolver {
    private final Problem problem;
    private final Case settings;
    private final CodePath path;
    private final WetSystem system;
    private LinearSystem linear;
    private List<NaturalMode> modes;
    private final Channels outputs;
    private final List<Channel> channels;
    private final List<Table> tables = new ArrayList<>();
    private final List<List<String>> numerics = new ArrayList<>();
    private List<ChannelStatistics> summary;
    private Optional<ModalTransfer> transfer = Optional.empty();
    private Optional<ModalSpectra> spectra = Optional.empty();
    private Optional<ModalHistory> history = Optional.empty();
    private List<WaveComponent> waves = List.of();
    private Optional<Consumer<double[][]>> listener = Optional.empty();

    /** Finds what every kind of case starts from: the wet modes and the equilibrium. */
    public CaseSolver(Problem problem, CodePath path) {
        this.problem = problem;
        this.path = path;
        settings = problem.settings();
        system = problem.system();
        outputs = new Channels(problem.bridge(), problem.structure());
        if (settings.getAnalysis() == Analysis.TIME
                && problem.environment().map(Environment::getGroundMotion).isPresent()) {
            outputs.addGroundAcceleration();
        }
        channels = new ArrayList<>(outputs.all(system::toWet));
        linear = StaticSolver.solve(system);
        modes = ModeSolver.solve(linear);
        ResultChecks.warnOfFlutter(problem, linear, modes);
        channels.addAll(readings());
        summary = channels.stream()
                .map(c -> ChannelStatistics.steady(c, c.at(linear.position())))
                .toList();
    }

    public WetSystem system() {
        return system;
    }

    /** Asks to hear the whole force of each effect: at each sample of a simulation, or else at equilibrium. */
    public void onForces(Consumer<double[][]> forces) {
        listener = Optional.of(forces);
    }

    public CaseResult solve(Provenance provenance, Progress progress) {
        switch (settings.getAnalysis()) {
            case RAO ->
                transfer = Optional.of(
                        new FrequencySolver(linear, problem.sea()).transfer(Frequencies.ofTransfer(problem), progress));
            case SPECTRAL -> solveSpectral(progress);
            case MODES -> modes = ModeSolver.refine(linear, modes, progress);
            case TIME -> solveTime(progress);
            default -> listener.ifPresent(forces -> forces.accept(system.steadyForces(linear.position())));
        }
        if (summary.stream().anyMatch(row -> !Double.isFinite(row.mean() + row.std() + row.min() + row.max()))) {
            throw new AnalysisException(
                    "The response is too large to compute. Check the units of the loads and the structure.");
        }
        Map<Integer, double[][]> shapes = new TreeMap<>();
        problem.structure()
                .basis()
                .shapes()
                .forEach((node, dry) -> shapes.put(
                        node,
                        Matrices.transpose(
                                Arrays.stream(Matrices.transpose(dry, Dof.COUNT))
                                        .map(system::toWet)
                                        .toArray(double[][]::new),
                                system.size())));
        var response = new Response(
                shapes, modes, linear.position(), List.copyOf(channels), transfer, spectra, history, waves);
        tables.addAll(0, InputTables.of(problem, numerics));
        tables.addAll(SeaTables.of(problem, response));
        tables.add(ModeTable.of(problem, response));
        tables.addAll(HullTables.of(problem));
        tables.addAll(MooringTables.of(problem));
        tables.addAll(MooringTables.utilisation(problem, summary));
        List<Figure> figures = new ArrayList<>(SeaTables.figures(problem));
        figures.addAll(HullFigures.of(problem));
        figures.addAll(MooringTables.figures(problem));
        ResultChecks.warn(problem, modes, summary);
        return new CaseResult(
                settings.getName(),
                settings.getAnalysis(),
                provenance,
                Layouts.of(problem),
                response,
                summary,
                featured(),
                Envelopes.of(problem.structure(), outputs.girder()),
                List.copyOf(tables),
                figures,
                problem.warnings());
    }

    private List<String> featured() {
        List<String> names = new ArrayList<>(outputs.featured());
        readings().forEach(channel -> names.add(channel.name()));
        return names;
    }

    /** What the effects report. Only a simulation has the histories of the loads. */
    private List<Channel> readings() {
        return linear.channels().stream()
                .filter(channel -> settings.getAnalysis() == Analysis.TIME || channel.displacement().length > 0)
                .toList();
    }

    private ModalSpectra spectra(LinearSystem equations, Progress progress) {
        List<NaturalMode> resonances = equations == linear ? modes : ModeSolver.solve(equations);
        double[] omegas =
                Frequencies.ofSpectra(problem, equations, resonances, settings.getAnalysis() == Analysis.SPECTRAL);
        return new FrequencySolver(equations, problem.sea()).spectra(omegas, Frequencies.directions(problem), progress);
    }

    private void solveSpectral(Progress progress) {
        if (settings.getLinearisation() == LinearisationKind.TANGENT || !problem.hasNonlinearLaws()) {
            summary = statistics(channels, spectra(linear, progress));
            return;
        }
        // Only the last iteration's frequencies matter, so earlier ones' warnings are dropped.
        List<String> before = problem.warnings();
        StochasticSolver.Solution solution = StochasticSolver.solve(
                linear,
                (equations, part) -> {
                    problem.keepWarnings(before);
                    return spectra(equations, part);
                },
                progress);
        numerics.add(List.of("Linearisation", "Stochastic, in " + solution.iterations() + " iterations"));
        if (!solution.hasConverged()) {
            problem.warn("The stochastic linearisation still changes the response by "
                    + Text.number(100 * solution.change(), 2) + " %. Confirm the result in the time domain.");
        }
        channels.subList(channels.size() - readings().size(), channels.size()).clear();
        linear = solution.linear();
        channels.addAll(readings());
        summary = statistics(channels, solution.spectra());
    }

    private List<ChannelStatistics> statistics(List<Channel> wanted, ModalSpectra solved) {
        numerics.add(List.of(
                "Frequencies",
                solved.omegas().length + " from " + Band.of(solved.omegas()).describe()));
        spectra = Optional.of(solved);
        var moments = new SpectralSummary(solved, system.size());
        return wanted.stream()
                .map(c -> moments.of(c, c.at(linear.position()), settings.getDuration()))
                .toList();
    }

    private void solveTime(Progress progress) {
        double[] start = ElementException.within(settings, this::startPosition);
        TimeGrid grid = TimeSteps.of(problem, ownPeriod(start), system.size());
        var realisation = new Realisation(
                Realisation.Method.valueOf(settings.getComponents().name()),
                settings.getComponentCount(),
                grid.recordedSteps() * grid.step(),
                settings.getSeed());
        var simulation = new Simulation(grid, problem.sea(), realisation, path);
        var solver = new TimeSolver(linear, simulation, settings.getBeta());
        listener.ifPresent(solver::onForces);
        TimeSolver.Record record = solver.run(start, progress.part(0, 0.8));
        history = Optional.of(record.history());
        waves = IntStream.range(0, problem.sea().systems().size())
                .boxed()
                .flatMap(s -> simulation.waves(s).stream()
                        .map(wave -> problem.along().origin().local(s, wave)))
                .filter(wave -> wave.amplitude() > 0)
                .toList();
        summary = RecordSummary.of(record.history(), channels, record.extremes(), progress.part(0.8, 0.95));
        simulation.events().stream().filter(Simulation.Event::unplanned).forEach(event -> problem.warn(event.text()));
        if (!simulation.events().isEmpty()) {
            tables.add(new Table(
                    Topic.MOORINGS,
                    "Failures",
                    "",
                    List.of("Event"),
                    simulation.events().stream()
                            .map(event -> List.of(event.text()))
                            .toList()));
        }
        TimeSteps.checkResponse(problem, grid, record.history());
        numerics.addAll(InputTables.ofSimulation(settings, grid, path));
        if (problem.isLinearAndRandom()) {
            Set<String> names = Set.copyOf(outputs.featured());
            List<Channel> compared = channels.stream()
                    .filter(channel -> names.contains(channel.name()))
                    .toList();
            tables.add(ResultChecks.variances(
                    problem, summary, statistics(compared, spectra(linear, progress.part(0.95, 1)))));
        }
    }

    private double[] startPosition() {
        List<InitialOffset> offsets = settings.getOffsets();
        return InitialOffsets.position(
                linear,
                offsets.stream()
                        .map(o -> system.toWet(problem.structure()
                                .node(o, o.getNode())
                                .rows()[o.getDof().getValue()]))
                        .toArray(double[][]::new),
                offsets.stream()
                        .mapToDouble(o -> Dof.values()[o.getDof().getValue()].isRotation()
                                ? Math.toRadians(o.getValue())
                                : o.getValue())
                        .toArray());
    }

    /** The period in s of a free decay from the given start, by Rayleigh's quotient, or else the longest wet period. */
    private double ownPeriod(double[] start) {
        double[] offset = Matrices.plus(start, -1, linear.position());
        double square = Matrices.dot(offset, Matrices.times(linear.stiffness(), offset)) / Matrices.dot(offset, offset);
        double omega = square > 0
                ? Math.sqrt(square)
                : modes.stream()
                        .mapToDouble(NaturalMode::omega)
                        .filter(w -> w > 0)
                        .findFirst()
                        .orElse(0);
        return Math.min(settings.getDuration(), 2 * Math.PI / omega);
    }
}
