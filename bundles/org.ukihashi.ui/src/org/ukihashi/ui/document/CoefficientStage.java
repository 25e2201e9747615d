package org.ukihashi.ui.document;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.Named;
import org.ukihashi.model.internal.Schema;

/**
 * The panel solver's work before the jobs that were started together. One of them does it and all show its progress. It
 * often takes longer than the cases, so as a share of theirs it would spoil the time left.
 */
final class CoefficientStage {
    private static final int POLL_MILLIS = 100;

    private final PanelWork work;
    private final Lock turn = new ReentrantLock();
    private volatile Optional<TimeEstimate> solving = Optional.empty();
    private boolean done;

    /** For a valid model that nobody changes. */
    CoefficientStage(Bridge bridge) {
        work = new PanelWork(bridge);
    }

    /** Whether a case or study solves the model's hulls as they stand. A case with changes may have others. */
    static boolean concerns(Named subject) {
        Stream<EObject> cases = subject instanceof Case
                ? Stream.of(subject)
                : Schema.all(subject).stream().flatMap(part -> part.eCrossReferences().stream());
        return cases.anyMatch(
                each -> each instanceof Case own && own.getChanges().isEmpty());
    }

    /** How far the solver is, while it runs. */
    Optional<TimeEstimate> solving() {
        return solving;
    }

    /** Returns once the coefficients are on the disk. If the job at work is cancelled, the next takes over. */
    void pass(IProgressMonitor monitor) {
        try {
            while (!turn.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                show(monitor);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            if (!done) {
                var estimate = new TimeEstimate("Coefficients: ");
                work.computeInUse(fraction -> {
                    estimate.reached(fraction);
                    solving = Optional.of(estimate);
                    show(monitor);
                });
                done = true;
            }
        } finally {
            solving = Optional.empty();
            turn.unlock();
        }
    }

    private void show(IProgressMonitor monitor) {
        if (monitor.isCanceled()) {
            throw new CancellationException();
        }
        solving.ifPresent(estimate -> monitor.subTask(estimate.describe()));
    }
}
