package org.ukihashi.ui.results.browse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.report.comparison.ComparisonReport;
import org.ukihashi.study.compare.Baseline;
import org.ukihashi.study.compare.Comparison;
import org.ukihashi.study.compare.ComparisonFiles;
import org.ukihashi.ui.Desktop;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;
import org.ukihashi.ui.document.ViewUndo;
import org.ukihashi.ui.results.Deck;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.Worker;

/** Results of the active model's cases and variants beside the one that is pinned as the baseline. */
@NonNullByDefault({})
public final class CompareView extends ViewPart {
    private ActiveModel active;
    private Combo results;
    private Button everyDesign;
    private Button pin;
    private Label baselineLabel;
    private Deck deck;
    private Browser browser;
    private Worker lister;
    private Worker comparer;
    private IAction export;
    private List<Candidate> candidates = List.of();
    private Optional<Candidate> chosen = Optional.empty();
    private Optional<Comparison> shown = Optional.empty();
    private Optional<ModelDocument> listed = Optional.empty();
    /** What the shown comparison was made from, so that it is made again only when that changes. */
    private List<Object> requested = List.of();

    private record Prepared(Comparison comparison, List<Entry> entries) {}

    @Override
    public void createPartControl(Composite parent) {
        active = ActiveModel.of(getSite().getPage());
        ViewUndo.install(getViewSite(), parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        createBar(parent);
        deck = new Deck(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(deck);
        browser = new Browser(deck, getSite().getPage(), () -> "comparison");
        lister = new Worker(parent, deck::say);
        comparer = new Worker(parent, deck::say);
        IActionBars bars = getViewSite().getActionBars();
        browser.contribute(bars.getToolBarManager(), () -> "comparison");
        export = Ui.action("Save the Report and the Table", "report", this::export);
        bars.getToolBarManager().add(export);
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), Ui.action("Copy", "copy", browser::copy));
        Stream.of(Topic.MODEL, Topic.RESULTS).forEach(topic -> active.on(topic, parent, this::list));
        list();
    }

    private void createBar(Composite parent) {
        var bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(5).margins(5, 3).applyTo(bar);
        new Label(bar, SWT.NONE).setText("Result");
        results = new Combo(bar, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(results);
        results.addListener(SWT.Selection, event -> {
            if (results.getSelectionIndex() >= 0) {
                chosen = Optional.of(candidates.get(results.getSelectionIndex()));
                refresh();
            }
        });
        everyDesign = new Button(bar, SWT.CHECK);
        everyDesign.setText("All variants");
        everyDesign.setToolTipText("Compares this case in every design that has a result");
        everyDesign.addListener(SWT.Selection, event -> refresh());
        pin = new Button(bar, SWT.PUSH);
        pin.setText("Pin as Baseline");
        pin.addListener(SWT.Selection, event -> pin());
        baselineLabel = new Label(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(baselineLabel);
    }

    @Override
    public void setFocus() {
        deck.setFocus();
    }

    private void list() {
        if (!listed.equals(active.document())) {
            listed = active.document();
            everyDesign.setSelection(false);
        }
        Optional<Bridge> model = active.document().map(open -> ModelFile.copy(open.bridge()));
        lister.run(() -> model.map(Candidate::of).orElse(List.of()), found -> {
            candidates = found;
            Optional<Path> before = chosen.map(Candidate::folder);
            chosen = found.stream()
                    .filter(each -> before.equals(Optional.of(each.folder())))
                    .findFirst()
                    .or(() -> found.stream().findFirst());
            ResultPane.offer(
                    results,
                    found.stream().map(Candidate::label).toList(),
                    chosen.map(found::indexOf).orElse(-1));
            refresh();
        });
    }

    private void refresh() {
        pin.setEnabled(chosen.isPresent());
        Optional<Path> baseline =
                active.document().map(open -> Baseline.folder(open.path())).filter(ResultFolder::exists);
        List<Candidate> others = chosen.stream()
                .flatMap(own -> everyDesign.getSelection()
                        ? candidates.stream().filter(each -> each.caseName().equals(own.caseName()))
                        : Stream.of(own))
                .toList();
        List<Object> wanted = List.of(active.document().isPresent(), baseline, baseline.map(Candidate::stamp), others);
        if (wanted.equals(requested)) {
            return;
        }
        requested = wanted;
        comparer.cancel();
        shown = Optional.empty();
        export.setEnabled(false);
        browser.clear();
        baselineLabel.setText("");
        if (others.isEmpty()) {
            deck.say(
                    active.document().isEmpty()
                            ? "No model is open."
                            : "No case has a result yet. Run one, and pin it here as the baseline. A design is compared on its Verdict page, in the Studies view.");
        } else if (baseline.isEmpty()) {
            deck.say(
                    "No baseline is pinned. Pin a result, and then change the model and run it again, or choose a variant's result.",
                    "Pin this result as the baseline",
                    this::pin);
        } else {
            deck.say("Comparing…");
            comparer.run(() -> prepare(baseline.get(), others), this::show);
        }
    }

    private static Prepared prepare(Path baseline, List<Candidate> others) {
        Comparison comparison =
                Comparison.of(Stream.concat(Stream.of(baseline), others.stream().map(Candidate::folder))
                        .toList());
        List<String> stale = IntStream.range(0, others.size())
                .filter(i -> !others.get(i).staleReasons().isEmpty())
                .mapToObj(i -> "Result " + (i + 2) + " is stale. "
                        + String.join(" ", others.get(i).staleReasons()))
                .toList();
        return new Prepared(comparison, ComparisonEntries.of(comparison, stale));
    }

    private void show(Prepared prepared) {
        shown = Optional.of(prepared.comparison());
        export.setEnabled(true);
        baselineLabel.setText(
                "Baseline " + prepared.comparison().results().get(0).label().replace("&", "&&"));
        deck.show(browser);
        browser.show(prepared.entries());
    }

    private void pin() {
        active.document()
                .map(ModelDocument::path)
                .ifPresent(model -> chosen.ifPresent(result ->
                        inBackground("Pin as Baseline", () -> Baseline.pin(model, result.folder()), this::refresh)));
    }

    private void export() {
        shown.ifPresent(comparison -> {
            var dialog = new DirectoryDialog(getSite().getShell());
            dialog.setText("Folder for report.html and compare.csv");
            Optional.ofNullable(dialog.open())
                    .map(Path::of)
                    .ifPresent(folder -> inBackground(
                            "Save the Comparison",
                            () -> ComparisonFiles.write(comparison, ComparisonReport.html(comparison), folder),
                            () -> Desktop.open(folder.resolve(ComparisonFiles.REPORT))));
        });
    }

    /** Each piece of work has a worker of its own, so that no later one overtakes it. */
    private void inBackground(String title, Runnable work, Runnable done) {
        new Worker(deck, message -> Ui.tell(MessageDialog.ERROR, title, message))
                .run(
                        () -> {
                            work.run();
                            return title;
                        },
                        finished -> done.run());
    }
}
