package org.ukihashi.ui.document;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Widget;

/** Listeners by topic, each of which lasts as long as a widget. For the UI thread only. */
public final class Listeners {
    private record Entry(Topic topic, Widget owner, Runnable listener) {}

    private final List<Entry> entries = new CopyOnWriteArrayList<>();

    /** Calls the listener on each change of the topic until the owner is disposed. */
    public void add(Topic topic, Widget owner, Runnable listener) {
        entries.removeIf(entry -> entry.owner().isDisposed());
        entries.add(new Entry(topic, owner, listener));
    }

    public void fire(Topic topic) {
        for (Entry entry : entries) {
            if (entry.topic() == topic && !entry.owner().isDisposed()) {
                SafeRunner.run(() -> entry.listener().run());
            }
        }
    }
}
