package org.ukihashi.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.ui.ResultCache;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;

/** The frame of a result view: a bar to choose the case, the stale mark, and the body or the reason why there is none. */
public abstract class ResultPane extends Composite {
    protected final Focus focus;
    protected final ActiveModel active;

    /** Holds the view's own choices, after that of the case. */
    protected final Composite bar;

    /** Holds what the view shows of a result. Its one child fills it. */
    protected final Composite body;

    protected final IToolBarManager tools;

    private final IViewSite site;
    private final Combo cases;
    private final StaleBanner banner;
    private final Deck deck;
    private final Worker reader;
    private final IAction report = Ui.action("Open the Report", "report", this::openReport);
    private String requested = "";
    private Optional<CaseResult> result = Optional.empty();

    protected ResultPane(Composite parent, IViewSite site) {
        super(parent, SWT.NONE);
        this.site = site;
        focus = Focus.of(site.getPage());
        active = ActiveModel.of(site.getPage());
        tools = site.getActionBars().getToolBarManager();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        bar = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().margins(5, 3).applyTo(bar);
        cases = choice("Case", 130, index -> focus.showCase(focus.caseNames().get(index)));
        banner = new StaleBanner(this, this::run);
        deck = new Deck(this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(deck);
        body = new Composite(deck, SWT.NONE);
        body.setLayout(new FillLayout());
        reader = new Worker(
                this, message -> deck.say(message, "Run the case again", () -> run(List.of(focus.caseName()))));
    }

    /** The result that is shown. */
    public final Optional<CaseResult> result() {
        return result;
    }

    /** Shows a result that has been read. */
    protected abstract void show(CaseResult shown);

    /** Follows other channels or another mode in the result that is shown. */
    protected abstract void follow(Focus.Change change, CaseResult shown);

    /** Lets go of the result that was shown. */
    protected abstract void clear();

    /** Shows something of a model in the body while there is no result, and returns whether it does. */
    protected boolean preview(ModelDocument document) {
        return false;
    }

    /** The results other than the case's own that the view draws on. */
    protected List<StoredResult> compared() {
        return List.of();
    }

    /** Hears that the results on the disk have changed, though that of the case in focus is the same. */
    protected void resultsChanged() {
        markStale();
    }

    protected final void markStale() {
        banner.show(Stream.concat(stored().stream(), compared().stream()).toList());
    }

    /** The stored result of the case in focus. */
    protected final Optional<StoredResult> stored() {
        return active.results().stream()
                .filter(each -> each.caseName().equals(focus.caseName()))
                .findFirst();
    }

    /** The case's name, marked if its result is stale, for what is exported. */
    protected final String caption() {
        return stored().map(ResultPane::caption).orElse("");
    }

    protected static String caption(StoredResult stored) {
        return stored.caseName() + (stored.isStale() ? " (stale)" : "");
    }

    /** Adds a drop-down list of the given width in pixels to the bar. */
    protected final Combo choice(String label, int width, IntConsumer chosen) {
        if (!label.isEmpty()) {
            new Label(bar, SWT.NONE).setText(label);
        }
        var combo = new Combo(bar, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(combo.getSelectionIndex());
            }
        });
        return combo;
    }

    /** Gives a drop-down list its items and selects one. A list with no items is disabled. */
    public static void offer(Combo combo, List<String> items, int selected) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
        combo.select(selected);
        combo.setEnabled(!items.isEmpty());
    }

    /** Gives a control a background that the workbench's theme leaves alone. */
    public static void colour(Control control, Color background) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        control.setBackground(background);
    }

    /** Brings another view to the front. */
    protected final void open(String viewId) {
        try {
            site.getPage().showView(viewId);
        } catch (PartInitException e) {
            Ui.tell(MessageDialog.ERROR, "Show View", String.valueOf(e.getMessage()));
        }
    }

    /** Makes Edit > Copy run the work while this view is active. */
    protected final void onCopy(Runnable work) {
        site.getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), Ui.action("Copy", "copy", work));
    }

    private void openReport() {
        active.document().ifPresent(open -> stored().ifPresent(own -> Reports.open(open, own)));
    }

    final void takeFocus() {
        deck.setFocus();
    }

    final void start() {
        ((GridLayout) bar.getLayout()).numColumns = bar.getChildren().length;
        tools.add(report);
        active.on(Topic.RESULTS, this, () -> {
            if (refresh()) {
                resultsChanged();
            }
        });
        Stream.of(Topic.MODEL, Topic.STRUCTURE, Topic.RUNS).forEach(topic -> active.on(topic, this, this::refresh));
        focus.on(this, change -> {
            if (change == Focus.Change.CASE) {
                refresh();
            } else {
                result.ifPresent(shown -> follow(change, shown));
            }
        });
        refresh();
    }

    /** Returns whether the result in focus is the one that it was. */
    private boolean refresh() {
        String name = focus.caseName();
        offer(cases, focus.caseNames(), focus.caseNames().indexOf(name));
        Optional<StoredResult> stored = stored();
        String wanted = stored.map(each -> each.folder() + " " + each.stamp()).orElse("");
        boolean same = wanted.equals(requested);
        if (!same || stored.isEmpty() && report.isEnabled()) {
            requested = wanted;
            result = Optional.empty();
            reader.cancel();
            clear();
            enable(false);
            markStale();
            stored.ifPresent(this::read);
        }
        if (stored.isEmpty()) {
            explain(name);
        }
        return same && result.isPresent();
    }

    private void read(StoredResult stored) {
        deck.say("Reading the result of “" + stored.caseName() + "”…");
        reader.run(() -> ResultCache.read(stored), read -> {
            result = Optional.of(read);
            enable(true);
            markStale();
            deck.show(body);
            show(read);
        });
    }

    private void enable(boolean enabled) {
        Stream.of(bar.getChildren()).skip(2).forEach(control -> control.setVisible(enabled));
        enableTools(enabled);
    }

    private void enableTools(boolean enabled) {
        for (var item : tools.getItems()) {
            if (item instanceof ActionContributionItem tool) {
                tool.getAction().setEnabled(enabled);
            }
        }
    }

    private void explain(String name) {
        Optional<ModelDocument> open = active.document();
        if (open.isEmpty()) {
            deck.say(
                    "No model is open. Results are shown for the model in the editor.",
                    "Start a new model",
                    this::newModel);
        } else if (open.get().runs().job(name).isEmpty()
                && open.get().runs().failure(name).isEmpty()
                && preview(open.get())) {
            enableTools(true);
            report.setEnabled(false);
            deck.show(body);
        } else if (name.isEmpty()) {
            deck.say("The model has no case yet, and so no result.", "Add a case", () -> {
                open.get().select(List.of(new Group(open.get().bridge(), BridgePackage.Literals.BRIDGE__CASES)));
                site.getPage().activate(site.getPage().getActiveEditor());
            });
        } else if (open.get().runs().job(name).isPresent()) {
            deck.say("“" + name + "” is running. Its result will appear here.");
        } else {
            deck.say(
                    open.get()
                            .runs()
                            .failure(name)
                            .map(why -> "“" + name + "” failed: " + why)
                            .orElse("“" + name + "” has no result yet."),
                    "Run this case",
                    () -> run(List.of(name)));
        }
    }

    private void newModel() {
        try {
            site.getService(IHandlerService.class).executeCommand(Ui.ID + ".newModel", null);
        } catch (CommandException e) {
            Ui.tell(MessageDialog.ERROR, "New Model", String.valueOf(e.getMessage()));
        }
    }

    /** Runs the named cases. */
    protected final void run(List<String> names) {
        active.document()
                .ifPresent(open -> Ui.attempt(
                        "Run",
                        () -> open.runs()
                                .start(open.bridge().getCases().stream()
                                        .filter(each -> names.contains(Focus.name(each)))
                                        .toList())));
    }
}
