package org.ukihashi.ui;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.InputException;

/** Reads stored results off the UI thread, and keeps them while there is memory to spare. */
public final class ResultCache {
    private record Entry(String stamp, SoftReference<CaseResult> result) {}

    private static final Map<Path, Entry> ENTRIES = new HashMap<>();

    private ResultCache() {}

    /**
     * Reads the result in a job. Then, on the UI thread and only if the owner is not disposed, it calls {@code loaded}, or
     * {@code failed} with a message for the user. Answers to several calls may come in any order.
     */
    public static void load(StoredResult stored, Widget owner, Consumer<CaseResult> loaded, Consumer<String> failed) {
        Job.createSystem("Read the result of " + stored.caseName(), (ICoreRunnable) monitor -> {
                    Runnable answer = answer(stored, loaded, failed);
                    Ui.later(() -> {
                        if (!owner.isDisposed()) {
                            answer.run();
                        }
                    });
                })
                .schedule();
    }

    /** The result, for a caller that is off the UI thread already. A damaged one is an {@link InputException}. */
    public static synchronized CaseResult read(StoredResult stored) {
        Optional<CaseResult> kept = Optional.ofNullable(ENTRIES.get(stored.folder()))
                .filter(entry -> entry.stamp().equals(stored.stamp()))
                .map(entry -> entry.result().get());
        if (kept.isPresent()) {
            return kept.get();
        }
        CaseResult result = ResultFolder.read(stored.folder());
        ENTRIES.put(stored.folder(), new Entry(stored.stamp(), new SoftReference<>(result)));
        return result;
    }

    private static Runnable answer(StoredResult stored, Consumer<CaseResult> loaded, Consumer<String> failed) {
        try {
            CaseResult result = read(stored);
            return () -> loaded.accept(result);
        } catch (InputException e) {
            return () -> failed.accept(String.valueOf(e.getMessage()));
        }
    }
}
