package org.ukihashi.ui.results.drift;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.progress.IWorkbenchSiteProgressService;
import org.ukihashi.analysis.drift.DriftResult;
import org.ukihashi.analysis.drift.DriftStudy;
import org.ukihashi.engine.drift.PlanMotion;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.plot.DriftCharts;
import org.ukihashi.ui.Desktop;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.results.Deck;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.Sheet;
import org.ukihashi.ui.results.SheetTable;
import org.ukihashi.ui.results.Worker;
import org.ukihashi.ui.results.chart.ChartPanel;
import org.ukihashi.ui.results.chart.ChartTools;

/** Runs a drift estimate, and shows its plots, figures and warnings. */
@NonNullByDefault({})
public final class DriftView extends ViewPart {
    public static final String ID = ResultView.ID + ".drift";

    private static final String ESTIMATE = "Estimate drift from gauges";

    private final Map<String, Runnable> subjects = new LinkedHashMap<>();
    private final IAction report =
            Ui.action("Open the Report", "report", () -> Desktop.open(this.folder.resolve("report.html")));
    private Deck deck;
    private Composite shown;
    private Combo choice;
    private Link warnings;
    private Deck body;
    private ChartPanel charts;
    private SheetTable table;
    private Worker worker;
    private Path folder;
    private int latest;

    @Override
    public void createPartControl(Composite parent) {
        deck = new Deck(parent);
        shown = new Composite(deck, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(10, 3)
                .extendedMargins(5, 0, 3, 0)
                .applyTo(shown);
        choice = new Combo(shown, SWT.READ_ONLY);
        choice.addListener(SWT.Selection, event -> choose(choice.getSelectionIndex()));
        warnings = new Link(shown, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(warnings);
        warnings.addListener(SWT.Selection, event -> choose(choice.getItemCount() - 1));
        body = new Deck(shown);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(body);
        charts = new ChartPanel(body);
        table = new SheetTable(body, keys -> {});
        worker = new Worker(body, body::say);
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Ui.action(DriftWizard.TITLE + "…", "run", this::ask));
        new ChartTools(charts, tools, () -> "drift " + choice.getText());
        tools.add(report);
        report.setEnabled(false);
        deck.say("No drift force has been estimated yet.", ESTIMATE, this::ask);
    }

    @Override
    public void setFocus() {
        deck.setFocus();
    }

    /** Starts an estimate in place of one that is running. */
    void estimate(DriftStudy study, Path into) {
        Job.getJobManager().cancel(DriftJob.class);
        int ticket = ++latest;
        Consumer<Runnable> ifWanted = work -> {
            if (ticket == latest && !deck.isDisposed()) {
                work.run();
            }
        };
        var job = new DriftJob(
                study,
                into,
                result -> ifWanted.accept(() -> show(result, into)),
                reason -> ifWanted.accept(() -> deck.say(reason, ESTIMATE, this::ask)));
        worker.cancel();
        charts.show(List.of());
        report.setEnabled(false);
        deck.say("Estimating the drift force from " + study.records().getFileName() + "…", "Cancel", job::cancel);
        getSite().getService(IWorkbenchSiteProgressService.class).schedule(job);
    }

    private void ask() {
        DriftWizard.open(getSite().getPage());
    }

    private void show(DriftResult result, Path into) {
        folder = into;
        var plots = new DriftCharts(result);
        subjects.clear();
        offer(
                "Histories",
                () -> Stream.of(PlanMotion.values()).map(plots::history).toList());
        offer(
                "Spectra",
                () -> Stream.of(PlanMotion.values()).map(plots::spectrum).toList());
        offer("Convergence", () -> List.of(plots.convergence()));
        offer("Gauges", () -> List.of(plots.plan()));
        if (!result.inverses().isEmpty()) {
            offer("Displacement spectra", plots::motionSpectra);
        }
        subjects.put("Estimates", () -> show(DriftSheets.estimates(result)));
        int count = result.warnings().size();
        if (count > 0) {
            subjects.put("Warnings", () -> show(DriftSheets.warnings(result)));
        }
        warnings.setText((count == 0 ? "" : "<a>" + count + (count == 1 ? " warning" : " warnings") + "</a>. ")
                + "Written to " + into.toString().replace("&", "&&"));
        int before = choice.getSelectionIndex();
        String subject = before < 0 ? "" : choice.getItem(before);
        choice.setItems(subjects.keySet().toArray(String[]::new));
        report.setEnabled(true);
        shown.layout();
        deck.show(shown);
        choose(Math.max(0, choice.indexOf(subject)));
    }

    private void offer(String name, Supplier<List<Chart>> made) {
        subjects.put(
                name,
                () -> worker.run(made, ready -> {
                    charts.show(ready);
                    body.show(charts);
                }));
    }

    private void show(Sheet sheet) {
        worker.cancel();
        charts.show(List.of());
        table.show(sheet);
        body.show(table.control());
    }

    private void choose(int index) {
        if (index >= 0) {
            choice.select(index);
            subjects.get(choice.getItem(index)).run();
        }
    }
}
