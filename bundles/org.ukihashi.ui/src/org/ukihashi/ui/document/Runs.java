package org.ukihashi.ui.document;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.Named;
import org.ukihashi.model.Study;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.study.Studies;
import org.ukihashi.ui.Preference;
import org.ukihashi.ui.Ui;

/** The running and failed cases of one open model. UI thread only. */
public final class Runs {
    private static final int REFRESH_MILLIS = 200;

    private final ModelDocument document;
    private final Map<Key, CaseJob> jobs = new HashMap<>();
    private final Map<Key, String> failures = new HashMap<>();
    private final Runnable ticker = this::tick;
    private Optional<String> awaited = Optional.empty();
    private int choosing;

    /** A case or a study in a variant, whose name is empty for the model's own design. */
    private record Key(String variant, String name) {}

    public Runs(ModelDocument document) {
        this.document = document;
    }

    /**
     * Starts a job for each case or study that is not running already, on the model as it is now, saved or not.
     *
     * @throws InputException if the model has errors
     */
    public void start(List<? extends Named> cases) {
        start(cases, "");
    }

    /** The same in a variant of the model, whose results have a folder of their own. */
    public void start(List<? extends Named> cases, String variant) {
        if (cases.isEmpty()) {
            throw new InputException("The model has no case. Add one on the Cases page to say what to solve.");
        }
        Analyser analyser = Analyser.of(document.bridge(), Overrides.NONE.inVariant(variant));
        var coefficients = new CoefficientStage(analyser.model());
        var group =
                new JobGroup(
                        "Cases",
                        Preference.CASES_AT_ONCE.value() > 0
                                ? Preference.CASES_AT_ONCE.value()
                                : Runtime.getRuntime().availableProcessors(),
                        0) {
                    @Override
                    protected boolean shouldCancel(@Nullable IStatus last, int failed, int cancelled) {
                        return false;
                    }
                };
        for (Named loadCase : cases) {
            var key = new Key(variant, loadCase.getName());
            if (!jobs.containsKey(key)) {
                var job = new CaseJob(
                        analyser, loadCase, ResultFolder.defaultRoot(document.path(), variant), coefficients);
                job.setJobGroup(group);
                job.addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(() -> ended(key, job))));
                jobs.put(key, job);
                failures.remove(key);
                job.schedule();
            }
        }
        tick();
    }

    /**
     * Starts the cases that have no result or a stale one, and says so if there is none. The stored results are read afresh in the background,
     * because what the views show may date from before the last edit.
     */
    public void startOutdated() {
        if (document.bridge().getCases().isEmpty()) {
            start(List.of());
        }
        Bridge copy = ModelFile.copy(document.bridge());
        Map<String, String> renamed = document.resultNames().renamed();
        choosing++;
        Job.createSystem("Find the cases to run", (ICoreRunnable) monitor -> {
                    Set<String> fresh = new HashSet<>();
                    try {
                        new StoredResults(copy, renamed, file -> {})
                                .ofCases().stream()
                                        .filter(result -> !result.isStale())
                                        .forEach(result -> fresh.add(result.caseName()));
                    } finally {
                        Ui.later(() -> startAllBut(fresh));
                    }
                })
                .schedule();
    }

    private void startAllBut(Set<String> fresh) {
        choosing--;
        List<Case> outdated = document.bridge().getCases().stream()
                .filter(each -> !fresh.contains(Schema.name(each)))
                .toList();
        if (outdated.isEmpty()) {
            Ui.tell(
                    MessageDialog.INFORMATION,
                    "Run All",
                    "Every case is up to date. To run one again all the same, select it and choose Run.");
        } else {
            Ui.attempt("Run All", () -> start(outdated));
        }
    }

    /** The job of a case that is waiting or running. */
    public Optional<CaseJob> job(String caseName) {
        return job(caseName, "");
    }

    /** The same in a variant. */
    public Optional<CaseJob> job(String caseName, String variant) {
        return Optional.ofNullable(jobs.get(new Key(variant, caseName)));
    }

    /** Why the last run of a case failed. */
    public Optional<String> failure(String caseName) {
        return failure(caseName, "");
    }

    /** The same in a variant. */
    public Optional<String> failure(String caseName, String variant) {
        return Optional.ofNullable(failures.get(new Key(variant, caseName)));
    }

    /** The model's cases, and then its studies. */
    public List<Named> all() {
        return Stream.<Named>concat(document.bridge().getCases().stream(), Studies.of(document.bridge()).stream())
                .toList();
    }

    /** Those of them that are selected. */
    public List<Named> selected() {
        return document.selected(Named.class).stream()
                .filter(item -> item instanceof Case || item instanceof Study)
                .toList();
    }

    public boolean isBusy() {
        return !jobs.isEmpty() || choosing > 0;
    }

    /** Cancels the selected cases that are running, or all if none of them is. */
    public void cancel() {
        List<CaseJob> chosen = selected().stream()
                .flatMap(loadCase -> job(Schema.name(loadCase)).stream())
                .toList();
        (chosen.isEmpty() ? List.copyOf(jobs.values()) : chosen).forEach(Job::cancel);
    }

    /** Selects the case that has just ended, so that the views show it, unless the user is at work on something else. */
    public void resultsListed() {
        boolean idle = document.selection().stream()
                .allMatch(item -> item instanceof Bridge
                        || item instanceof Named chosen
                                && (chosen instanceof Case || chosen instanceof Study)
                                && document.inspector()
                                        .result(Schema.name(chosen))
                                        .isEmpty());
        if (idle && awaited.isPresent()) {
            document.select(all().stream()
                    .filter(each -> awaited.get().equals(each.getName()))
                    .toList());
        }
        awaited = Optional.empty();
    }

    private void ended(Key key, CaseJob job) {
        jobs.remove(key);
        job.failure().ifPresent(message -> {
            if (!failures.containsValue(message)) {
                Ui.tell(MessageDialog.ERROR, job.getName() + " failed", message);
            }
            failures.put(key, message);
        });
        document.resultNames().follow();
        if (job.failure().isEmpty() && job.getResult().isOK()) {
            awaited = Optional.of(key.name()).filter(name -> key.variant().isEmpty());
            document.inspector().restart();
            Projects.refresh(document.file());
        }
        document.fire(Topic.RUNS);
    }

    private void tick() {
        document.fire(Topic.RUNS);
        if (isBusy()) {
            Display.getCurrent().timerExec(REFRESH_MILLIS, ticker);
        }
    }
}
