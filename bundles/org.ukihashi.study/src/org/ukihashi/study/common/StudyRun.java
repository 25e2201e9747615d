package org.ukihashi.study.common;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.finding.FindingKey;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.NamedFiles;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.solve.Measured;
import org.ukihashi.analysis.store.StudyFolder;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.disk.ReadFiles;
import org.ukihashi.io.text.CsvWriter;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.model.Study;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.study.batch.Batch;
import org.ukihashi.study.batch.Condition;
import org.ukihashi.study.batch.ConditionFile;
import org.ukihashi.study.batch.Conditions;
import org.ukihashi.study.batch.Stages;
import org.ukihashi.study.finding.StudyFinding;

/** What every study does: reads tables, solves batches, and gathers what it finds until that is written. */
public final class StudyRun {
    private static final String REPORT = "report.html";
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w'.])-?\\d[\\d.]*(e-?\\d+)?");

    private final Analyser analyser;
    private final Study study;
    private final Path folder;
    private final int threads;
    private final Map<String, String> inputs = new LinkedHashMap<>();
    private final ReadFiles tables = new ReadFiles();
    private final List<List<String>> headlines = new ArrayList<>();
    private final List<StudyResult.Part> parts = new ArrayList<>();
    private final Map<String, StudyFolder.Content> sheets = new LinkedHashMap<>();

    /** The sections on the wave climates that were read, by file. They follow the answers. */
    private final Map<String, StudyResult.Part> climates = new LinkedHashMap<>();

    private final Findings findings = new Findings();

    /** The runs' findings by their words without their numbers. */
    private final Map<String, Repeated> repeated = new LinkedHashMap<>();

    private final List<String> failures = new ArrayList<>();
    private final List<RuntimeException> causes = new ArrayList<>();
    private final List<Batch> batches = new ArrayList<>();

    private int taken;
    private final Stages stages;

    /** The first of some findings that differ only in their numbers, the condition of its run, and how many there are. */
    private record Repeated(Finding first, String condition, int count) {
        /** The first finding, which says how many runs gave it unless all did. */
        Finding among(int runs) {
            String which = " (Runs with such a warning: " + count + ". The first: " + condition + ".)";
            return count == runs
                    ? first
                    : new Finding(first.key(), first.severity(), first.element(), first.values(), first.text() + which);
        }
    }

    /** Writes the rows of a CSV file. */
    @FunctionalInterface
    public interface Rows {
        void writeTo(CsvWriter csv) throws IOException;
    }

    public StudyRun(Analyser analyser, Study study, Path folder, int threads) {
        this(analyser, study, folder, threads, Stages.LOCAL);
    }

    public StudyRun(Analyser analyser, Study study, Path folder, int threads, Stages stages) {
        this.stages = stages;
        this.analyser = analyser;
        this.study = study;
        this.folder = folder;
        this.threads = threads;
        findings.addAll(analyser.findingsOfStudy(study.getName()));
    }

    public Analyser analyser() {
        return analyser;
    }

    private Bridge bridge() {
        return (Bridge) study.eContainer();
    }

    public int threads() {
        return threads;
    }

    /** The case as it stands, with its files read. */
    public Problem problem(Case loadCase, Progress progress) {
        return analyser.problem(loadCase.getName(), Overrides.NONE, progress);
    }

    /** The rows of a table that an element names; the case as it stands if it names none. */
    public Conditions table(EObject element, @Nullable String file) {
        return file == null ? Conditions.SINGLE : read(element, file).conditions();
    }

    /** The seas that occur in a scatter diagram, or those of a hindcast in classes. */
    public Conditions climate(EObject element, @Nullable String file) {
        if (file == null) {
            return Conditions.SINGLE;
        }
        ConditionFile read = read(element, file);
        if (read.shares() == ConditionFile.Shares.NONE
                && read.conditions().rows().size() > 1) {
            warn(StudyFinding.SEAS_EQUALLY_LIKELY, element, file, ConditionFile.SHARE_CHOICES);
        }
        Conditions seas = read.shares() == ConditionFile.Shares.HINDCAST
                ? read.conditions().classed()
                : read.conditions();
        return new Conditions(
                seas.columns(),
                seas.rows().stream()
                        .filter(row -> row.share() > 0)
                        .map(Condition::withoutCalmPeriod)
                        .toList());
    }

    private ConditionFile read(EObject element, String name) {
        ConditionFile read =
                read(element, name, file -> ConditionFile.read(file, element, bridge().getSite(), this::warn));
        if (read.shares() != ConditionFile.Shares.NONE) {
            ClimatePart.of(name, read.conditions(), bridge().getSite())
                    .ifPresent(part -> climates.putIfAbsent(name, part));
        }
        return read;
    }

    /** Reads a file that an element names, and notes it as an input. */
    public <T> T read(EObject element, String name, Function<Path, T> reader) {
        Path file = ModelFile.resolve(element, name);
        T read = ElementException.within(element, () -> tables.read(file, reader));
        uses(ModelFile.relative(element, file), tables.checksum(file));
        return read;
    }

    /** A batch that is not solved yet, of the model itself or of a changed copy. */
    public Batch batch(Analyser model, Case loadCase, Conditions conditions, Measure measure) {
        var batch = new Batch(model, loadCase.getName(), conditions, measure, folder);
        uses(batch.provenance());
        batches.add(batch);
        return batch;
    }

    public void uses(Provenance provenance) {
        provenance.inputs().forEach(this::uses);
    }

    private void uses(String file, String checksum) {
        if (!inputs.computeIfAbsent(file, name -> checksum).equals(checksum)) {
            throw ReadFiles.changed(file);
        }
    }

    /** Refuses the folder now, and not after the runs, if the report or one of the named files could not be written there. */
    public void requireRoom(String... sheetNames) {
        StudyFolder.check(
                folder,
                Stream.concat(Stream.of(sheetNames), Stream.of(REPORT)).toList(),
                NamedFiles.inputs(bridge(), inputs.keySet()));
    }

    public Batch solve(Case loadCase, Conditions conditions, Measure measure, Progress progress) {
        Batch batch = batch(analyser, loadCase, conditions, measure);
        solve(List.of(batch), progress);
        return batch;
    }

    /** Solves batches that do not depend on each other. */
    public void solve(List<Batch> stage, Progress progress) {
        stages.solve(stage, threads, progress);
    }

    /** A run of another study, or of another design of the model, that keeps its runs in the same folder. */
    public StudyRun beside(Analyser model, Study other) {
        return new StudyRun(model, other, folder, threads, stages);
    }

    /** Takes over only the inputs and the number of runs of a run {@link #beside} this one. */
    public void count(StudyRun other) {
        other.inputs.forEach(this::uses);
        batches.addAll(other.batches);
    }

    /** Takes over the inputs, runs, findings and tables of a run {@link #beside} this one, and gives its sections, which it does not take. */
    public List<StudyResult.Part> absorb(StudyRun other) {
        count(other);
        other.repeated.values().forEach(group -> other.warn(group.among(other.taken)));
        findings.addAll(other.findings.list());
        other.failures.forEach(failure -> failures.add(other.study.getName() + ", " + failure));
        causes.addAll(other.causes);

        sheets.putAll(other.sheets);
        other.climates.forEach(climates::putIfAbsent);
        return other.parts;
    }

    /** Drops the warnings of a kind that the runs so far have given, where they are about results that the study does not use. */
    public void disregard(FindingKey key) {
        repeated.values().removeIf(group -> key.matches(group.first()));
    }

    /** Whether a run that was taken has failed. */
    public boolean hasFailures() {
        return !failures.isEmpty();
    }

    /** The keys of the findings of the runs that were taken. */
    public Set<String> findingKeys() {
        return repeated.values().stream().map(group -> group.first().key()).collect(Collectors.toSet());
    }

    /** A run's result, with its warnings noted; or nothing, with its failure noted. */
    public Optional<Measured> take(Batch batch, int row) {
        return take(batch, row, finding -> true);
    }

    /** The same, with only those warnings that matter to the study. */
    public Optional<Measured> take(Batch batch, int row, Predicate<Finding> matters) {
        Optional<Measured> run = batch.run(row);
        Condition condition = batch.conditions().rows().get(row);
        if (run.isPresent()) {
            taken++;
            run.get().findings().stream()
                    .filter(matters)
                    .forEach(finding -> repeated.merge(
                            NUMBER.matcher(finding.text()).replaceAll("#"),
                            new Repeated(finding, condition.describe(), 1),
                            (old, more) -> new Repeated(old.first(), old.condition(), old.count() + 1)));
        } else {
            RuntimeException cause = batch.failure(row).orElseGet(() -> new AnalysisException("it has not been run."));
            failures.add((study instanceof DesignBasis ? "case " + batch.caseName() + ", " : "") + "run " + (row + 1)
                    + " (" + condition.overrides() + "): "
                    + Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
            causes.add(cause);
        }
        return run;
    }

    /** Hands over each finished run with its row. If there is none, the first failure is thrown. */
    public void each(Batch batch, Progress progress, BiConsumer<Integer, Measured> taker) {
        int before = causes.size();
        for (int row = 0; row < batch.size(); row++) {
            progress.reached((double) row / batch.size());
            int index = row;
            take(batch, row).ifPresent(run -> taker.accept(index, run));
        }
        if (batch.size() > 0 && causes.size() - before == batch.size()) {
            throw causes.get(before);
        }
    }

    /** Warns if the runs that failed have any of the time, given the share that the others have. */
    public void warnOfMissing(StudyFinding consequence, double covered) {
        if (covered < 1 - 1e-9) {
            warn(consequence, study, 100 * (1 - covered));
        }
    }

    /** Adds a finding about an element of the model. Of those with the same words, the first is kept. */
    public void warn(StudyFinding key, EObject element, Object... values) {
        findings.add(key, element, values);
    }

    public void warn(Finding finding) {
        findings.add(finding);
    }

    /** Adds one of the answers. Its value is a number, a text or a {@link Cell}. */
    public void headline(String name, Object value, String remark) {
        headlines.add(List.of(name, Cell.from(value).toString(), remark));
    }

    public void part(StudyResult.Part part) {
        part(part.title(), part.text(), part.tables(), part.figures());
    }

    public void part(String title, String text, List<Table> tables, List<Figure> figures) {
        parts.add(new StudyResult.Part(
                title,
                text,
                tables.stream().filter(table -> !table.body().cells().isEmpty()).toList(),
                figures));
    }

    /** Adds a CSV file with some columns before those of its header line. Its rows are asked for when the results are written. */
    public void sheet(String file, List<String> before, String header, Rows rows) {
        sheets.put(file, path -> {
            try (var csv = new CsvWriter(path)) {
                csv.row(Stream.concat(before.stream(), Stream.of(header.split(",")))
                        .toList());
                rows.writeTo(csv);
            }
        });
    }

    /** Adds a file of another kind, which is asked for when the results are written. */
    public void file(String name, StudyFolder.Content content) {
        sheets.put(name, content);
    }

    public void sheet(String file, String header, Rows rows) {
        sheet(file, List.of(), header, rows);
    }

    public StudyOutcome write(String kind, Function<StudyResult, String> report) {
        int runs = batches.stream().mapToInt(Batch::size).sum();
        repeated.values().forEach(group -> warn(group.among(taken)));
        Bridge bridge = bridge();
        Provenance provenance = analyser.provenance(analyser.checksum(study, Overrides.NONE), Overrides.NONE, inputs);
        var result = new StudyResult(
                study.getName(),
                kind,
                provenance,
                headlines,
                Stream.concat(parts.stream(), climates.values().stream()).toList(),
                Finding.texts(findings.list()),
                failures,
                List.copyOf(sheets.keySet()),
                findings.list());
        Map<String, StudyFolder.Content> files = new LinkedHashMap<>(sheets);
        files.put(REPORT, file -> Files.write(file, report.apply(result).getBytes(StandardCharsets.UTF_8)));
        StudyFolder.write(result, folder, files, NamedFiles.inputs(bridge, inputs.keySet()));
        return new StudyOutcome(
                result, runs, batches.stream().mapToInt(Batch::solvedNow).sum(), causes);
    }
}
