package org.ukihashi.ui.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.analysis.store.Staleness;
import org.ukihashi.analysis.store.StudyFolder;
import org.ukihashi.analysis.study.Studies;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Named;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.ui.StoredResult;

/** Looks for the results of a model's cases and studies beside its file. */
final class StoredResults {
    private StoredResults() {}

    /** The results that exist. Each file whose change would alter the answer is handed to {@code watch}. */
    static List<StoredResult> of(Bridge bridge, Consumer<Path> watch) {
        return of(bridge.getCases(), "results.h5", ResultFolder::exists, ResultFolder::readProvenance, watch);
    }

    /** The same for its studies. */
    static List<StoredResult> ofStudies(Bridge bridge, Consumer<Path> watch) {
        return of(
                Studies.of(bridge),
                StudyFolder.FILE,
                StudyFolder::exists,
                folder -> StudyFolder.read(folder).provenance(),
                watch);
    }

    private static List<StoredResult> of(
            List<? extends Named> subjects,
            String fileName,
            Predicate<Path> exists,
            Function<Path, Provenance> reader,
            Consumer<Path> watch) {
        List<StoredResult> results = new ArrayList<>();
        for (Named subject : subjects) {
            String name = Schema.name(subject);
            if (name.isBlank()) {
                continue;
            }
            Path folder = ResultFolder.defaultRoot(ModelFile.path(subject)).resolve(ResultFolder.folderName(name));
            Path file = folder.resolve(fileName);
            watch.accept(file);
            if (exists.test(folder)) {
                results.add(new StoredResult(
                        name, folder, Stamps.of(file), staleReasons(() -> reader.apply(folder), subject, watch)));
            }
        }
        return List.copyOf(results);
    }

    private static List<String> staleReasons(Supplier<Provenance> stored, Named subject, Consumer<Path> watch) {
        try {
            Provenance provenance = stored.get();
            provenance
                    .inputs()
                    .keySet()
                    .forEach(input -> Stamps.resolve(subject, input).ifPresent(watch));
            return Staleness.reasons(provenance, subject);
        } catch (InputException e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }
}
