package org.ukihashi.analysis.store;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.internal.Disk;

/** The folder that holds one study's results. Faults of the disk or of a stored file are {@link InputException}s. */
public final class StudyFolder {
    /** The file that holds the {@link StudyResult}. Its versions are those of results.h5. */
    public static final String FILE = "study.h5";

    private StudyFolder() {}

    /** Writes one file of the folder. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    /** Writes study.h5 and the other files, by name. None replaces an earlier one until all are written. */
    public static void write(StudyResult result, Path folder, Map<String, Content> others) {
        Map<String, Content> all = new LinkedHashMap<>(Map.of(FILE, file -> write(result, file)));
        all.putAll(others);
        try {
            Files.createDirectories(folder);
            Disk.removeDrafts(folder);
            List<String> earlier = ResultFormat.readFiles(folder.resolve(FILE));
            replace(folder, all.entrySet().iterator());
            for (String name : earlier) {
                if (!all.containsKey(name) && FolderNames.of(name).equals(name)) {
                    Files.deleteIfExists(folder.resolve(name));
                }
            }
        } catch (IOException | UncheckedIOException | HdfException e) {
            throw new InputException(
                    "Cannot write the results to " + folder + ": " + Disk.reason(e) + ". The finished runs are kept.",
                    e);
        }
    }

    /** Each draft is renamed only when those after it have been. */
    private static void replace(Path folder, Iterator<Map.Entry<String, Content>> files) throws IOException {
        if (files.hasNext()) {
            Map.Entry<String, Content> file = files.next();
            Disk.replace(folder.resolve(file.getKey()), draft -> {
                file.getValue().writeTo(draft);
                replace(folder, files);
            });
        }
    }

    private static void write(StudyResult result, Path file) {
        try (WritableHdfFile hdf = HdfFile.write(file)) {
            HdfOut out = new HdfOut(() -> hdf);
            out.put("format_version", ResultFormat.VERSION);
            out.put("name", result.name());
            out.put("kind", result.kind());
            out.texts("files", result.files());
            out.texts("warnings", result.warnings());
            out.texts("failures", result.failures());
            ResultFormat.write(out.group("provenance"), result.provenance());
            out.groups("headlines", result.headlines(), (own, headline) -> own.texts("texts", headline));
            out.groups("parts", result.parts(), (own, part) -> {
                own.put("title", part.title());
                own.put("text", part.text());
                own.groups("tables", part.tables(), ResultFormat::write);
                own.groups("figures", part.figures(), ResultFormat::write);
            });
        }
    }

    /** Whether the folder has a result to read. */
    public static boolean exists(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE));
    }

    /** The result, as it was written. */
    public static StudyResult read(Path folder) {
        return ResultFormat.read(
                folder.resolve(FILE),
                in -> new StudyResult(
                        in.text("name"),
                        in.text("kind"),
                        ResultFormat.provenance(in.group("provenance")),
                        in.groups("headlines", own -> own.texts("texts")),
                        in.groups(
                                "parts",
                                own -> new StudyResult.Part(
                                        own.text("title"),
                                        own.text("text"),
                                        own.groups("tables", ResultFormat::table),
                                        own.groups("figures", ResultFormat::figure))),
                        in.texts("warnings"),
                        in.texts("failures"),
                        in.texts("files")));
    }
}
