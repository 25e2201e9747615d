package org.ukihashi.ui.results.browse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.analysis.store.StudyFolder;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.model.Study;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.study.Studies;
import org.ukihashi.study.design.DesignStudy;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;
import org.ukihashi.ui.document.ViewUndo;
import org.ukihashi.ui.results.Deck;
import org.ukihashi.ui.results.ModelAtRest;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.StaleBanner;
import org.ukihashi.ui.results.Worker;
import org.ukihashi.ui.results.perspective.ResultsPerspective;
import org.ukihashi.ui.results.verdict.VerdictPage;

/** The answers, plots and tables of a study of the active model. */
@NonNullByDefault({})
public final class StudiesView extends ViewPart {

    private static final int RETRY_MILLIS = 300;

    private ActiveModel active;
    private Combo studies;
    private StaleBanner banner;
    private Deck deck;
    private Browser browser;
    private Worker reader;
    private IAction report;
    private VerdictPage verdict;
    private Link enlarge;
    private Label progress;

    /** The study that was last seen running with no result to show. */
    private String awaited = "";

    private String name = "";
    private String requested = "";

    /** The model in which the user chose the study. Until then the view turns to the one that matters most. */
    private Optional<ModelDocument> chosenIn = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        active = ActiveModel.of(getSite().getPage());
        ViewUndo.install(getViewSite(), parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        var bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(5, 3).applyTo(bar);
        new Label(bar, SWT.NONE).setText("Study");
        studies = new Combo(bar, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(studies);
        studies.addListener(SWT.Selection, event -> {
            name = studies.getText();
            chosenIn = active.document();
            // The Report button and the Cases view follow the selection.
            active.document()
                    .ifPresent(open -> open.select(all().stream()
                            .filter(study -> name.equals(study.getName()))
                            .limit(1)
                            .toList()));
            refresh();
        });
        progress = new Label(bar, SWT.NONE);
        enlarge = new Link(bar, SWT.NONE);
        enlarge.setText("<a>Give the results the whole window</a>");
        enlarge.addListener(
                SWT.Selection, event -> ResultsPerspective.show(getSite().getPage()));
        parent.addListener(
                SWT.Resize,
                event ->
                        enlarge.setVisible(!ResultsPerspective.isShown(getSite().getPage())));
        banner = new StaleBanner(parent, names -> run());
        deck = new Deck(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(deck);
        browser = new Browser(
                deck,
                getSite().getPage(),
                () -> name + (stored().filter(StoredResult::isStale).isPresent() ? " (stale)" : ""));
        verdict = browser.addPage(
                StudyEntries.VERDICT,
                pages -> new VerdictPage(pages, getSite().getPage(), () -> browser.turnTo("Warnings"), this::run));
        reader = new Worker(parent, message -> deck.say(message, "Run the study again", this::run));
        IActionBars bars = getViewSite().getActionBars();
        report = Ui.action("Open the Report", "report", () -> stored().ifPresent(StoredResult::openReport));
        bars.getToolBarManager().add(Ui.action("Run the Study", "run", this::run));
        browser.contribute(bars.getToolBarManager(), () -> name);
        bars.getToolBarManager().add(report);
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), Ui.action("Copy", "copy", () -> {
            if (verdict.isVisible()) {
                verdict.copy();
            } else {
                browser.copy();
            }
        }));
        Stream.of(Topic.MODEL, Topic.RESULTS, Topic.RUNS).forEach(topic -> active.on(topic, parent, this::refresh));
        active.on(Topic.SELECTION, parent, this::followSelection);
        followSelection();
    }

    @Override
    public void setFocus() {
        deck.setFocus();
    }

    /** The name of the study that is shown. */
    public String shownName() {
        return name;
    }

    private void followSelection() {
        active.document()
                .flatMap(open -> open.selected(Study.class).stream().findFirst())
                .ifPresent(study -> {
                    name = Schema.name(study);
                    chosenIn = active.document();
                });
        refresh();
    }

    private List<Study> all() {
        return active.document().map(open -> Studies.of(open.bridge())).orElse(List.of());
    }

    private Optional<StoredResult> stored() {
        return active.document()
                .flatMap(open -> open.inspector().studyResults().stream()
                        .filter(own -> own.caseName().equals(name))
                        .findFirst());
    }

    private void run() {
        all().stream()
                .filter(study -> name.equals(study.getName()))
                .findFirst()
                .ifPresent(study -> Ui.attempt(
                        "Run", () -> active.document().orElseThrow().runs().start(List.of(study))));
    }

    private void refresh() {
        List<String> names = all().stream().map(Schema::name).toList();
        name = chosenIn.equals(active.document()) && names.contains(name) ? name : firstChoice();
        ResultPane.offer(studies, names, names.indexOf(name));
        Optional<StoredResult> stored = stored();
        report.setEnabled(stored.isPresent());
        showProgress(stored.isPresent());
        banner.show(stored.stream().toList());
        String wanted = stored.map(own -> own.folder() + " " + own.stamp()).orElse("");
        if (!wanted.equals(requested)) {
            requested = wanted;
            reader.cancel();
            browser.clear();
            stored.ifPresent(this::read);
        }
        verdict.follow(stored);
        if (stored.isEmpty()) {
            active.document().ifPresentOrElse(this::explain, () -> deck.say("No model is open."));
        }
    }

    /** A design's verdict before any other study's answer, and a study with a result before one without. */
    private String firstChoice() {
        return all().stream()
                .sorted(Comparator.comparing((Study study) -> active.document()
                                .flatMap(open -> open.inspector().result(Schema.name(study)))
                                .isEmpty())
                        .thenComparing(study -> !(study instanceof DesignBasis)))
                .map(Schema::name)
                .findFirst()
                .orElse("");
    }

    /** An earlier result stays in sight while the study runs again, so the bar says how the run stands. */
    private void showProgress(boolean hasResult) {
        String words = active.document()
                .filter(open -> hasResult)
                .flatMap(open -> open.runs()
                        .job(name)
                        .map(job -> "Running: " + job.describe() + ".")
                        .or(() -> open.runs()
                                .failure(name)
                                .map(why -> "The last run failed. This is the result before it.")))
                .orElse("");
        if (!words.equals(progress.getText())) {
            progress.setText(words);
            progress.getParent().layout();
        }
    }

    private void read(StoredResult stored) {
        Optional<ModelAtRest> model =
                active.document().filter(open -> !stored.isStale()).flatMap(ModelAtRest::of);
        record Read(StudyResult result, List<Entry> entries) {}
        reader.run(
                () -> {
                    StudyResult result = StudyFolder.read(stored.folder());
                    return new Read(result, StudyEntries.of(result, model.flatMap(StudiesView::layout)));
                },
                read -> {
                    if (read.result().kind().equals(DesignStudy.KIND)) {
                        verdict.show(stored, read.result());
                    }
                    deck.show(browser);
                    browser.show(read.entries());
                });
    }

    private static Optional<Layout> layout(ModelAtRest model) {
        try {
            return Optional.of(model.layout());
        } catch (InputException shownAmongProblems) {
            return Optional.empty();
        }
    }

    private void explain(ModelDocument open) {
        if (all().isEmpty()) {
            deck.say(
                    "The model has no study. One answers a design question, such as drivability, extremes or fatigue.",
                    "Add a study",
                    () -> {
                        open.select(List.of(new Group(open.bridge(), BridgePackage.Literals.BRIDGE__DRIVABILITIES)));
                        getSite().getPage().activate(getSite().getPage().getActiveEditor());
                    });
        } else if (open.runs().job(name).isPresent()) {
            awaited = name;
            deck.say("“" + name + "” is running: " + open.runs().job(name).get().describe()
                    + ". If it is cancelled, its finished runs are kept.");
        } else if (awaited.equals(name) && !open.inspector().isSettled()) {
            deck.say("Looking for the result of “" + name + "”…");
            deck.getDisplay().timerExec(RETRY_MILLIS, () -> {
                if (!deck.isDisposed()) {
                    refresh();
                }
            });
        } else {
            awaited = "";
            deck.say(
                    open.runs()
                            .failure(name)
                            .map(why -> "“" + name + "” failed: " + why)
                            .orElse("“" + name + "” has no result yet."),
                    "Run this study",
                    this::run);
        }
    }
}
