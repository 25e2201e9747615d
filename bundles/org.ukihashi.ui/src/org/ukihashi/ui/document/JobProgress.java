package org.ukihashi.ui.document;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ukihashi.engine.Progress;

/** Shows the progress of a job with the time left, and stops its work once the job is cancelled. */
public final class JobProgress implements Progress {
    private static final int TICKS = 1000;

    private final IProgressMonitor monitor;
    private final TimeEstimate estimate = new TimeEstimate();
    private int ticks;

    /** Begins the monitor's task. */
    public JobProgress(IProgressMonitor monitor, String task) {
        this.monitor = monitor;
        monitor.beginTask(task, TICKS);
    }

    @Override
    public synchronized void reached(double fraction) {
        if (monitor.isCanceled()) {
            throw new CancellationException();
        }
        int reached = Math.max(ticks, (int) (fraction * TICKS));
        estimate.reached(fraction);
        monitor.worked(reached - ticks);
        monitor.subTask(estimate.describe());
        ticks = reached;
    }
}
