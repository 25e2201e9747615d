package org.ukihashi.ui.document;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.ukihashi.analysis.ModelCheck;
import org.ukihashi.analysis.input.NamedFiles;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.concept.layout.Expansion;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.study.Studies;
import org.ukihashi.ui.Preference;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.Wording;

/**
 * Finds out in the background what the files say about an open model: its geometry, its findings, and its stored results.
 * It starts over after each edit, and when a file that it looked at changes.
 */
public final class Inspector {
    private static final int WATCH_MILLIS = 1000;
    /** The pause after an edit before the data files are checked, so that a run of edits reads them once. */
    private static final int DEEP_CHECK_PAUSE_MILLIS = 600;
    /** A check of the data files that takes longer is repeated only for a saved model. */
    private static final long SLOW_CHECK_NANOS = 5_000_000_000L;

    private final ModelDocument document;
    private final StructureCache structures = new StructureCache();
    private final Map<Path, String> watched = new ConcurrentHashMap<>();
    private final Job watcher = Job.createSystem("Watch the model's files", (ICoreRunnable) monitor -> watch());
    private Optional<Job> job = Optional.empty();
    private Optional<Structure> structure = Optional.empty();
    private String structureNote = "Reading the structure…";
    private List<Finding> findings = List.of();
    private List<StoredResult> results = List.of();
    private List<StoredResult> studies = List.of();
    private Runnable outsideChange = () -> {};
    private boolean settled;
    private boolean computed;
    private volatile int revision;
    private volatile boolean slow;
    private volatile boolean disposed;

    Inspector(ModelDocument document) {
        this.document = document;
        watcher.schedule(WATCH_MILLIS);
    }

    /** The structure as it was last read. */
    public Optional<Structure> structure() {
        return structure;
    }

    /** Why there is no {@link #structure}. */
    public String structureNote() {
        return structureNote;
    }

    /** The latest findings, errors first. */
    public List<Finding> findings() {
        return findings;
    }

    /** The results on the disk, in the order of the cases. */
    public List<StoredResult> results() {
        return results;
    }

    /** The same for the studies. */
    public List<StoredResult> studyResults() {
        return studies;
    }

    /** The result of one case or study. */
    public Optional<StoredResult> result(String caseName) {
        return Stream.concat(results.stream(), studies.stream())
                .filter(result -> result.caseName().equals(caseName))
                .findFirst();
    }

    /** Whether the panel solver's coefficients for the model as it is now are known to be on the disk. */
    public boolean hasCoefficients() {
        return computed;
    }

    /** Whether all of the above belong to the model as it is now. */
    public boolean isSettled() {
        return settled;
    }

    /** Sets what to do, on the UI thread, about once a second to see whether the model's own file has changed. */
    public void onWatch(Runnable reaction) {
        outsideChange = reaction;
    }

    /** Looks at everything again. */
    public void restart() {
        job.ifPresent(Job::cancel);
        int mine = ++revision;
        computed = false;
        watched.clear();
        watched.put(document.path(), Stamps.of(document.path()));
        settled = document.damage().isPresent();
        if (disposed) {
            return;
        }
        if (settled) {
            setResults(List.of(), List.of());
            setFindings(List.of());
            return;
        }
        Bridge copy = ModelFile.copy(document.bridge());
        boolean deep = !slow && Preference.CHECK_FILES.isOn() || !document.isDirty();
        Map<String, String> renamed = document.resultNames().renamed();
        job = Optional.of(
                Job.createSystem("Check the model", (ICoreRunnable) monitor -> inspect(copy, renamed, mine, deep)));
        job.get().setPriority(Job.DECORATE);
        job.get().schedule(50);
    }

    void forgetElements() {
        findings = List.of();
    }

    void dispose() {
        disposed = true;
        revision++;
        watcher.cancel();
        Markers.replace(document.file(), Optional.empty(), List.of());
    }

    private void inspect(Bridge copy, Map<String, String> renamed, int mine, boolean deep) {
        Progress progress = fraction -> {
            if (revision != mine) {
                throw new CancellationException();
            }
        };
        NamedFiles.of(copy).forEach(this::watchFile);
        Expansion expansion = Expansion.of(copy);
        Bridge plain = expansion.plain();
        List<Finding> quick = expansion.findings();
        boolean broken = quick.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
        if (broken || !deep) {
            // An empty list would say that all is well.
            Finding unchecked = new Finding(
                    Severity.ADVICE,
                    copy,
                    null,
                    (slow
                                    ? "its data files and cases take long to check, so they"
                                    : "as the preferences ask, its data files and cases")
                            + " are checked when you save it. A run checks them too.");
            List<Finding> known = broken
                    ? quick
                    : Stream.concat(quick.stream(), Stream.of(unchecked)).toList();
            publish(mine, () -> setFindings(inOriginal(copy, known)));
        }
        try {
            StructureCache.Reading reading = structures.read(plain, quick, progress);
            publish(mine, () -> setStructure(reading));
            progress.reached(0);
            var onDisk = new StoredResults(copy, renamed, this::watchFile);
            List<StoredResult> stored = onDisk.ofCases();
            List<StoredResult> studied = onDisk.ofStudies();
            publish(mine, () -> setResults(stored, studied));
            if (deep && !broken) {
                Thread.sleep(DEEP_CHECK_PAUSE_MILLIS);
                progress.reached(0);
                long start = System.nanoTime();
                List<Finding> outstanding = new PanelWork(plain).outstanding(progress);
                List<Finding> all = withTables(
                        plain,
                        outstanding.isEmpty()
                                ? ModelCheck.of(copy, progress)
                                : Stream.concat(outstanding.stream(), quick.stream())
                                        .toList());
                slow = System.nanoTime() - start > SLOW_CHECK_NANOS;
                publish(mine, () -> {
                    computed = outstanding.isEmpty();
                    setFindings(inOriginal(copy, all));
                });
            }
            publish(mine, () -> settled = true);
        } catch (CancellationException | InterruptedException overtaken) {
            return;
        }
    }

    /** Adds the findings in the studies' tables, as the command check does, and puts errors first. */
    private static List<Finding> withTables(Bridge bridge, List<Finding> found) {
        boolean broken = found.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
        return Stream.concat(found.stream(), broken ? Stream.empty() : Studies.checkTables(bridge).stream())
                .distinct()
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    /** The files that the model and its stored results were last seen to depend on. */
    List<Path> watchedFiles() {
        return List.copyOf(watched.keySet());
    }

    private void watchFile(Path file) {
        watched.putIfAbsent(file, Stamps.of(file));
    }

    private void watch() {
        int seen = revision;
        List<Path> changed = watched.entrySet().stream()
                .filter(file -> !Stamps.of(file.getKey()).equals(file.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        if (!changed.isEmpty()) {
            publish(seen, this::restart);
        }
        if (!disposed) {
            // An edit may have restarted the watch since the file was written, so the document is asked each time.
            Ui.later(() -> outsideChange.run());
            watcher.schedule(WATCH_MILLIS);
        }
    }

    private void publish(int mine, Runnable update) {
        Ui.later(() -> {
            if (revision == mine) {
                update.run();
            }
        });
    }

    private List<Finding> inOriginal(Bridge copy, List<Finding> found) {
        Bridge bridge = document.bridge();
        return found.stream()
                .map(finding -> Expansion.atMaker(finding, copy))
                .map(finding -> new Finding(
                        finding.severity(),
                        Places.find(bridge, Places.of(finding.element())).orElse(bridge),
                        finding.feature(),
                        Wording.of(finding)))
                .toList();
    }

    private void setStructure(StructureCache.Reading reading) {
        if (structure != reading.structure() || !structureNote.equals(reading.note())) {
            structure = reading.structure();
            structureNote = reading.note();
            document.fire(Topic.STRUCTURE);
        }
    }

    private void setFindings(List<Finding> found) {
        findings = found;
        Markers.replace(document.file(), document.damage(), found);
        document.fire(Topic.FINDINGS);
    }

    private void setResults(List<StoredResult> stored, List<StoredResult> studied) {
        if (!results.equals(stored) || !studies.equals(studied)) {
            results = stored;
            studies = studied;
            document.fire(Topic.RESULTS);
            document.runs().resultsListed();
        }
    }
}
