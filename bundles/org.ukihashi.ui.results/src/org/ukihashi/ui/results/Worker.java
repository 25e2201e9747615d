package org.ukihashi.ui.results;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;
import org.ukihashi.engine.InputException;
import org.ukihashi.ui.Ui;

/** Computes off the UI thread, one task at a time. A task that is overtaken by a newer one is not started, or not shown. */
public final class Worker {
    private final Widget owner;
    private final Consumer<String> failed;
    private final AtomicReference<Optional<Runnable>> waiting = new AtomicReference<>(Optional.empty());
    private final Job job = Job.createSystem("Prepare a result view", (ICoreRunnable)
            monitor -> waiting.getAndSet(Optional.empty()).ifPresent(Runnable::run));
    private int latest;

    /** A worker that lasts as long as the owner, and hands the message of bad input to {@code failed}. */
    public Worker(Widget owner, Consumer<String> failed) {
        this.owner = owner;
        this.failed = failed;
        job.setPriority(Job.INTERACTIVE);
    }

    /** Starts the task, and later calls {@code done} with its answer on the UI thread. */
    public <T> void run(Supplier<T> task, Consumer<T> done) {
        int ticket = ++latest;
        waiting.set(Optional.of(() -> {
            try {
                T answer = task.get();
                deliver(ticket, () -> done.accept(answer));
            } catch (InputException e) {
                deliver(ticket, () -> failed.accept(String.valueOf(e.getMessage())));
            }
        }));
        job.schedule();
    }

    /** Drops the answers of all tasks so far. */
    public void cancel() {
        latest++;
    }

    private void deliver(int ticket, Runnable delivery) {
        Ui.later(() -> {
            if (ticket == latest && !owner.isDisposed()) {
                delivery.run();
            }
        });
    }
}
