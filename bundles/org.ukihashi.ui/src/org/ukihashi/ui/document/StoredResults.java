package org.ukihashi.ui.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.analysis.store.Staleness;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.ui.StoredResult;

/** Looks for the results of a model's cases beside its file. */
final class StoredResults {
    private StoredResults() {}

    /** The results that exist. Each file whose change would alter the answer is handed to {@code watch}. */
    static List<StoredResult> of(Bridge bridge, Consumer<Path> watch) {
        List<StoredResult> results = new ArrayList<>();
        for (Case loadCase : bridge.getCases()) {
            String name = Schema.name(loadCase);
            if (name.isBlank()) {
                continue;
            }
            Path folder = ResultFolder.defaultRoot(ModelFile.path(bridge)).resolve(ResultFolder.folderName(name));
            Path file = folder.resolve("results.h5");
            watch.accept(file);
            if (ResultFolder.exists(folder)) {
                results.add(new StoredResult(name, folder, Stamps.of(file), staleReasons(folder, loadCase, watch)));
            }
        }
        return List.copyOf(results);
    }

    private static List<String> staleReasons(Path folder, Case loadCase, Consumer<Path> watch) {
        try {
            Provenance provenance = ResultFolder.readProvenance(folder);
            provenance
                    .inputs()
                    .keySet()
                    .forEach(input -> Stamps.resolve(loadCase, input).ifPresent(watch));
            return Staleness.reasons(provenance, loadCase);
        } catch (InputException e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }
}
