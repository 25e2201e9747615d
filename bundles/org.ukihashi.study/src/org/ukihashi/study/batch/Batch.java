package org.ukihashi.study.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.solve.Measured;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.disk.DiskErrors;
import org.ukihashi.io.disk.Draft;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Case;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Waves;

/**
 * The runs of one case in some conditions. Each finished run is kept in a folder under a hash of the model, its files,
 * the program's version, the overrides and what is measured. So work that was stopped goes on where it was, and several
 * processes can share it.
 */
public final class Batch {
    /** Fewer linear seas than this are solved quicker one by one. */
    private static final int LEAST_SHARED = 4;

    private static final Quantity[] OF_THE_SEA = {
        Quantity.HS,
        Quantity.PERIOD,
        Quantity.SWELL_HS,
        Quantity.SWELL_PERIOD,
        Quantity.SPREADING,
        Quantity.SEED,
        Quantity.DURATION
    };

    private final Analyser analyser;
    private final String caseName;
    private final Conditions conditions;
    private final Measure measure;
    private final Path folder;
    private final Provenance provenance;
    private final List<Path> files;
    private final double cost;
    private final RunFiles store = new RunFiles();
    private final Map<Path, RuntimeException> failures = new ConcurrentHashMap<>();
    private final Set<Path> solved = ConcurrentHashMap.newKeySet();

    /** Reads the case's files, and solves nothing yet. The runs are kept in {@code runs} within the given folder. */
    public Batch(Analyser analyser, String caseName, Conditions conditions, Measure measure, Path folder) {
        this.analyser = analyser;
        this.caseName = caseName;
        this.conditions = conditions;
        this.measure = measure;
        this.folder = folder.resolve("runs");
        provenance = analyser.provenance(caseName, Overrides.NONE);
        String common =
                hash(provenance.version() + provenance.modelChecksum() + new TreeMap<>(provenance.inputs()) + measure);
        // An expression may change while its value in the model does not, so each design has a checksum of its own.
        Case loadCase = analyser.model().getCases().get(analyser.caseNames().indexOf(caseName));
        cost = loadCase.getAnalysis() == Analysis.TIME
                ? 1 + loadCase.getDuration() / 600
                : loadCase.getAnalysis() == Analysis.SPECTRAL ? 4 : 1;
        Map<String, String> designs = new HashMap<>(Map.of("", ""));
        files = conditions.rows().stream()
                .map(Condition::overrides)
                .map(row -> this.folder.resolve(hash(common
                        + row
                        + designs.computeIfAbsent(row.design().toString(), key -> checksum(loadCase, row)))))
                .toList();
    }

    /** A design that has no values gets its error in its own run. */
    private String checksum(Case loadCase, Overrides row) {
        try {
            return analyser.checksum(loadCase, row);
        } catch (InputException refused) {
            return String.valueOf(refused.getMessage());
        }
    }

    private static String hash(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** A hash that changes with anything that would change a run. */
    public String fingerprint() {
        return hash(files.stream().map(file -> file.getFileName().toString()).collect(Collectors.joining()));
    }

    public Provenance provenance() {
        return provenance;
    }

    public String caseName() {
        return caseName;
    }

    public Conditions conditions() {
        return conditions;
    }

    public int size() {
        return files.size();
    }

    /** Roughly how long its runs take, in static solutions. */
    public double work() {
        return size() * cost;
    }

    /** The number of runs that this batch did not find in the folder, and finished itself. */
    public int solvedNow() {
        return solved.size();
    }

    public boolean isFinished(int row) {
        return RunFiles.isWhole(files.get(row));
    }

    /** A finished run, read from its file. */
    public Optional<Measured> run(int row) {
        return store.read(files.get(row));
    }

    /** Why a run that is not finished failed, if it was tried. */
    public Optional<RuntimeException> failure(int row) {
        return Optional.ofNullable(failures.get(files.get(row))).or(() -> RunFiles.readFailure(files.get(row)));
    }

    /**
     * Solves those of the chosen rows that are not finished. A run that fails does not stop the others.
     *
     * @param progress is called on several threads
     */
    public void solve(IntPredicate chosen, int threads, Progress progress) {
        keep(() -> Files.createDirectories(folder));
        Draft.removeAbandoned(folder);
        Set<Path> seen = new HashSet<>();
        Set<Integer> waiting = IntStream.range(0, size())
                .filter(row -> chosen.test(row) && seen.add(files.get(row)) && !isFinished(row))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        var work = new Workers(threads, seen.size(), seen.size() - waiting.size(), progress);
        if (!waiting.isEmpty() && size() >= LEAST_SHARED) {
            for (List<Integer> group : sharing()) {
                List<Integer> unsolved =
                        group.stream().filter(waiting::contains).toList();
                if (group.size() >= LEAST_SHARED && !unsolved.isEmpty()) {
                    work.together(unsolved.size(), part -> solveShared(unsolved, part));
                }
            }
        }
        // The runs of one design follow each other, so that its modes and coefficients are at hand.
        work.each(
                waiting.stream()
                        .filter(row -> !solved.contains(files.get(row)))
                        .sorted(Comparator.comparing(
                                row -> overrides(row).design().toString()))
                        .toList(),
                (row, part) -> record(row, () -> analyser.measure(caseName, overrides(row), measure, part)));
    }

    private Overrides overrides(int row) {
        return conditions.rows().get(row).overrides();
    }

    /** The rows that differ only in their seas. Finished ones count too, so a resumed sweep decides as a new one does. */
    private Collection<List<Integer>> sharing() {
        // Other threads wait while a problem is set up here, so that is left out where it cannot help.
        if (analyser.model().getCases().stream()
                .noneMatch(loadCase ->
                        caseName.equals(loadCase.getName()) && loadCase.getAnalysis() == Analysis.SPECTRAL)) {
            return List.of();
        }
        Problem problem = analyser.problem(caseName, Overrides.NONE, Progress.NONE);
        if (!SharedSeas.suits(problem)) {
            return List.of();
        }
        Environment loads = problem.environment().orElseThrow();
        return IntStream.range(0, size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> {
                            Overrides apartFromSea = overrides(row).without(OF_THE_SEA);
                            // A current or wind that the case lacks goes along the waves.
                            boolean turns = loads.getCurrent() == null
                                            && apartFromSea
                                                    .value(Quantity.CURRENT)
                                                    .isPresent()
                                    || loads.getWind() == null
                                            && apartFromSea.value(Quantity.WIND).isPresent();
                            return (turns ? apartFromSea : apartFromSea.without(Quantity.HEADING)).toString();
                        },
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    /** Returns the number finished. What cannot be solved here is left to a run of its own, which says why. */
    private int solveShared(List<Integer> rows, Progress progress) {
        int before = solved.size();
        Overrides common = overrides(rows.get(0));
        for (int row : rows) {
            try {
                analyser.problem(caseName, overrides(row), Progress.NONE);
                common = overrides(row);
                break;
            } catch (InputException refused) {
                failures.put(files.get(row), refused);
            }
        }
        try {
            Problem base = analyser.problem(caseName, common, Progress.NONE);
            if (SharedSeas.suits(base) && SharedSeas.suits(measure)) {
                Overrides steady = common.without(OF_THE_SEA).without(Quantity.HEADING);
                solveShared(
                        new SharedSeas(base, measure),
                        analyser.problem(caseName, steady, Progress.NONE).settings(),
                        rows,
                        progress);
            }
        } catch (InputException | AnalysisException e) {
            progress.reached(0);
        }
        return solved.size() - before;
    }

    private void solveShared(SharedSeas seas, Case scratch, List<Integer> rows, Progress progress) {
        List<Waves> systems = scratch.getEnvironment().getWaves();
        Waves original = systems.get(0);
        double duration = scratch.getDuration();
        for (int first = 0; first < rows.size(); first += seas.capacity()) {
            int end = Math.min(rows.size(), first + seas.capacity());
            for (int row : rows.subList(first, end)) {
                progress.reached((double) first / rows.size());
                systems.set(0, EcoreUtil.copy(original));
                scratch.setDuration(duration);
                try {
                    seas.add(scratch, overrides(row).change(scratch), result -> record(row, result));
                } catch (InputException refused) {
                    failures.put(files.get(row), refused);
                }
            }
            seas.solve(progress.part((double) first / rows.size(), (double) end / rows.size()));
        }
    }

    private void record(int row, Supplier<Measured> work) {
        Path file = files.get(row);
        Measured run;
        try {
            run = work.get();
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            failures.put(file, e);
            keep(() -> RunFiles.writeFailure(file, e));
            return;
        }
        keep(() -> store.write(file, run));
        solved.add(file);
    }

    @FunctionalInterface
    private interface Writing {
        void run() throws IOException;
    }

    private void keep(Writing writing) {
        try {
            writing.run();
        } catch (IOException e) {
            throw new InputException(
                    "Cannot write to " + folder + ": " + DiskErrors.reason(e) + ". The finished runs are kept.", e);
        }
    }
}
