package org.ukihashi.analysis.store;

import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.io.disk.DiskErrors;
import org.ukihashi.io.disk.FolderSwap;
import org.ukihashi.io.text.CsvWriter;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.KeptResults;

/** The folder that holds one case's results. Faults of the disk or of a stored file are {@link InputException}s. */
public final class ResultFolder {
    private ResultFolder() {}

    /**
     * Writes results.h5, summary.csv, rao.csv, traffic.csv, flutter.csv or series.csv where they apply, and the further files. The folder appears
     * whole or not at all. The files of an earlier result go, and any others in the folder stay.
     *
     * @throws CancellationException if the thread is interrupted, or a further file throws it
     */
    public static void write(CaseResult result, Path folder, List<ResultFile> more) {
        write(result, folder, more, List.of());
    }

    /** The same, with an {@link InputException} if one of the given input files would be replaced. */
    public static void write(CaseResult result, Path folder, List<ResultFile> more, Collection<Path> inputs) {
        write(result, folder, more, inputs, KeptResults.ALL);
    }

    /** The same, with only so much in results.h5. The other files are made from the whole result. */
    public static void write(
            CaseResult result, Path folder, List<ResultFile> more, Collection<Path> inputs, KeptResults keep) {
        List<ResultCsv> tables = Stream.of(ResultCsv.values())
                .filter(csv -> csv.appliesTo(result))
                .toList();
        List<String> names = new ArrayList<>(List.of(ResultFormat.FILE));
        tables.forEach(table -> names.add(table.fileName()));
        for (ResultFile file : more) {
            if (!folderName(file.name()).equals(file.name())
                    || names.stream().anyMatch(file.name()::equalsIgnoreCase)) {
                throw new IllegalArgumentException("'" + file.name() + "' is not a plain file name, or is taken");
            }
            names.add(file.name());
        }
        try (FolderSwap swap = new FolderSwap(
                folder, ResultFormat.FILE, stored -> FileRecord.read(stored, ResultFormat.FILE, List.of()), inputs)) {
            ResultFormat.write(
                    keep == KeptResults.NAMED ? NamedOnly.of(result) : result,
                    names,
                    swap.draft().resolve(ResultFormat.FILE),
                    () -> tables.forEach(table -> write(table, result, swap.draft())),
                    () -> {
                        for (ResultFile file : more) {
                            file.write(result, swap.draft().resolve(file.name()));
                        }
                    });
            swap.commit();
        } catch (IOException | UncheckedIOException | HdfException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("Writing " + folder + " was interrupted.");
            }
            throw new InputException(
                    "Cannot write the results to " + folder + ": " + DiskErrors.reason(e) + ". Make room,"
                            + " close programs that have its files open, or choose another folder.",
                    e);
        }
    }

    private static void write(ResultCsv table, CaseResult result, Path folder) {
        try (CsvWriter csv = new CsvWriter(folder.resolve(table.fileName()))) {
            table.write(result, csv);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How much of a result a model asks to have kept. */
    public static KeptResults keptBy(Bridge model) {
        return model.getOutput() == null ? KeptResults.ALL : model.getOutput().getKeep();
    }

    /** The whole result, as it was written. */
    public static CaseResult read(Path folder) {
        return ResultFormat.read(existingFile(folder));
    }

    /** What the result was computed from. The time that this takes does not depend on the result's size. */
    public static Provenance readProvenance(Path folder) {
        return ResultFormat.readProvenance(existingFile(folder));
    }

    /** The name that the case had when it was run. This is as quick as {@link #readProvenance}. */
    public static String readName(Path folder) {
        return ResultFormat.read(existingFile(folder), in -> in.text("name"));
    }

    /** The result's warnings. This is as quick as {@link #readProvenance}. */
    public static List<String> readWarnings(Path folder) {
        return ResultFormat.read(existingFile(folder), in -> in.texts("warnings"));
    }

    /** The statistics of a stored result, without its response. */
    public static List<ChannelStatistics> readSummary(Path folder) {
        return ResultFormat.read(existingFile(folder), in -> ResultFormat.summary(in.group("summary")));
    }

    /** Whether the folder has a result to read. */
    public static boolean exists(Path folder) {
        return Files.isRegularFile(file(folder));
    }

    /**
     * The name of a case's folder: the case's own, with each character that some system forbids there written as
     * {@code %XX}. A very long name is cut and ends in a hash.
     */
    public static String folderName(String caseName) {
        return FolderNames.of(caseName);
    }

    /**
     * The folder that holds the cases' folders unless another is named: bridge.results beside bridge.ukihashi. If that
     * cannot be made because the model's folder is read-only, it lies below ukihashi-results in the user's home folder.
     */
    public static Path defaultRoot(Path modelFile) {
        return defaultRoot(modelFile, "");
    }

    /** The same for a variant, whose results go to MODEL.VARIANT.results. An empty name stands for the model's own design. */
    public static Path defaultRoot(Path modelFile, String variant) {
        String name = modelFile.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "")
                + (variant.isEmpty() ? "" : "." + folderName(variant)) + ".results";
        Path beside = modelFile.resolveSibling(name);
        Path folder = beside.toAbsolutePath().normalize().getParent();
        if (Files.exists(beside) || !Files.exists(folder) || Files.isWritable(folder)) {
            return beside;
        }
        // The hash keeps apart models of the same name.
        String place = folder.getFileName() + "-"
                + HexFormat.of().toHexDigits(folder.toString().hashCode());
        return Path.of(System.getProperty("user.home"), "ukihashi-results", place, name);
    }

    private static Path file(Path folder) {
        return FolderSwap.latest(folder).resolve(ResultFormat.FILE);
    }

    /**
     * The folder's results.h5, or an {@link InputException} if it has none.
     *
     * @noreference This method is not intended to be referenced by clients.
     */
    public static Path existingFile(Path folder) {
        if (!exists(folder)) {
            throw new InputException(folder + " holds no " + ResultFormat.FILE + ". Run the case, or name its folder.");
        }
        return file(folder);
    }
}
