package org.ukihashi.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.analysis.build.ProblemBuilder;
import org.ukihashi.analysis.check.CaseFindings;
import org.ukihashi.analysis.check.Checked;
import org.ukihashi.analysis.check.Plausibility;
import org.ukihashi.analysis.check.ResultRule;
import org.ukihashi.analysis.describe.Description;
import org.ukihashi.analysis.export.Exports;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.input.NamedFiles;
import org.ukihashi.analysis.parametric.ModeScreening;
import org.ukihashi.analysis.problem.Changes;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.resolve.Resolved;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.analysis.solve.Identification;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.solve.Measured;
import org.ukihashi.analysis.solve.Request;
import org.ukihashi.analysis.solve.ShownPart;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.analysis.solve.Solver;
import org.ukihashi.analysis.stress.StressRows;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.io.disk.ReplacementRule;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.ExportFormat;
import org.ukihashi.io.export.ExportRequest;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.Named;
import org.ukihashi.model.file.ModelFile;

/**
 * Solves the cases of a model as it was when the analyser was made. Its files are read once and shared by the cases, and
 * any number of threads may run cases at once.
 */
public final class Analyser {
    /** The share of a run that may go into reading files. */
    private static final double READING = 0.05;

    /** The same where the panel solver may have to run. */
    private static final double COMPUTING = 0.4;

    /** The share of the rest in which another case gives its equivalent damping. */
    private static final double IDENTIFYING = 0.6;

    private final ChosenDesign design;
    /** The design as plain elements. */
    private final Bridge bridge;
    /** The analysers of other designs. */
    private final KeptDesigns<Analyser> others;

    private final Inputs inputs;
    private final boolean hasPanels;

    /** The inputs of the cases that change the model, by name. */
    private final Map<String, Inputs> changed = new ConcurrentHashMap<>();

    /** The warnings about each case that no override changes, by its name. */
    private final Map<String, List<Finding>> doubts = new ConcurrentHashMap<>();

    private final Map<String, Identified> identified = new HashMap<>();

    private record Identified(double[] ratios, List<Finding> findings) {}

    /** A case whose files are read, and the progress of what follows. */
    private record Started(Problem problem, Progress rest) {}

    private Analyser(ChosenDesign design, Function<Bridge, Inputs> reader) {
        this.design = design;
        bridge = design.plain();
        inputs = reader.apply(bridge);
        others = new KeptDesigns<>(design, other -> new Analyser(other, inputs::of));
        hasPanels = bridge.getPontoons().stream()
                .anyMatch(pontoon -> pontoon.getType().getPanels() != null);
    }

    /** Takes a copy of the model, or throws an {@link InputException} that lists its errors. */
    public static Analyser of(Bridge model) {
        return of(model, Overrides.NONE);
    }

    /** The same for the design that the overrides' variant and variables choose. Their other parts are not looked at. */
    public static Analyser of(Bridge model, Overrides design) {
        return new Analyser(new ChosenDesign(ModelFile.copy(model), design.design()), Inputs::new);
    }

    /** The analyser of this design with the overrides' variant and variables on top of its own. The last few are kept. */
    public Analyser with(Overrides overrides) {
        return overrides.changesDesign() ? others.with(overrides) : this;
    }

    /** The SHA-256 of what a case or a study of this model depends on, in the design that the overrides choose. No file is read. */
    public String checksum(Named subject, Overrides overrides) {
        return design.checksum(subject, overrides);
    }

    /** What a result of this design records, given the checksum of its case or study and those of its files. */
    public Provenance provenance(String modelChecksum, Overrides overrides, Map<String, String> files) {
        return design.provenance(modelChecksum, overrides, files);
    }

    /**
     * The warnings of the model's own rules about one of its studies.
     *
     * @noreference This method is not intended to be referenced by clients.
     */
    public List<Finding> findingsOfStudy(String name) {
        return CaseFindings.ofStudy(name, design.findings());
    }

    /** The names of the cases, in the model's order. */
    public List<String> caseNames() {
        return bridge.getCases().stream().map(Case::getName).toList();
    }

    /**
     * Solves one case.
     *
     * @throws InputException for bad input
     * @throws AnalysisException if there is no solution
     * @throws CancellationException if the progress throws it
     */
    public CaseResult run(String caseName, Overrides overrides, Progress progress) {
        return run(caseName, overrides, CodePath.TUNED, progress);
    }

    /** Solves one case on the given code path. The plain one is far slower, and serves to check the tuned one. */
    public CaseResult run(String caseName, Overrides overrides, CodePath path, Progress progress) {
        if (overrides.changesDesign()) {
            return with(overrides).run(caseName, overrides.withoutDesign(), path, progress);
        }
        return prepare(
                caseName,
                overrides,
                progress,
                (started, provenance) -> Description.of(solve(started, Request.whole(path)), provenance));
    }

    /**
     * Solves one case for what a study needs of it, and no more.
     *
     * @noreference This method is not intended to be referenced by clients.
     */
    public Measured measure(String caseName, Overrides overrides, Measure measure, Progress progress) {
        if (overrides.changesDesign()) {
            return with(overrides).measure(caseName, overrides.withoutDesign(), measure, progress);
        }
        Checked checked = solve(start(caseName, overrides, progress), Request.of(measure));
        Solution solution = checked.solution();
        List<ChannelStatistics> rows =
                new ArrayList<>(ShownPart.of(solution.equilibrium()).summary(solution.summary()));
        if (measure.asksFor(Measure.STRESS)) {
            rows.addAll(StressRows.of(solution));
        }
        if (measure.asksFor(Measure.PARAMETRIC) || ModeScreening.isReported(solution.problem())) {
            ModeScreening.of(solution).forEach(mode -> rows.add(mode.row()));
        }
        return measure.keep(rows, measure.damageRates(solution), checked.findings());
    }

    /** What is at hand already takes no share of the progress. */
    private Started start(String caseName, Overrides overrides, Progress progress) {
        double share = hasPanels ? COMPUTING : READING;
        var gone = new DoubleAccumulator(Math::max, 0);
        Problem problem = problem(caseName, overrides, fraction -> {
            gone.accumulate(share * fraction);
            progress.reached(share * fraction);
        });
        progress.reached(gone.get());
        return new Started(problem, progress.part(gone.get(), 1));
    }

    /** Runs, studies and exports all come this way, so a case gives the same numbers and findings whoever asks. */
    private Checked solve(Started started, Request request) {
        Problem problem = started.problem();
        Progress progress = started.rest();
        Case identifying = problem.settings().getDampingFrom();
        if (identifying != null && !problem.identifies()) {
            Identified found = identify(identifying.getName(), request.path(), progress.part(0, IDENTIFYING));
            problem = problem.withEquivalentDamping(found.ratios()).with(found.findings());
            progress = progress.part(IDENTIFYING, 1);
        }
        return Checked.of(Solver.solve(problem, request, progress));
    }

    private Identified identify(String caseName, CodePath path, Progress progress) {
        synchronized (identified) {
            return identified.computeIfAbsent(caseName + path, key -> {
                var equilibrium = Equilibrium.of(problem(caseName, Overrides.NONE, Progress.NONE), Optional.empty());
                var found = new Findings();
                found.addAll(equilibrium.problem().findings());
                ResultRule.checkFlutter(equilibrium, found);
                return new Identified(
                        Identification.of(equilibrium, path, found, progress).ratios(), found.list());
            });
        }
    }

    /**
     * A case as the engine sees it, on a copy of the model of its own.
     *
     * @noreference This method is not intended to be referenced by clients.
     */
    public Problem problem(String caseName, Overrides overrides, Progress progress) {
        if (overrides.changesDesign()) {
            return with(overrides).problem(caseName, overrides.withoutDesign(), progress);
        }
        Case settings = copyOf(caseName);
        Inputs caseInputs = inputs;
        if (!settings.getChanges().isEmpty()) {
            Changes.apply(settings);
            caseInputs = changed.computeIfAbsent(caseName, name -> inputsOf(copyOf(name), inputs));
        }
        List<Finding> found = new ArrayList<>(overrides.change(settings));
        Problem problem = ProblemBuilder.build(settings, caseInputs, progress);
        found.addAll(doubts.computeIfAbsent(
                caseName,
                name -> Stream.concat(
                                CaseFindings.ofCase(
                                        settings,
                                        settings.getChanges().isEmpty()
                                                ? design.findings()
                                                : Resolved.afterChanges(problem.bridge(), design.findings()))
                                        .stream(),
                                Plausibility.ofBridge(problem).stream())
                        .toList()));
        found.addAll(Plausibility.ofLoads(problem));
        // A study sets heights and periods by the hundred, searches beyond real seas, and judges its tables itself.
        if (overrides.value(Quantity.HS).isEmpty()
                && overrides.value(Quantity.PERIOD).isEmpty()) {
            found.addAll(Plausibility.ofWaves(problem));
        }
        return problem.with(found);
    }

    /** A copy of the model as the plain elements of this design, which the caller may change. */
    public Bridge model() {
        return design.copy();
    }

    /** What a run of the case would be computed from. This reads its files and solves nothing. */
    public Provenance provenance(String caseName, Overrides overrides) {
        return with(overrides)
                .prepare(caseName, overrides.withoutDesign(), Progress.NONE, (started, provenance) -> provenance);
    }

    /**
     * Solves as much of a case as an export format needs, and writes the file.
     *
     * @param format the id of an {@link ExportFormat}
     * @return what the user should know about the file, and the case's warnings
     */
    public List<String> export(
            String caseName, Overrides overrides, String format, ExportRequest request, Path file, Progress progress) {
        if (overrides.changesDesign()) {
            return with(overrides).export(caseName, overrides.withoutDesign(), format, request, file, progress);
        }
        ExportFormat exporter = ExportFormat.named(format);
        return prepare(caseName, overrides, progress, (started, provenance) -> {
            Problem problem = started.problem();
            List<Path> kept = NamedFiles.inputs(bridge, provenance.inputs().keySet());
            ReplacementRule.checkNamed(file, kept);
            var found = new Findings();
            found.addAll(problem.findings());
            Exports.Run run = listener -> {
                Checked checked = solve(started, new Request(CodePath.TUNED, Optional.empty(), listener));
                found.addAll(checked.findings());
                return Description.of(checked, provenance);
            };
            Content content = Exports.content(exporter.kind(), problem, run, provenance, request);
            exporter.write(content, file, kept);
            return Stream.concat(
                            content.notes().stream(),
                            found.list().stream().map(finding -> "Warning: " + finding.text()))
                    .toList();
        });
    }

    private <T> T prepare(
            String caseName, Overrides overrides, Progress progress, BiFunction<Started, Provenance, T> work) {
        String checksum = checksum(copyOf(caseName), Overrides.NONE);
        Started started = start(caseName, overrides, progress);
        Problem problem = started.problem().with(Plausibility.ofWaves(started.problem()));
        Map<String, String> files = new LinkedHashMap<>();
        sources(problem).forEach((file, ofFile) -> files.put(ModelFile.relative(bridge, file), ofFile));
        return work.apply(
                new Started(problem, started.rest()),
                design.withValues(provenance(checksum, overrides, files), problem.settings()));
    }

    /** Throws an {@link InputException} that lists the cases unless the model has one of this name. */
    public void requireCase(String name) {
        if (!caseNames().contains(name)) {
            throw new InputException(ModelFile.path(bridge).getFileName() + " has no case '" + name
                    + "'. Its cases are: " + String.join(", ", caseNames()) + ".");
        }
    }

    /** Applies a case's changes to its copy of the model, and gives the inputs that go with it: the shared ones if it has none. */
    static Inputs inputsOf(Case copy, Inputs shared) {
        if (copy.getChanges().isEmpty()) {
            return shared;
        }
        Changes.apply(copy);
        return shared.of((Bridge) copy.eContainer());
    }

    private Case copyOf(String name) {
        requireCase(name);
        return model().getCases().get(caseNames().indexOf(name));
    }

    /** The checksum of every file that a case depends on, with those of the case that gives it its damping. */
    private Map<Path, String> sources(Problem problem) {
        Map<Path, String> checksums = new LinkedHashMap<>();
        Stream<Problem> damping = Stream.ofNullable(problem.settings().getDampingFrom())
                .filter(source -> !problem.identifies())
                .map(source -> problem(source.getName(), Overrides.NONE, Progress.NONE));
        Stream.concat(Stream.of(problem), damping)
                .forEach(used -> Stream.concat(used.sources().stream(), meshes(used.bridge()))
                        .forEach(source -> checksums.put(source, used.inputs().checksum(source))));
        return checksums;
    }

    /** The files of the hulls from which coefficients are computed. */
    private static Stream<Path> meshes(Bridge model) {
        return model.getPontoons().stream()
                .flatMap(pontoon -> Stream.ofNullable(pontoon.getType().getPanels()))
                .flatMap(panels -> NamedFiles.of(panels).stream());
    }
}
