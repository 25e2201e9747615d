package org.ukihashi.analysis.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.store.SummaryCsv;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.io.text.CsvWriter;
import org.ukihashi.model.internal.Disk;

/**
 * One case over a table of conditions. Each finished run is kept in the folder under a hash of the model, its files, the
 * program's version and the overrides, so a sweep that was stopped goes on where it was.
 */
public final class Sweep {
    private final Analyser analyser;
    private final String caseName;
    private final SweepTable table;
    private final Path folder;
    /** By overrides, as rows with the same values share a run. */
    private final Map<String, Path> finished = new ConcurrentHashMap<>();

    private final Map<String, RuntimeException> failures = new ConcurrentHashMap<>();
    private final AtomicInteger solved = new AtomicInteger();
    private String inputs = "";

    /**
     * How a sweep went.
     *
     * @param solved the runs that were not in the folder already
     * @param failures by the row's number from 1
     * @param warnings with the number of rows that gave each
     */
    public record Outcome(
            Path table, int solved, Map<Integer, RuntimeException> failures, Map<String, Integer> warnings) {}

    public Sweep(Analyser analyser, String caseName, SweepTable table, Path folder) {
        analyser.requireCase(caseName);
        this.analyser = analyser;
        this.caseName = caseName;
        this.table = table;
        this.folder = folder;
    }

    /** Solves what is not solved yet, and writes sweep.csv. A run that fails does not stop the others. */
    public Outcome run(int threads, Progress progress) {
        ExecutorService pool = new ForkJoinPool(threads);
        try {
            Files.createDirectories(folder.resolve("runs"));
            Collection<Overrides> runs = IntStream.range(0, table.rows().size())
                    .mapToObj(table::overrides)
                    .collect(Collectors.toMap(
                            Overrides::toString, own -> own, (first, again) -> first, LinkedHashMap::new))
                    .values();
            Iterator<Overrides> waiting = runs.iterator();
            // Each thread takes the next run only when it has finished one, which bounds the memory.
            Runnable worker = () -> Stream.generate(() -> next(waiting))
                    .takeWhile(Optional::isPresent)
                    .flatMap(Optional::stream)
                    .forEach(overrides -> {
                        solve(overrides);
                        progress.reached((double) (finished.size() + failures.size()) / runs.size());
                    });
            IntStream.range(0, threads)
                    .mapToObj(thread -> CompletableFuture.runAsync(worker, pool))
                    .toList()
                    .forEach(CompletableFuture::join);
            return collect();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } catch (IOException e) {
            throw unwritable(e);
        } finally {
            pool.shutdownNow();
        }
    }

    private static Optional<Overrides> next(Iterator<Overrides> waiting) {
        synchronized (waiting) {
            return waiting.hasNext() ? Optional.of(waiting.next()) : Optional.empty();
        }
    }

    private InputException unwritable(IOException cause) {
        return new InputException(
                "Cannot write to " + folder + ": " + Disk.reason(cause) + ". The finished runs are kept.", cause);
    }

    /** What all runs have in common. */
    private synchronized String inputs(Overrides overrides) {
        if (inputs.isEmpty()) {
            Provenance from = analyser.provenance(caseName, overrides);
            inputs = from.version() + from.modelChecksum() + new TreeMap<>(from.inputs());
        }
        return inputs;
    }

    private void solve(Overrides overrides) {
        try {
            Path file = folder.resolve("runs")
                    .resolve(UUID.nameUUIDFromBytes((inputs(overrides) + overrides).getBytes(StandardCharsets.UTF_8))
                            .toString());
            if (FinishedRun.read(file).isEmpty()) {
                CaseResult result = analyser.run(caseName, overrides, Progress.NONE);
                new FinishedRun(result.summary(), result.warnings()).write(file);
                solved.incrementAndGet();
            }
            finished.put(overrides.toString(), file);
        } catch (IOException e) {
            throw unwritable(e);
        } catch (RuntimeException e) {
            failures.put(overrides.toString(), e);
        }
    }

    private Outcome collect() throws IOException {
        var outcome = new Outcome(folder.resolve("sweep.csv"), solved.get(), new TreeMap<>(), new LinkedHashMap<>());
        Path part = folder.resolve("runs").resolve(UUID.randomUUID() + ".part");
        try {
            try (var csv = new CsvWriter(part)) {
                csv.row(Stream.concat(table.columns().stream().map(Quantity::option), SummaryCsv.COLUMNS.stream())
                        .toList());
                for (int row = 0; row < table.rows().size(); row++) {
                    collect(row, csv, outcome);
                }
            }
            Files.move(part, outcome.table(), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
        return outcome;
    }

    private void collect(int row, CsvWriter csv, Outcome outcome) throws IOException {
        String overrides = table.overrides(row).toString();
        if (failures.containsKey(overrides)) {
            outcome.failures().put(row + 1, failures.get(overrides));
            return;
        }
        FinishedRun run = FinishedRun.read(finished.get(overrides))
                .orElseThrow(() -> new InputException(folder + " lost a run meanwhile. Start the sweep again."));
        run.warnings().forEach(warning -> outcome.warnings().merge(warning, 1, Integer::sum));
        Map<Quantity, Number> values = table.rows().get(row);
        for (ChannelStatistics channel : run.summary()) {
            for (Quantity column : table.columns()) {
                if (values.containsKey(column)) {
                    csv.number(values.get(column).doubleValue());
                } else {
                    csv.text("");
                }
            }
            SummaryCsv.endRow(channel, csv);
        }
    }
}
