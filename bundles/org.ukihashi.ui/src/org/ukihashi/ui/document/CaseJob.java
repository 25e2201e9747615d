package org.ukihashi.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.progress.IProgressConstants;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.input.NamedFiles;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.Named;
import org.ukihashi.model.Study;
import org.ukihashi.report.HtmlReport;
import org.ukihashi.report.StudyReport;
import org.ukihashi.study.Studies;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Wording;

/** Solves one case or study and writes its folder, by the same calls as the command line. */
@NonNullByDefault({})
public final class CaseJob extends Job {
    /** The family of all these jobs. */
    public static final Object FAMILY = CaseJob.class;

    private static final int TICKS = 1000;
    /** The share of the work that is solving; the rest is writing. */
    private static final double SOLVING = 0.85;

    private final Analyser analyser;
    private final Optional<CoefficientStage> coefficients;
    private final String caseName;
    private final Path folder;
    private final boolean isStudy;
    private final Object interruption = new Object();
    private Optional<Thread> writer = Optional.empty();
    private volatile TimeEstimate estimate = new TimeEstimate();
    private volatile Optional<String> failure = Optional.empty();
    private int ticks;

    CaseJob(Analyser analyser, Named subject, Path root, CoefficientStage stage) {
        super((subject instanceof Study ? "Study " : "Case ") + subject.getName());
        isStudy = subject instanceof Study;
        this.analyser = analyser;
        coefficients = Optional.of(stage).filter(own -> CoefficientStage.concerns(subject));
        caseName = subject.getName();
        folder = root.resolve(ResultFolder.folderName(caseName));
        setProperty(IProgressConstants.ICON_PROPERTY, Icons.descriptor("run"));
    }

    /** The share of the work that is done, from 0 to 1. */
    public double fraction() {
        return current().fraction();
    }

    /** How it stands, such as "40 %, about 12 s left". */
    public String describe() {
        return getState() == RUNNING ? current().describe() : "Waiting";
    }

    /** Why it gave no result, unless it was cancelled. */
    Optional<String> failure() {
        return failure;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == FAMILY;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Progress progress = fraction -> report(monitor, fraction);
        try {
            coefficients.ifPresent(stage -> stage.pass(monitor));
            estimate = new TimeEstimate();
            monitor.beginTask("Solving " + caseName, TICKS);
            if (isStudy) {
                Studies.run(
                        analyser,
                        caseName,
                        folder,
                        Runtime.getRuntime().availableProcessors(),
                        StudyReport::html,
                        progress);
            } else {
                write(analyser.run(caseName, Overrides.NONE, progress.part(0, SOLVING)), progress);
            }
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (InputException | AnalysisException e) {
            // The user's to mend, so it goes to the Cases view and not to the error log.
            failure = Optional.of(Wording.of(String.valueOf(e.getMessage())));
        } catch (OutOfMemoryError e) {
            failure = Optional.of("Out of memory. Shorten the record, or run fewer cases at once.");
        }
        return Status.OK_STATUS;
    }

    /** Writing reports no progress, and stops when its thread is interrupted. */
    @Override
    protected void canceling() {
        synchronized (interruption) {
            writer.ifPresent(Thread::interrupt);
        }
    }

    private TimeEstimate current() {
        return coefficients.flatMap(CoefficientStage::solving).orElse(estimate);
    }

    private void write(CaseResult result, Progress progress) {
        synchronized (interruption) {
            writer = Optional.of(Thread.currentThread());
        }
        try {
            progress.reached(SOLVING);
            ResultFolder.write(
                    result,
                    folder,
                    List.of(new HtmlReport()),
                    NamedFiles.inputs(
                            analyser.model(), result.provenance().inputs().keySet()),
                    ResultFolder.keptBy(analyser.model()));
        } finally {
            synchronized (interruption) {
                writer = Optional.empty();
                Thread.interrupted();
            }
        }
    }

    private synchronized void report(IProgressMonitor monitor, double fraction) {
        if (monitor.isCanceled()) {
            throw new CancellationException();
        }
        int reached = (int) (fraction * TICKS);
        if (reached > ticks) {
            estimate.reached(fraction);
            monitor.worked(reached - ticks);
            monitor.subTask(estimate.describe());
            ticks = reached;
        }
    }
}
