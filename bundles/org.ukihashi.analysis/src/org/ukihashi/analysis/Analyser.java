package org.ukihashi.analysis;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.ukihashi.analysis.export.Exports;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.problem.Changes;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.solve.CaseSolver;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.ExportFormat;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.file.ModelChecksum;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.ModelValidator;
import org.ukihashi.model.validation.Severity;

/**
 * Solves the cases of a model as it was when the analyser was made. Its files are read once and shared by the cases, and
 * any number of threads may run cases at once.
 */
public final class Analyser {
    /** The share of a run that may go into reading files. */
    private static final double READING = 0.05;

    private final Bridge bridge;
    private final Inputs inputs;

    private Analyser(Bridge bridge) {
        this.bridge = bridge;
        inputs = new Inputs(bridge);
    }

    /** Takes a copy of the model, or throws an {@link InputException} that lists its errors. */
    public static Analyser of(Bridge model) {
        List<String> errors = ModelValidator.validate(model).stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(Finding::describe)
                .toList();
        if (!errors.isEmpty()) {
            throw new InputException(String.join("\n       ", errors));
        }
        return new Analyser(ModelFile.copy(model));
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
     * @throws java.util.concurrent.CancellationException if the progress throws it
     */
    public CaseResult run(String caseName, Overrides overrides, Progress progress) {
        return run(caseName, overrides, CodePath.TUNED, progress);
    }

    /** Solves one case on the given code path. The plain one is far slower, and serves to check the tuned one. */
    public CaseResult run(String caseName, Overrides overrides, CodePath path, Progress progress) {
        return prepare(caseName, overrides, progress, (problem, provenance) -> {
            Case source = problem.settings().getDampingFrom();
            if (source == null || problem.identifies()) {
                return new CaseSolver(problem, path).solve(provenance, progress.part(READING, 1));
            }
            double[] ratios = prepare(source.getName(), Overrides.NONE, progress, (first, its) -> {
                double[] found = new CaseSolver(first, path).identify(progress.part(READING, 0.6));
                first.warnings().forEach(problem::warn);
                return found;
            });
            return new CaseSolver(problem, path, Optional.of(ratios)).solve(provenance, progress.part(0.6, 1));
        });
    }

    /** What a run of the case would be computed from. This reads its files and solves nothing. */
    public Provenance provenance(String caseName, Overrides overrides) {
        return prepare(caseName, overrides, Progress.NONE, (problem, provenance) -> provenance);
    }

    /**
     * Solves as much of a case as an export format needs, and writes the file.
     *
     * @param format the id of an {@link ExportFormat}
     * @return what the user should know about the file, and the case's warnings
     */
    public List<String> export(
            String caseName, Overrides overrides, String format, ExportRequest request, Path file, Progress progress) {
        ExportFormat exporter = ExportFormat.named(format);
        return prepare(caseName, overrides, progress, (problem, provenance) -> {
            Path target = file.toAbsolutePath().normalize();
            if (Stream.concat(Stream.of(ModelFile.path(bridge)), problem.sources().stream())
                    .anyMatch(input -> input.toAbsolutePath().normalize().equals(target))) {
                throw new InputException(file + " is an input of this case. Export to another file.");
            }
            Content content = Exports.content(exporter.kind(), problem, provenance, request, progress.part(READING, 1));
            exporter.write(content, file);
            return Stream.concat(
                            content.notes().stream(),
                            problem.warnings().stream().map(warning -> "Warning: " + warning))
                    .toList();
        });
    }

    private <T> T prepare(
            String caseName, Overrides overrides, Progress progress, BiFunction<Problem, Provenance, T> work) {
        Case settings = copyOf(caseName);
        String checksum = ModelChecksum.of(settings);
        Inputs own = inputsOf(settings, inputs);
        List<String> ignored = overrides.applyTo(settings);
        var problem = new Problem(settings, own, progress.part(0, READING));
        ignored.forEach(problem::warn);
        progress.reached(READING);
        return work.apply(problem, provenance(problem, checksum, overrides));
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
        return new Inputs((Bridge) copy.eContainer());
    }

    private synchronized Case copyOf(String name) {
        requireCase(name);
        return ModelFile.copy(bridge).getCases().get(caseNames().indexOf(name));
    }

    private Provenance provenance(Problem problem, String checksum, Overrides overrides) {
        Path file = ModelFile.path(bridge).toAbsolutePath().normalize();
        Map<String, String> files = new LinkedHashMap<>();
        for (Path source : problem.sources()) {
            Path absolute = source.toAbsolutePath().normalize();
            Path name =
                    absolute.getRoot().equals(file.getRoot()) ? file.getParent().relativize(absolute) : absolute;
            files.put(
                    name.toString().replace(java.io.File.separatorChar, '/'),
                    problem.inputs().checksum(source));
        }
        Bundle bundle = FrameworkUtil.getBundle(Analyser.class);
        return new Provenance(
                bundle == null ? "development" : bundle.getVersion().toString(),
                Objects.requireNonNullElse(bridge.getName(), ""),
                Objects.requireNonNullElse(bridge.getDescription(), ""),
                file.getFileName().toString(),
                checksum,
                overrides.toString(),
                files);
    }
}
