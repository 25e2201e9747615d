package org.ukihashi.ui.document;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.ukihashi.ui.Ui;

/** Listeners by topic, each of which lasts as long as a widget. For the UI thread only. */
public final class Listeners {
    private record Entry(Topic topic, Widget owner, Runnable listener) {}

    private final List<Entry> entries = new CopyOnWriteArrayList<>();
    private final Set<Widget> resting = new HashSet<>();
    private final Set<Entry> behind = new HashSet<>();

    /** Calls the listener on each change of the topic until the owner is disposed. */
    public void add(Topic topic, Widget owner, Runnable listener) {
        entries.removeIf(entry -> entry.owner().isDisposed());
        entries.add(new Entry(topic, owner, listener));
    }

    /** Holds back the listeners that the page owns while it is hidden. Each is called once when it is shown again. */
    public void restWhileHidden(Control page) {
        resting.removeIf(Widget::isDisposed);
        resting.add(page);
        // A page is given its size before it is shown, and must not lay out what is out of date.
        page.addListener(SWT.Resize, event -> catchUp(page));
        page.addListener(SWT.Show, event -> catchUp(page));
    }

    public void fire(Topic topic) {
        for (Entry entry : entries) {
            if (entry.topic() == topic && !entry.owner().isDisposed()) {
                if (resting.contains(entry.owner()) && !((Control) entry.owner()).getVisible()) {
                    behind.add(entry);
                } else {
                    behind.remove(entry);
                    SafeRunner.run(() -> entry.listener().run());
                }
            }
        }
    }

    /** One listener at a time, in the order in which they were added, so that the window can answer between them. */
    private void catchUp(Control page) {
        behind.removeIf(entry -> entry.owner().isDisposed());
        entries.stream()
                .filter(entry -> entry.owner() == page && behind.contains(entry))
                .findFirst()
                .ifPresent(entry -> {
                    behind.remove(entry);
                    SafeRunner.run(() -> entry.listener().run());
                    Ui.later(() -> catchUp(page));
                });
    }
}
