package org.ukihashi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.input.NamedFiles;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.model.KeptResults;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.report.HtmlReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ukihashi run}: solves cases in parallel and writes a folder of results for each. */
@Command(name = "run", description = "Solves the cases of a model.", sortOptions = false)
@NonNullByDefault({})
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MODEL", description = "The model file (*.ukihashi).")
    private Path model;

    @Option(names = "--case", paramLabel = "NAME", description = "A case to run; may be repeated. All if left out.")
    private List<String> cases = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the cases' folders go; MODEL.results beside the model if left out.")
    private Path out;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private DesignOptions design;

    @Mixin
    private OverrideOptions options;

    @Option(
            names = "--keep",
            paramLabel = "all|named",
            description =
                    "With named, results.h5 has all statistics, but only the histories and spectra of series.csv's channels.")
    private Optional<KeptResults> keep = Optional.empty();

    @Option(names = "--plain", description = "Use the plain, slow version of each hot step, to check the tuned one.")
    private boolean plain;

    @Override
    public Integer call() {

        Analyser analyser = Analyser.of(ModelFile.load(model), design.overrides());
        List<String> names = cases.isEmpty()
                ? analyser.caseNames()
                : cases.stream().distinct().toList();
        if (names.isEmpty()) {
            throw new InputException(model + " has no case. Add a <case> to say what to solve.");
        }
        names.forEach(analyser::requireCase);
        Path root = out == null ? design.defaultRoot(model) : out;
        var bar = new ProgressBar(spec.commandLine().getErr(), names.size());
        // A case that works in parallel itself does so in the pool that runs it.
        ExecutorService pool = new ForkJoinPool(threads.count());
        try {
            List<CompletableFuture<Outcome>> runs = IntStream.range(0, names.size())
                    .mapToObj(i ->
                            CompletableFuture.supplyAsync(() -> run(analyser, names.get(i), root, bar.piece(i)), pool))
                    .toList();
            CompletableFuture.allOf(runs.toArray(CompletableFuture<?>[]::new))
                    .exceptionally(failure -> null)
                    .join();
            bar.clear();
            return summarise(names, runs, root);
        } finally {
            pool.shutdownNow();
        }
    }

    /** What is kept of a case once its folder is written. */
    private record Outcome(String[] row, List<String> warnings) {}

    private Outcome run(Analyser analyser, String name, Path root, Progress progress) {
        long start = System.nanoTime();
        CaseResult result =
                analyser.run(name, options.overrides(), plain ? CodePath.PLAIN : CodePath.TUNED, progress.part(0, 0.8));
        ResultFolder.write(
                result,
                root.resolve(ResultFolder.folderName(name)),
                List.of(new HtmlReport()),
                NamedFiles.inputs(analyser.model(), result.provenance().inputs().keySet()),
                keep.orElse(ResultFolder.keptBy(analyser.model())));
        progress.reached(1);
        return new Outcome(Headline.row(result, (System.nanoTime() - start) / 1e9), result.warnings());
    }

    private int summarise(List<String> names, List<CompletableFuture<Outcome>> runs, Path root) {
        PrintWriter err = spec.commandLine().getErr();
        var table = new TextTable("Case", "Analysis", "Largest motion", "Largest mooring force", "Took");
        Map<String, List<String>> warned = new LinkedHashMap<>();
        Set<String> reported = new HashSet<>();
        List<String> done = new ArrayList<>();
        int status = Main.DONE;
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            try {
                Outcome outcome = runs.get(i).join();
                table.add(outcome.row());
                outcome.warnings()
                        .forEach(warning -> warned.computeIfAbsent(warning, key -> new ArrayList<>())
                                .add(name));
                done.add(name);
            } catch (CompletionException e) {
                Throwable failure = e.getCause() instanceof AnalysisException cause
                        ? new AnalysisException("case '" + name + "': " + cause.getMessage(), cause)
                        : e.getCause();
                table.add(name, "failed", "-", "-", "-");
                if (reported.add(failure.toString())) {
                    int failed = Main.report(failure, err);
                    status = status == Main.DONE ? failed : Math.min(status, failed);
                }
            }
        }
        warned.forEach((warning, where) -> err.println("warning (" + String.join(", ", where) + "): " + warning));
        if (!done.isEmpty()) {
            PrintWriter results = spec.commandLine().getOut();
            table.print(results);
            results.println();
            done.forEach(name -> results.println(
                    "Report: " + root.resolve(ResultFolder.folderName(name)).resolve("report.html")));
        }
        return status;
    }
}
