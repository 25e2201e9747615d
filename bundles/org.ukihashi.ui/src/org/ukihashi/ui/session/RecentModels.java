package org.ukihashi.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.preference.IPersistentPreferenceStore;
import org.ukihashi.ui.Preference;

/** The models that were opened last. */
public final class RecentModels {
    private static final String KEY = "recentModels";
    private static final int MOST = 10;

    private RecentModels() {}

    /** Those that still exist, the latest first. */
    public static List<Path> list() {
        return stored().map(name -> Path.of(name)).filter(Files::isRegularFile).toList();
    }

    /** Puts a model first. The list is written at once, so that it outlasts a kill. */
    public static void add(Path model) {
        Preference.store()
                .setValue(
                        KEY,
                        Stream.concat(Stream.of(model.toString()), stored())
                                .distinct()
                                .limit(MOST)
                                .collect(Collectors.joining("\n")));
        Job.createSystem("Keep the recent models", (ICoreRunnable) monitor -> {
                    try {
                        ((IPersistentPreferenceStore) Preference.store()).save();
                    } catch (IOException e) {
                        ILog.get().warn("The list of recent models could not be written.", e);
                    }
                })
                .schedule();
    }

    /** The file's folder and name, with as many more folders as tell it from the others. Most models are called bridge.ukihashi. */
    public static String shortName(Path model, List<Path> others) {
        int count = model.getNameCount();
        for (int start = count - 2; start >= 0; start--) {
            Path end = model.subpath(start, count);
            if (others.stream().noneMatch(other -> !other.equals(model) && other.endsWith(end))) {
                return end.toString();
            }
        }
        return model.toString();
    }

    private static Stream<String> stored() {
        return Preference.store().getString(KEY).lines();
    }
}
